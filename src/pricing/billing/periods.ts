import { addMonths, isOnGrid, nextGridDate } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Billable } from '../model/billing.js';
import type { IsoDate } from '../model/values.js';

export interface Period {
  startDate: IsoDate;
  endDate: IsoDate;
}

type Schedule = Pick<Billable, 'startDate' | 'endDate' | 'anchorDay' | 'billingPeriod' | 'extendedOn'>;

/** Periods start on the month grid, so a start off the grid gives a first stub. They stop at the end, if there is one, and start afresh where an end was moved on. */
export function* periodsOf({ startDate, endDate, anchorDay, billingPeriod, extendedOn }: Schedule): Generator<Period> {
  for (let start = startDate; endDate === null || start < endDate;) {
    const next = isOnGrid(start, anchorDay)
      ? addMonths(start, MONTHS_IN_BILLING_PERIOD[billingPeriod], anchorDay)
      : nextGridDate(start, anchorDay);
    const stop = extendedOn.find((date) => date > start) ?? endDate;
    const end = next === null || (stop !== null && stop < next) ? stop : next;
    if (end === null) return;
    yield { startDate: start, endDate: end };
    start = end;
  }
}

/** The periods that start on or before a day. */
export function periodsThrough(schedule: Schedule, day: IsoDate): Period[] {
  const periods: Period[] = [];
  for (const period of periodsOf(schedule)) {
    if (period.startDate > day) break;
    periods.push(period);
  }
  return periods;
}

/** The end of the first period that ends after a day; null once the subscription has none left. */
export function nextPeriodEnd(schedule: Schedule, day: IsoDate): IsoDate | null {
  for (const { endDate } of periodsOf(schedule)) if (endDate > day) return endDate;
  return null;
}
