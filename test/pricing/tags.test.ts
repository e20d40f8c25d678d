import { describe, expect, it } from 'vitest';
import { hourly, line, monthly, oneTime, percentOff, rows, shop, tag, tagged, tiers, yearly } from './support.js';

const discount = (code, mode, basis, steps) => tag(code, 'DISCOUNT', mode, basis, steps);
const BREAKS = tiers('unitPrice', [99, 10], [499, 8], [null, 6]);
const TAGS = [
  percentOff('TEN', 10),
  percentOff('FIVE', 5),
  percentOff('SURCHARGE', -20),
  tag('VOL', 'PRICE', 'VOLUME', 'QUANTITY', tiers('unitPrice', [4, 120], [9, 50], [null, 30])),
  tag('BULK', 'PRICE', 'VOLUME', 'QUANTITY', BREAKS),
  tag('STEPS', 'PRICE', 'TIERED', 'QUANTITY', tiers('unitPrice', [100, 10], [500, 8], [null, 6])),
  tag('FIRST5', 'PRICE', 'TIERED', 'QUANTITY', tiers('unitPrice', [5, 10])),
  tag('SITE', 'PRICE', 'VOLUME', 'QUANTITY', [{ unitPrice: 500, chargeModel: 'FLAT' }]),
  tag('YEARS', 'PRICE', 'RAMP', 'TERM', tiers('unitPrice', [12, 100], [24, 90], [36, 80])),
  discount('TERM', 'TIERED', 'TERM', tiers('discountPercent', [12, 5], [24, 10])),
  discount('LONG', 'VOLUME', 'TERM', [{ upTo: 3 }, { upTo: 23, discountPercent: 5 }, { discountPercent: 20 }]),
  discount('RAMP', 'RAMP', 'TERM', tiers('discountPercent', [3, 50], [6, 25])),
  discount('SMALL', 'VOLUME', 'QUANTITY', tiers('discountPercent', [10, 50])),
  discount('FREE20', 'TIERED', 'QUANTITY', tiers('discountPercent', [20, 100])),
  discount('SEVEN', 'VOLUME', 'QUANTITY', [{ discountAmount: 7 }]),
  discount('HUGE', 'VOLUME', 'QUANTITY', [{ discountAmount: 999 }]),
  discount('WELCOME', 'TIERED', 'TERM', [{ upTo: 2, discountAmount: 30, chargeModel: 'FLAT' }]),
];
const store = shop([monthly('P', 100), yearly('Y', 1200), oneTime('ONCE', 100)], TAGS);
const total = (quantity, codes, header = {}) => store.line(line('P', quantity, tagged(...codes)), header).totalPrice;
const applied = (priced) => priced.appliedPriceTags.map(({ code }) => code);

describe('price tags', () => {
  it('replace the price and leave the list figures', () => {
    expect(store.line(line('P', 10, tagged('VOL')))).toMatchObject({
      listUnitPrice: '100',
      listTotalPrice: '12000.00',
      systemDiscountAmount: '8400.00',
      netUnitPrice: '30',
      selectedRule: { code: 'VOL', tier: 3 },
    });
    expect([99, 100, 500].map((n) => total(n, ['BULK'], { term: 1 }))).toEqual(['990.00', '800.00', '3000.00']);
  });

  it('may make the system discount negative', () => {
    const priced = store.line(line('P', 2, tagged('VOL')));
    expect(priced).toMatchObject({
      systemDiscountAmount: '-480.00',
      systemDiscountPercent: '-20',
      subtotal: '2880.00',
    });
  });

  it('price each tier when tiered, and leave alone what lies beyond the last', () => {
    expect(total(600, ['STEPS'], { term: 1 })).toBe('4800.00');
    expect(total(8, ['FIRST5'], { term: 1 })).toBe('350.00');
  });

  it('may be flat', () => expect(total(40, ['SITE'])).toBe('6000.00'));

  it('run before discount tags, however they were attached', () => {
    const priced = store.line(line('P', 10, tagged('TEN', 'VOL')));
    expect(priced).toMatchObject({ subtotal: '3240.00', netUnitPrice: '27', selectedRule: { code: 'TEN' } });
    expect(priced.appliedPriceTags).toEqual([
      { id: 'id-VOL', code: 'VOL', name: 'VOL', kind: 'PRICE', mode: 'VOLUME', amount: '-8400.00' },
      { id: 'id-TEN', code: 'TEN', name: 'TEN', kind: 'DISCOUNT', mode: 'VOLUME', amount: '-360.00' },
    ]);
  });

  it('run before adjustments', () => {
    const adjusted = shop([oneTime('A', { listPrice: 100, adjustments: [{ amount: -10 }] })], TAGS);
    expect(rows(adjusted.line(line('A', 10, tagged('TEN', 'VOL'))))).toEqual([
      ['LIST', '1000.00'],
      ['PRICE_TAG', '-700.00'],
      ['ADJUSTMENT', '-100.00'],
      ['DISCOUNT_TAG', '-20.00'],
    ]);
  });

  it('count once: a second one warns', () => {
    const quote = store.quote([line('P', 10, tagged('VOL', 'BULK'))]);
    expect(quote).toMatchObject({ totalPrice: '3600.00', warnings: ['PRICE_TAG_IGNORED lines.0.priceTags.1'] });
  });
});

describe('discount tags', () => {
  it('take a percentage, compound, and may raise the price', () => {
    expect(store.line(line('P', 10, tagged('TEN')))).toMatchObject({
      systemDiscountAmount: '1200.00',
      subtotal: '10800.00',
    });
    expect(total(10, ['TEN', 'FIVE'])).toBe('10260.00');
    expect(total(1, ['SURCHARGE'])).toBe('1440.00');
  });

  it("take an amount for each unit and each of the price's periods", () => {
    expect(store.totals(['P', 'Y', 'ONCE'].map((sku) => line(sku, 2, tagged('SEVEN'))))).toEqual([
      '2232.00',
      '2386.00',
      '186.00',
    ]);
  });

  it('stop at zero', () => expect(total(1, ['HUGE', 'SURCHARGE'])).toBe('0.00'));

  it('have no effect beyond a closed last tier', () => {
    expect(total(10, ['SMALL'])).toBe('6000.00');
    expect(store.line(line('P', 11, tagged('SMALL')))).toMatchObject({ totalPrice: '13200.00', appliedPriceTags: [] });
  });
});

describe('term tags', () => {
  it('pick a tier by the whole term in months', () => {
    expect([3, 12, 24].map((term) => total(1, ['LONG'], { term }))).toEqual(['300.00', '1140.00', '1920.00']);
    expect(store.line(line('Y', 1, tagged('LONG')), { term: 2, termUnit: 'YEAR' }).totalPrice).toBe('1920.00');
  });

  it('see the term that was given, whatever a billing day makes of it', () => {
    const priced = store.line(line('P', 1, tagged('LONG')), { startDate: '2025-01-15', term: 3, billingDay: 1 });
    expect(priced).toMatchObject({ term: '3', systemDiscountAmount: '0.00', segments: [{ months: '3.01505376' }] });
  });

  it('weight each tier by its months', () => {
    expect([12, 24, 36].map((term) => total(10, ['TERM'], { term }))).toEqual(['11400.00', '22200.00', '34200.00']);
    expect(total(3, ['WELCOME'])).toBe('3540.00');
  });

  it('follow the line across a change of quantity', () => {
    const ramp = [{ startDate: '2025-07-01', quantity: 2 }];
    const segments = (code) => store.line(line('P', 1, { ramp, ...tagged(code) }), { term: 24 }).segments;
    expect(segments('TERM')).toMatchObject([{ totalPrice: '570.00' }, { totalPrice: '3300.00' }]);
    expect(segments('LONG')).toMatchObject([{ totalPrice: '480.00' }, { totalPrice: '2880.00' }]);
  });

  it('do nothing to a one-time line, nor keep another price tag off it', () => {
    const quote = store.quote([line('ONCE', 10, tagged('TERM', 'RAMP', 'YEARS', 'VOL'))]);
    expect(quote).toMatchObject({ totalPrice: '300.00', warnings: [], lines: [{ segments: [{}] }] });
  });
});

describe('ramps', () => {
  it('cut one line into dated segments', () => {
    const priced = store.line(line('P', 5, tagged('RAMP')));
    expect(priced.segments).toMatchObject([
      { startDate: '2025-01-01', endDate: '2025-04-01', months: '3', totalPrice: '750.00', mrr: '250.00' },
      { startDate: '2025-04-01', endDate: '2025-07-01', months: '3', totalPrice: '1125.00', netUnitPrice: '75' },
      { startDate: '2025-07-01', endDate: '2026-01-01', months: '6', totalPrice: '3000.00', mrr: '500.00' },
    ]);
    expect(priced.appliedPriceTags).toMatchObject([{ code: 'RAMP', amount: '-1125.00' }]);
    expect(priced.waterfall.at(-1)).toMatchObject({ segmentStartDate: '2025-07-01', runningTotal: '4875.00' });
  });

  it('may set a price for each year, and make no segment past the end', () => {
    expect(total(1, ['YEARS'], { term: 36 })).toBe('3240.00');
    expect(store.line(line('P', 1, tagged('YEARS')), { term: 24 }).segments).toHaveLength(2);
  });

  it('cut on the anniversaries of the start under a billing day', () => {
    const priced = store.line(line('P', 93, tagged('RAMP')), { startDate: '2025-01-15', term: 6, billingDay: 1 });
    // 17/31 + 2 + 14/30 months at half of 9300, then 16/30 + 2 + 14/31 at three quarters.
    expect(priced.segments).toMatchObject([
      { endDate: '2025-04-15', totalPrice: '14020.00' },
      { endDate: '2025-07-15', totalPrice: '20820.00' },
    ]);
  });

  it('schedule quantities, each choosing its own tier', () => {
    const ramp = [{ startDate: '2025-05-01', quantity: 10 }];
    const priced = store.line(line('P', 5, { ramp, ...tagged('VOL', 'RAMP') }));
    expect(priced.quantity).toBe('5');
    expect(priced.segments.map((each) => [each.quantity, each.totalPrice])).toEqual([
      ['5', '375.00'],
      ['5', '187.50'],
      ['10', '450.00'],
      ['10', '1800.00'],
    ]);
  });

  it('round each segment by itself', () => {
    const priced = shop([monthly('P', 0.005)]).line(
      line('P', 1, { ramp: [{ startDate: '2025-02-01', quantity: 1 }] }),
      { term: 2 },
    );
    expect(priced.listTotalPrice).toBe('0.02');
  });

  it('need steps that rise, strictly inside the line', () => {
    const dates = ['2025-01-01', '2025-06-01', '2025-06-01', '2026-01-01'];
    const ramp = dates.map((startDate) => ({ startDate, quantity: 2 }));
    expect(store.errors([line('P', 1, { ramp }), line('ONCE', 1, { ramp })])).toEqual([
      'INVALID_INPUT lines.0.ramp.0.startDate',
      'INVALID_INPUT lines.0.ramp.2.startDate',
      'INVALID_INPUT lines.0.ramp.3.startDate',
      'INVALID_INPUT lines.1.ramp',
    ]);
  });

  it('cover the one period quoted of an evergreen line', () => {
    const header = { term: null, evergreen: true, billingPeriod: 'SEMI_ANNUAL' };
    expect(store.line(line('P', 1, tagged('RAMP')), header).segments).toMatchObject([
      { endDate: '2025-04-01', totalPrice: '150.00' },
      { endDate: null, totalPrice: '225.00' },
    ]);
  });
});

describe('attaching tags', () => {
  it('takes the ID over the code', () => {
    expect(applied(store.line(line('P', 1, { priceTags: [{ id: 'id-FIVE', code: 'TEN' }] })))).toEqual(['FIVE']);
  });

  it("keeps a line's tags to itself and gives the quote's to all", () => {
    const { lines } = store.quote(
      [line('P', 10, tagged('VOL')), line('P', 25, tagged('TERM')), line('P')],
      tagged('TEN'),
    );
    expect(lines.map(applied)).toEqual([['VOL', 'TEN'], ['TEN', 'TERM'], ['TEN']]);
  });

  it('runs them by sequence, then as attached', () => {
    const codes = ['PRICE', 'PRODUCT', 'OPTION', 'QUOTE', 'LINE'];
    const products = [
      monthly('P', { listPrice: 1, priceTagCodes: ['PRICE'] }, { priceTagCodes: ['PRODUCT', 'PRIVATE'] }),
      monthly('B', 1, { options: [{ sku: 'P', priceTagCodes: ['OPTION'] }] }),
    ];
    const tags = [...codes.map((code) => percentOff(code, 1)), percentOff('EARLY', 1, { sequence: 9 })];
    const bundle = line('B', 1, { addOns: [line('P', 1, tagged('LINE', 'EARLY'))] });
    expect(applied(shop(products, tags).line(bundle, tagged('QUOTE')).children[0])).toEqual(['EARLY', ...codes]);
  });

  it("applies an option's tag only in that bundle", () => {
    const products = [
      hourly('SETUP', 150),
      monthly('B', 0, { options: [{ sku: 'SETUP', priceTagCodes: ['FREE20'] }] }),
    ];
    const lines = [line('B', 1, { addOns: [line('SETUP', 30)] }), line('SETUP', 30)];
    expect(shop(products, TAGS).totals(lines)).toEqual(['0.00', '1500.00', '4500.00']);
  });

  it('applies a repeat once', () => {
    const quote = shop([monthly('P', 100, { priceTagCodes: ['TEN'] })], TAGS).quote([line('P', 1, tagged('TEN'))]);
    expect(quote).toMatchObject({ totalPrice: '1080.00', warnings: ['DUPLICATE_PRICE_TAG lines.0.priceTags.0'] });
  });

  it.each([
    { status: 'INACTIVE' },
    { effectiveFrom: '2025-01-02' },
    { effectiveThrough: '2024-12-31' },
    { currency: 'EUR' },
    { uomDimension: 'GB' },
  ])('ignores a tag with %j, and says so only if the request named it', (limit) => {
    const limited = shop([monthly('P', 1), monthly('AUTO', 1, { priceTagCodes: ['X'] })], [percentOff('X', 50, limit)]);
    expect(limited.quote([line('AUTO')])).toMatchObject({ totalPrice: '12.00', warnings: [] });
    const named = limited.quote([line('P'), line('P')], tagged('X'));
    expect(named).toMatchObject({ totalPrice: '24.00', warnings: ['PRICE_TAG_IGNORED priceTags.0'] });
  });

  it('refuses a tag that is unknown or unnamed', () => {
    expect(store.errors([line('P', 1, { priceTags: [{}, { id: 'TEN' }] })], tagged('NOPE'))).toEqual([
      'MISSING_PARAMETER lines.0.priceTags.0',
      'INVALID_INPUT priceTags.0.code',
      'INVALID_INPUT lines.0.priceTags.1.id',
    ]);
  });
});
