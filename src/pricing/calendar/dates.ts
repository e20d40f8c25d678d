import type { IsoDate } from '../model/values.js';

/** Months since January of year 0, which makes month arithmetic plain addition. */
export type MonthIndex = number;

const FIRST_MONTH: MonthIndex = 1900 * 12;
const LAST_MONTH: MonthIndex = 9999 * 12 + 11;
const DAY_IN_MS = 86_400_000;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const NOTATION = /^\d{4}-(0[1-9]|1[0-2])-\d{2}$/;

export const DATE_FORM = 'a real date written as YYYY-MM-DD, in the years 1900 to 9999';

/** Gives the date back if it is strictly `YYYY-MM-DD`, exists, and lies in the years 1900 to 9999. */
export function readDate(value: unknown): IsoDate | null {
  if (typeof value !== 'string' || !NOTATION.test(value)) return null;
  const day = dayOf(value);
  return day >= 1 && day <= daysIn(monthOf(value)) ? dateIn(monthOf(value), day) : null;
}

export function monthOf(date: IsoDate): MonthIndex {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

export function dayOf(date: IsoDate): number {
  return Number(date.slice(8));
}

export function daysIn(month: MonthIndex): number {
  const year = Math.floor(month / 12);
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month % 12 === 1 && isLeapYear ? 29 : (MONTH_LENGTHS[month % 12] ?? 31);
}

/** Null outside the supported years. Inside them, dates compare correctly as strings. */
export function dateIn(month: MonthIndex, day: number): IsoDate | null {
  if (!(month >= FIRST_MONTH && month <= LAST_MONTH)) return null;
  const twoDigits = (value: number) => String(value).padStart(2, '0');
  return `${Math.floor(month / 12)}-${twoDigits((month % 12) + 1)}-${twoDigits(day)}`;
}

function epochMs(date: IsoDate): number {
  const month = monthOf(date);
  return Date.UTC(Math.floor(month / 12), month % 12, dayOf(date));
}

export function daysBetween(start: IsoDate, end: IsoDate): number {
  return (epochMs(end) - epochMs(start)) / DAY_IN_MS;
}

/** Null if the result lies outside the supported years. */
export function addDays(date: IsoDate, days: number): IsoDate | null {
  const result = new Date(epochMs(date) + days * DAY_IN_MS);
  return dateIn(result.getUTCFullYear() * 12 + result.getUTCMonth(), result.getUTCDate());
}

export const earlier = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);
export const later = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);
