import { addDays, currencyDigits, type DecimalString, type IsoDate } from '../pricing/index.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Keeps words on one line. */
export function tied(words: string): string {
  return words.replaceAll(' ', '\u00a0');
}

/** Groups the thousands. It works on the digits and never rounds, so any size stays exact. */
export function showNumber(value: DecimalString, leastDecimals = 0): string {
  const [whole = '', fraction = ''] = value.split('.');
  const decimals = fraction.replace(/0+$/, '').padEnd(leastDecimals, '0');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−') + (decimals && `.${decimals}`);
}

/** With the currency's own decimals, and more where a rate has them. */
export function showAmount(value: DecimalString, currency: string): string {
  return showNumber(value, currencyDigits(currency));
}

/** With the ISO code, because a sign such as $ stands for many currencies. */
export function showMoney(value: DecimalString, currency: string): string {
  return tied(`${currency} ${showAmount(value, currency)}`);
}

/** `12 months`, `1 year`. */
export function showCount(count: DecimalString, noun: string): string {
  return `${showNumber(count)} ${noun.toLowerCase()}${count === '1' ? '' : 's'}`;
}

/** `1 Mar 2026`, which reads the same on both sides of the Atlantic. */
export function showDate(date: IsoDate): string {
  const [year, month, day] = date.split('-');
  return tied(`${Number(day)} ${MONTHS[Number(month) - 1]} ${year}`);
}

/** An `endDate` is the first day not served, but people read a period as including its last day. */
export function showPeriod(startDate: IsoDate, endDate: IsoDate | null): string {
  if (endDate === null) return `From ${showDate(startDate)}`;
  const lastDay = addDays(endDate, -1) ?? startDate;
  return lastDay <= startDate ? showDate(startDate) : `${showDate(startDate)} – ${showDate(lastDay)}`;
}
