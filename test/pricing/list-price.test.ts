import { describe, expect, it } from 'vitest';
import {
  hourly,
  line,
  metered,
  monthly,
  oneTime,
  percentOff,
  product,
  rows,
  shop,
  tag,
  tagged,
  tiers,
} from './support.js';
import { EACH, USER_MONTH } from './support.js';

const STAIRS = tiers('unitPrice', [100, 3], [200, 2], [null, 1.5]);
const lines = (sku, ...quantities) => quantities.map((quantity) => line(sku, quantity));

describe('pricing methods', () => {
  const steps = tiers('unitPrice', [10, 50], [50, 40], [null, 30]);
  const store = shop([
    hourly('TIERED', { method: 'TIERED', tiers: STAIRS }),
    hourly('CHEAPER', { method: 'TIERED', tiers: [...STAIRS.slice(0, 2), { unitPrice: 0.5 }] }),
    hourly('VOLUME', { method: 'VOLUME', tiers: STAIRS }),
    hourly('BLOCK', { method: 'BLOCK', tiers: tiers('flatPrice', [100, 250], [500, 400]) }),
    hourly('WORK', 80),
    oneTime('V', { method: 'VOLUME', tiers: steps }),
    oneTime('T', { method: 'TIERED', tiers: steps }),
    monthly('PACK', { method: 'PACKAGE', listPrice: 25, packageSize: 10 }),
    monthly('FLAT', {
      method: 'TIERED',
      tiers: [
        { upTo: 5, flatPrice: 100 },
        { unitPrice: 10, flatPrice: 7 },
      ],
    }),
  ]);

  it('UNIT multiplies', () => expect(store.totals([line('WORK', 37.5)])).toEqual(['3000.00']));

  it('TIERED prices each tier by itself, with a row for each', () => {
    const priced = store.line(line('TIERED', 260.5));
    expect(priced).toMatchObject({ totalPrice: '590.75', netUnitPrice: '2.26775432', listUnitPrice: '2.26775432' });
    expect(priced.waterfall).toMatchObject([
      { quantity: '100', unitPrice: '3', amount: '300.00', runningTotal: '300.00', rule: { tier: 1 } },
      { quantity: '100', unitPrice: '2', amount: '200.00', runningTotal: '500.00', rule: { tier: 2 } },
      { quantity: '60.5', unitPrice: '1.5', amount: '90.75', description: 'List price, tier 3: 60.5 × 1.5' },
    ]);
    expect(priced.selectedRule).toEqual({ id: 'TIERED#0', code: null, tier: 3 });
    expect(store.totals([line('CHEAPER', 260.5), line('T', 25)])).toEqual(['530.25', '1100.00']);
  });

  it('VOLUME and BLOCK pick one tier, the lower on a boundary', () => {
    expect(store.totals([...lines('VOLUME', 100, 100.5), line('V', 25)])).toEqual(['300.00', '201.00', '1000.00']);
    expect(store.totals(lines('BLOCK', 0.01, 100, 101, 500))).toEqual(['250.00', '250.00', '400.00', '400.00']);
    expect(store.line(line('BLOCK', 200)).netUnitPrice).toBe('2');
  });

  it('has no price beyond a closed last tier', () => {
    expect(store.errors([line('BLOCK', 500.01)])).toEqual(['PRODUCT_QUANTITY_INVALID lines.0.quantity']);
  });

  it('PACKAGE charges for each started package', () => {
    expect(store.totals(lines('PACK', 1, 10, 11), { term: 2 })).toEqual(['50.00', '50.00', '100.00']);
  });

  it("adds a tier's flat price each period, once the tier is entered", () => {
    expect(store.totals(lines('FLAT', 5, 6))).toEqual(['1200.00', '1404.00']);
    expect(store.line(line('FLAT', 6)).waterfall[1].description).toBe(
      'List price, tier 2: (1 × 10 + 7 flat) × 12 months',
    );
  });

  it('throws on a price that was never checked, rather than sell it for nothing', () => {
    expect(() => shop([oneTime('P', {})]).run([line('P')])).toThrow(/listPrice/);
  });
});

describe('multipliers', () => {
  const store = shop(
    [
      hourly('T', { method: 'TIERED', tiers: [{ ...STAIRS[0], multiplier: 0.9 }, ...STAIRS.slice(1)] }),
      hourly('V', {
        method: 'VOLUME',
        tiers: [
          { ...STAIRS[0], multiplier: 0.9 },
          { unitPrice: 2, multiplier: 1.1 },
        ],
      }),
    ],
    [
      percentOff('LAST', 50, { sequence: 3 }),
      tag('AMOUNT', 'DISCOUNT', 'VOLUME', 'QUANTITY', [{ discountAmount: 23, chargeModel: 'FLAT' }], { sequence: 2 }),
      percentOff('FIRST', 10, { sequence: 1 }),
    ],
  );

  it('are system discount, before any tag', () => {
    const priced = store.line(line('T', 200, tagged('LAST', 'AMOUNT', 'FIRST')));
    expect(priced).toMatchObject({ listTotalPrice: '500.00', subtotal: '200.00', systemDiscountPercent: '60' });
    expect(rows(priced).slice(2)).toEqual([
      ['TIER_MULTIPLIER', '-30.00'],
      ['DISCOUNT_TAG', '-47.00'],
      ['DISCOUNT_TAG', '-23.00'],
      ['DISCOUNT_TAG', '-200.00'],
    ]);
    expect(priced.selectedRule).toEqual({ id: 'id-FIRST', code: 'FIRST', tier: 1 });
  });

  it('count only for the selected tier, and may raise the price', () => {
    expect(store.line(line('V', 200))).toMatchObject({ systemDiscountAmount: '-40.00', totalPrice: '440.00' });
  });
});

describe('adjustments', () => {
  const adjusted = (sku, listPrice, ...adjustments) => oneTime(sku, { listPrice, adjustments });
  const store = shop([
    adjusted('A', 10, { amount: -2 }),
    adjusted('B', 100, { percent: -5 }),
    adjusted('C', 120, { amount: -10 }),
    adjusted('D', 130),
    adjusted('UP', 10, { upTo: 5, percent: 10 }),
    adjusted('GONE', 10, { amount: -11 }),
    adjusted('P', 10, { upTo: 9 }, ...tiers('percent', [99, -10], [199, -15], [null, -20])),
    adjusted('R', 10, { upTo: 9 }, ...tiers('amount', [99, -1], [199, -2], [null, -3])),
    monthly('SEAT', { listPrice: 10, adjustments: [{ amount: -1 }] }),
  ]);

  it('change each unit by a percentage or an amount', () => {
    expect(
      store.quote([line('A', 100), line('B', 2), line('C', 3), line('D', 2), line('SEAT', 2)]).lines,
    ).toMatchObject([
      { listUnitPrice: '10', netUnitPrice: '8', totalPrice: '800.00' },
      { netUnitPrice: '95', totalPrice: '190.00' },
      { netUnitPrice: '110', totalPrice: '330.00' },
      { netUnitPrice: '130', totalPrice: '260.00' },
      { netUnitPrice: '9', totalPrice: '216.00' },
    ]);
  });

  it('are chosen by volume', () => {
    expect(store.totals(lines('P', 50, 150, 200, 5))).toEqual(['450.00', '1275.00', '1600.00', '50.00']);
    expect(store.totals(lines('R', 50, 150, 200, 5))).toEqual(['450.00', '1200.00', '1400.00', '50.00']);
  });

  it('may raise the price, stop at a closed last tier, and never go below zero', () => {
    expect(store.totals([...lines('UP', 5, 6), line('GONE')])).toEqual(['55.00', '60.00', '0.00']);
  });
});

describe('rounding', () => {
  it("keeps the currency's digits, and large amounts whole", () => {
    const prices = [
      '1234567890123.45678901',
      { listPrice: 80.5, currency: 'JPY' },
      { listPrice: 18.6, currency: 'KWD' },
    ];
    const store = shop([oneTime('P', prices)]);
    expect(store.totals([line('P', 79)])).toEqual(['97530863319753.09']);
    expect(store.quote([line('P')], { currency: 'JPY' })).toMatchObject({ totalPrice: '81', taxAmount: '0' });
    expect(store.quote([line('P')], { currency: 'KWD' })).toMatchObject({ totalAmount: '18.600' });
  });

  it('multiplies first, so a tie reached through a third of a month rounds up', () => {
    const header = { startDate: '2025-04-01', endDate: '2025-04-11', term: null };
    expect(shop([monthly('P', 0.015)]).totals([line('P')], header)).toEqual(['0.01']);
  });

  it('keeps the running total exact between rows', () => {
    // 0.25, 0.125 and 0.0625: rounding on the way would give 0.13 and then 0.07.
    const store = shop([oneTime('P', 0.25)], [percentOff('A', 50), percentOff('B', 50)]);
    expect(rows(store.line(line('P', 1, tagged('A', 'B')))).map(([, amount]) => amount)).toEqual([
      '0.25',
      '-0.12',
      '-0.07',
    ]);
  });

  it.each([
    [{}, '1.01', '2'],
    [{ decimalScale: 2, roundingMode: 'UP' }, '1.001', '1.01'],
    [{ decimalScale: 2, roundingMode: 'DOWN' }, '1.019', '1.01'],
    [{ decimalScale: 1, roundingMode: 'NEAREST' }, '1.25', '1.3'],
    [{ decimalScale: 1, roundingMode: 'NEAREST' }, '1.24', '1.2'],
  ])('rounds a quantity by its unit %j: %s is %s', (unit, given, quantity) => {
    const store = shop([product('ONE_TIME', { ...EACH, ...unit })('P', 100)]);
    expect(store.line(line('P', given))).toMatchObject({ quantity, netUnitPrice: '100' });
  });

  it('refuses a quantity that rounds to nothing', () => {
    const store = shop([product('ONE_TIME', { ...EACH, roundingMode: 'DOWN' })('P', 1)]);
    expect(store.errors([line('P', 0.9)])).toEqual(['PRODUCT_QUANTITY_INVALID lines.0.quantity']);
  });
});

describe('price models', () => {
  it('charge nothing for usage on the quote, but keep its rate, allowance and discount', () => {
    const store = shop([metered('DATA', 0.1)]);
    expect(store.line(line('DATA', 5, { includedQuantity: 1000 }), { discountPercent: 10 })).toMatchObject({
      priceId: 'DATA#0',
      listUnitPrice: '0.1',
      totalPrice: '0.00',
      discountPercent: '10',
      includedQuantity: '1000',
      includedPer: 'TERM',
      billingTiming: 'IN_ARREARS',
      endDate: '2026-01-01',
    });
    expect(store.errors([line('DATA')], { currency: 'EUR' })).toEqual(['PRICEBOOK_ENTRY_MISMATCH lines.0.sku']);
  });

  it('give an allowance to usage only', () => {
    const errors = shop([monthly('P', 1)]).errors([line('P', 1, { includedQuantity: 5 })]);
    expect(errors).toEqual(['INVALID_INPUT lines.0.includedQuantity']);
  });

  it.each([
    ['CREDIT_BURNDOWN', '120.00', '10.00'],
    ['MINIMUM_COMMIT', '120.00', '10.00'],
    ['RECURRING', '120.00', '120.00'],
    ['ONE_TIME', '10.00', '10.00'],
  ])('%s costs %s in a unit with a period and %s in one without', (model, ...totals) => {
    const store = shop([product(model, USER_MONTH)('A', 10), product(model, EACH)('B', 10)]);
    expect([...store.totals([line('A')]), ...store.totals([line('B')])]).toEqual(totals);
  });
});
