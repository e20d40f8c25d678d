import { groupBy } from '../../db/group-by.js';
import type { Report } from '../../graphql/report.js';
import { checkPrice, windowsOverlap } from '../../pricing/index.js';
import { reportOnce } from '../editing/report-once.js';
import type { KnownItems } from '../products/known-items.js';
import type { StagedPart } from '../products/parts.js';
import type { ProductEdit } from '../products/stage-products.js';
import { offerKey } from './price-type.js';
import type { Price } from './price.js';

/** Reports what is wrong with a product's prices, alone and together. */
export function checkPrices({ after: product, prices, path }: ProductEdit, known: KnownItems, report: Report): void {
  for (const { row: price, path: at, changed } of prices.after) {
    if (product.priceModel === 'RECURRING' && known.units.get(price.uom)?.termDimension === null) {
      const message = `A recurring product needs units with a period, and "${price.uom}" has none.`;
      reportOnce(report, changed ? at : path, [
        { code: 'INVALID_INPUT', message, field: [changed ? 'uom' : 'priceModel'] },
      ]);
    }
    if (!changed) continue;
    reportOnce(report, at, checkPrice(price));
    if (price.uom === '') report.error('MISSING_PARAMETER', 'A price needs a uom.', [...at, 'uom']);
    else known.require('UNIT', price.uom, [...at, 'uom']);
    known.require('PRICE_BOOK', price.priceBookCode, [...at, 'priceBookCode']);
    known.requireEach('PRICE_TAG', price.priceTagCodes, [...at, 'priceTagCodes']);
  }

  const active = prices.after.filter(({ row }) => row.active);
  for (const rivals of groupBy(active, ({ row }) => offerKey(row) + row.priceBookCode).values())
    checkRivals(rivals, report);
}

/** Prices that differ only by window must not share a day. */
function checkRivals(rivals: StagedPart<Price>[], report: Report): void {
  rivals.forEach((price, i) => {
    const other = rivals.slice(0, i).find(({ row }) => windowsOverlap(row, price.row));
    if (!other) return;
    const { sku, uom, currency, priceBookCode } = price.row;
    const message = `"${sku}" would have two prices per ${uom} in ${currency} in the book "${priceBookCode}". Give them different attributes, or windows that do not overlap.`;
    report.error('AMBIGUOUS_PRICE', message, price.changed ? price.path : other.path);
  });
}
