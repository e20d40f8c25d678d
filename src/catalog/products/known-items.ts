import type { Work } from '../../access/context.js';
import { indexBy } from '../../db/group-by.js';
import type { ColumnName, EntityClass } from '../../db/row.js';
import type { Path } from '../../pricing/index.js';
import type { Targets } from '../../references/record-references.js';
import { NOUNS } from '../../references/reference.js';
import { customFieldCodes } from '../custom-fields/custom-values.js';
import { Feature } from '../features/feature.js';
import { PriceBook } from '../price-books/price-book.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Unit } from '../units/unit.js';
import { Product } from './product.js';
import type { ProductEdit } from './stage-products.js';

type Referable = 'UNIT' | 'PRICE_BOOK' | 'PRICE_TAG' | 'FEATURE' | 'PRODUCT';

/** What a batch of products may refer to: the items that exist, and each other. */
export interface KnownItems {
  units: Map<string, Unit>;
  /** Reports a key that names nothing. */
  require: (kind: Referable, key: string | null, field: Path) => void;
  /** The same for each of a list, in which no key may repeat. */
  requireEach: (kind: Referable, keys: readonly string[], field: Path) => void;
}

export function targetsOf({ after: product, prices, options }: ProductEdit): Targets {
  const parts = [...prices.after, ...options.after].map(({ row }) => row);
  return {
    UNIT: [product.defaultUom, ...prices.after.map(({ row }) => row.uom)],
    PRICE_BOOK: prices.after.map(({ row }) => row.priceBookCode),
    PRICE_TAG: [product, ...parts].flatMap((holder) => holder.priceTagCodes),
    FEATURE: product.featureCodes,
    PRODUCT: [product.referenceSku, ...options.after.map(({ row }) => row.sku)],
    CUSTOM_FIELD: customFieldCodes('product', product.customFields),
  };
}

export async function loadKnownItems(
  { store, report }: Work,
  edits: readonly ProductEdit[],
  skus: readonly string[],
): Promise<KnownItems> {
  const targets = edits.map(targetsOf);
  async function load<Row extends object>(
    kind: Referable,
    entity: EntityClass<Row>,
    key: ColumnName<Row>,
  ): Promise<Map<string, Row>> {
    const keys = targets.flatMap((each) => each[kind] ?? []).filter((value) => value != null);
    return indexBy(await store.findIn(entity, key, keys), (row) => String(row[key]));
  }

  const units = await load('UNIT', Unit, 'name');
  const known: Record<Referable, { has: (key: string) => boolean }> = {
    UNIT: units,
    PRICE_BOOK: await load('PRICE_BOOK', PriceBook, 'code'),
    PRICE_TAG: await load('PRICE_TAG', PriceTag, 'code'),
    FEATURE: await load('FEATURE', Feature, 'code'),
    PRODUCT: new Set([...skus, ...(await load('PRODUCT', Product, 'sku')).keys()]),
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
  return { units, require, requireEach };
}
