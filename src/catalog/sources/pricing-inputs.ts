import { extended } from '../../db/collections.js';
import type { Loaders } from '../../db/loaders.js';
import { pick } from '../../graphql/derived-types.js';
import type * as pricing from '../../pricing/index.js';
import { matchesFilter } from '../../pricing/index.js';
import type { PriceTag } from '../price-tags/price-tag.js';
import { Price } from '../prices/price.js';
import { inOrder } from '../products/parts.js';
import { Relationship } from '../relationships/relationship.js';
import { TaxRate } from '../tax-rates/tax-rate.js';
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
  'freeTrialLength',
  'freeTrialUnit',
  'parameters',
  'dynamicOptions',
  'recordType',
  'category',
  'customFields',
  'taxCode',
  'taxMode',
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
  'formula',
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
  'tierExpression',
  'tiers',
  'effectiveFrom',
  'effectiveThrough',
] as const satisfies (keyof pricing.PriceTag)[];

const RELATIONSHIP_INPUTS = [
  'id',
  'code',
  'type',
  'scope',
  'target',
  'percent',
  'minPerYear',
  'maxPerYear',
  'currency',
  'level',
] as const satisfies (keyof pricing.Relationship)[];

/** A rate's price is in no book. */
type PriceTerms = Omit<Pick<Price, (typeof PRICE_INPUTS)[number]>, 'priceBookCode'> & { priceBookCode: string | null };

export type PriceInputs = PriceTerms & { unit: Pick<Unit, (typeof UNIT_INPUTS)[number]> };
export type TagInputs = Pick<PriceTag, (typeof TAG_INPUTS)[number]>;
export type RelationshipInputs = Pick<Relationship, (typeof RELATIONSHIP_INPUTS)[number] | 'base'>;

export async function priceInputs(catalog: Loaders, price: PriceTerms & { uom: string }): Promise<PriceInputs> {
  return extended(pick(price, PRICE_INPUTS), {
    unit: pick(await catalog.existing(Unit, 'name', price.uom), UNIT_INPUTS),
  });
}

export async function activePrices(catalog: Loaders, sku: string): Promise<PriceInputs[]> {
  const prices = inOrder(await catalog.all(Price, 'sku', sku)).filter(({ active }) => active);
  return Promise.all(prices.map((price) => priceInputs(catalog, price)));
}

/** The active relationships that a product is a base of, each narrowed to that product. */
export async function relationshipsOf(catalog: Loaders, product: pricing.Filterable): Promise<RelationshipInputs[]> {
  return (await catalog.all(Relationship, 'status', 'ACTIVE'))
    .filter(({ base }) => matchesFilter(base, product))
    .sort((a, b) => (a.code < b.code ? -1 : 1))
    .map((relationship) => ({ ...pick(relationship, RELATIONSHIP_INPUTS), base: { skus: [product.sku] } }));
}

export function tagInputs(tag: PriceTag): TagInputs {
  return pick(tag, TAG_INPUTS);
}

/** The codes of the tags on a product, its prices and its options. */
export function attachedTagCodes(
  product: Pick<pricing.Product, 'priceTagCodes' | 'prices' | 'options' | 'dynamicOptions'>,
): string[] {
  return [product, ...product.prices, ...(product.options ?? []), ...(product.dynamicOptions ?? [])].flatMap(
    (holder) => holder.priceTagCodes ?? [],
  );
}

/** Tax is not staged by publishing: the storefront has the current rates too. */
export async function taxRatesOf(catalog: Loaders, taxCodes: readonly string[]): Promise<pricing.TaxRate[]> {
  return (await catalog.many(TaxRate, 'taxCode', taxCodes)).map((rate) =>
    pick(rate, ['taxCode', 'country', 'region', 'percent']),
  );
}
