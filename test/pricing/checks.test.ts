import { describe, expect, it } from 'vitest';
import { checkOption, checkPrice, checkPriceTag, checkWindow, pricesAreAmbiguous } from '../../src/pricing/index.js';
import { EACH, HOUR, percentOff, tiers } from './support.js';

const brief = (notices) => notices.map(({ code, field }) => `${code} ${field.join('.')}`);
const invalid = (field) => [`INVALID_INPUT ${field}`];
const missing = (field) => [`MISSING_PARAMETER ${field}`];
const STAIRS = tiers('unitPrice', [10, 5], [null, 4]);
const BACKWARDS = { effectiveFrom: '2025-02-01', effectiveThrough: '2025-01-31' };

describe('checkPrice', () => {
  it.each([
    [{ listPrice: '0', tiers: [], adjustments: [{ upTo: '9' }, { percent: '-100' }] }, []],
    [{ method: 'TIERED', listPrice: '5', tiers: STAIRS }, []],
    [{ method: 'VOLUME', tiers: [{ flatPrice: '1', multiplier: '0' }] }, []],
    [{ method: 'BLOCK', tiers: tiers('flatPrice', [10, 5]) }, []],
    [{ method: 'PACKAGE', listPrice: '5', packageSize: '0.5' }, []],
    [{}, missing('listPrice')],
    [{ listPrice: '-1' }, invalid('listPrice')],
    [{ listPrice: '1e2' }, invalid('listPrice')],
    [{ listPrice: '1', currency: 'XAU' }, invalid('currency')],
    [{ listPrice: '1', method: 'GUESS' }, invalid('method')],
    [{ listPrice: '1', tiers: STAIRS }, invalid('tiers')],
    [{ listPrice: '1', packageSize: '2' }, invalid('packageSize')],
    [{ method: 'PACKAGE', listPrice: '1' }, missing('packageSize')],
    [{ method: 'PACKAGE', listPrice: '1', packageSize: '0' }, invalid('packageSize')],
    [{ method: 'VOLUME', tiers: [] }, missing('tiers')],
    [{ method: 'VOLUME', tiers: [{}] }, missing('tiers.0.unitPrice')],
    [
      { method: 'BLOCK', tiers: [{ unitPrice: '1' }] },
      [...missing('tiers.0.flatPrice'), ...invalid('tiers.0.unitPrice')],
    ],
    [{ method: 'TIERED', tiers: tiers('unitPrice', [10, 1], [10, 1]) }, invalid('tiers.1.upTo')],
    [{ method: 'TIERED', tiers: tiers('unitPrice', [null, 1], [10, 1]) }, invalid('tiers.0.upTo')],
    [{ method: 'TIERED', tiers: tiers('unitPrice', [-1, 1]) }, invalid('tiers.0.upTo')],
    [{ method: 'TIERED', tiers: [{ unitPrice: '-1' }] }, invalid('tiers.0.unitPrice')],
    [{ method: 'TIERED', tiers: [{ unitPrice: '1', multiplier: '-0.1' }] }, invalid('tiers.0.multiplier')],
    [{ listPrice: '1', adjustments: [{ percent: '1', amount: '1' }] }, invalid('adjustments.0.amount')],
    [{ listPrice: '1', adjustments: [{ percent: '-100.1' }] }, invalid('adjustments.0.percent')],
    [{ listPrice: '1', attributes: ['a', 'b'].map((value) => ({ name: 'n', value })) }, invalid('attributes.1.name')],
    [{ listPrice: '1', ...BACKWARDS }, invalid('effectiveThrough')],
  ])('%j', (price, expected) => expect(brief(checkPrice({ currency: 'USD', ...price }))).toEqual(expected));

  it('limits the tiers', () => {
    const steps = Array.from({ length: 201 }, (_, index) => ({ upTo: String(index + 1), unitPrice: '1' }));
    expect(brief(checkPrice({ currency: 'USD', method: 'TIERED', tiers: steps }))).toEqual(['LIMIT_EXCEEDED tiers']);
    expect(checkPrice({ currency: 'USD', method: 'TIERED', tiers: steps.slice(1) })).toEqual([]);
  });
});

describe('checkPriceTag', () => {
  it.each([
    [{ tiers: [{ upTo: '1' }, { upTo: '2', discountPercent: '-20' }, { discountAmount: '5' }] }, []],
    [{ kind: 'PRICE', mode: 'RAMP', basis: 'TERM', tiers: STAIRS }, []],
    [{ tiers: [] }, missing('tiers')],
    [{ tiers: tiers('discountPercent', [5, 1], [4, 1]) }, invalid('tiers.1.upTo')],
    [{ tiers: [{ discountPercent: '100.1' }] }, invalid('tiers.0.discountPercent')],
    [{ tiers: [{ discountPercent: '1', discountAmount: '1' }] }, invalid('tiers.0.discountAmount')],
    [{ tiers: [{ unitPrice: '1' }] }, invalid('tiers.0.unitPrice')],
    [{ kind: 'PRICE' }, [...missing('tiers.0.unitPrice'), ...invalid('tiers.0.discountPercent')]],
    [{ kind: 'PRICE', tiers: [{ unitPrice: '-1' }] }, invalid('tiers.0.unitPrice')],
    [{ mode: 'RAMP' }, invalid('basis')],
    [{ mode: 'RAMP', basis: 'TERM', tiers: tiers('discountPercent', [1.5, 1]) }, invalid('tiers.0.upTo')],
    [{ currency: 'dollars' }, invalid('currency')],
    [BACKWARDS, invalid('effectiveThrough')],
  ])('%j', (more, expected) => expect(brief(checkPriceTag({ ...percentOff('T', 10), ...more }))).toEqual(expected));
});

describe('checkOption', () => {
  it.each([
    [{}, []],
    [{ minQuantity: '2', defaultQuantity: '2', maxQuantity: '2' }, []],
    [{ defaultQuantity: '0' }, invalid('defaultQuantity')],
    [{ minQuantity: '2' }, invalid('defaultQuantity')],
    [{ defaultQuantity: '10', maxQuantity: '9' }, invalid('defaultQuantity')],
    [{ minQuantity: '10', maxQuantity: '9' }, invalid('maxQuantity')],
  ])('%j', (option, expected) => expect(brief(checkOption({ sku: 'P', ...option }))).toEqual(expected));
});

describe('checkWindow', () => {
  it.each([
    [{ effectiveFrom: '2025-01-01', effectiveThrough: '2025-01-01' }, []],
    [{ effectiveFrom: '2025-02-30' }, invalid('effectiveFrom')],
    [BACKWARDS, invalid('effectiveThrough')],
  ])('%j', (window, expected) => expect(brief(checkWindow(window))).toEqual(expected));
});

describe('pricesAreAmbiguous', () => {
  const attributes = ['a', 'b'].map((name) => ({ name, value: '1' }));
  const price = { id: '1', unit: EACH, currency: 'USD', attributes, effectiveThrough: '2025-06-30' };

  it.each([
    [{ attributes: attributes.toReversed(), priceBookCode: null }, true],
    [{ effectiveFrom: '2025-06-30' }, true],
    [{ effectiveFrom: '2025-07-01', effectiveThrough: null }, false],
    [{ attributes: attributes.slice(1) }, false],
    [{ priceBookCode: 'ENT' }, false],
    [{ unit: HOUR }, false],
    [{ currency: 'EUR' }, false],
  ])('%j: %s', (difference, expected) => {
    const other = { ...price, id: '2', ...difference };
    expect([pricesAreAmbiguous(price, other), pricesAreAmbiguous(other, price)]).toEqual([expected, expected]);
  });
});
