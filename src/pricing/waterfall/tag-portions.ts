import { anniversaryDay, monthsBetween } from '../calendar/month-grid.js';
import type { PriceTag, PriceTagTier } from '../model/catalog.js';
import { isZero, ONE, type Exact } from '../numbers/exact.js';
import type { Slice } from './slice.js';
import { climb } from './staircase.js';

/** The part of a slice that one tier of a tag governs. */
export interface Portion {
  tier: PriceTagTier;
  /** Counted from 1. */
  number: number;
  /** Of the slice's price. */
  share: Exact;
  quantity: Exact;
  periods: Exact;
  /** Where the tag spreads over its tiers, the units or months in this one. */
  extent: { size: Exact; of: 'unit' | 'month' } | null;
}

/** `VOLUME` and `RAMP` pick one tier, and `TIERED` weights each. What lies beyond a closed last tier has no portion. */
export function portionsOf(tag: PriceTag, slice: Slice): Portion[] {
  const { quantity, periods, time } = slice;
  const pick = (by: Exact): Portion[] => {
    const { top } = climb(tag.tiers, by);
    return top === null ? [] : [{ tier: top.tier, number: top.number, share: ONE, quantity, periods, extent: null }];
  };

  if (tag.basis === 'QUANTITY') {
    const measure = slice.measures?.get(tag.id) ?? quantity;
    if (tag.mode !== 'TIERED' || isZero(measure)) return pick(measure);
    return climb(tag.tiers, measure).stairs.map(({ tier, number, size }) => {
      const share = size.div(measure);
      const units = measure === quantity ? size : quantity.mul(share);
      return { tier, number, share, quantity: units, periods, extent: { size: units, of: 'unit' } };
    });
  }

  if (time === null) return [];
  const { startDate, anchorDay, termMonths } = time.timeline;
  switch (tag.mode) {
    case 'VOLUME':
      return pick(termMonths);
    case 'RAMP':
      // A ramp cuts on the anniversaries of the start, which a billing day does not move.
      return pick(monthsBetween(startDate, time.pricedUntil, anniversaryDay(startDate, anchorDay)));
    case 'TIERED': {
      const before = monthsBetween(startDate, slice.startDate, anchorDay);
      return climb(tag.tiers, before.add(time.months), before).stairs.map(({ tier, number, size }) => {
        const share = size.div(time.months);
        return { tier, number, share, quantity, periods: periods.mul(share), extent: { size, of: 'month' } };
      });
    }
  }
}
