import { pluck } from '../../db/collections.js';
import { DEFAULT_BOOK } from '../price-books/price-book.js';
import type { PartType } from '../products/parts.js';
import type { Attribute } from '../../pricing/index.js';
import { MAX_PRICES, Price } from './price.js';

/** The same for two prices that a line cannot tell apart, but for their book and window. */
export function offerKey({
  uom,
  currency,
  attributes,
}: {
  uom: string;
  currency: string;
  attributes: readonly Attribute[];
}): string {
  return JSON.stringify([uom, currency, ...attributes.map(({ name, value }) => JSON.stringify([name, value])).sort()]);
}

export const PRICES: PartType<Price> = {
  list: 'prices',
  noun: 'price',
  limit: MAX_PRICES,
  entity: Price,
  owner: 'sku',
  blank: ({ tenant }) => ({
    priceBookCode: DEFAULT_BOOK,
    uom: '',
    currency: tenant.currency,
    method: 'UNIT',
    listPrice: null,
    tiers: [],
    packageSize: null,
    formula: null,
    adjustments: [],
    attributes: [],
    priceTagCodes: [],
    active: true,
    effectiveFrom: null,
    effectiveThrough: null,
  }),
  identity: (price) => `${offerKey(price)} ${price.effectiveFrom} ${price.priceBookCode}`,
  searchable: (price) => [
    price.sku,
    price.priceBookCode,
    price.uom,
    price.currency,
    ...pluck(price.attributes, 'value'),
  ],
};
