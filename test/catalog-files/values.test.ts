import { expect, test } from 'vitest';
import { Misread } from '../../src/catalog-files/findings.js';
import { guard, unguard } from '../../src/catalog-files/values/guard-text.js';
import { readDay } from '../../src/catalog-files/values/read-day.js';
import { readNumber } from '../../src/catalog-files/values/read-number.js';

test.each([
  ['19.99', '19.99'],
  ['19,99', '19.99'],
  ['0,125', '0.125'],
  ['.5', '0.5'],
  ['1234,567', '1234.567'],
  ['1,234.50', '1234.5'],
  ['1.234,50', '1234.5'],
  ['1,234,567', '1234567'],
  ['12,34,567.80', '1234567.8'],
  ['1 234', '1234'],
  ['1\u202f234,5', '1234.5'],
  ["1'234.50", '1234.5'],
  ['$1,234.50', '1234.5', '$'],
  ['1.234,50\u00a0€', '1234.5', '€'],
  ['5,- €', '5', '€'],
  ['CHF 12', '12', 'CHF'],
  ['-$5', '-5', '$'],
  ['(5.25)', '-5.25'],
  ['1.5E+3', '1500'],
  ['１２', '12'],
  ['12345678901234.12345678', '12345678901234.12345678'],
])('the number %s is %s', (text, value, sign?: string) => {
  expect(readNumber(text, {})).toEqual({ value, sign });
});

test.each(['abc', '5K', '10%', '1,23,4', '1.2.3', '1 2', '5-10', '--5', '$5 €', 'about 5', '0.123456789', '1e99'])(
  '%s is not a number',
  (text) => expect(readNumber(text, {})).toMatchObject({ code: 'INVALID_INPUT' }),
);

test('a stated decimal mark holds for every number, and a shown one only for those in doubt', () => {
  expect(readNumber('1,234', { stated: 'comma', shown: 'point' })).toEqual({ value: '1.234' });
  expect(readNumber('19.99', { stated: 'comma' })).toBeInstanceOf(Misread);
  expect(readNumber('19.99', { shown: 'comma' })).toEqual({ value: '19.99' });
});

test.each([
  '2025-03-14',
  '2025/3/14',
  '20250314',
  '2025年3月14日',
  '14/03/2025',
  '3/14/25',
  '14.3.2025',
  '14-Mar-25',
  '14 March 2025',
  'March 14th, 2025',
  'Friday, Mar. 14, 2025',
  '2025-03-14T00:00:00.000Z',
  '3/14/2025 12:00:00 AM',
  '45730',
])('%s is 14 March 2025', (text) => expect(readDay(text, {})).toBe('2025-03-14'));

test.each(['31/02/2025', '13/13/2025', '31-Dec-99', '2025-03-14 09:30', 'March 2025', '2025', 'soon'])(
  '%s is not a date',
  (text) => expect(readDay(text, {})).toMatchObject({ code: 'INVALID_INPUT' }),
);

test('a date with points has its day first, and a stated order holds for every date', () => {
  expect(readDay('03.04.2025', {})).toBe('2025-04-03');
  expect(readDay('04/04/2025', {})).toBe('2025-04-04');
  expect(readDay('14/03/2025', { stated: 'mdy' })).toBeInstanceOf(Misread);
});

test.each(['=1+1', '+49', '-x', '@home', "'=x", '007', '4006381333931', '1E5', '3-4', 'MAR-1', '#N/A'])(
  '%s is guarded from a spreadsheet',
  (text) => expect([guard(text), unguard(`'${text}`)]).toEqual([`'${text}`, text]),
);

test.each(["'90s hits", 'A-1', '42', 'Marketing'])('%s needs no guard', (text) => {
  expect([guard(text), unguard(text)]).toEqual([text, text]);
});
