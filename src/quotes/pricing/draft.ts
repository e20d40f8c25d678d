import type { CustomValues } from '../../catalog/custom-fields/custom-values.js';
import type { QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import type { ContractState, LineRequest, Path, PricedQuote } from '../../pricing/index.js';
import type { AmendmentTerms } from '../amendment.js';
import type { QuoteHeaderInput } from './quote-input.js';

export interface QuoteHeader extends QuoteHeaderInput {
  customFields: CustomValues;
  validUntil: string;
}

/** A quote as it was asked for. Pricing it again with the same catalog gives the same figures. */
export interface Draft {
  header: QuoteHeader;
  lines: LineRequest[];
}

export interface PricedDraft extends Draft {
  catalog: QuoteCatalog;
  priced: PricedQuote;
  amendment?: { terms: AmendmentTerms; after: ContractState };
}

/** Every line at any depth, with its path in the draft. */
export function placedLines(
  lines: readonly LineRequest[] | null | undefined,
  list: Path = ['lines'],
): { line: LineRequest; path: Path }[] {
  return (lines ?? []).flatMap((line, i) => [
    { line, path: [...list, i] },
    ...placedLines(line.addOns, [...list, i, 'addOns']),
  ]);
}

/** Whether a line means this product: by SKU, else by name, else by price, as the engine goes. */
export function namesProduct(
  { sku, productName, priceId }: LineRequest,
  product: { sku: string; name: string; prices: readonly { id: string | null }[] },
): boolean {
  if (sku) return sku === product.sku;
  if (productName) return productName.toLowerCase() === product.name.toLowerCase();
  return priceId != null && product.prices.some(({ id }) => id === priceId);
}

/** Turns a path in the draft into a path in the caller's arguments. */
export type Locator = (field: Path) => Path;

export const inInput: Locator = (field) => ['input', ...field];

/** For a fault in a part of the saved quote that the caller did not send. */
export const inSavedQuote: Locator = (field) => ['quote', ...field];
