import { groupBy } from '../../db/collections.js';
import type { Report } from '../../graphql/report.js';
import { checkPrice, windowsOverlap } from '../../pricing/index.js';
import type { Edit } from '../editing/item-type.js';
import { reportOnce } from '../editing/report-once.js';
import type { RatePriceTerms } from '../offerings/rate.js';
import type { KnownItems } from '../products/known-items.js';
import type { StagedPart } from '../products/parts.js';
import type { Product } from '../products/product.js';
import { offerKey } from './price-type.js';

/** A price of a book, or of a rate. */
type Staged = StagedPart<RatePriceTerms & { priceBookCode?: string }>;

/** Reports what is wrong with a product's prices, alone and together. A fault in an unchanged one is the product's. */
export function checkPrices(
  { after: product, path }: Pick<Edit<Product>, 'after' | 'path'>,
  prices: readonly Staged[],
  known: KnownItems,
  report: Report,
): void {
  const setting = { parameters: product.parameters, fields: known.fields };
  for (const { row: price, path: at, changed } of prices) {
    if (product.priceModel === 'RECURRING' && known.units.get(price.uom)?.termDimension === null) {
      const message = `A recurring product needs units with a period, and "${price.uom}" has none.`;
      reportOnce(report, changed ? at : path, [
        { code: 'INVALID_INPUT', message, field: [changed ? 'uom' : 'priceModel'] },
      ]);
    }
    if (!changed) {
      const [fault] = price.formula === null ? [] : checkPrice(price, { parameters: product.parameters });
      if (fault)
        report.error(fault.code, `This would break the formula of a price. ${fault.message}`, [...path, 'parameters']);
      continue;
    }
    reportOnce(report, at, checkPrice(price, setting));
    if (price.uom === '') report.error('MISSING_PARAMETER', 'A price needs a uom.', [...at, 'uom']);
    else known.require('UNIT', price.uom, [...at, 'uom']);
    known.require('PRICE_BOOK', price.priceBookCode ?? null, [...at, 'priceBookCode']);
    known.requireEach('PRICE_TAG', price.priceTagCodes, [...at, 'priceTagCodes']);
  }

  const active = prices.filter(({ row }) => row.active);
  for (const rivals of groupBy(active, ({ row }) => offerKey(row) + (row.priceBookCode ?? '')).values())
    checkRivals(product.sku, rivals, report);
}

/** Prices that differ only by window must not share a day. */
function checkRivals(sku: string, rivals: Staged[], report: Report): void {
  rivals.forEach((price, i) => {
    const other = rivals.slice(0, i).find(({ row }) => windowsOverlap(row, price.row));
    if (!other) return;
    const { uom, currency, priceBookCode } = price.row;
    const place = priceBookCode === undefined ? 'this rate' : `the book "${priceBookCode}"`;
    const message = `"${sku}" would have two prices per ${uom} in ${currency} in ${place}. Give them different attributes, or windows that do not overlap.`;
    report.error('AMBIGUOUS_PRICE', message, price.changed ? price.path : other.path);
  });
}
