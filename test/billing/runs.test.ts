import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Store } from '../../src/db/store.js';
import { bill, pay, readCredit, readInvoice } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { Books, dated, metered } from './books.js';

const server = useServer({ settings: { LOG_LEVEL: 'silent' } });

describe('a run', () => {
  test('puts all lines of a billing date on one invoice, and bills nothing twice', async () => {
    const books = await Books.open(server);
    await books.api.products(oneTime('SETUP', 50));
    await books.sell([line('P', 100), line('SETUP')], { billingPeriod: 'QUARTERLY' });
    await books.sell([line('P', 7)], { billingPeriod: 'SEMI_ANNUAL', billingTiming: 'IN_ARREARS' });
    expect(await books.bill('2024-12-31')).toEqual([]);
    const invoices = await books.bill('2025-07-01');
    expect(dated(invoices)).toEqual(['2025-01-01 350.00', '2025-04-01 300.00', '2025-07-01 342.00']);
    expect(invoices[0].lines).toMatchObject([
      { sku: 'P', kind: 'RECURRING', startDate: '2025-01-01', endDate: '2025-04-01', quantity: '100' },
      { sku: 'SETUP', kind: 'ONE_TIME', startDate: '2025-01-01', endDate: null, totalPrice: '50.00' },
    ]);
    expect([...(await books.bill('2025-07-01')), ...(await books.bill('2025-02-01'))]).toEqual([]);
    expect(dated(await books.bill('2030-01-01'))).toEqual(['2025-10-01 300.00', '2026-01-01 42.00']);
  });

  test('makes no invoice for a free month, and bills an evergreen line for as long as it is asked', async () => {
    const books = await Books.open(server);
    await books.api.products(monthly('TRY', 100, { freeTrialLength: 1, freeTrialUnit: 'MONTH' }));
    await books.sell([line('TRY', 1, { freeTrial: true })], { term: null, evergreen: true });
    expect(dated(await books.bill('2025-03-01'))).toEqual(['2025-02-01 100.00', '2025-03-01 100.00']);
    expect(await books.bill('2027-03-01')).toHaveLength(24);
  });

  test('numbers the invoices of all accounts by date, without gaps, and apart from other tenants', async () => {
    const books = await Books.open(server);
    await books.sell([line('P', 10)], { startDate: '2025-01-15' });
    await (await books.another()).sell([line('P', 20)]);
    const { invoices } = await bill(books.api, '2025-02-15');
    expect(invoices.map(({ number, invoiceDate }) => `${number} ${invoiceDate}`)).toEqual([
      'INV-00001 2025-01-01',
      'INV-00002 2025-01-15',
      'INV-00003 2025-02-01',
      'INV-00004 2025-02-15',
    ]);
  });

  test('for one account leaves the others alone', async () => {
    const books = await Books.open(server);
    await (await books.another()).sell([line('P', 20)]);
    expect(dated(await books.billMonthly(10))).toEqual(['2025-01-01 10.00']);
    expect(dated((await bill(books.api, '2025-01-01')).invoices)).toEqual(['2025-01-01 20.00']);
  });

  test('makes a credit note of a net negative, tax included, which goes to the next invoice', async () => {
    const books = await Books.open(server);
    const tiers = [{ upTo: 100, unitPrice: 1 }, { unitPrice: 0.5 }];
    await books.api.products(metered('BULK', { method: 'VOLUME', tiers }, { taxCode: 'STD' }));
    const use = await books.meter({}, 'BULK');
    await use(100, '2025-01-10');
    expect(dated(await books.bill('2025-02-01'))).toEqual(['2025-02-01 119.00']);
    // January now costs 120 × 0.5, which is 40 less.
    await use(20, '2025-01-20');
    await use(100, '2025-03-10');
    const { invoices, credits } = await bill(books.api, '2025-04-01');
    expect(credits).toMatchObject([{ type: 'CREDIT_NOTE', origin: 'BILLING', amount: '47.60', balance: '0.00' }]);
    expect(invoices).toMatchObject([{ number: 'INV-00002', totalAmount: '119.00', balance: '71.40' }]);
    expect(await readCredit(books.api, credits[0], 'creditDate taxAmount lines { isCorrection totalPrice }')).toEqual({
      creditDate: '2025-03-01',
      taxAmount: '7.60',
      lines: [{ isCorrection: true, totalPrice: '-40.00' }],
    });
  });

  test('refuses an unknown account and a date more than ten years ahead', async () => {
    const { api } = await Books.open(server);
    expect(await api.refusals('billingRun', { input: { accountId: 'none', targetDate: '2036-03-11' } })).toEqual([
      'INVALID_INPUT input.accountId',
      'LIMIT_EXCEEDED input.targetDate',
    ]);
    expect(await bill(api, '2036-03-10')).toMatchObject({ invoices: [], failures: [] });
  });
});

describe("one account's failure", () => {
  test('in a formula is reported, and the others are billed', async () => {
    const books = await Books.open(server);
    await books.api.products(metered('ODD', { method: 'FORMULA', listPrice: 1, formula: '100 / (5 - quantity)' }));
    await (
      await books.meter({}, 'ODD')
    )(5, '2025-01-10');
    await (await books.another()).sell([line('P', 20)]);
    const run = await bill(books.api, '2025-02-01');
    expect(dated(run.invoices)).toEqual(['2025-01-01 20.00', '2025-02-01 20.00']);
    expect(run.failures).toEqual([
      { accountId: books.accountId, message: expect.stringContaining('A formula failed') },
    ]);
    expect(brief(run.warnings)).toEqual(['ACCOUNT_NOT_BILLED input']);
    const failed = await books.api.query(
      'auditEntries',
      { filter: { type: ['BILLING_FAILED'] } },
      'nodes { subjectId }',
    );
    expect(failed.nodes).toEqual([{ subjectId: books.accountId }]);
  });

  test('while writing leaves no gap and no half invoice, and the next run makes up for it', async () => {
    const books = await Books.open(server);
    await books.sell([line('P', 10)]);
    const credit = await books.issue('SERVICE', 4);
    await (await books.another()).sell([line('P', 20)]);
    const { save } = Store.prototype;
    const broken = vi.spyOn(Store.prototype, 'save').mockImplementation(function (this: Store, entity, rows) {
      const fails = entity.name === 'AccountBalance' && rows.some((row) => row.accountId === books.accountId);
      return fails ? Promise.reject(new Error('The disk is full')) : save.call(this, entity, rows);
    });
    onTestFinished(() => broken.mockRestore());

    const run = await bill(books.api, '2025-02-01');
    expect(run.invoices.map(({ number, balance }) => `${number} ${balance}`)).toEqual([
      'INV-00001 20.00',
      'INV-00002 20.00',
    ]);
    expect(run.failures).toEqual([
      { accountId: books.accountId, message: "Billing failed. The server's log says why." },
    ]);
    expect(await books.left(credit)).toBe('AVAILABLE 4.00');

    broken.mockRestore();
    const { invoices } = await bill(books.api, '2025-02-01');
    expect(invoices.map(({ number, balance }) => `${number} ${balance}`)).toEqual([
      'INV-00003 6.00',
      'INV-00004 10.00',
    ]);
  });
});

describe('an invoice', () => {
  test('falls due by its payment terms', async () => {
    const books = await Books.open(server);
    const dueDates = {
      DUE_ON_RECEIPT: '2025-01-01',
      NET_15: '2025-01-16',
      NET_30: '2025-01-31',
      NET_45: '2025-02-15',
      NET_60: '2025-03-02',
      NET_90: '2025-04-01',
    };
    for (const paymentTerms of Object.keys(dueDates)) await books.sell([line('P')], { paymentTerms });
    expect((await books.bill('2025-01-01')).map(({ dueDate }) => dueDate)).toEqual(Object.values(dueDates));
  });

  test('is taxed line by line, at the rates of the day on which it is issued', async () => {
    const books = await Books.open(server);
    await books.api.products(monthly('GROSS', 119, { taxCode: 'STD', taxMode: 'INCLUSIVE' }));
    await books.sell([line('TAXED', 100), line('GROSS'), line('P', 5)]);
    const [january] = await books.bill('2025-01-01');
    expect(january).toMatchObject({
      totalPrice: '224.00',
      taxAmount: '38.00',
      totalAmount: '243.00',
      balance: '243.00',
    });

    await books.api.catalog({ taxRates: [{ taxCode: 'STD', percent: 7 }] });
    // 7 on top of 100, and 119 × 7 ÷ 107 = 7.785 inside.
    expect(await books.bill('2025-02-01')).toMatchObject([{ taxAmount: '14.79', totalAmount: '231.00' }]);
    await books.api.mutate('accountUpdate', { id: books.accountId, input: { taxExempt: true } });
    expect(await books.bill('2025-03-01')).toMatchObject([{ taxAmount: '0.00', totalAmount: '224.00' }]);
    expect(await readInvoice(books.api, january)).toEqual(january);
  });

  test("has its currency's digits", async () => {
    const books = await Books.open(server);
    await books.api.products(monthly('YEN', { uom: 'User/Year', listPrice: 1000, currency: 'JPY' }));
    await books.sell([line('YEN')], { currency: 'JPY' });
    expect(dated(await books.bill('2025-02-01'))).toEqual(['2025-01-01 83', '2025-02-01 84']);
  });

  test('goes through the five statuses', async () => {
    const books = await Books.open(server);
    const contract = await books.sell([line('P', 100)], { term: 2 });
    const preview = await books.api.mutate(
      'invoicePreview',
      { input: { contractId: contract.id } },
      'invoices { status }',
    );
    expect(preview.invoices).toEqual([{ status: 'DRAFT' }, { status: 'DRAFT' }]);
    const [first, second] = await books.bill('2025-02-01');
    expect(await books.standing(first)).toBe('UNPAID 100.00');
    await pay(books.api, first, 99.99);
    expect(await books.standing(first)).toBe('PARTIALLY_PAID 0.01');
    await pay(books.api, first, 0.01);
    expect(await books.standing(first)).toBe('PAID 0.00');
    await books.cancel(second);
    expect(await books.standing(second)).toBe('CANCELED 0.00');
  });

  test('is found by status, date, balance and words', async () => {
    const books = await Books.open(server);
    await books.sell([line('P', 100)], { purchaseOrder: 'PO-77' });
    await pay(books.api, (await books.bill('2025-03-01'))[1], 91);
    const numbers = async (args: object) =>
      (await books.api.query('invoices', args, 'nodes { number }')).nodes.map(({ number }) => Number(number.slice(4)));
    expect(await numbers({ filter: { status: ['UNPAID'] } })).toEqual([1, 3]);
    expect(await numbers({ filter: { dueDate: { through: '2025-03-03' } } })).toEqual([1, 2]);
    expect(await numbers({ filter: { balance: { from: 10 } } })).toEqual([1, 3]);
    expect(await numbers({ search: 'po-77 00002' })).toEqual([2]);
  });
});

describe('cancelling', () => {
  test('keeps the number, gives credit back, and lets the next run bill all of it again, usage too', async () => {
    const books = await Books.open(server);
    await (
      await books.meter()
    )(30, '2025-01-10');
    const [, february] = await books.billMonthly(100, '2025-02-01');
    const credit = await books.issue('SERVICE', 20, february);
    expect((await books.cancel(february)).invoice).toMatchObject({ number: 'INV-00002', totalAmount: '130.00' });
    expect((await books.cancel(february)).errors).toEqual([]);
    expect(await books.left(credit)).toBe('AVAILABLE 20.00');
    expect(await books.balances()).toEqual([{ currency: 'USD', balance: '100.00', unusedCredit: '20.00' }]);
    expect(await books.bill('2025-02-01')).toMatchObject([
      { number: 'INV-00003', invoiceDate: '2025-02-01', totalAmount: '130.00', balance: '110.00' },
    ]);
    expect(dated(await books.bill('2025-03-01'))).toEqual(['2025-03-01 100.00']);
  });

  test('is refused after a payment, a credit note or a rebill', async () => {
    const books = await Books.open(server);
    const [paid, credited, rebilled] = await books.billMonthly(100, '2025-03-01');
    await pay(books.api, paid, 1);
    await books.issue('CREDIT_NOTE', 1, credited);
    const { invoice: replacement } = await books.rebill(rebilled, 90);
    for (const invoice of [paid, credited, rebilled, replacement])
      expect(brief((await books.cancel(invoice)).errors)).toEqual(['BUSINESS_LOGIC_ERROR id']);
    expect(await books.bill('2025-03-01')).toEqual([]);
  });
});
