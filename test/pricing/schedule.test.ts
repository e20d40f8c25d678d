import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contractOf as signed, dueLines, scheduleCharges } from '../../src/pricing/index.js';
import { line, minor, monthly, oneTime, product, shop, tag, tagged, tiers, yearly } from './support.js';

const daily = product('RECURRING', { name: 'Day', quantityDimension: 'Each', termDimension: 'DAY' });
const store = shop(
  [
    monthly('P', 100),
    monthly('STUB', 310),
    monthly('ODD', 19.99),
    yearly('YEAR', 1000),
    daily('DAY', 2),
    oneTime('SETUP', 50),
    { ...monthly('WEEKS', 310), freeTrialLength: 14, freeTrialUnit: 'DAY' },
    {
      ...monthly('MONTHS', 100, { options: ['P', 'STUB', 'SETUP'].map((sku) => ({ id: sku, sku })) }),
      freeTrialLength: 2,
      freeTrialUnit: 'MONTH',
    },
  ],
  [tag('INTRO', 'DISCOUNT', 'RAMP', 'TERM', tiers('discountPercent', [2, 50], [3, 25]))],
);
const EVERGREEN = { term: undefined, evergreen: true };

function contractOf(lines, header = {}) {
  const quote = store.quote(lines, header);
  let count = 0;
  const { subscriptions } = signed(quote, header, store.catalog, () => `s${count++}`);
  return { currency: quote.currency, totalPrice: quote.totalPrice, subscriptions };
}

/** Each charge as `billing date, amount`. */
const charges = (only, header = {}, through = '2030-01-01') =>
  scheduleCharges(contractOf([only], header), through).map(({ billingDate, amount }) => `${billingDate} ${amount}`);

describe('periods', () => {
  const firsts = (...months: number[]) => months.map((m) => new Date(Date.UTC(2025, m)).toISOString().slice(0, 10));

  test.each([
    ['MONTHLY', '100.00', firsts(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)],
    ['QUARTERLY', '300.00', firsts(0, 3, 6, 9, 12)],
    ['SEMI_ANNUAL', '600.00', firsts(0, 6, 12)],
    ['ANNUAL', '1200.00', firsts(0, 12)],
  ])('%s bills in advance on the first day, and in arrears on the end date', (billingPeriod, amount, bounds) => {
    const on = (dates: string[]) => dates.map((date) => `${date} ${amount}`);
    expect(charges(line('P'), { billingPeriod })).toEqual(on(bounds.slice(0, -1)));
    expect(charges(line('P'), { billingPeriod, billingTiming: 'IN_ARREARS' })).toEqual(on(bounds.slice(1)));
  });

  test('a start off the grid gives stubs of 17 and 14 days in 31', () => {
    expect(charges(line('STUB'), { startDate: '2025-01-15', term: 2, billingDay: 1 })).toEqual([
      '2025-01-15 170.00',
      '2025-02-01 310.00',
      '2025-03-01 140.00',
    ]);
  });

  test('whole quarters follow a stub, and the last period stops at the end', () => {
    const header = { startDate: '2025-01-15', term: 6, billingDay: 1, billingPeriod: 'QUARTERLY' };
    expect(charges(line('STUB'), header)).toEqual(['2025-01-15 170.00', '2025-02-01 930.00', '2025-05-01 760.00']);
  });

  test('a grid on the 31st does not drift', () => {
    expect(charges(line('P'), { startDate: '2024-01-31', term: 4 })).toEqual(
      ['2024-01-31', '2024-02-29', '2024-03-31', '2024-04-30'].map((date) => `${date} 100.00`),
    );
  });

  test('a period takes the difference of two rounded running totals', () => {
    // 1,000 × 1/12, 2/12 and 3/12 round to 83.33, 166.67 and 250.
    expect(charges(line('YEAR'), {}, '2025-03-01')).toEqual([
      '2025-01-01 83.33',
      '2025-02-01 83.34',
      '2025-03-01 83.33',
    ]);
  });

  test('a one-time line is billed on its start, even in arrears', () => {
    expect(charges(line('SETUP', 2, { startDate: '2025-03-05' }), { billingTiming: 'IN_ARREARS' })).toEqual([
      '2025-03-05 100.00',
    ]);
  });
});

describe('ramps and trials', () => {
  test('a step inside a period splits that period, and explains both parts', () => {
    const ramp = [{ startDate: '2025-02-01', quantity: 3 }];
    const contract = contractOf([line('P', 1, { ramp })], { term: 6, billingPeriod: 'QUARTERLY' });
    expect(scheduleCharges(contract, '2025-12-31')).toMatchObject([
      {
        amount: '700.00',
        explanation: [
          { description: '1 month at 100.00 for 1 month', amount: '100.00' },
          { description: '2 months at 1500.00 for 5 months', amount: '600.00' },
        ],
      },
      { amount: '900.00', quantity: '3' },
    ]);
  });

  test.each([
    ['a term', { term: 4 }],
    ['no end', EVERGREEN],
  ])('with %s, a ramp tag and a trial run out at their own time', (_, header) => {
    const amounts = (only) => charges(only, header, '2025-04-01').map((charge) => charge.slice(11));
    expect(amounts(line('P', 1, tagged('INTRO')))).toEqual(['50.00', '50.00', '75.00', '100.00']);
    expect(amounts(line('MONTHS', 1, { freeTrial: true }))).toEqual(['0.00', '0.00', '100.00', '100.00']);
    expect(amounts(line('WEEKS', 1, { freeTrial: true }))).toEqual(['170.00', '310.00', '310.00', '310.00']);
    const discounted = line('MONTHS', 1, { freeTrial: true, discountPercent: 10 });
    expect(amounts(discounted)).toEqual(['0.00', '0.00', '90.00', '90.00']);
  });

  test("an evergreen line keeps the quote's discount after a trial that outlasts the quoted period", () => {
    const header = { ...EVERGREEN, discountPercent: 10 };
    expect(charges(line('MONTHS', 1, { freeTrial: true }), header, '2025-03-01').at(-1)).toBe('2025-03-01 90.00');
  });

  test('an amount off the quoted period goes on as its percentage', () => {
    const only = line('WEEKS', 1, { freeTrial: true, discountAmount: 17 });
    expect(charges(only, EVERGREEN, '2025-02-01')).toEqual(['2025-01-01 153.00', '2025-02-01 279.00']);
  });

  test("a bundle's trial covers its recurring children, unless they decline it", () => {
    const addOns = [line('P'), line('STUB', 1, { freeTrial: false }), line('SETUP')];
    expect(store.totals([line('MONTHS', 1, { freeTrial: true, addOns })], { term: 3 })).toEqual([
      '100.00',
      '100.00',
      '930.00',
      '50.00',
    ]);
  });

  test('a trial is only given when asked for, and only by a product that has one', () => {
    expect(charges(line('MONTHS'), { term: 1 })).toEqual(['2025-01-01 100.00']);
    expect(store.errors([line('P', 1, { freeTrial: true })])).toEqual(['INVALID_INPUT lines.0.freeTrial']);
  });
});

describe('evergreen lines', () => {
  test('go on at the quoted rate, after a stub', () => {
    const header = { ...EVERGREEN, startDate: '2025-01-15', billingDay: 1, billingPeriod: 'QUARTERLY' };
    expect(charges(line('STUB'), header, '2025-05-01')).toEqual([
      '2025-01-15 170.00',
      '2025-02-01 930.00',
      '2025-05-01 930.00',
    ]);
  });

  test('follow the length of each month where the price is for a day', () => {
    expect(charges(line('DAY'), EVERGREEN, '2025-02-01')).toEqual(['2025-01-01 62.00', '2025-02-01 56.00']);
  });
});

describe('what is due', () => {
  const TAX = { taxCode: 'STD', country: null, region: null, percent: '10', mode: 'EXCLUSIVE' } as const;
  const due = (contract, billed, targetDate, changedOn = null as string | null, tax = TAX as object) => {
    const subscriptions = contract.subscriptions.map((each) => ({ ...each, changedOn }));
    return dueLines({ ...contract, subscriptions }, { billed, billedThrough: null }, targetDate, () => tax as never);
  };

  test('a changed period is billed as a difference, on the day of the change and at its old tax rate', () => {
    const billed = due(contractOf([line('P', 3)]), [], '2025-01-01');
    const lines = due(contractOf([line('P', 1)]), billed, '2025-02-01', '2025-01-20', { ...TAX, percent: '20' });
    expect(lines).toMatchObject([
      { billingDate: '2025-01-20', isCorrection: true, amount: '-200.00', taxAmount: '-20.00', totalAmount: '-220.00' },
      { billingDate: '2025-02-01', isCorrection: false, amount: '100.00', taxAmount: '20.00' },
    ]);
  });

  test('a billed period that the contract no longer has is given back', () => {
    const billed = due(contractOf([line('P')]), [], '2025-02-01');
    expect(due(contractOf([line('P')], { term: 1 }), billed, '2025-02-01', '2025-02-01')).toMatchObject([
      { startDate: '2025-02-01', amount: '-100.00' },
    ]);
  });

  test('the charges of any contract add up to its total, wherever a run cuts them', () => {
    const day = (n: number) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10);
    const terms = fc.record({
      sku: fc.constantFrom('ODD', 'YEAR', 'DAY', 'WEEKS', 'MONTHS', 'SETUP'),
      quantity: fc.integer({ min: 1, max: 999 }),
      start: fc.nat(500),
      days: fc.integer({ min: 1, max: 1200 }),
      cut: fc.nat(1800),
      ramps: fc.boolean(),
      header: fc.record({
        discountPercent: fc.nat(99),
        billingDay: fc.option(fc.integer({ min: 1, max: 31 })),
        billingPeriod: fc.constantFrom('MONTHLY', 'QUARTERLY', 'SEMI_ANNUAL', 'ANNUAL'),
        billingTiming: fc.constantFrom('IN_ADVANCE', 'IN_ARREARS'),
      }),
    });
    const addsUp = fc.property(terms, ({ sku, quantity, start, days, cut, ramps, header }) => {
      const more = { freeTrial: sku === 'WEEKS' || sku === 'MONTHS', ...(ramps && tagged('INTRO')) };
      const dates = { startDate: day(start), endDate: day(start + days), term: undefined };
      const contract = contractOf([line(sku, quantity, more)], { ...header, ...dates });
      const first = due(contract, [], day(cut));
      const all = [...first, ...due(contract, first, '2030-01-01')];
      expect(all.reduce((sum, { amount }) => sum + minor(amount), 0n)).toBe(minor(contract.totalPrice));
      expect(all.filter(({ amount, isCorrection }) => isCorrection || minor(amount) <= 0n)).toEqual([]);
      expect(due(contract, all, '2030-01-01')).toEqual([]);
    });
    fc.assert(addsUp, { seed: 8, numRuns: 200 });
  });
});
