import { LIMITS } from '../limits.js';
import type { BillingPeriod, IsoDate, TimeUnit } from '../model/values.js';
import { isPositive, isWhole, ONE, ratio, type Exact } from '../numbers/exact.js';
import { addDays, daysBetween } from './dates.js';
import { addMonths, monthsBetween } from './month-grid.js';

/** A length of time as it was asked for. Months and days do not convert until they are put on the calendar. */
export interface Term {
  count: number;
  of: 'MONTH' | 'DAY';
}

export const MONTHS_IN_BILLING_PERIOD: Readonly<Record<BillingPeriod, number>> = {
  MONTHLY: 1,
  QUARTERLY: 3,
  SEMI_ANNUAL: 6,
  ANNUAL: 12,
};

const UNITS: Readonly<Record<TimeUnit, { size: Exact; of: Term['of'] }>> = {
  HOUR: { size: ratio(1, 24), of: 'DAY' },
  DAY: { size: ONE, of: 'DAY' },
  WEEK: { size: ratio(7), of: 'DAY' },
  MONTH: { size: ONE, of: 'MONTH' },
  QUARTER: { size: ratio(3), of: 'MONTH' },
  YEAR: { size: ratio(12), of: 'MONTH' },
};

const LONGEST = { MONTH: LIMITS.termMonths, DAY: (LIMITS.termMonths / 12) * 365.25 };

export const TERM_FORM = `a positive length that comes to whole months or days, and at most ${LIMITS.termMonths} months`;

/** Null unless the length is positive, within the limit, and comes to whole months or days. */
export function toTerm(length: Exact, unit: TimeUnit): Term | null {
  const { size, of } = UNITS[unit];
  const count = length.mul(size);
  return isPositive(count) && isWhole(count) && count.n <= LONGEST[of] ? { count: Number(count.n), of } : null;
}

/** Null outside the supported years. */
export function addTerm(date: IsoDate, term: Term, anchorDay: number): IsoDate | null {
  return term.of === 'MONTH' ? addMonths(date, term.count, anchorDay) : addDays(date, term.count);
}

/** Null outside the supported years. */
export function subtractTerm(date: IsoDate, term: Term, anchorDay: number): IsoDate | null {
  return addTerm(date, { count: -term.count, of: term.of }, anchorDay);
}

/** Months, quarters and years go by the grid; hours, days and weeks go by days. */
export function spanLength(start: IsoDate, end: IsoDate, anchorDay: number, unit: TimeUnit): Exact {
  const length = UNITS[unit].of === 'MONTH' ? monthsBetween(start, end, anchorDay) : ratio(daysBetween(start, end));
  return inUnit(length, unit);
}

/** Null where that would mean turning months into days, or days into months. */
export function termLength(term: Term, unit: TimeUnit): Exact | null {
  return UNITS[unit].of === term.of ? inUnit(ratio(term.count), unit) : null;
}

function inUnit(monthsOrDays: Exact, unit: TimeUnit): Exact {
  const { size } = UNITS[unit];
  return size === ONE ? monthsOrDays : monthsOrDays.div(size);
}
