import { describe, expect, test } from 'vitest';
import { isCancelled } from '../../../src/pricing/index.js';
import { line, metered, monthly, oneTime, percentOff, tag, tagged, tiers, yearly } from '../support.js';
import { add, cancel, convertTrial, coterm, Deal, endOn, remove, renew, resize, swap } from './support.js';

const trial = { freeTrialLength: '2', freeTrialUnit: 'MONTH' };
const products = [
  monthly('A', 10),
  monthly('B', 20),
  monthly('TRY', 31, trial),
  oneTime('SETUP', 500),
  metered('GB', 2),
];
const EVERGREEN = { term: null, evergreen: true };

describe('adding', () => {
  test('ends with the contract, on its grid and with its billing', () => {
    const deal = new Deal({ products }, [line('A')], { billingPeriod: 'QUARTERLY' });
    const quote = deal.amend('2025-06-16', add(line('B')));
    expect(quote.line('B')).toMatchObject({
      changeState: 'ADDED',
      endDate: '2026-01-01',
      totalPrice: '130.00',
      before: null,
    });
    expect(deal.bill('2025-07-01').filter((due) => due.includes('B'))).toEqual([
      '2025-06-16 B 10.00',
      '2025-07-01 B 60.00',
    ]);
  });

  test('may have its own billing, ramp and term, which extends the contract', () => {
    const ramp = [{ startDate: '2026-01-01', quantity: 2 }];
    const quote = new Deal({ products }, [line('A')]).amend(
      '2025-07-01',
      add(line('B', 1, { term: 12, ramp, billingPeriod: 'ANNUAL' })),
    );
    expect(quote).toMatchObject({ endDate: '2026-07-01', delta: { tcv: '360.00', mrr: '40.00' } });
  });

  test('is evergreen on an evergreen contract', () => {
    expect(new Deal({ products }, [line('A')], EVERGREEN).amend('2025-07-01', add(line('B'))).line('B').evergreen).toBe(
      true,
    );
  });

  test('cannot reach back, or follow the end without a term', () => {
    const deal = new Deal({ products }, [line('A')]);
    expect(deal.refusals('2025-07-01', add(line('B', 1, { startDate: '2025-06-01' })))).toEqual([
      'AMENDMENT_BLOCKED changes.0.lines.0',
    ]);
    expect(deal.refusals('2026-01-01', add(line('B')))).toEqual(['AMENDMENT_BLOCKED changes.0.lines.0']);
    expect(deal.refusals('2024-12-31', add(line('B')))).toEqual(['AMENDMENT_BLOCKED effectiveDate']);
  });

  test('and removing again leaves no trace', () => {
    expect(new Deal({ products }, [line('A')]).amend('2025-07-01', add(line('B')), remove('B')).lines).toHaveLength(1);
  });
});

describe('ending', () => {
  test('gives back what was charged, and counts for no MRR', () => {
    const deal = new Deal({ products }, [line('A', 10), line('B')], { billingPeriod: 'ANNUAL', discountPercent: 25 });
    deal.bill('2025-01-01');
    const quote = deal.amend('2025-09-01', cancel('A'));
    expect(quote.delta).toMatchObject({ tcv: '-300.00', mrr: '-75.00' });
    expect(quote.line('A')).toMatchObject({ changeState: 'UPDATED', endDate: '2025-09-01', listTotalPrice: '800.00' });
    expect(deal.bill('2025-08-31')).toEqual([]);
    expect(deal.bill('2025-09-01')).toEqual(['2025-09-01 A -300.00']);
  });

  test('keeps a removed line in view, and frozen when the term moves', () => {
    const quote = new Deal({ products }, [line('A'), line('B')]).amend('2025-07-01', remove('A'), endOn('2025-10-01'));
    expect(quote.lines.map(({ changeState, endDate }) => [changeState, endDate])).toEqual([
      ['REMOVED', '2025-07-01'],
      ['UPDATED', '2025-10-01'],
    ]);
  });

  test('on the first day takes back everything', () => {
    const deal = new Deal({ products }, [line('A'), line('B')]);
    deal.bill('2025-02-01');
    expect(deal.amend('2025-01-01', cancel('A')).line('A')).toMatchObject({
      changeState: 'REMOVED',
      totalPrice: '0.00',
    });
    expect(deal.bill('2025-02-01')).toEqual(['2025-01-01 A -10.00', '2025-01-01 A -10.00']);
  });

  test('everything cancels the contract at the latest end, and a longer term revives nothing', () => {
    const deal = new Deal({ products }, [line('A'), line('B'), line('SETUP')]);
    expect(deal.amend('2025-09-30', cancel('A'), cancel('B', { effectiveDate: '2025-10-15' })).endDate).toBe(
      '2025-10-15',
    );
    expect(isCancelled(deal.contract)).toBe(true);

    const quote = deal.amend('2025-11-01', endOn('2026-01-01'), add(line('A', 1, { id: 'AGAIN' })));
    expect(quote.lines.map(({ endDate }) => endDate)).toEqual(['2025-09-30', '2025-10-15', null, '2026-01-01']);
    expect(isCancelled(deal.contract)).toBe(false);
    expect(deal.refusals('2025-11-01', renew('A'))).toEqual(['AMENDMENT_BLOCKED changes.0.subscriptionId']);
  });

  test.each([[remove('SETUP')], [cancel('SETUP')], [remove('NOTHING')], [swap('SETUP', line('B'))]])(
    'is blocked for %j',
    (change) => {
      const deal = new Deal({ products }, [line('A'), line('SETUP')]);
      expect(deal.refusals('2025-07-01', change)).toEqual(['AMENDMENT_BLOCKED changes.0.subscriptionId']);
    },
  );

  test('an evergreen line totals what it was billed', () => {
    const deal = new Deal({ products }, [line('TRY', 1, { freeTrial: true })], EVERGREEN);
    const quote = deal.amend('2025-05-11', cancel('TRY'));
    expect(quote).toMatchObject({
      totalPrice: '72.00',
      endDate: '2025-05-11',
      evergreen: false,
      metrics: { mrr: '0.00' },
    });
    expect(deal.bill('2026-01-01')).toEqual(['2025-03-01 TRY 31.00', '2025-04-01 TRY 31.00', '2025-05-01 TRY 10.00']);
  });

  test('by a swap hands over the quantity and the billing', () => {
    const deal = new Deal({ products }, [line('A', 7, { billingPeriod: 'QUARTERLY' })]);
    const quote = deal.amend('2025-07-01', swap('A', { sku: 'B' }));
    expect(quote.line('A').changeState).toBe('REMOVED');
    expect(quote.line('B')).toMatchObject({ quantity: '7', billingPeriod: 'QUARTERLY', endDate: '2026-01-01' });
    expect(quote.delta).toMatchObject({ mrr: '70.00', tcv: '420.00' });
  });

  test('a trial starts the charges on that day', () => {
    const deal = new Deal({ products }, [line('TRY', 1, { freeTrial: true })]);
    expect(deal.bill('2025-01-01')).toEqual([]);
    expect(deal.amend('2025-01-22', convertTrial('TRY')).delta.tcv).toBe('41.00');
    expect(deal.bill('2025-02-01')).toEqual(['2025-01-22 TRY 10.00', '2025-02-01 TRY 31.00']);
    expect(deal.refusals('2025-02-01', convertTrial('TRY'))).toEqual(['AMENDMENT_BLOCKED changes.0.subscriptionId']);
  });
});

test.each([[['2025-12-31']], [['2025-04-01', '2025-08-01', '2025-12-31']]])(
  'changes that no run came between correct a billed period each on its own date, with runs on %j',
  (runs) => {
    const deal = new Deal({ products }, [line('A')], { billingPeriod: 'ANNUAL' });
    deal.bill('2025-01-01');
    deal.amend('2025-03-01', resize('A', 3));
    deal.amend('2025-07-01', resize('A', 4));
    deal.amend('2025-10-01', cancel('A'));
    expect(runs.flatMap((day) => deal.bill(day))).toEqual([
      '2025-03-01 A 200.00',
      '2025-07-01 A 60.00',
      '2025-10-01 A -120.00',
    ]);
  },
);

describe('the term', () => {
  test('moves the lines that end with the contract, or would outlast it', () => {
    const deal = new Deal({ products }, [line('A'), line('B', 1, { term: 6 })]);
    expect(deal.amend('2025-03-01', endOn('2026-04-01')).lines.map(({ totalPrice }) => totalPrice)).toEqual([
      '150.00',
      '120.00',
    ]);
    expect(deal.amend('2025-03-01', endOn('2025-05-01')).lines.map(({ totalPrice }) => totalPrice)).toEqual([
      '40.00',
      '80.00',
    ]);
    expect(deal.refusals('2025-04-01', endOn('2025-03-01'))).toEqual(['AMENDMENT_BLOCKED changes.0.endDate']);
  });

  test('earns a term discount from the change on', () => {
    const long = tag('LONG', 'DISCOUNT', 'VOLUME', 'TERM', tiers('discountPercent', [23, 0], [null, 10]));
    const deal = new Deal({ products, priceTags: [long] }, [line('A', 1, tagged('LONG'))]);
    deal.amend('2025-07-01', endOn('2027-01-01'));
    expect(deal.segments('A')).toEqual(['2025-01-01 1 60.00', '2025-07-01 1 54.00', '2026-01-01 1 108.00']);
  });

  test('leaves a billed period as it is when it grows', () => {
    const deal = new Deal({ products }, [line('A')], { term: 6, billingPeriod: 'ANNUAL' });
    deal.bill('2025-01-01');
    deal.amend('2025-03-01', endOn('2026-01-01'));
    expect(deal.bill('2026-01-01')).toEqual(['2025-07-01 A 60.00']);
  });

  test('gives an evergreen line an end', () => {
    expect(new Deal({ products }, [line('A')], EVERGREEN).amend('2025-03-01', endOn('2025-07-01')).metrics.tcv).toBe(
      '60.00',
    );
  });

  test('of one line aligns with the contract or another line', () => {
    const deal = new Deal({ products }, [line('A', 1, { term: 6 }), line('B', 1, { term: 9 }), line('GB')]);
    expect(deal.amend('2025-03-01', coterm('A', { withSubscriptionId: 'B' })).line('A').totalPrice).toBe('90.00');
    expect(deal.amend('2025-03-01', coterm('A')).line('A').totalPrice).toBe('120.00');
  });
});

describe('a renewal', () => {
  function renewable() {
    const deal = new Deal({ products: [yearly('P', 100)], priceTags: [percentOff('INTRO', 20)] }, [
      line('P', 5, { ...tagged('INTRO'), discountPercent: 10 }),
    ]);
    deal.catalog = { products: [yearly('P', 150)] };
    return deal;
  }

  test.each([
    [{}, '540.00'],
    [{ term: 24 }, '1080.00'],
    [{ keepPrices: true }, '360.00'],
    [{ upliftPercent: 5 }, '378.00'],
  ])('with %j keeps tags and discount, and adds %s', (options, tcv) => {
    expect(renewable().amend('2025-11-01', renew('P', options)).delta.tcv).toBe(tcv);
  });

  test('compounds uplifts, and later changes keep them', () => {
    const deal = renewable();
    deal.amend('2025-11-01', renew('P', { upliftPercent: 10 }), renew('P', { upliftPercent: 10 }));
    deal.amend('2027-01-01', resize('P', 10));
    expect(deal.segments('P')).toEqual(['2025-01-01 5 360.00', '2026-01-01 5 396.00', '2027-01-01 10 871.20']);
  });

  test('of a retired product keeps its price, and says so', () => {
    const deal = renewable();
    deal.catalog = { products: [] };
    expect(deal.amend('2025-11-01', renew('P'))).toMatchObject({
      delta: { tcv: '360.00' },
      warnings: ['RENEWAL_PRICES_KEPT'],
    });
  });

  test('goes on counting ramp months', () => {
    const ramp = tag('RAMP', 'DISCOUNT', 'RAMP', 'TERM', tiers('discountPercent', [6, 50], [18, 20], [null, 0]));
    const deal = new Deal({ products, priceTags: [ramp] }, [line('A', 1, tagged('RAMP'))]);
    deal.amend('2025-11-01', renew('A'));
    expect(deal.segments('A')).toEqual([
      '2025-01-01 1 30.00',
      '2025-07-01 1 48.00',
      '2026-01-01 1 48.00',
      '2026-07-01 1 60.00',
    ]);
  });

  test("gives a term's allowance afresh", () => {
    const deal = new Deal({ products }, [line('GB', 1, { includedQuantity: 100 })], { term: 1 });
    deal.use('GB', '2025-01-10', '110');
    deal.use('GB', '2025-02-10', '105');
    deal.amend('2025-01-20', renew('GB'));
    expect(deal.bill('2025-03-01')).toEqual(['2025-02-01 GB 20.00', '2025-03-01 GB 10.00']);
  });

  test('is refused for an evergreen line, and for a term that is no whole number of months', () => {
    expect(new Deal({ products }, [line('A')], EVERGREEN).refusals('2025-07-01', renew('A'))).toEqual([
      'AMENDMENT_BLOCKED changes.0.subscriptionId',
    ]);
    expect(renewable().refusals('2025-07-01', renew('P', { term: 1.5 }))).toEqual([
      'PRODUCT_RENEWALTERM_INVALID changes.0.term',
    ]);
  });
});

test("a shorter term corrects a billed period on the change's date, and not on the new end", () => {
  const deal = new Deal({ products: [monthly('SEAT', 50)] }, [line('SEAT')], { billingPeriod: 'ANNUAL' });
  deal.bill('2025-01-01');
  deal.amend('2025-03-01', endOn('2025-07-01'));
  expect(deal.bill('2025-03-01')).toEqual(['2025-03-01 SEAT -300.00']);
});
