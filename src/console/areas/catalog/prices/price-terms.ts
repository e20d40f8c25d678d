import type { CatalogPriceValuesFragment } from './prices.generated.js';

/** What a price of a book and a price of a rate share. */
export type PriceTerms = Omit<CatalogPriceValuesFragment, 'priceBookCode'>;

export const BLANK_TIER = { upTo: null, unitPrice: null, flatPrice: null, multiplier: null };

export function blankTerms(currency: string, uom: string | null): PriceTerms {
  return {
    uom: uom ?? '',
    currency,
    method: 'UNIT',
    listPrice: null,
    packageSize: null,
    formula: null,
    tiers: [],
    adjustments: [],
    attributes: [],
    priceTagCodes: [],
    active: true,
    effectiveFrom: null,
    effectiveThrough: null,
  };
}

export function hasTiers(method: string | null): boolean {
  return method === 'VOLUME' || method === 'TIERED' || method === 'BLOCK';
}

/** The form keeps what was typed for other methods, in case the user goes back. The API refuses it. */
export function forItsMethod<Price extends PriceTerms>(price: Price): Price {
  const { method } = price;
  return {
    ...price,
    formula: method === 'FORMULA' ? price.formula : null,
    packageSize: method === 'PACKAGE' ? price.packageSize : null,
    tiers: hasTiers(method)
      ? price.tiers.map((tier) => (method === 'BLOCK' ? { ...tier, unitPrice: null } : tier))
      : [],
  };
}
