import { customerSubject, quoteSubject } from '../formulas/subjects.js';
import type { Catalog } from '../model/catalog.js';
import type { Circumstances } from '../model/request.js';
import type { Report } from '../report.js';
import type { AskedLine, AskedQuote } from '../request/asked.js';
import { Budget } from '../request/budget.js';
import { CatalogIndex } from './catalog-index.js';
import { findProduct, productField } from './find-product.js';
import { checkRefusedLine } from './match-options.js';
import { resolveLine, type Inheritance } from './resolve-line.js';
import { resolveQuotePeriod } from './resolve-period.js';
import { resolveRate } from './resolve-rate.js';
import { findNamedTags } from './resolve-tags.js';
import type { Context, ResolvedLine, ResolvedQuote } from './resolved.js';

/** Holds a request against the catalog. Null if anything, here or earlier, was wrong with it. */
export function resolveQuote(
  quote: AskedQuote,
  source: Catalog,
  { today, customer = null }: Circumstances,
  report: Report,
): ResolvedQuote | null {
  const catalog = new CatalogIndex(source);
  const period = resolveQuotePeriod(quote.terms, quote.billingDay, report);
  const quoteTags = findNamedTags(quote.terms, catalog, report);
  const subjects = { customer: customerSubject(customer), quote: quoteSubject(quote, period) };
  const context: Context = { quote, quoteTags, catalog, today, customer, subjects, budget: new Budget(), report };
  const header: Inheritance = { period, settings: quote.terms, quantities: null, bundles: [], trialEndDate: null };

  const lines = quote.lines.map((line) => resolveTopLine(line, header, context)).filter((line) => line !== null);
  checkOneCommitment(lines, report);
  if (report.failed || period === null || quote.currency === null) return null;
  return { asked: quote, currency: quote.currency, period, subjects, lines };
}

function resolveTopLine(asked: AskedLine, header: Inheritance, context: Context): ResolvedLine | null {
  const product = findProduct(asked, context);
  if (product === null) {
    checkRefusedLine(asked, context);
    return null;
  }
  if (asked.offering !== null) {
    const selection = resolveRate(asked, asked.offering, product, context);
    const billingPeriod = selection?.rate.billingPeriod ?? header.settings.billingPeriod;
    return selection && resolveLine(selection, { ...header, settings: { ...header.settings, billingPeriod } }, context);
  }
  if (product.soldIndependently === false) {
    const message = `${product.sku} is only sold in a bundle. Put it in the addOns of one.`;
    context.report.error('INVALID_ADDON_PRODUCT', productField(asked), message);
  }
  return resolveLine({ asked, product, option: null }, header, context);
}

function checkOneCommitment(lines: readonly ResolvedLine[], report: Report): void {
  const commitments = (line: ResolvedLine): ResolvedLine[] => [
    ...(line.product.priceModel === 'MINIMUM_COMMIT' ? [line] : []),
    ...line.children.flatMap(commitments),
  ];
  for (const { asked, product } of lines.flatMap(commitments).slice(1)) {
    report.error(
      'BUSINESS_LOGIC_ERROR',
      productField(asked),
      `A deal may have one minimum commit. Remove ${product.sku} or the other.`,
    );
  }
}
