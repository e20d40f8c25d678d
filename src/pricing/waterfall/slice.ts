import { addMonths, anniversaryDay, monthsBetween } from '../calendar/month-grid.js';
import { spanLength, termLength, type Term } from '../calendar/term.js';
import type { IsoDate, TimeUnit } from '../model/values.js';
import { ONE, ratio, type Exact } from '../numbers/exact.js';

/** The time over which a line is priced. */
export interface Timeline {
  startDate: IsoDate;
  /** The line's end; for an evergreen line, the end of its first billing period. */
  pricedUntil: IsoDate;
  evergreen: boolean;
  /** The grid that lengths are measured on. */
  anchorDay: number;
  /** The whole term, as term tags see it. */
  termMonths: Exact;
  /** The period that the price pays for. */
  pricePeriod: TimeUnit;
}

/** A stretch of a line at one quantity: all that pricing a segment needs to know of its line. */
export interface Slice {
  startDate: IsoDate;
  endDate: IsoDate | null;
  quantity: Exact;
  /** How many times the price of one period is due. */
  periods: Exact;
  /** Null for a charge made once. */
  time: { timeline: Timeline; pricedUntil: IsoDate; months: Exact } | null;
  inTrial?: boolean;
  /** For a child that is linked to its bundle: the quantity before the bundle's multiplied it. */
  perBundle?: Exact;
  /** What the price's formula gives for one period. */
  formulaPrice?: Exact;
  /** What the tier expressions of tags give, by the ID of the tag. */
  measures?: ReadonlyMap<string, Exact>;
}

interface Span {
  startDate: IsoDate;
  endDate: IsoDate;
  anchorDay: number;
  term: Term | null;
}

/** A term of three months is three to a tag, though a billing day may make it 3.015 on the grid. */
export function termTimeline({ startDate, endDate, anchorDay, term }: Span, pricePeriod: TimeUnit): Timeline {
  const termMonths = (term && termLength(term, 'MONTH')) ?? monthsBetween(startDate, endDate, anchorDay);
  return { startDate, pricedUntil: endDate, evergreen: false, anchorDay, termMonths, pricePeriod };
}

/** One whole billing period, wherever the billing day falls. Null if it ends outside the supported years. */
export function evergreenTimeline(
  startDate: IsoDate,
  months: number,
  lineAnchorDay: number,
  pricePeriod: TimeUnit,
): Timeline | null {
  const anchorDay = anniversaryDay(startDate, lineAnchorDay);
  const pricedUntil = addMonths(startDate, months, anchorDay);
  if (pricedUntil === null) return null;
  return { startDate, pricedUntil, evergreen: true, anchorDay, termMonths: ratio(months), pricePeriod };
}

/** The part of a timeline from one date to another, or with null to the line's end. */
export function sliceOf(timeline: Timeline, startDate: IsoDate, until: IsoDate | null, quantity: Exact): Slice {
  const { anchorDay, pricePeriod } = timeline;
  const pricedUntil = until ?? timeline.pricedUntil;
  const months = monthsBetween(startDate, pricedUntil, anchorDay);
  return {
    startDate,
    endDate: timeline.evergreen ? until : pricedUntil,
    quantity,
    periods: pricePeriod === 'MONTH' ? months : spanLength(startDate, pricedUntil, anchorDay, pricePeriod),
    time: { timeline, pricedUntil, months },
  };
}

export function oneTimeSlice(startDate: IsoDate, quantity: Exact): Slice {
  return { startDate, endDate: null, quantity, periods: ONE, time: null };
}
