import type { Work } from '../../access/context.js';
import type { EntityClass } from '../../db/row.js';
import type { Located } from '../editing/item-type.js';

/** The items that a `skus` or `codes` argument names, each once. Unknown ones are reported. */
export async function findNamed<Row extends object>(
  { catalog, report }: Work,
  entity: EntityClass<Row>,
  key: keyof Row & ('sku' | 'code'),
  keys: readonly string[],
): Promise<Located<Row>[]> {
  const rows = await Promise.all(keys.map((each) => catalog.one(entity, key, each)));
  const found = new Map<unknown, Located<Row>>();
  rows.forEach((value, i) => {
    const path = [`${key}s`, i];
    if (value) found.set(value[key], { value, path });
    else report.error('INVALID_INPUT', `There is no ${entity.name.toLowerCase()} "${keys[i]}".`, path);
  });
  return [...found.values()];
}
