import { formatAmount, formatMoney, toMoney } from '../money/money.js';
import { ratio, ZERO } from '../numbers/exact.js';
import { note } from '../relationships/note.js';
import type { Report } from '../report.js';
import { fieldOf } from '../request/asked.js';
import type { SubtotalledLine } from '../subtotal-line.js';
import { isDiscountable, warnNotDiscountable, type Discount } from './discount.js';

/** An override was meant for one subtotal. When that changes, the calculated price takes over, and a message says so. */
export function overrideHolds(line: SubtotalledLine, currency: string, report: Report): boolean {
  const { asked, product } = line.resolved;
  if (asked.override === null) return false;
  const { total, subtotal } = asked.override;
  if (subtotal === null || toMoney(subtotal, currency) === line.subtotal) return true;

  const change = `from ${formatAmount(subtotal, currency)} to ${formatMoney(line.subtotal, currency)}`;
  const message = `The calculated price of ${product.sku} went ${change}, which replaces the override of ${formatAmount(total, currency)}.`;
  report.messages.push(note(line, null, 'OVERRIDE_REPLACED', message));
  return false;
}

/** An override is a discretionary discount of whatever it takes, which is negative for a higher price. */
export function overrideDiscount(line: SubtotalledLine, currency: string, report: Report): Discount | null {
  const { asked, product } = line.resolved;
  const amount = line.subtotal - toMoney(asked.override?.total ?? ZERO, currency);
  if (amount !== 0n && line.subtotal === 0n) {
    return report.error(
      'BUSINESS_LOGIC_ERROR',
      fieldOf(asked, 'priceOverride'),
      `${product.sku} has no price on this quote to override.`,
    );
  }
  if (amount > 0n && !isDiscountable(line)) {
    warnNotDiscountable(line, report);
    return null;
  }
  return { source: 'OVERRIDE', rate: amount === 0n ? ZERO : ratio(amount, line.subtotal), amount, isAmount: true };
}
