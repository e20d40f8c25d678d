import fc from 'fast-check';
import { parseValue } from 'graphql';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { Misread } from '../../src/catalog-files/findings.js';
import { readDay } from '../../src/catalog-files/values/read-day.js';
import { readNumber } from '../../src/catalog-files/values/read-number.js';
import { numberCell, readFormat } from '../../src/catalog-files/xlsx/number-format.js';
import { CalendarDate, DateTime, Decimal, Unreadable } from '../../src/graphql/scalars.js';
import { readDate, readDecimal } from '../../src/pricing/index.js';
import { parseJson } from '../../src/server/parse-json.js';
import { digits, runs, soup, TIME_ALLOWED } from './support.js';

const CANONICAL = /^(0|-?(?!0$)(0|[1-9]\d{0,13})(\.\d{0,7}[1-9])?)$/;
const NUMBER_SOUP = soup([..."0123456789.,.,-+eE '’()$€−１\u00a0", 'CHF', '000', 'NaN', 'Infinity', '0x']);
const DATE_SOUP = soup([...'0123-/.: TZ+年月日,', '2024', '02', '29', '31', '12', '9999', 'Mar', 'th', '00:00', 'AM']);

/** The plain form of sign × whole.fraction × 10^exponent, by moving the point in the text. Null if it does not fit. */
function plain(sign: string, whole: string, fraction: string, exponent = 0) {
  const zeros = '0'.repeat(40);
  const [all, point] = [zeros + whole + fraction + zeros, zeros.length + whole.length + exponent];
  const [before, after] = [all.slice(0, point).replace(/^0+/, ''), all.slice(point).replace(/0+$/, '')];
  if (before.length > 14 || after.length > 8) return null;
  return (sign === '-' && before + after ? '-' : '') + (before || '0') + (after && `.${after}`);
}

const twoDigits = (value: number) => String(value).padStart(2, '0');
const between = (min: number, max: number) => fc.integer({ min, max });
const anyDay = fc.noBias(between(0, 2_958_463)).map((days) => Temporal.PlainDate.from('1900-01-01').add({ days }));

describe('decimals', TIME_ALLOWED, () => {
  test('every notation is read to its exact digits, as a string, a literal or a JSON number', () => {
    const parts = [fc.constantFrom('', '-'), digits(1, 16), digits(0, 10), fc.option(between(-20, 20))] as const;
    const property = fc.property(...parts, (sign, whole, fraction, exponent) => {
      const rest = (fraction && `.${fraction}`) + (exponent === null ? '' : `e${exponent}`);
      const expected = plain(sign, whole, fraction, exponent ?? 0);
      expect(readDecimal(sign + whole + rest)).toBe(expected);
      const number = sign + BigInt(whole) + rest;
      for (const read of [Decimal.parseLiteral(parseValue(number)), Decimal.parseValue(parseJson(`[${number}]`)![0])])
        expect(read instanceof Unreadable ? null : read).toBe(expected);
    });
    fc.assert(property, runs(4000));
  });

  test('anything else is refused, or read to a plain form that reads as itself', () => {
    const property = fc.property(fc.oneof(NUMBER_SOUP, fc.double(), fc.jsonValue()), (value) => {
      const read = Decimal.parseValue(value);
      if (read instanceof Unreadable) return read.message.isWellFormed();
      expect(read).toMatch(CANONICAL);
      expect([readDecimal(read), Number(read)]).toEqual([read, Number(value) + 0 || 0]);
    });
    fc.assert(property, runs(4000));
  });
});

describe('dates', TIME_ALLOWED, () => {
  test('a date is read if the calendar has it, from 1900 on', () => {
    const year = fc.oneof(
      between(1890, 2110),
      between(1000, 9999),
      between(18, 99).map((century) => century * 100),
    );
    const month = fc.oneof(between(0, 13), fc.constant(2));
    const property = fc.property(year, month, fc.oneof(between(0, 32), between(28, 31)), (y, m, d) => {
      const text = `${y}-${twoDigits(m)}-${twoDigits(d)}`;
      const exists = y >= 1900 && new Date(Date.UTC(y, m - 1, d)).toISOString().startsWith(text);
      expect(readDate(text)).toBe(exists ? text : null);
    });
    fc.assert(property, runs(4000));
  });

  test('an instant is read as Temporal reads it', () => {
    const time = fc.tuple(between(0, 23), between(0, 59), between(0, 59)).map((all) => all.map(twoDigits).join(':'));
    const offset = fc.tuple(fc.constantFrom(...'+-'), between(0, 23), between(0, 59));
    const zone = fc.option(
      offset.map(([sign, h, m]) => `${sign}${twoDigits(h)}:${twoDigits(m)}`),
      { nil: 'Z' },
    );
    const day = fc.oneof(anyDay.map(String), fc.constantFrom('1900-01-01', '9999-12-31'));
    const property = fc.property(day, time, digits(0, 9), zone, (date, clock, fraction, offset) => {
      const text = `${date}T${clock}${fraction && `.${fraction}`}${offset}`;
      const utc = Temporal.Instant.from(text).toString({ smallestUnit: 'millisecond' });
      expect(DateTime.parseValue(text)).toEqual(/^(19|[2-9])/.test(utc) ? utc : expect.any(Unreadable));
    });
    fc.assert(property, runs(2000));
  });

  test('anything else is refused, or is a text that starts with a real date', () => {
    const started = DATE_SOUP.map((rest) => `2024-02-2${rest}`);
    const property = fc.property(fc.oneof(DATE_SOUP, started, fc.jsonValue()), (value) => {
      for (const read of [CalendarDate.parseValue(value), DateTime.parseValue(value)]) {
        if (read instanceof Unreadable) expect(read.message.isWellFormed()).toBe(true);
        else expect(readDate(String(value).slice(0, 10))).not.toBeNull();
      }
    });
    fc.assert(property, runs(4000));
  });
});

describe("a spreadsheet's values", TIME_ALLOWED, () => {
  const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR', 'nl-NL', 'pl-PL');

  test('a number as a locale prints it is read back, and without its mark is never read as another', () => {
    const style = fc.constantFrom({}, { style: 'currency', currency: 'EUR' }, { useGrouping: false });
    const parts = [fc.constantFrom('', '-'), digits(1, 14), digits(0, 8)] as const;
    const property = fc.property(locale, style, ...parts, (language, options, sign, whole, fraction) => {
      const value = plain(sign, whole, fraction)!;
      const format = new Intl.NumberFormat(language, { ...options, maximumFractionDigits: 8 });
      const text = format.format(value);
      const stated = format.format(0.5).includes(',') ? 'comma' : 'point';
      expect(readNumber(text, { stated }), text).toMatchObject({ value });
      const unaided = readNumber(text, {});
      expect(unaided, text).toMatchObject(unaided instanceof Misread ? { code: 'AMBIGUOUS_VALUE' } : { value });
    });
    fc.assert(property, runs(2000));
  });

  test('any text is refused as a number, or keeps its digits', () => {
    const significant = (text: string) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
    const property = fc.property(NUMBER_SOUP, fc.constantFrom(undefined, 'point', 'comma'), (text, stated) => {
      const read = readNumber(text, { stated });
      if (read instanceof Misread) return;
      expect(read.value).toMatch(CANONICAL);
      expect(significant(read.value)).toBe(significant(text.normalize('NFKC').replace(/e[-+−]?\d+/i, '')));
    });
    fc.assert(property, runs(8000));
  });

  test('a date as a locale prints it is read back, and without its order is never read as another', () => {
    const styles = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'nl-NL', 'sv-SE', 'ja-JP', 'hu-HU'].map((name) => [name, {}]);
    for (const name of ['en-US', 'en-GB'])
      for (const dateStyle of ['medium', 'long', 'full']) styles.push([name, { dateStyle }]);
    const formats = styles.map(([name, options]) => ({
      stated: name === 'en-US' ? 'mdy' : 'dmy',
      format: new Intl.DateTimeFormat(name, { ...options, timeZone: 'UTC' }),
    }));
    const property = fc.property(anyDay.map(String), fc.constantFrom(...formats), (day, { stated, format }) => {
      const text = format.format(new Date(day));
      expect(readDay(text, { stated }), text).toBe(day);
      const unaided = readDay(text, {});
      expect(unaided instanceof Misread ? unaided.code : unaided, text).toBeOneOf([day, 'AMBIGUOUS_VALUE']);
    });
    fc.assert(property, runs(2000));
  });

  test('any text is refused as a date, or gives a real one', () => {
    const property = fc.property(DATE_SOUP, fc.constantFrom(undefined, 'dmy', 'mdy'), (text, stated) => {
      const read = readDay(text, { stated });
      if (!(read instanceof Misread)) expect(Temporal.PlainDate.from(read).toString()).toBe(read);
    });
    fc.assert(property, runs(8000));
  });

  test("a workbook's serial is its day, and its float is the number that was typed", () => {
    const days = fc.property(anyDay, fc.boolean(), (day, from1904) => {
      const serial = day.since(from1904 ? '1904-01-01' : '1899-12-30').days;
      fc.pre(serial > 60);
      expect(numberCell(String(serial), { isDate: true }, from1904)).toBe(day.toString());
    });
    fc.assert(days, runs(1000));
    const floats = fc.property(digits(1, 7), digits(0, 8), (whole, fraction) => {
      const typed = plain('', whole, fraction)!;
      expect(numberCell(Number(typed).toPrecision(17), {}, false)).toMatchObject({ digits: typed });
    });
    fc.assert(floats, runs(2000));
  });

  test('any stored text under any format gives a cell', () => {
    const code = soup([...'0#.,;"\\[]$€-_*dmy@', '[$€-407]', '[Red]']);
    const property = fc.property(
      NUMBER_SOUP,
      fc.nat(200),
      fc.option(code, { nil: undefined }),
      (stored, id, format) => {
        const cell = numberCell(stored, readFormat(id, format), false);
        if (typeof cell === 'string') expect(readDate(cell)).toBe(cell);
        else if (!(cell instanceof Misread)) expect(cell.digits).toMatch(/^-?\d+(\.\d+)?$/);
      },
    );
    fc.assert(property, runs(4000));
  });
});
