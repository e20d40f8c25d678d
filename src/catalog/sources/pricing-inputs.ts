import type { Loaders } from '../../db/loaders.js';
import { pick } from '../../graphql/derived-types.js';
import type * as pricing from '../../pricing/index.js';
import type { PriceTag } from '../price-tags/price-tag.js';
import { Price } from '../prices/price.js';
import { inOrder } from '../products/parts.js';
import { Unit } from '../units/unit.js';

// The fields of each catalog row that pricing reads. Quotes pin these, and publishing copies them.

export const PRODUCT_INPUTS = [
  'id',
  'sku',
  'name',
  'priceModel',
  'status',
  'effectiveFrom',
  'effectiveThrough',
  'discountable',
  'soldIndependently',
  'defaultUom',
  'defaultQuantity',
  'defaultTerm',
  'defaultRenewalTerm',
  'billingPeriod',
  'billingTiming',
  'autoRenew',
  'evergreen',
  'priceTagCodes',
] as const satisfies (keyof pricing.Product)[];

export const OPTION_INPUTS = [
  'sku',
  'required',
  'bundled',
  'linkToBundleQuantity',
  'defaultQuantity',
  'minQuantity',
  'maxQuantity',
  'quantityEditable',
  'priceTagCodes',
] as const satisfies (keyof pricing.BundleOption)[];

const PRICE_INPUTS = [
  'id',
  'priceBookCode',
  'currency',
  'method',
  'listPrice',
  'tiers',
  'packageSize',
  'adjustments',
  'attributes',
  'priceTagCodes',
  'effectiveFrom',
  'effectiveThrough',
] as const satisfies (keyof pricing.Price)[];

export const UNIT_INPUTS = [
  'name',
  'quantityDimension',
  'termDimension',
  'decimalScale',
  'roundingMode',
] as const satisfies (keyof pricing.Unit)[];

const TAG_INPUTS = [
  'id',
  'code',
  'name',
  'kind',
  'mode',
  'basis',
  'sequence',
  'status',
  'currency',
  'uomDimension',
  'tiers',
  'effectiveFrom',
  'effectiveThrough',
] as const satisfies (keyof pricing.PriceTag)[];

export type PriceInputs = Pick<Price, (typeof PRICE_INPUTS)[number]> & {
  unit: Pick<Unit, (typeof UNIT_INPUTS)[number]>;
};
export type TagInputs = Pick<PriceTag, (typeof TAG_INPUTS)[number]>;

export async function activePrices(catalog: Loaders, sku: string): Promise<PriceInputs[]> {
  const prices = inOrder(await catalog.all(Price, 'sku', sku)).filter(({ active }) => active);
  return Promise.all(
    prices.map(async (price) => ({
      ...pick(price, PRICE_INPUTS),
      unit: pick(await catalog.existing(Unit, 'name', price.uom), UNIT_INPUTS),
    })),
  );
}

export function tagInputs(tag: PriceTag): TagInputs {
  return pick(tag, TAG_INPUTS);
}

/** The codes of the tags on a product, its prices and its options. */
export function attachedTagCodes(product: Pick<pricing.Product, 'priceTagCodes' | 'prices' | 'options'>): string[] {
  return [product, ...product.prices, ...(product.options ?? [])].flatMap((holder) => holder.priceTagCodes ?? []);
}
