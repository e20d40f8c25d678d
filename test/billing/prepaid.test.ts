import { describe, expect, test } from 'vitest';
import { bill, readCredit } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { Books } from './books.js';

const server = useServer();

test('prepaid credit draws down with usage, which is then billed as usual', async () => {
  const books = await Books.open(server);
  const credit = await books.issue('PREPAID', 1000);
  const use = await books.meter();
  for (const [quantity, day, billedOn, due, left] of [
    [300, '2025-01-10', '2025-02-01', '0.00', 'AVAILABLE 700.00'],
    [400, '2025-02-10', '2025-03-01', '0.00', 'AVAILABLE 300.00'],
    [450, '2025-03-10', '2025-04-01', '150.00', 'USED 0.00'],
    [100, '2025-04-10', '2025-05-01', '100.00', 'USED 0.00'],
  ] as const) {
    await use(quantity, day);
    expect(await books.bill(billedOn)).toMatchObject([{ totalAmount: `${quantity}.00`, balance: due }]);
    expect(await books.left(credit)).toBe(left);
  }
});

test('it covers only the usage of an invoice, where a service credit covers anything', async () => {
  const books = await Books.open(server);
  const credit = await books.issue('PREPAID', 1000);
  await (
    await books.meter()
  )(30, '2025-01-10');
  const [subscription, mixed] = await books.billMonthly(100, '2025-02-01');
  expect([subscription.balance, mixed.totalAmount, mixed.balance]).toEqual(['100.00', '130.00', '100.00']);
  for (const invoice of [subscription, mixed])
    expect(brief((await books.apply(credit, invoice)).errors)).toEqual(['CREDIT_TYPE_MISMATCH invoiceId']);
  expect(brief((await books.tryIssue('PREPAID', 5, subscription)).errors)).toEqual([
    'CREDIT_TYPE_MISMATCH input.invoiceId',
  ]);
  await books.issue('SERVICE', 100, subscription);
  expect([await books.standing(subscription), await books.left(credit)]).toEqual(['PAID 0.00', 'AVAILABLE 970.00']);
});

describe('a credit-burndown product', () => {
  const BURNDOWN = { priceModel: 'CREDIT_BURNDOWN' };

  test('grants its list price, once, whatever was paid for it', async () => {
    const books = await Books.open(server);
    await books.api.products(oneTime('PACK', 500, BURNDOWN));
    await books.sell([line('PACK', 2, { discountPercent: 10 })]);
    await (
      await books.meter()
    )(300, '2025-01-10');
    expect(await bill(books.api, '2025-02-01')).toMatchObject({
      invoices: [{ balance: '900.00' }, { totalAmount: '300.00', balance: '0.00' }],
      credits: [{ type: 'PREPAID', origin: 'PURCHASE', amount: '1000.00', balance: '700.00' }],
    });
    expect(await bill(books.api, '2026-01-01')).toMatchObject({ invoices: [], credits: [] });
  });

  test('that recurs grants each period', async () => {
    const books = await Books.open(server);
    await books.api.products(monthly('PLAN', 50, BURNDOWN));
    await books.sell([line('PLAN')], { billingPeriod: 'QUARTERLY' });
    expect((await bill(books.api, '2025-04-01')).credits).toMatchObject([{ amount: '150.00' }, { amount: '150.00' }]);
  });

  test('loses its credit with a cancelled invoice, which cannot be cancelled once some is spent', async () => {
    const books = await Books.open(server);
    await books.api.products(oneTime('PACK', 500, BURNDOWN));
    await books.sell([line('PACK')]);
    const first = await bill(books.api, '2025-01-01');
    await books.cancel(first.invoices[0]);
    expect(await books.left(first.credits[0])).toBe('EXPIRED 0.00');

    await (
      await books.meter()
    )(1, '2025-01-10');
    const [again] = await books.bill('2025-02-01');
    expect(brief((await books.cancel(again)).errors)).toEqual(['BUSINESS_LOGIC_ERROR id']);
    expect(await books.balances()).toEqual([{ currency: 'USD', balance: '500.00', unusedCredit: '499.00' }]);
  });
});

// The job keeps its next time in the database, so these tests move forward only.
describe('expiry', () => {
  function jobsAt(day: string) {
    server.now = `${day}T12:00:00.000Z`;
    return server.runJobs();
  }

  test('what is left lapses after the last good day, with an entry', async () => {
    const books = await Books.open(server);
    const credit = await books.issue('PREPAID', 100, undefined, { expiresOn: '2026-03-20' });
    await jobsAt('2026-03-20');
    expect(await books.left(credit)).toBe('AVAILABLE 100.00');
    await jobsAt('2026-03-21');
    expect(await readCredit(books.api, credit, 'status entries { kind amount actorKind }')).toEqual({
      status: 'EXPIRED',
      entries: [{ kind: 'EXPIRY', amount: '100.00', actorKind: 'SYSTEM' }],
    });
    expect(await books.balances()).toMatchObject([{ unusedCredit: '0.00' }]);
  });

  test('usage up to the last day is covered however late it is billed, and later usage is not', async () => {
    const books = await Books.open(server);
    const credit = await books.issue('PREPAID', 100, undefined, { expiresOn: '2026-03-31' });
    const use = await books.meter({ startDate: '2026-03-01' });
    await jobsAt('2026-05-03');
    await use(30, '2026-03-31');
    await use(20, '2026-04-01');
    const [march, april] = await books.bill('2026-05-03');
    expect([march.balance, april.balance]).toEqual(['0.00', '20.00']);
    expect(brief((await books.apply(credit, april)).errors)).toEqual(['BUSINESS_LOGIC_ERROR invoiceId']);
    await jobsAt('2026-05-04');
    expect(await books.left(credit)).toBe('EXPIRED 0.00');

    // The customer keeps the cover when that invoice is corrected afterwards.
    expect((await books.rebill(march, 25)).invoice).toMatchObject({ totalAmount: '25.00', balance: '0.00' });
    await jobsAt('2026-05-05');
    expect(await books.balances()).toEqual([{ currency: 'USD', balance: '20.00', unusedCredit: '0.00' }]);
  });

  test('by hand, prepaid credit gets a last day or ends now, and does not come back', async () => {
    const books = await Books.open(server);
    const [prepaid, service] = [await books.issue('PREPAID', 100), await books.issue('SERVICE', 100)];
    const expire = ({ id }, expiresOn?: string) =>
      books.api.refusals('creditExpire', { id, reason: 'Ended', expiresOn });
    expect(await expire(service)).toEqual(['BUSINESS_LOGIC_ERROR id']);
    expect(await expire(prepaid, '2026-12-31')).toEqual([]);
    expect(await readCredit(books.api, prepaid, 'expiresOn balance')).toEqual({
      expiresOn: '2026-12-31',
      balance: '100.00',
    });
    expect(await expire(prepaid)).toEqual([]);
    expect(await books.left(prepaid)).toBe('EXPIRED 0.00');
    expect(await expire(prepaid, '2027-12-31')).toEqual(['BUSINESS_LOGIC_ERROR id']);
  });
});
