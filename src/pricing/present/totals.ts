import type { Totals } from '../model/priced.js';
import type { DecimalString } from '../model/values.js';
import { formatMoney, type Money } from '../money/money.js';
import { isZero, type Exact } from '../numbers/exact.js';
import { formatRatio } from '../numbers/rounding.js';

/** The other two totals are differences, so the five always agree. */
export function presentTotals(listTotal: Money, subtotal: Money, discount: Money, currency: string): Totals {
  return {
    listTotalPrice: formatMoney(listTotal, currency),
    systemDiscountAmount: formatMoney(listTotal - subtotal, currency),
    subtotal: formatMoney(subtotal, currency),
    discountAmount: formatMoney(discount, currency),
    totalPrice: formatMoney(subtotal - discount, currency),
  };
}

/** Zero where there is nothing to divide by. The divisor is not negative. */
export function formatQuotient(dividend: Exact, divisor: Exact, scale = 1n): DecimalString {
  if (isZero(dividend) || isZero(divisor)) return '0';
  return formatRatio(scale * dividend.s * dividend.n * divisor.d, dividend.d * divisor.n);
}

export function formatPercent(part: Exact, whole: Exact): DecimalString {
  return formatQuotient(part, whole, 100n);
}
