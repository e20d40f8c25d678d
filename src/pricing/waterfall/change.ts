import type { WaterfallStep } from '../model/priced.js';
import { isNegative, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import type { Slice } from './slice.js';

/** What a tier does to a segment's running total, exactly. Either part may be negative. */
export interface Effect {
  /** An amount to add. */
  amount?: Exact;
  /** A part of the running total to add: -1/10 takes 10% off. */
  ofTotal?: Exact;
}

/** An effect, and how to explain it. */
export type Change = Effect & Pick<WaterfallStep, 'stage' | 'description' | 'rule' | 'quantity' | 'unitPrice'>;

export function counted(count: Exact, noun: string): string {
  const text = formatDecimal(count);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}

/** " × 12 months", or nothing for a charge made once. */
export function timesPeriods({ time, periods }: Pick<Slice, 'time' | 'periods'>): string {
  return time === null ? '' : ` × ${counted(periods, time.timeline.pricePeriod.toLowerCase())}`;
}

/** "5% off" for a reduction of 5, and "5% more" for one of -5. */
export function offOrMore(reduction: Exact, suffix = ''): string {
  if (isNegative(reduction)) return `${formatDecimal(reduction.neg())}${suffix} more`;
  return `${formatDecimal(reduction)}${suffix} off`;
}

/** "Loyalty, tier 2", or just "Loyalty" where there is no other tier. */
export function titled(name: string, tierNumber: number, tiers: readonly unknown[]): string {
  return tiers.length > 1 ? `${name}, tier ${tierNumber}` : name;
}
