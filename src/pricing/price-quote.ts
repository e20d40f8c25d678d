import { applyDiscounts } from './discounts/apply-discounts.js';
import type { Catalog } from './model/catalog.js';
import type { PricedQuote, PricingResult } from './model/priced.js';
import type { Circumstances, QuoteRequest } from './model/request.js';
import { presentQuote } from './present/present-quote.js';
import { applyRelationships } from './relationships/apply-relationships.js';
import { Report } from './report.js';
import { LimitExceeded } from './request/budget.js';
import { readRequest } from './request/read-request.js';
import { resolveQuote } from './resolve/resolve-quote.js';
import { subtotalLine } from './subtotal-line.js';
import { taxRates } from './tax/tax.js';

/**
 * Prices a request against a catalog. The same input always gives the same output, and none of it is changed.
 * A bad request gives errors and never throws. The catalog is trusted to have passed the `check` functions.
 */
export function priceQuote(request: QuoteRequest, catalog: Catalog, circumstances: Circumstances): PricingResult {
  const report = new Report();
  let quote: PricedQuote | null;
  try {
    quote = price(request, catalog, circumstances, report);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    quote = report.error('LIMIT_EXCEEDED', error.field, error.message);
  }
  return { quote, errors: report.errors, warnings: quote === null ? [] : report.warnings };
}

function price(request: unknown, catalog: Catalog, circumstances: Circumstances, report: Report): PricedQuote | null {
  const asked = readRequest(request, report);
  const resolved = asked && resolveQuote(asked, catalog, circumstances, report);
  if (resolved === null) return null;

  const lines = resolved.lines.map((line) => subtotalLine(line, resolved.currency));
  const discounts = applyDiscounts(resolved, lines, report);
  applyRelationships(lines, discounts, resolved.currency, report);
  if (report.failed) return null;
  const taxRateOf = taxRates(catalog.taxRates ?? [], circumstances.customer ?? null);
  return presentQuote(resolved, lines, { discounts, taxRateOf, messages: report.messages });
}
