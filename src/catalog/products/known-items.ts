import type { Work } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { indexBy } from '../../db/collections.js';
import type { ColumnName, EntityClass } from '../../db/row.js';
import type { Path } from '../../pricing/index.js';
import type { Targets } from '../../references/record-references.js';
import { NOUNS } from '../../references/reference.js';
import { Feature } from '../features/feature.js';
import { readableFields } from '../formulas/readable-fields.js';
import { PriceBook } from '../price-books/price-book.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Unit } from '../units/unit.js';
import { Product } from './product.js';

type Referable = 'UNIT' | 'PRICE_BOOK' | 'PRICE_TAG' | 'FEATURE' | 'PRODUCT' | 'ACCOUNT';

/** What a batch of input refers to, read with one statement for each kind. */
export interface KnownItems {
  units: Map<string, Unit>;
  products: Map<string, Product>;
  /** What expressions may name, where the tenant limits that. */
  fields: ReadonlySet<string> | undefined;
  /** Reports a key that names nothing. */
  require: (kind: Referable, key: string | null, field: Path) => void;
  /** The same for each of a list, in which no key may repeat. */
  requireEach: (kind: Referable, keys: readonly string[], field: Path) => void;
}

/** `skus` are those of products that are about to be written. */
export async function loadKnownItems(
  work: Work,
  targets: readonly Targets[],
  skus: readonly string[] = [],
): Promise<KnownItems> {
  const { store, report } = work;
  async function load<Row extends object>(
    kind: Referable,
    entity: EntityClass<Row>,
    key: ColumnName<Row>,
  ): Promise<Map<string, Row>> {
    const keys = targets.flatMap((each) => each[kind] ?? []).filter((value) => value != null);
    return indexBy(await store.findIn(entity, key, keys), (row) => String(row[key]));
  }

  const units = await load('UNIT', Unit, 'name');
  const products = await load('PRODUCT', Product, 'sku');
  const known: Record<Referable, { has: (key: string) => boolean }> = {
    UNIT: units,
    PRICE_BOOK: await load('PRICE_BOOK', PriceBook, 'code'),
    PRICE_TAG: await load('PRICE_TAG', PriceTag, 'code'),
    FEATURE: await load('FEATURE', Feature, 'code'),
    ACCOUNT: await load('ACCOUNT', Account, 'id'),
    PRODUCT: new Set([...skus, ...products.keys()]),
  };

  const require: KnownItems['require'] = (kind, key, field) => {
    if (key === null || known[kind].has(key)) return;
    report.error('INVALID_INPUT', `There is no ${NOUNS[kind]} "${key}". Create it first, or correct the name.`, field);
  };
  const requireEach: KnownItems['requireEach'] = (kind, keys, field) =>
    keys.forEach((key, i) => {
      if (keys.indexOf(key) === i) require(kind, key, [...field, i]);
      else report.error('INVALID_INPUT', `"${key}" is listed twice. List it once.`, [...field, i]);
    });
  return { units, products, fields: targets.length > 0 ? await readableFields(work) : undefined, require, requireEach };
}
