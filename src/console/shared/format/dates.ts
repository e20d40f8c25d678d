/** A day has no time zone, so it is read and shown in UTC. */
const midnight = (day: string): Date => new Date(`${day.slice(0, 10)}T00:00:00Z`);
const dayFormat = (locale?: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
const typedFormat = (locale?: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });

export function addDays(day: string, days: number): string {
  const date = midnight(day);
  date.setUTCDate(date.getUTCDate() + days);
  return date.toISOString().slice(0, 10);
}

export function formatDay(day: string, locale?: string): string {
  return dayFormat(locale).format(midnight(day));
}

/** A part of a day, such as its month, for calendars and axes. */
export function formatDayAs(day: string, options: Intl.DateTimeFormatOptions): string {
  return midnight(day).toLocaleDateString(undefined, { ...options, timeZone: 'UTC' });
}

/** `endDate` is the first day not served, so the day before it is shown. */
export function formatPeriod(startDate: string, endDate: string | null | undefined, locale?: string): string {
  if (!endDate) return `From ${formatDay(startDate, locale)}`;
  if (endDate <= startDate) return formatDay(startDate, locale);
  return dayFormat(locale).formatRange(midnight(startDate), midnight(addDays(endDate, -1)));
}

export function formatInstant(instant: string, locale?: string, timeZone?: string): string {
  return new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
}

const TOKENS: Partial<Record<string, string>> = { year: 'YYYY', month: 'MM', day: 'DD' };

/** How the locale types a day, such as `DD.MM.YYYY`. */
export function dayPattern(locale?: string): string {
  return typedFormat(locale)
    .formatToParts(0)
    .map(({ type, value }) => TOKENS[type] ?? value)
    .join('');
}

/** The API's form of a day that is typed in the locale's order or year first, or undefined. */
export function parseDay(text: string, locale?: string): string | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length !== 3) return undefined;
  const order: string[] =
    numbers[0].length === 4 ? ['YYYY', 'MM', 'DD'] : (dayPattern(locale).match(/YYYY|MM|DD/g) ?? []);
  const day = ['YYYY', 'MM', 'DD'].map((token) => numbers[order.indexOf(token)]?.padStart(2, '0')).join('-');
  return /^\d{4}-\d\d-\d\d$/.test(day) && !Number.isNaN(midnight(day).getTime()) && addDays(day, 0) === day
    ? day
    : undefined;
}
