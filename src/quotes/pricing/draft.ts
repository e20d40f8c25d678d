import type { CustomValues } from '../../catalog/custom-fields/custom-values.js';
import type { QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import type { LineRequest, Path, PricedQuote } from '../../pricing/index.js';
import type { QuoteHeaderInput } from './quote-input.js';

export interface QuoteHeader extends QuoteHeaderInput {
  customFields: CustomValues;
}

/** A quote as it was asked for. Pricing it again with the same catalog gives the same figures. */
export interface Draft {
  header: QuoteHeader;
  lines: LineRequest[];
}

export interface PricedDraft extends Draft {
  catalog: QuoteCatalog;
  priced: PricedQuote;
}

/** Turns a path in the draft into a path in the caller's arguments. */
export type Locator = (field: Path) => Path;

export const inInput: Locator = (field) => ['input', ...field];

/** For a fault in a part of the saved quote that the caller did not send. */
export const inSavedQuote: Locator = (field) => ['quote', ...field];
