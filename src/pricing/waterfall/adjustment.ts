import type { Price } from '../model/catalog.js';
import { exact, HUNDRED, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { offOrMore, timesPeriods, titled, type Change } from './change.js';
import type { Slice } from './slice.js';
import { climb } from './staircase.js';

/** A price's adjustments are signed, per unit, and chosen by volume. */
export function adjustment({ id, adjustments = [] }: Price, slice: Slice, runningTotal: Exact): Change[] {
  const { top } = climb(adjustments, slice.quantity);
  if (top === null) return [];

  const quantity = formatDecimal(slice.quantity);
  const change = (working: string, amount: Exact): Change => ({
    stage: 'ADJUSTMENT',
    description: `${titled('Adjustment', top.number, adjustments)}: ${working}`,
    rule: { id, code: null, tier: top.number },
    quantity,
    unitPrice: null,
    amount,
  });

  if (top.tier.percent != null) {
    const percent = exact(top.tier.percent);
    return [change(offOrMore(percent.neg(), '%'), runningTotal.mul(percent).div(HUNDRED))];
  }
  if (top.tier.amount != null) {
    const each = exact(top.tier.amount);
    const working = `${quantity} × ${offOrMore(each.neg())}${timesPeriods(slice)}`;
    return [change(working, each.mul(slice.quantity).mul(slice.periods))];
  }
  return [];
}
