import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  allocate,
  compareDecimals,
  currencyDigits,
  exact,
  formatAmount,
  formatDecimal,
  isCurrency,
  ratio,
  readDecimal,
  toMoney,
} from '../../src/pricing/index.js';
import { allocateCapped } from '../../src/pricing/money/allocate.js';
import { sumToMoney } from '../../src/pricing/money/money.js';

const SEEDED = { seed: 20250101, numRuns: 500 };
const sum = (parts) => parts.reduce((a, b) => a + b, 0n);

describe('readDecimal', () => {
  it.each([
    ['19.990', '19.99'],
    [19.99, '19.99'],
    ['007', '7'],
    ['+.5', '0.5'],
    ['-0.00', '0'],
    [-0, '0'],
    [1e-7, '0.0000001'],
    ['1.5E3', '1500'],
    ['1.0000000000', '1'],
    ['-99999999999999.99999999', '-99999999999999.99999999'],
  ])('reads %j as %s', (value, expected) => expect(readDecimal(value)).toBe(expected));

  it.each([NaN, Infinity, 'NaN', '1e999', '1e-999', '0x10', '', ' 1', '.', '1,5', '1_0', '1/2', null, true, {}])(
    'refuses %j',
    (value) => expect(readDecimal(value)).toBeNull(),
  );

  it('refuses too many digits', () => {
    for (const value of ['100000000000000', 1e14, '0.000000001', 0.1 + 0.2, 12345678.12345678, '9'.repeat(1e6)]) {
      expect(readDecimal(value)).toBeNull();
    }
    expect(readDecimal('12345678.12345678')).toBe('12345678.12345678');
  });
});

describe('exact numbers', () => {
  it('compares by value', () => {
    expect(['10', '-0.5', '9.99', '0'].sort(compareDecimals)).toEqual(['-0.5', '0', '9.99', '10']);
    expect(compareDecimals('1.50', '1.5')).toBe(0);
  });

  it('prints at most 8 decimals', () => {
    const values = [ratio(2, 3), ratio(-17, 31), exact('2.50'), exact('100'), ratio(-1, 10 ** 9)];
    expect(values.map(formatDecimal)).toEqual(['0.66666667', '-0.5483871', '2.5', '100', '0']);
  });
});

describe('currencies', () => {
  it('have the digits of ISO 4217', () => {
    const codes = ['USD', 'JPY', 'KWD', 'HUF', 'IDR', 'IQD', 'CLF', 'XOF'];
    expect(codes.map(currencyDigits)).toEqual([2, 0, 3, 2, 2, 3, 4, 0]);
  });

  it('do not include metals, funds or test codes', () => {
    expect(['XXX', 'XTS', 'XAU', 'XDR', 'usd', 'ABC', ''].filter(isCurrency)).toEqual([]);
    expect(() => currencyDigits('XAU')).toThrow(RangeError);
  });

  it.each([
    ['1.005', 'USD', '1.01'],
    ['-1.005', 'USD', '-1.01'],
    ['1.00499999', 'USD', '1.00'],
    ['-0.004', 'USD', '0.00'],
    ['80.5', 'JPY', '81'],
    ['18.6', 'KWD', '18.600'],
  ])('rounds %s %s to %s', (value, currency, expected) => expect(formatAmount(exact(value), currency)).toBe(expected));

  it('rounds a sum once, and sees a tie made of thirds', () => {
    expect(sumToMoney([ratio(1, 300), ratio(1, 600)], 'USD')).toBe(1n);
    const fraction = fc.tuple(fc.integer(), fc.integer({ min: 1, max: 999 })).map(([n, d]) => ratio(n, d));
    const matchesPlainSum = (values) =>
      sumToMoney(values, 'USD') ===
      toMoney(
        values.reduce((a, b) => a.add(b), ratio(0)),
        'USD',
      );
    fc.assert(fc.property(fc.array(fraction), matchesPlainSum), SEEDED);
  });
});

describe('allocate', () => {
  it('goes by largest remainder, ties to the earlier part', () => {
    expect(allocate(5000n, [1n, 1n, 1n])).toEqual([1667n, 1667n, 1666n]);
    expect(allocate(-5000n, [1n, 1n, 1n])).toEqual([-1667n, -1667n, -1666n]);
    expect(allocate(10n, [0n, 1n, 2n])).toEqual([0n, 3n, 7n]);
  });

  it('refuses weights that cannot carry the amount', () => {
    expect(() => allocate(1n, [0n, 0n])).toThrow(RangeError);
    expect(() => allocate(1n, [2n, -1n])).toThrow(RangeError);
  });

  it('keeps the total, with each part within a cent of its share', () => {
    const weights = fc.array(fc.bigInt(0n, 10n ** 12n), { minLength: 1 }).filter((each) => sum(each) > 0n);
    const property = fc.property(fc.bigInt(-(10n ** 16n), 10n ** 16n), weights, (amount, each) => {
      const parts = allocate(amount, each);
      expect(sum(parts)).toBe(amount);
      parts.forEach((part, index) => {
        const error = ratio(amount * each[index], sum(each)).sub(part);
        expect(error.abs().lt(1)).toBe(true);
      });
    });
    fc.assert(property, SEEDED);
  });

  it('keeps the total under caps, and matches the plain split where none is reached', () => {
    const parts = fc.array(fc.record({ weight: fc.bigInt(1n, 1000n), cap: fc.bigInt(0n, 1000n) }), { minLength: 1 });
    const property = fc.property(parts, fc.bigInt(0n, 100n), (each, percent) => {
      const amount = (sum(each.map((part) => part.cap)) * percent) / 100n;
      const shares = allocateCapped(amount, each);
      expect(sum(shares)).toBe(amount);
      expect(shares.every((share, index) => share >= 0n && share <= each[index].cap)).toBe(true);
      const weights = each.map((part) => part.weight);
      const plain = allocate(amount, weights);
      if (plain.every((share, index) => share < each[index].cap)) expect(shares).toEqual(plain);
    });
    fc.assert(property, SEEDED);
  });
});
