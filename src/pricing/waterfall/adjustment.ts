import type { Price } from '../model/catalog.js';
import { exact, HUNDRED } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { offOrMore, timesPeriods, titled, type Change, type Effect } from './change.js';
import type { Slice } from './slice.js';
import { climb } from './staircase.js';

/** A price's adjustments are signed, per unit, and chosen by volume. */
export function adjustment(price: Price, slice: Slice): Change[] {
  const adjustments = price.adjustments ?? [];
  const { top } = climb(adjustments, slice.quantity);
  if (top === null) return [];

  const quantity = formatDecimal(slice.quantity);
  const change = (working: string, effect: Effect): Change => ({
    stage: 'ADJUSTMENT',
    description: `${titled('Adjustment', top.number, adjustments)}: ${working}`,
    rule: { id: price.id, code: null, tier: top.number },
    quantity,
    unitPrice: null,
    ...effect,
  });

  if (top.tier.percent != null) {
    const percent = exact(top.tier.percent);
    return [change(offOrMore(percent.neg(), '%'), { ofTotal: percent.div(HUNDRED) })];
  }
  if (top.tier.amount != null) {
    const each = exact(top.tier.amount);
    const working = `${quantity} × ${offOrMore(each.neg())}${timesPeriods(slice)}`;
    return [change(working, { amount: each.mul(slice.quantity).mul(slice.periods) })];
  }
  return [];
}
