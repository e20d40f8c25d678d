import type { IsoDate } from '../model/values.js';
import { ratio, type Exact } from '../numbers/exact.js';
import { dateIn, dayOf, daysIn, monthOf, type MonthIndex } from './dates.js';

/** The grid falls on the anchor day, or on the last day of a shorter month. */
function gridDay(month: MonthIndex, anchorDay: number): number {
  return Math.min(anchorDay, daysIn(month));
}

export function isOnGrid(date: IsoDate, anchorDay: number): boolean {
  return dayOf(date) === gridDay(monthOf(date), anchorDay);
}

/** The day that whole months from a date fall on: the anchor if the date is on the grid, else its own. */
export function anniversaryDay(date: IsoDate, anchorDay: number): number {
  return isOnGrid(date, anchorDay) ? anchorDay : dayOf(date);
}

/** Moves by whole months, along the grid if the date is on it. Null outside the supported years. */
export function addMonths(date: IsoDate, months: number, anchorDay: number = dayOf(date)): IsoDate | null {
  const month = monthOf(date) + months;
  return dateIn(month, gridDay(month, anniversaryDay(date, anchorDay)));
}

/** The first grid date after this one. Null outside the supported years. */
export function nextGridDate(date: IsoDate, anchorDay: number): IsoDate | null {
  const month = locate(date, anchorDay).month + 1;
  return dateIn(month, gridDay(month, anchorDay));
}

/** The sum, over grid months, of days covered ÷ days in that month. Lengths add up however a span is cut. */
export function monthsBetween(start: IsoDate, end: IsoDate, anchorDay: number): Exact {
  const from = locate(start, anchorDay);
  const to = locate(end, anchorDay);
  const denominator = from.length * to.length;
  return ratio(
    (to.month - from.month) * denominator + to.elapsed * from.length - from.elapsed * to.length,
    denominator,
  );
}

/** The grid month that holds a date, its length in days, and how many of them came before the date. */
function locate(date: IsoDate, anchorDay: number): { month: MonthIndex; elapsed: number; length: number } {
  const day = dayOf(date);
  const calendarMonth = monthOf(date);
  const month = day >= gridDay(calendarMonth, anchorDay) ? calendarMonth : calendarMonth - 1;
  const firstDay = gridDay(month, anchorDay);
  return {
    month,
    elapsed: day - firstDay + (month === calendarMonth ? 0 : daysIn(month)),
    length: daysIn(month) - firstDay + gridDay(month + 1, anchorDay),
  };
}
