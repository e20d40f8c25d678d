import { describe, expect, test } from 'vitest';
import { sell } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import { items } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { Meter, metered, staircase, tenantWith } from './support.js';

const server = useServer();

/** At least 100 a month of `DATA` and `LOGS`, which cost 1 each, for a quarter. `OTHER` does not count. */
async function committed(billingTiming: string, { data = {}, header = {}, price = 1 as number | object } = {}) {
  const prices = [{ sku: 'COMMIT', price: { uom: 'User/Month', listPrice: 100 } }];
  const owner = await tenantWith(server, {
    products: [
      metered('DATA', price),
      metered('LOGS', 1),
      metered('OTHER', 1),
      monthly('COMMIT', 100, { priceModel: 'MINIMUM_COMMIT', billingTiming }),
    ],
    offerings: [
      {
        code: 'MINIMUM',
        name: 'Minimum',
        type: 'MINIMUM_COMMIT',
        items: items({ COMMIT: 1 }),
        scopeSkus: ['DATA', 'LOGS'],
        rates: [{ code: 'USD', currency: 'USD', prices }],
      },
    ],
  });
  const contract = await sell(owner, {
    term: 3,
    lines: [line('DATA', 1, data), line('LOGS'), line('OTHER')],
    offerings: [{ offeringCode: 'MINIMUM', rateCode: 'USD' }],
    ...header,
  });
  return new Meter(owner, contract);
}

const sibling = ({ owner, contract }: Meter, sku: string) => new Meter(owner, contract, sku);

describe('in arrears', () => {
  test('the shortfall of each period is billed as a true-up, and an excess does not carry over', async () => {
    const data = await committed('IN_ARREARS');
    await data.use({ '2025-01-10': 30, '2025-02-10': 150 });
    await sibling(data, 'LOGS').use({ '2025-01-10': 25 });
    await sibling(data, 'OTHER').use({ '2025-01-10': 500 });
    expect(await data.bill('2025-01-31')).toEqual([]);
    expect(await data.bill('2025-04-01')).toEqual([
      '2025-02-01 USAGE 2025-01-01 30.00',
      '2025-02-01 USAGE 2025-01-01 25.00',
      '2025-02-01 USAGE 2025-01-01 500.00',
      '2025-02-01 TRUE_UP 2025-01-01 45.00',
      '2025-03-01 USAGE 2025-02-01 150.00',
      '2025-04-01 TRUE_UP 2025-03-01 100.00',
    ]);
    expect((await data.invoices('lines { sku explanation { amount } }'))[0].lines.at(-1)).toEqual({
      sku: 'COMMIT',
      explanation: [{ amount: '100.00' }, { amount: '-55.00' }],
    });
  });

  test('late usage takes back the true-up that it would have spared', async () => {
    const data = await committed('IN_ARREARS');
    await data.use({ '2025-01-10': 80, '2025-02-10': 100 });
    await data.bill('2025-02-01');
    await data.use({ '2025-01-11': 50 });
    expect(await data.bill('2025-03-01')).toEqual([
      '2025-03-01 USAGE 2025-01-01 50.00',
      '2025-03-01 USAGE 2025-02-01 100.00',
      '2025-03-01 TRUE_UP 2025-01-01 -20.00',
    ]);
  });

  test('usage that is billed by the quarter counts in the month in which it happened', async () => {
    const data = await committed('IN_ARREARS', { data: { billingPeriod: 'QUARTERLY' } });
    await data.use({ '2025-01-10': 70 });
    expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 TRUE_UP 2025-01-01 30.00']);
    await data.use({ '2025-02-10': 100, '2025-03-10': 90 });
    expect(await data.bill('2025-04-01')).toEqual([
      '2025-04-01 USAGE 2025-01-01 260.00',
      '2025-04-01 TRUE_UP 2025-03-01 10.00',
    ]);
  });

  test('a yearly minimum takes in every month', async () => {
    const data = await committed('IN_ARREARS', {
      data: { billingPeriod: 'MONTHLY' },
      header: { term: 12, billingPeriod: 'ANNUAL' },
    });
    await data.use({ '2025-01-10': 700, '2025-12-10': 300 });
    expect(await data.bill('2026-01-01')).toEqual([
      '2025-02-01 USAGE 2025-01-01 700.00',
      '2026-01-01 USAGE 2025-12-01 300.00',
      '2026-01-01 TRUE_UP 2025-01-01 200.00',
    ]);
  });

  test('a stub has its share of the minimum: 100 × 17 ÷ 31', async () => {
    const data = await committed('IN_ARREARS', { header: { startDate: '2025-01-15', billingDay: 1 } });
    expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 TRUE_UP 2025-01-15 54.84']);
  });
});

describe('in advance', () => {
  test('the minimum is billed whole, usage draws it down, and what is left lapses', async () => {
    const data = await committed('IN_ADVANCE');
    await data.use({ '2025-01-10': 30, '2025-02-10': 80 });
    await sibling(data, 'LOGS').use({ '2025-02-10': 70 });
    await sibling(data, 'OTHER').use({ '2025-03-10': 5 });
    expect(await data.bill('2025-04-01')).toEqual([
      '2025-01-01 RECURRING 2025-01-01 100.00',
      '2025-02-01 USAGE 2025-01-01 30.00',
      '2025-02-01 RECURRING 2025-02-01 100.00',
      '2025-02-01 DRAWDOWN 2025-01-01 -30.00',
      '2025-03-01 USAGE 2025-02-01 80.00',
      '2025-03-01 USAGE 2025-02-01 70.00',
      '2025-03-01 RECURRING 2025-03-01 100.00',
      '2025-03-01 DRAWDOWN 2025-02-01 -80.00',
      '2025-03-01 DRAWDOWN 2025-02-01 -20.00',
      '2025-04-01 USAGE 2025-03-01 5.00',
    ]);
  });

  test("late usage draws on what was left of its own period's minimum", async () => {
    const data = await committed('IN_ADVANCE');
    await data.use({ '2025-01-10': 80 });
    await data.bill('2025-03-01');
    await data.use({ '2025-01-11': 50 });
    expect(await data.bill('2025-04-01')).toEqual([
      '2025-04-01 USAGE 2025-01-01 50.00',
      '2025-04-01 DRAWDOWN 2025-01-01 -20.00',
    ]);
  });

  test("a quarter's usage draws on each month's minimum: 70 + 100 + 90", async () => {
    const data = await committed('IN_ADVANCE', { data: { billingPeriod: 'QUARTERLY' } });
    await data.use({ '2025-01-10': 70, '2025-02-10': 130, '2025-03-10': 90 });
    expect((await data.bill('2025-04-01')).slice(3)).toEqual([
      '2025-04-01 USAGE 2025-01-01 290.00',
      '2025-04-01 DRAWDOWN 2025-01-01 -260.00',
    ]);
  });

  test('no more is drawn than the usage costs, where a volume tier lowers it to 210 × 0.5', async () => {
    const data = await committed('IN_ADVANCE', {
      data: { billingPeriod: 'QUARTERLY' },
      price: staircase(0.5, 'VOLUME'),
    });
    await data.use({ '2025-01-10': 30, '2025-02-10': 30, '2025-03-10': 150 });
    expect((await data.bill('2025-04-01')).slice(3)).toEqual([
      '2025-04-01 USAGE 2025-01-01 105.00',
      '2025-04-01 DRAWDOWN 2025-01-01 -105.00',
    ]);
  });
});

test('a commit on a plain line covers all usage, and a contract has one at most', async () => {
  const commit = monthly('COMMIT', 100, { priceModel: 'MINIMUM_COMMIT', billingTiming: 'IN_ARREARS' });
  const owner = await tenantWith(server, { products: [metered('DATA', 1), commit] });
  const data = new Meter(owner, await sell(owner, { lines: [line('COMMIT'), line('DATA')] }));
  await data.use({ '2025-01-10': 60 });
  expect(await data.bill('2025-02-01')).toEqual([
    '2025-02-01 USAGE 2025-01-01 60.00',
    '2025-02-01 TRUE_UP 2025-01-01 40.00',
  ]);
  await expect(sell(owner, { lines: [line('COMMIT'), line('COMMIT')] })).rejects.toThrow('one minimum commit');
});
