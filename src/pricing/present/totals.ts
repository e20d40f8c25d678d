import type { Totals } from '../model/priced.js';
import type { DecimalString } from '../model/values.js';
import { formatMoney, type Money } from '../money/money.js';
import { HUNDRED, isZero, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';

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

/** Zero where there is nothing to divide by. */
export function formatQuotient(dividend: Exact, divisor: Exact): DecimalString {
  return isZero(dividend) || isZero(divisor) ? '0' : formatDecimal(dividend.div(divisor));
}

export function formatPercent(part: Exact, whole: Exact): DecimalString {
  return formatQuotient(part.mul(HUNDRED), whole);
}
