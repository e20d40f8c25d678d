import { expect, test } from 'vitest';
import { formatPeriod, parseDay } from '../../src/console/shared/format/dates.js';
import { formatMoney, formatPercent, parseDecimal } from '../../src/console/shared/format/numbers.js';

const spaced = (text: string) => text.replace(/\s/g, ' ');

test('figures keep every digit that the server gave', () => {
  expect(formatMoney('12345678901234.12345678', 'USD', 'en-US')).toBe('$12,345,678,901,234.12345678');
  expect(spaced(formatMoney('-1234.50', 'EUR', 'de-DE'))).toBe('-1.234,50 €');
  expect(formatMoney('5.5', 'USD', 'en-US')).toBe('$5.50');
  expect(spaced(formatMoney('10.25', 'HUF', 'en-US'))).toBe('HUF 10.25');
  expect(formatPercent('12.5', 'en-US')).toBe('12.5%');
});

test('a period ends on its last day served', () => {
  expect(spaced(formatPeriod('2024-02-01', '2024-03-01', 'en-US'))).toBe('Feb 1 – 29, 2024');
});

test.each([
  ['1,234.50', 'en-US', '1234.50'],
  ['1.234,5', 'de-DE', '1234.5'],
  ['1 234,5', 'fr-FR', '1234.5'],
  ['12,34,567', 'en-IN', '1234567'],
  ['-.5', 'en-US', '-0.5'],
  ['1,5', 'en-US', undefined],
  ['0.125', 'de-DE', undefined],
  ['1e3', 'en-US', undefined],
])('the number %s in %s is %s', (text, locale, expected) => expect(parseDecimal(text, locale)).toBe(expected));

test.each([
  ['3/4/2026', 'en-US', '2026-03-04'],
  ['3.4.2026', 'de-DE', '2026-04-03'],
  ['2026-04-03', 'en-GB', '2026-04-03'],
  ['30.2.2026', 'de-DE', undefined],
])('the day %s in %s is %s', (text, locale, expected) => expect(parseDay(text, locale)).toBe(expected));
