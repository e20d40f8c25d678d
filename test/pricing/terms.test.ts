import { describe, expect, it } from 'vitest';
import { line, monthly, oneTime, product, shop, yearly } from './support.js';

const per = (termDimension, price) =>
  product('RECURRING', { name: termDimension, quantityDimension: 'Unit', termDimension })(termDimension, price);
const options = [{ sku: 'P' }, { sku: 'SHORT' }];
const store = shop([
  monthly('P', 10),
  monthly('STUB', 310),
  yearly('Y', 1200),
  oneTime('ONCE', 50),
  monthly('SHORT', 10, { defaultTerm: 6 }),
  yearly('TWO', 100, { defaultTerm: 2, defaultRenewalTerm: 1, autoRenew: true }),
  monthly('EVER', 10, { evergreen: true, billingPeriod: 'QUARTERLY', billingTiming: 'IN_ARREARS', options }),
  monthly('ODD', 10, { defaultTerm: 1.5 }),
  monthly('BUNDLE', 10, { options }),
  oneTime('KIT', 10, { options }),
  ...[per('HOUR', 0.5), per('DAY', 2), per('WEEK', 7), per('QUARTER', 90)],
]);
const P = [line('P')];
const START_ONLY = { term: null };
const EVERGREEN = { term: null, evergreen: true };
const span = (priced) => [priced.startDate, priced.endDate, priced.term];

describe("a quote's dates", () => {
  it.each([
    [{ endDate: '2026-01-01' }, ['2025-01-01', '2026-01-01', '12'], '120.00'],
    [{ startDate: '2025-04-01', term: 24 }, ['2025-04-01', '2027-04-01', '24'], '240.00'],
    [{ term: 3 }, ['2025-01-01', '2025-04-01', '3'], '30.00'],
    [{ term: 6 }, ['2025-01-01', '2025-07-01', '6'], '60.00'],
    [{ startDate: '2025-03-15', endDate: '2026-09-15', term: null }, ['2025-03-15', '2026-09-15', '18'], '180.00'],
    [{ startDate: null, endDate: '2026-01-01' }, ['2025-01-01', '2026-01-01', '12'], '120.00'],
    [{ startDate: '2024-10-01' }, ['2024-10-01', '2025-10-01', '12'], '120.00'],
    [{ term: 1.5, termUnit: 'YEAR' }, ['2025-01-01', '2026-07-01', '1.5'], '180.00'],
    [{ term: 45, termUnit: 'DAY' }, ['2025-01-01', '2025-02-15', '45'], '15.00'],
    [{ endDate: '2025-01-15', term: null, termUnit: 'WEEK' }, ['2025-01-01', '2025-01-15', '2'], '4.52'],
    [{ startDate: '2025-01-31', term: 1 }, ['2025-01-31', '2025-02-28', '1'], '10.00'],
    [{ startDate: '2025-02-28', term: 1, billingDay: 31 }, ['2025-02-28', '2025-03-31', '1'], '10.00'],
    [{ startDate: null, endDate: '2025-03-31', term: 1 }, ['2025-02-28', '2025-03-31', '1'], '10.00'],
  ])('from %j', (header, dates, totalPrice) => {
    const quote = store.quote(P, header);
    expect([span(quote), span(quote.lines[0]), quote.totalPrice]).toEqual([dates, dates, totalPrice]);
  });

  it('are priced on the grid of the billing day', () => {
    const header = { startDate: '2025-01-15', billingDay: 1 };
    expect(store.line(line('STUB'), { ...header, term: 2 })).toMatchObject({
      endDate: '2025-03-15',
      totalPrice: '620.00',
    });
    expect(store.line(line('STUB'), { ...header, term: 1 })).toMatchObject({ anchorDay: 1, totalPrice: '325.00' });
  });

  it('are the span of the lines where the header gives only a start', () => {
    expect(span(store.quote([line('SHORT'), line('TWO'), line('ONCE')], START_ONLY))).toEqual([
      '2025-01-01',
      '2027-01-01',
      '24',
    ]);
    expect(span(store.quote([line('SHORT', 1, { startDate: '2025-03-01' })], START_ONLY))).toEqual([
      '2025-01-01',
      '2025-09-01',
      '8',
    ]);
    expect(span(store.quote([line('ONCE')], START_ONLY))).toEqual(['2025-01-01', null, null]);
  });

  it.each([
    [{ endDate: '2025-12-31' }, 'INVALID_INPUT endDate'],
    [{ endDate: '2025-01-01', term: null }, 'INVALID_INPUT endDate'],
    [{ startDate: null }, 'MISSING_PARAMETER startDate'],
    [{ startDate: null, term: null, endDate: '2026-01-01' }, 'MISSING_PARAMETER startDate'],
    [{ startDate: '2025-02-30' }, 'INVALID_INPUT startDate'],
    ...[0, -1, 1.5, 1201, 'a year'].map((term) => [{ term }, 'QUOTE_SUBSCRIPTIONTERM_INVALID term']),
    [{ term: 36, termUnit: 'HOUR' }, 'QUOTE_SUBSCRIPTIONTERM_INVALID term'],
    [{ term: 99999, termUnit: 'DAY' }, 'QUOTE_SUBSCRIPTIONTERM_INVALID term'],
    [{ startDate: '9999-06-01' }, 'QUOTE_SUBSCRIPTIONTERM_INVALID term'],
    [{ startDate: null, endDate: '1900-06-01' }, 'QUOTE_SUBSCRIPTIONTERM_INVALID term'],
    [{ endDate: '2125-01-02', term: null }, 'QUOTE_SUBSCRIPTIONTERM_INVALID endDate'],
  ])('refuse %j', (header, error) => expect(store.errors(P, header)).toEqual([error]));
});

describe("a line's dates", () => {
  it("override the quote's, which stay", () => {
    const quote = store.quote([
      line('P'),
      line('P', 1, { term: 6, endDate: '2025-07-01' }),
      line('P', 1, { term: 24 }),
    ]);
    expect(quote.lines.map((each) => each.totalPrice)).toEqual(['120.00', '60.00', '240.00']);
    expect(span(quote)).toEqual(['2025-01-01', '2026-01-01', '12']);
  });

  it('take from a start alone the term that the parent gave, else its end', () => {
    const late = line('P', 1, { startDate: '2025-04-01' });
    expect(store.line(late).endDate).toBe('2026-04-01');
    expect(store.line(late, { term: null, endDate: '2026-01-01' }).endDate).toBe('2026-01-01');
    const child = (more, header) => store.line(line('BUNDLE', 1, { addOns: [late], ...more }), header).children[0];
    expect(child({ term: 6 }, {}).endDate).toBe('2025-10-01');
    expect(child({ endDate: '2025-09-01' }, {}).endDate).toBe('2025-09-01');
    expect(child({}, START_ONLY).endDate).toBe('2026-01-01');
  });

  it('inherit the anchor day with a derived start', () => {
    const header = { startDate: null, endDate: '2025-03-31', term: 1 };
    expect(store.line(line('P', 1, { term: 3 }), header)).toMatchObject({ anchorDay: 31, endDate: '2025-05-31' });
  });

  it("fall back on the product's term, in its unit's period, then on 12 months", () => {
    const { lines } = store.quote([line('SHORT'), line('TWO'), line('P')], START_ONLY);
    expect(lines.map((each) => each.term)).toEqual(['6', '24', '12']);
  });

  it('are printed in the unit asked for', () => {
    expect(store.line(line('P', 1, { termUnit: 'DAY' }))).toMatchObject({
      term: '365',
      termUnit: 'DAY',
      totalPrice: '120.00',
    });
    expect(store.line(line('P', 1, { term: 2 }), { term: 1, termUnit: 'YEAR' }).endDate).toBe('2027-01-01');
  });

  it('are only a start on a one-time line, whose children still inherit', () => {
    const kit = line('KIT', 1, { addOns: [line('SHORT')] });
    expect(store.line(kit, { term: 9 })).toMatchObject({
      endDate: null,
      term: null,
      renewalTerm: null,
      segments: [{ endDate: null, months: null }],
      children: [{ endDate: '2025-10-01' }],
    });
    expect(store.line(kit, START_ONLY).children[0].term).toBe('6');
    expect(store.totals([line('ONCE', 1, { startDate: '2026-01-01' })], { term: null, endDate: '2026-01-01' })).toEqual(
      ['50.00'],
    );
  });

  it('are refused at their own field', () => {
    const lines = [{ term: 0 }, { endDate: '2024-01-01' }, { startDate: '2026-01-01' }, { startDate: '1900-01-01' }];
    expect(
      store.errors(
        lines.map((more) => line('P', 1, more)),
        { term: null, endDate: '2026-01-01' },
      ),
    ).toEqual([
      'PRODUCT_SUBSCRIPTIONTERM_INVALID lines.0.term',
      'INVALID_INPUT lines.1.endDate',
      'INVALID_INPUT lines.2.startDate',
      'PRODUCT_SUBSCRIPTIONTERM_INVALID lines.3.startDate',
    ]);
    expect(store.errors([line('ODD')], START_ONLY)).toEqual(['PRODUCT_SUBSCRIPTIONTERM_INVALID lines.0.term']);
  });
});

describe("a price's period", () => {
  it('goes by the grid for quarters and years', () => {
    expect(store.line(line('Y', 1, { term: 18 }))).toMatchObject({ totalPrice: '1800.00', netUnitPrice: '1200' });
    expect(store.totals([line('Y'), line('QUARTER')], { endDate: '2025-02-15', term: null })).toEqual([
      '150.00',
      '45.00',
    ]);
  });

  it('goes by days for hours, days and weeks', () => {
    expect(store.totals([line('HOUR'), line('DAY'), line('WEEK')], { term: 2 })).toEqual(['708.00', '118.00', '59.00']);
  });
});

describe('billing and renewal settings', () => {
  it('fall back on the bundle, the quote, then the product', () => {
    expect(store.line(line('P'))).toMatchObject({
      billingPeriod: 'MONTHLY',
      billingTiming: 'IN_ADVANCE',
      autoRenew: false,
    });
    expect(store.line(line('EVER'))).toMatchObject({ billingPeriod: 'QUARTERLY', billingTiming: 'IN_ARREARS' });
    const bundle = line('EVER', 1, { billingPeriod: 'ANNUAL', addOns: [line('P')] });
    const settings = { billingPeriod: 'ANNUAL', billingTiming: 'IN_ADVANCE', totalPrice: '120.00' };
    const header = { billingPeriod: 'MONTHLY', billingTiming: 'IN_ADVANCE' };
    expect(store.line(bundle, header)).toMatchObject({ ...settings, children: [settings] });
  });

  it("renew for the term given, else the product's, else the line's own", () => {
    expect(store.line(line('P'), { autoRenew: true, renewalTerm: 6 })).toMatchObject({
      autoRenew: true,
      renewalTerm: '6',
    });
    expect(store.line(line('TWO'), { term: 36 })).toMatchObject({ autoRenew: true, renewalTerm: '12' });
    expect(store.line(line('TWO'), { term: 30, termUnit: 'DAY' }).renewalTerm).toBe('365');
    expect(store.line(line('P'), { term: 18 }).renewalTerm).toBe('18');
  });
});

describe('evergreen', () => {
  it('has no end and is quoted for one billing period', () => {
    const open = {
      evergreen: true,
      endDate: null,
      term: null,
      totalPrice: '10.00',
      metrics: { arr: '120.00', tcv: null },
    };
    expect(store.quote(P, EVERGREEN)).toMatchObject({
      ...open,
      lines: [{ ...open, segments: [{ endDate: null, months: '1' }] }],
    });
    expect(store.totals(P, { ...EVERGREEN, billingPeriod: 'ANNUAL' })).toEqual(['120.00']);
    expect(store.totals(P, { ...EVERGREEN, startDate: '2025-01-15', billingDay: 1 })).toEqual(['10.00']);
  });

  it.each([{ autoRenew: true }, { term: 12 }, { endDate: '2026-01-01' }])('conflicts with %j', (more) => {
    expect(store.errors(P, { ...EVERGREEN, ...more })).toEqual(['BUSINESS_LOGIC_ERROR evergreen']);
    expect(store.errors([line('P', 1, { evergreen: true, ...more })])).toEqual([
      'BUSINESS_LOGIC_ERROR lines.0.evergreen',
    ]);
  });

  it('conflicts with autoRenew on a line that inherits it', () => {
    expect(store.errors([line('P', 1, { autoRenew: true })], EVERGREEN)).toEqual([
      'BUSINESS_LOGIC_ERROR lines.0.autoRenew',
    ]);
  });

  it('may be overridden by a line, either way', () => {
    const quote = store.quote([line('P', 1, { evergreen: true })], { autoRenew: true });
    expect(quote).toMatchObject({
      evergreen: false,
      endDate: '2026-01-01',
      lines: [{ evergreen: true, autoRenew: false }],
    });
    expect(store.totals([line('P', 1, { term: 6 }), line('P', 1, { evergreen: false })], EVERGREEN)).toEqual([
      '60.00',
      '120.00',
    ]);
  });

  it("as a product's default gives way to the request, as autoRenew does", () => {
    expect(store.line(line('EVER'), START_ONLY)).toMatchObject({ evergreen: true, totalPrice: '30.00' });
    expect(store.line(line('EVER'))).toMatchObject({ evergreen: false, term: '12' });
    expect(store.line(line('EVER'), { term: null, autoRenew: true })).toMatchObject({
      evergreen: false,
      autoRenew: true,
    });
    expect(store.line(line('TWO'), EVERGREEN)).toMatchObject({ evergreen: true, autoRenew: false, renewalTerm: null });
    const addOns = [line('P'), line('SHORT', 1, { autoRenew: true })];
    expect(store.line(line('EVER', 1, { addOns }), START_ONLY).children).toMatchObject([
      { evergreen: true },
      { term: '6' },
    ]);
  });
});
