import { addDays, readDate } from '../../pricing/index.js';
import { Misread, quoted } from '../findings.js';

export type DateOrder = 'dmy' | 'mdy';

export interface DateStyle {
  /** From the flag. It holds for every date. */
  stated?: DateOrder;
  /** From the rest of the file. It settles only what could be read both ways. */
  shown?: DateOrder;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MIDNIGHT = /(?:t|,? )(?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am) ?(?:z|utc|[+-]\d\d:?\d\d)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,})[-/., ]*(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]{3,})[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/;
/** A spreadsheet's count of days, for the years 1982 to 2146. */
const SERIAL = /^[3-8]\d{4}(\.0+)?$/;

/** Reads a calendar date in its common spellings, and gives it as YYYY-MM-DD. */
export function readDay(text: string, { stated, shown }: DateStyle): string | Misread {
  const plain = plainDate(text);
  const { dmy, mdy } = bothWays(plain);
  if (!stated && dmy && mdy && dmy !== mdy) {
    // Those who put the month first do not write dates with points.
    const order = shown ?? (plain.includes('.') ? 'dmy' : undefined);
    const message = `${quoted(text)} is ${dmy} or ${mdy}, and the rest of the file does not show which. Use --date-order dmy or --date-order mdy.`;
    return order ? { dmy, mdy }[order] : new Misread(message, 'AMBIGUOUS_VALUE');
  }
  const day = (stated ? { dmy, mdy }[stated] : (dmy ?? mdy)) ?? inOneWay(plain);
  if (day) return day;
  if (/\d:\d\d/.test(plain)) return new Misread(`${quoted(text)} has a time of day. Give the date alone.`);
  const order = stated && (dmy ?? mdy) ? ` in the order ${stated}` : '';
  return new Misread(`${quoted(text)} is not a date${order}. Write it like 2026-02-28.`);
}

/** The orders of those dates that can be read in only one way. */
export function ordersShownBy(texts: Iterable<string>): Set<DateOrder> {
  const orders = new Set<DateOrder>();
  for (const text of texts) {
    const { dmy, mdy } = bothWays(plainDate(text));
    if (!dmy !== !mdy) orders.add(dmy ? 'dmy' : 'mdy');
  }
  return orders;
}

/** Spreadsheets count days from 1900, which they take for a leap year. */
export function dayOfSerial(serial: number): string | undefined {
  return addDays('1900-01-01', serial - (serial > 60 ? 2 : 1)) ?? undefined;
}

function plainDate(text: string): string {
  const plain = text.slice(0, 100).normalize('NFKC').toLowerCase().trim();
  return plain.replace(/\s+/g, ' ').replace(MIDNIGHT, '').replace(WEEKDAY, '');
}

function bothWays(plain: string): Partial<Record<DateOrder, string>> {
  const [, first, , second, year] = YEAR_LAST.exec(plain) ?? [];
  return { dmy: dayOf(year, second, first), mdy: dayOf(year, first, second) };
}

function inOneWay(plain: string): string | undefined {
  if (SERIAL.test(plain)) return dayOfSerial(Number(plain));
  const numbers = YEAR_FIRST.exec(plain);
  if (numbers) return dayOf(numbers[1] ?? numbers[4], numbers[2] ?? numbers[5], numbers[3] ?? numbers[6]);
  const [, day, name, year] = DAY_THEN_NAME.exec(plain.replace(NAME_THEN_DAY, '$2 $1 $3')) ?? [];
  return name && dayOf(year, String(MONTHS.findIndex((month) => month.startsWith(name)) + 1), day);
}

function dayOf(year?: string, month?: string, day?: string): string | undefined {
  // The year 99 may be the past or "no end", so only the years up to 69 get their century.
  if (!year || !month || !day || (year.length === 2 && year >= '70')) return undefined;
  return readDate(`${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`) ?? undefined;
}
