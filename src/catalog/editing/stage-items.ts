import type { Work } from '../../access/context.js';
import { indexBy } from '../../db/collections.js';
import { searchColumns } from '../../db/search.js';
import { differences } from '../../graphql/field-change.js';
import { merge, stamp, type Content, type EditableRecord } from '../../graphql/record.js';
import { NOUNS } from '../../references/reference.js';
import { keyOf, type Edit, type ItemType, type Located } from './item-type.js';

/**
 * Works out what each input makes of the item with its key, and writes nothing. Unusable input is reported and left out,
 * though a caller that checks before it writes may keep items that lack a field, to find their other errors.
 */
export async function stageItems<Row extends EditableRecord>(
  work: Work,
  type: ItemType<Row>,
  inputs: readonly Located<object>[],
  { keepIncomplete = false, stored }: { keepIncomplete?: boolean; stored?: readonly Row[] } = {},
): Promise<Edit<Row>[]> {
  const keys = inputs.map(({ value }) => keyOf(type, value));
  const found = stored ?? (await work.store.findIn(type.entity, type.key, keys));
  const existing = indexBy(found, (row) => keyOf(type, row));
  const blank = { ...type.blank, ...type.defaults?.(work) } as Content<Row>;
  const names = Object.keys(blank);
  const noun = NOUNS[type.kind];
  const seen = new Set<string>();

  return inputs.flatMap(({ value, path }) => {
    const key = keyOf(type, value);
    if (seen.has(key)) {
      work.report.error('ALREADY_EXISTS', `The ${noun} "${key}" is given twice. Give it once.`, [...path, type.key]);
      return [];
    }
    seen.add(key);

    const before = existing.get(key);
    const content = Object.assign(merge(blank, before, value), { [type.key]: key });
    const missing = names.filter((name) => content[name] === undefined);
    for (const name of missing)
      work.report.error('MISSING_PARAMETER', `The ${noun} "${key}" needs a ${name}.`, [...path, name]);
    if (missing.length > 0 && !keepIncomplete) return [];

    const after = {
      ...before,
      ...content,
      ...stamp(before, work),
      ...(missing.length === 0 && searchColumns(...type.searchable(content))),
    } as Row;
    return [
      {
        kind: type.kind,
        key,
        path,
        before,
        after,
        changes: before ? differences(before, after, names) : [],
      },
    ];
  });
}
