import { describe, expect, it } from 'vitest';
import { LIMITS, matchesFilter, tryExpression } from '../../src/pricing/index.js';

const SAMPLE = {
  quantity: '3',
  basePrice: '19.99',
  parameters: { disk: 50, size: 'large', backup: true },
  product: { sku: 'db/large', cost: '6.50', regions: ['EU', 'US'] },
  customer: { country: 'DE' },
  quote: { startDate: '2025-03-01' },
};
const run = (source) => tryExpression(source, SAMPLE);

describe('values', () => {
  it.each([
    ['1 + 2 * 3 - 4 / 8', '6.5'],
    ['(1 + 2) * -3', '-9'],
    ['10 - 3 - 2', '5'],
    ['+7 % 3', '1'],
    ['-7 % 3', '-1'],
    ['5.5 % 2', '1.5'],
    ['.5 + 1. + 1e2', '101.5'],
    ['base_price * quantity', '59.97'],
    ['product.cost * 2', '13'],
    [
      '[1 < 2, 2 < 2, 2 <= 2, 3 <= 2, 3 > 2, 2 > 2, 2 >= 2, 1 >= 2]',
      [true, false, true, false, true, false, true, false],
    ],
    ['[1 == 1.0, 1 != 1, 1 === 1, 1 !== 2]', [true, false, true, true]],
    ['[true && false, true && true, false || true, false || false, !backup]', [false, true, true, false, false]],
    ['true || false && false', true],
    ['disk > 100 ? 1 : disk > 40 ? 2 : 3', '2'],
    [`size == 'large' && size != "Large"`, true],
    [String.raw`'it\'s; (a,)'`, "it's; (a,)"],
    ["[product.cost == 6.5, '007' == '7', '9' < '10']", [true, false, true]],
    ["quote.startDate < '2025-10-01'", true],
    ["product.regions == ['EU', 'US']", true],
    ['[min(3, 1, 2), max(3, [1, 7]), abs(-2.5)]', ['1', '7', '2.5']],
    ['[ceil(1.01), ceil(-1.5), floor(1.99), floor(-1.5)]', ['2', '-1', '1', '-2']],
    ['[round(2.5), round(-2.5), round(1.005, 2), round(2.4)]', ['3', '-3', '1.01', '2']],
    [
      "[in(disk, [10, 50]), in('EU', product.regions), in(size, 'small', 'medium'), in(1, [])]",
      [true, true, false, false],
    ],
    [
      "[like(product.sku, 'db/%'), like(product.sku, 'DB/%'), like('abc', 'a_c'), like('abc', 'b')]",
      [true, false, true, false],
    ],
    [
      String.raw`[like('5%', '5\\%'), like('55', '5\\%'), like('a.c', 'a.%'), like('abc', 'a.%')]`,
      [true, false, true, false],
    ],
    ['[has(customer.country), has(customer.segment)]', [true, false]],
  ])('%s', (source, value) => expect(run(source)).toEqual({ value }));

  it.each([
    '0.1 + 0.2 == 0.3',
    '1 / 3 * 3 == 1',
    'ceil(0.07 * 100) == 7',
    '99999999999999.99999999 - 99999999999999.99999998 == 0.00000001',
  ])('is exact: %s', (source) => expect(run(source)).toEqual({ value: true }));

  it.each(['false && 1 / 0 > 0', '!(true || customer.nope)', 'has(customer.nope) ? customer.nope : false'])(
    'runs only the branch that it needs: %s',
    (source) => expect(run(source)).toEqual({ value: false }),
  );
});

describe('errors', () => {
  it.each([
    ['', 1, 'empty'],
    ['1 +', 4, 'expected expression'],
    ['(1 + 2', 7, 'unclosed'],
    ['disk + disc', 8, 'disc is not known'],
    ["'disc' == disc", 11, 'disc is not known'],
    ['2 ** 3', 3, 'no operator **'],
    ['1 + sqrt(4)', 5, 'no function sqrt'],
    ['1 + ceil(1, 2)', 5, 'ceil(number)'],
    ['has(1)', 1, 'has(name)'],
    ['min(1 2)', 7, 'comma'],
    ['disk size', 6, 'operator is missing'],
    ['1,000', 2, 'operator is missing'],
    ['disk == null', 9, 'has()'],
    ['1 + 0.123456789', 5, '8 after'],
    ['"a\\', 4, 'unclosed quote'],
    ['disk;', 5, 'unexpected ";"'],
    ['disk ,', 6, 'unexpected ","'],
    ['(,1)', 2, 'unexpected ","'],
    ['2 ()', 3, 'unexpected "("'],
  ])('%j is refused at %i', (source, position, words) => {
    expect(run(source)).toEqual({ code: 'INVALID_EXPRESSION', position, message: expect.stringContaining(words) });
  });

  it.each([
    ['1 + disk / (quantity - 3)', 10, 'division by zero'],
    ['disk % 0', 6, 'division by zero'],
    ['2 * customer.discount', 5, 'customer.discount has no value'],
    ['2 * size', 5, 'size must be a number'],
    ['disk ? 1 : 2', 1, 'disk must be true or false'],
    ["like(disk, '5%')", 6, 'disk must be text'],
    ['round(1, 9)', 10, '0 to 8 decimals'],
    ['min([])', 5, 'at least one number'],
  ])('%s fails at %i', (source, position, words) => {
    expect(run(source)).toEqual({ code: 'EXPRESSION_FAILED', position, message: expect.stringContaining(words) });
  });

  it.each([
    'process.exit(1)',
    'globalThis',
    'this',
    'constructor',
    'quantity.constructor',
    'product.constructor',
    'product.__proto__',
    'product.sku.length',
    'product["sku"]',
    'product',
    'product.toString()',
    '[].length',
    'toString(1)',
    'disk = 1',
    '() => 1',
    '`a`',
    '/a/',
  ])('nothing else is reachable: %s', (source) => expect(run(source).code).toBe('INVALID_EXPRESSION'));
});

describe('limits', () => {
  const { expressionLength, expressionDepth } = LIMITS;
  const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;

  it('takes an expression at each limit, and none past it', () => {
    const atAndPast = (make, limit) => [run(make(limit)).value, run(make(limit + 1)).code];
    expect(atAndPast((length) => '1'.padEnd(length), expressionLength)).toEqual(['1', 'INVALID_EXPRESSION']);
    expect(atAndPast(nested, expressionDepth)).toEqual(['1', 'INVALID_EXPRESSION']);
    expect(atAndPast((depth) => `${'-'.repeat(depth)}1`, expressionDepth)).toEqual(['1', 'INVALID_EXPRESSION']);
    expect(run(`${'!'.repeat(3990)}true`).code).toBe('INVALID_EXPRESSION');
  });

  it('stops a number that keeps growing', () => {
    expect(run(Array(20).fill('99999999999999').join(' * ')).message).toContain('too many digits');
  });

  it('matches a pattern that would stall a regular expression', () => {
    expect(run(`like('${'a'.repeat(2000)}', '${'%a'.repeat(500)}b')`)).toEqual({ value: false });
  });
});

describe('a filter', () => {
  const product = { sku: 'db/large', name: 'Large', priceModel: 'RECURRING', customFields: { cores: 8, sku: 'other' } };

  it.each([
    ["product.cores > 4 && product.priceModel == 'RECURRING'", true],
    ["product.sku == 'other'", false],
    ['product.name > 4', false],
    ["product.tier == 'gold'", false],
    ["product.tier != 'gold'", true],
    ['product.tier == product.grade', false],
    ['in(product.tier, [product.grade])', false],
    ['product.ram + 1 > 0', false],
    ['max(product.ram, 1) > 0', false],
    ...['-product.ram < 0', 'ceil(product.ram) > 0', 'max(product.ram, 1) > 0', "like('a', product.pattern)"].map(
      (missing) => [`${missing} || product.cores == 8`, true],
    ),
  ])('%s', (where, matches) => expect(matchesFilter({ where }, product)).toBe(matches));

  it('takes the products listed as well as those that meet the condition', () => {
    expect(matchesFilter({ skus: ['db/large'], where: 'false' }, product)).toBe(true);
    expect(matchesFilter({ skus: ['db/small'] }, product)).toBe(false);
  });
});
