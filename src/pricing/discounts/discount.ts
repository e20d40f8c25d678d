import type { DiscountSource } from '../model/priced.js';
import type { Money } from '../money/money.js';
import type { Exact } from '../numbers/exact.js';
import type { Report } from '../report.js';
import type { SubtotalledLine } from '../subtotal-line.js';

/** A discretionary discount on one line. */
export interface Discount {
  source: DiscountSource;
  /** The part of the subtotal taken off, where 1 is all of it. */
  rate: Exact;
  amount: Money;
  /** The amount was set and the rate follows from it, rather than the other way round. */
  isAmount: boolean;
}

export type Discounts = ReadonlyMap<SubtotalledLine, Discount>;

/** Usage, and an evergreen line that starts free, are free on the quote only. They keep their percentage for billing. */
export function isFree({ listTotal, subtotal, resolved: { charge, period, bundled } }: SubtotalledLine): boolean {
  const costsLater = charge === 'USAGE' || (charge === 'RECURRING' && period.endDate === null && listTotal > 0n);
  return subtotal === 0n && (!costsLater || bundled);
}

export function isDiscountable({ resolved }: SubtotalledLine): boolean {
  return resolved.product.discountable ?? true;
}

export function warnNotDiscountable({ resolved: { asked, product } }: SubtotalledLine, report: Report): void {
  report.warn('PRODUCT_NOT_DISCOUNTABLE', asked.terms.path, `${product.sku} cannot be discounted, so it was skipped.`);
}

export function netTotal(line: SubtotalledLine, discounts: Discounts): Money {
  return line.subtotal - (discounts.get(line)?.amount ?? 0n);
}
