import { describe, expect, it } from 'vitest';
import { everyLine, line, monthly, oneTime, percentOff, rows, shop, tag, tagged } from './support.js';

const options = [{ sku: 'CORE', bundled: true }, { sku: 'SUPPORT' }, { sku: 'KEY' }];
const store = shop(
  [
    monthly('SUITE', 100, { options }),
    monthly('SHELL', 0, { options }),
    monthly('FIRM', 100, { options, discountable: false }),
    monthly('CORE', 40),
    monthly('SUPPORT', 20),
    oneTime('KEY', 50),
    monthly('SOLO', 10),
    monthly('FIXED', 10, { discountable: false }),
    oneTime('FREE', 0),
  ],
  [percentOff('TEN', 10), percentOff('NINETY', 90), tag('PRICED', 'PRICE', 'VOLUME', 'QUANTITY', [{ unitPrice: 30 }])],
);
const suite = (more = {}, sku = 'SUITE') => line(sku, 1, { addOns: [line('SUPPORT')], ...more });
const discounts = (lines, header) => everyLine(store.quote(lines, header).lines).map((each) => each.discountAmount);

describe('percentages', () => {
  it("give the header's to every priced line", () => {
    const quote = store.quote([suite(), line('SOLO')], { discountPercent: 10 });
    expect(everyLine(quote.lines).map((each) => [each.discountPercent, each.discountSource, each.totalPrice])).toEqual([
      ['10', 'QUOTE', '1080.00'],
      ['0', null, '0.00'],
      ['10', 'QUOTE', '216.00'],
      ['10', 'QUOTE', '108.00'],
    ]);
    expect(quote).toMatchObject({ discountPercent: '10', discountAmount: '156.00', warnings: [] });
  });

  it("give a bundle's to its children only", () => {
    const lines = [suite({ discountPercent: 20 }), line('SOLO', 1, { discountPercent: 10 }), line('SOLO')];
    expect(store.totals(lines)).toEqual(['960.00', '0.00', '192.00', '108.00', '120.00']);
  });

  it.each(['discountPercent', 'discountAmount'])('let a %s of 0 shield a line', (field) => {
    const addOns = [line('SUPPORT'), line('KEY', 1, { [field]: 0 })];
    const quote = store.quote([suite({ discountPercent: 15, addOns }), line('SOLO')], { discountPercent: 10 });
    expect(everyLine(quote.lines).map((each) => [each.discountSource, each.totalPrice])).toEqual([
      ['LINE', '1020.00'],
      [null, '0.00'],
      ['BUNDLE', '204.00'],
      ['LINE', '50.00'],
      ['QUOTE', '108.00'],
    ]);
    expect(quote.warnings).toEqual([
      'PRODUCT_DISCOUNT_OVERRIDES_HEADER lines.0.discountPercent',
      `PRODUCT_DISCOUNT_OVERRIDES_HEADER lines.0.addOns.1.${field}`,
    ]);
  });

  it('come off the subtotal', () => {
    expect(rows(store.line(line('SOLO', 10, { discountPercent: 20, ...tagged('TEN') })))).toEqual([
      ['LIST', '1200.00'],
      ['DISCOUNT_TAG', '-120.00'],
      ['DISCRETIONARY', '-216.00'],
    ]);
  });

  it('round the discount, and leave the rest as the total', () => {
    const priced = shop([oneTime('P', 0.15)]).line(line('P', 1, { discountPercent: 10 }));
    expect(priced).toMatchObject({ discountAmount: '0.02', totalPrice: '0.13', discountPercent: '10' });
  });

  it('are rounded on the line and split over its segments', () => {
    const ramp = ['2025-02-01', '2025-03-01'].map((startDate) => ({ startDate, quantity: 1 }));
    const priced = shop([monthly('P', 0.15)]).line(line('P', 1, { ramp }), { term: 3, discountPercent: 10 });
    expect(priced.segments.map((each) => each.discountAmount)).toEqual(['0.02', '0.02', '0.01']);
  });

  it('win over an amount, unless they are zero', () => {
    const both = { discountPercent: 10, discountAmount: 99 };
    expect(store.quote([line('SOLO', 1, both)])).toMatchObject({
      totalPrice: '108.00',
      warnings: ['PRODUCT_DISCOUNT_APPLIED lines.0.discountAmount'],
    });
    expect(store.quote([line('SOLO')], both)).toMatchObject({
      totalPrice: '108.00',
      warnings: ['HEADER_DISCOUNT_APPLIED discountAmount'],
    });
    const zero = { discountPercent: 0, discountAmount: 20 };
    expect(store.quote([line('SOLO', 1, zero)])).toMatchObject({ totalPrice: '100.00', warnings: [] });
    expect(store.quote([line('SOLO')], zero)).toMatchObject({ totalPrice: '100.00', warnings: [] });
    expect(store.quote([line('SOLO')], { discountPercent: 10, discountAmount: 0 }).warnings).toEqual([]);
  });
});

describe('an amount on a line', () => {
  it('comes off that line', () => {
    const quote = store.quote([line('SOLO', 10, { discountAmount: 50 }), line('SOLO', 1, { discountAmount: 120 })]);
    expect(quote.lines).toMatchObject([
      { totalPrice: '1150.00', discountPercent: '4.16666667' },
      { totalPrice: '0.00' },
    ]);
  });

  it("becomes a percentage for a bundle's children", () => {
    expect(store.totals([suite({ discountAmount: 120 })])).toEqual(['1080.00', '0.00', '216.00']);
    expect(store.totals([suite({ discountAmount: 100 })])).toEqual(['1100.00', '0.00', '220.00']);
  });

  it('cannot exceed the subtotal, or come off a free bundle with priced children', () => {
    expect(store.errors([line('SOLO', 1, { discountAmount: 120.01 }), suite({ discountAmount: 1 }, 'SHELL')])).toEqual([
      'BUSINESS_LOGIC_ERROR lines.0.discountAmount',
      'BUSINESS_LOGIC_ERROR lines.1.discountAmount',
    ]);
  });

  it('is skipped on a free line', () => {
    expect(store.totals([line('FREE', 1, { discountAmount: 5 })])).toEqual(['0.00']);
  });
});

describe('an amount on the header', () => {
  it('is split by list total, and adds up exactly', () => {
    expect(discounts([line('SOLO'), line('SOLO'), line('SOLO')], { discountAmount: 50 })).toEqual([
      '16.67',
      '16.67',
      '16.66',
    ]);
    expect(discounts([line('SUITE'), line('SOLO')], { discountAmount: 50 })).toEqual(['45.45', '0.00', '4.55']);
    expect(discounts([line('SOLO', 1, tagged('TEN')), line('SOLO')], { discountAmount: 50 })).toEqual([
      '25.00',
      '25.00',
    ]);
  });

  it('skips a shielded line', () => {
    const bundle = suite({ addOns: [line('KEY', 1, { discountPercent: 0 })] });
    expect(discounts([bundle], { discountAmount: 50 })).toEqual(['50.00', '0.00', '0.00']);
  });

  it('counts explicit discounts toward a TARGET', () => {
    const lines = [line('SOLO', 1, { discountPercent: 10 }), line('SOLO')];
    expect(discounts(lines, { discountAmount: 20 })).toEqual(['12.00', '8.00']);
    expect(discounts(lines.slice(0, 1), { discountAmount: 12 })).toEqual(['12.00']);
  });

  it('gives negative shares when they exceed it, with a warning', () => {
    expect(store.quote([suite({ discountPercent: 10 }), line('SOLO')], { discountAmount: 20 })).toMatchObject({
      discountAmount: '20.00',
      lines: [{ discountAmount: '120.00' }, { discountAmount: '-124.00', totalPrice: '244.00' }],
      warnings: ['PRODUCT_DISCOUNT_OVERRIDES_HEADER lines.0.discountPercent', 'NEGATIVE_DISCOUNT_SHARE discountAmount'],
    });
  });

  it('is split whole when ADDITIONAL', () => {
    const lines = [line('SOLO', 50), line('SOLO', 50, { discountPercent: 15 }), line('SOLO', 25)];
    const header = { discountAmount: 200, discountAmountMode: 'ADDITIONAL' };
    expect(discounts(lines, header)).toEqual(['133.33', '900.00', '66.67']);
  });

  it('stops a share at its subtotal and gives the excess to the others', () => {
    const lines = [line('SOLO'), line('SOLO', 1, tagged('NINETY')), line('SOLO', 2)];
    expect(discounts(lines, { discountAmount: 102 })).toEqual(['30.00', '12.00', '60.00']);
    expect(store.quote(lines, { discountAmount: 372 }).totalPrice).toBe('0.00');
  });

  it('reaches a line with no list total only when the others are full', () => {
    const lines = [line('FREE', 1, tagged('PRICED')), line('KEY')];
    expect(discounts(lines, { discountAmount: 50 })).toEqual(['0.00', '50.00']);
    expect(discounts(lines, { discountAmount: 60 })).toEqual(['10.00', '50.00']);
  });

  it('is refused when it cannot be placed', () => {
    const refused = ['BUSINESS_LOGIC_ERROR discountAmount'];
    expect(store.errors([line('SOLO')], { discountAmount: 120.01 })).toEqual(refused);
    expect(store.errors([line('FIXED')], { discountAmount: 1 })).toEqual(refused);
    expect(store.errors([line('SOLO', 1, { discountPercent: 50 })], { discountAmount: 1 })).toEqual(refused);
  });

  it('is no discount when zero', () => {
    const quote = store.quote([line('SOLO', 1, { discountPercent: 10 }), line('SOLO')], { discountAmount: 0 });
    expect(quote).toMatchObject({ discountAmount: '12.00', warnings: [] });
  });
});

describe('a product that is not discountable', () => {
  const warnings = ['PRODUCT_NOT_DISCOUNTABLE lines.1'];

  it('is skipped, with a warning, whoever offers the discount', () => {
    const lines = [line('SOLO'), line('FIXED')];
    expect(store.quote(lines, { discountPercent: 10 })).toMatchObject({ totalPrice: '228.00', warnings });
    expect(store.quote(lines, { discountAmount: 10 })).toMatchObject({
      lines: [{ totalPrice: '110.00' }, {}],
      warnings,
    });
    for (const discountAmount of [10, 999]) {
      const quote = store.quote([line('SOLO'), line('FIXED', 1, { discountAmount })]);
      expect(quote).toMatchObject({ totalPrice: '240.00', warnings });
    }
  });

  it('still takes tags', () => {
    expect(store.quote([line('FIXED', 1, tagged('TEN'))])).toMatchObject({ totalPrice: '108.00', warnings: [] });
  });

  it('still passes a percentage down, as a free bundle does', () => {
    expect(store.totals([suite({ discountPercent: 10 }, 'FIRM')])).toEqual(['1200.00', '0.00', '216.00']);
    expect(store.totals([suite({ discountPercent: 10 }, 'SHELL')])).toEqual(['0.00', '0.00', '216.00']);
  });
});
