import { describe, expect, test } from 'vitest';
import { pay, readCredit, readInvoice } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { Books, ENTRIES } from './books.js';

const server = useServer();

describe('applying credit', () => {
  test('a service credit for an outage lowers the next invoice, whose amount stays', async () => {
    const books = await Books.open(server);
    const credit = await books.issue('SERVICE', 200);
    expect(credit).toMatchObject({ number: 'CR-00001', status: 'AVAILABLE', origin: 'MANUAL', balance: '200.00' });
    expect(await books.billMonthly(5000)).toMatchObject([
      { totalAmount: '5000.00', creditedAmount: '200.00', balance: '4800.00', status: 'PARTIALLY_PAID' },
    ]);
    expect(await books.left(credit)).toBe('USED 0.00');
  });

  test('credits stack, each with its own entry', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(1000);
    await books.issue('SERVICE', 200, invoice);
    expect(await books.standing(invoice)).toBe('PARTIALLY_PAID 800.00');
    await books.issue('CREDIT_NOTE', 150, invoice, { reason: 'Contract adjustment' });
    expect(await readInvoice(books.api, invoice, 'totalAmount balance creditEntries { amount reason }')).toEqual({
      totalAmount: '1000.00',
      balance: '650.00',
      creditEntries: [
        { amount: '200.00', reason: 'Outage' },
        { amount: '150.00', reason: 'Contract adjustment' },
      ],
    });
  });

  test('what exceeds an invoice carries over to the next', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(300);
    expect(await books.issue('SERVICE', 500, invoice)).toMatchObject({ status: 'AVAILABLE', balance: '200.00' });
    expect(await books.standing(invoice)).toBe('PAID 0.00');
    expect(await books.bill('2025-03-01')).toMatchObject([{ balance: '100.00' }, { balance: '300.00' }]);
  });

  test('a new invoice takes prepaid credit first, then the oldest, and none in another currency', async () => {
    const books = await Books.open(server);
    const credits = [
      await books.issue('SERVICE', 100, undefined, { currency: 'EUR' }),
      await books.issue('CREDIT_NOTE', 30),
      await books.issue('SERVICE', 100),
      await books.issue('PREPAID', 50),
    ];
    await (
      await books.meter()
    )(90, '2025-01-10');
    await books.bill('2025-02-01');
    expect(await Promise.all(credits.map((credit) => books.left(credit)))).toEqual([
      'AVAILABLE 100.00',
      'USED 0.00',
      'AVAILABLE 90.00',
      'USED 0.00',
    ]);
  });

  test('a chosen amount is applied, up to what both have left', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(100);
    const credit = await books.issue('SERVICE', 150);
    expect((await books.apply(credit, invoice, { amount: 40 })).credit.balance).toBe('110.00');
    expect(brief((await books.apply(credit, invoice, { amount: 60.01 })).errors)).toEqual([
      'BUSINESS_LOGIC_ERROR amount',
    ]);
    expect(brief((await books.apply(credit, invoice, { amount: 0.001 })).errors)).toEqual(['INVALID_INPUT amount']);
    expect(await books.standing(invoice)).toBe('PARTIALLY_PAID 60.00');
  });

  test("it is refused for a cancelled invoice, another account's or currency's, and once it is used up", async () => {
    const books = await Books.open(server);
    const [cancelled, open] = await books.billMonthly(100, '2025-02-01');
    await books.sell([line('P')], { currency: 'EUR' });
    const [inEuros] = await books.bill('2025-01-01');
    const [foreign] = await (await books.another()).billMonthly(100);
    await books.cancel(cancelled);
    const credit = await books.issue('SERVICE', 10);
    for (const invoice of [cancelled, inEuros, foreign])
      expect(brief((await books.apply(credit, invoice)).errors)).toEqual(['BUSINESS_LOGIC_ERROR invoiceId']);
    expect((await books.apply(credit, open)).errors).toEqual([]);
    expect(brief((await books.apply(credit, open)).errors)).toEqual(['BUSINESS_LOGIC_ERROR invoiceId']);
  });

  test('a retry with its key applies nothing more', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(100);
    const credit = await books.issue('SERVICE', 50);
    const once = { amount: 10, idempotencyKey: 'once' };
    expect(await books.apply(credit, invoice, once)).toEqual(await books.apply(credit, invoice, once));
    expect(await books.standing(invoice)).toBe('PARTIALLY_PAID 90.00');
  });
});

describe('issuing credit', () => {
  test.each([
    [{ amount: 0 }, 'INVALID_INPUT input.amount'],
    [{ amount: -200 }, 'INVALID_INPUT input.amount'],
    [{ amount: '1.5', currency: 'JPY' }, 'INVALID_INPUT input.amount'],
    [{ reason: ' ' }, 'INVALID_INPUT input.reason'],
    [{ accountId: 'none' }, 'INVALID_INPUT input.accountId'],
    [{ invoiceId: 'none' }, 'NOT_FOUND input.invoiceId'],
    [{ expiresOn: '2027-01-01' }, 'BUSINESS_LOGIC_ERROR input.expiresOn'],
    [{ type: 'PREPAID', expiresOn: '2026-03-09' }, 'INVALID_INPUT input.expiresOn'],
  ])('%j is refused, and takes no number', async (input, refusal) => {
    const books = await Books.open(server);
    expect(brief((await books.tryIssue('SERVICE', 10, undefined, input)).errors)).toEqual([refusal]);
    expect((await books.issue('SERVICE', 10)).number).toBe('CR-00001');
  });

  test('credit notes cannot exceed their invoice, and together take back exactly its tax', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(100, '2025-01-01', 'TAXED');
    // 19 × 40 ÷ 119 = 6.387, and the rest of 19.
    expect((await books.issue('CREDIT_NOTE', 40, invoice)).taxAmount).toBe('6.39');
    expect(brief((await books.tryIssue('CREDIT_NOTE', 79.01, invoice)).errors)).toEqual([
      'BUSINESS_LOGIC_ERROR input.amount',
    ]);
    expect((await books.issue('CREDIT_NOTE', 79, invoice)).taxAmount).toBe('12.61');
    expect(await books.standing(invoice)).toBe('PAID 0.00');
  });

  test('an account with credit cannot be deleted', async () => {
    const books = await Books.open(server);
    await books.issue('SERVICE', 10);
    expect(await books.api.refusals('accountDelete', { id: books.accountId })).toEqual(['IN_USE id']);
  });
});

describe('a credit for a paid invoice', () => {
  test('goes to the next open one, and says so', async () => {
    const books = await Books.open(server);
    const [january, february, march] = await books.billMonthly(1000, '2025-03-01');
    await pay(books.api, february);
    expect(brief((await books.tryIssue('SERVICE', 200, february)).warnings)).toEqual([
      'CREDIT_FORWARDED input.invoiceId',
    ]);
    expect(await Promise.all([january, february, march].map((invoice) => books.standing(invoice)))).toEqual([
      'UNPAID 1000.00',
      'PAID 0.00',
      'PARTIALLY_PAID 800.00',
    ]);
  });

  test('is not lost when none is open', async () => {
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(1000);
    await pay(books.api, invoice);
    const { credit, warnings } = await books.tryIssue('CREDIT_NOTE', 200, invoice);
    expect(warnings).toMatchObject([{ code: 'CREDIT_FORWARDED', message: expect.stringContaining('waits') }]);
    expect(credit.balance).toBe('200.00');
    expect(await books.bill('2025-02-01')).toMatchObject([{ balance: '800.00' }]);
  });
});

describe("a quarter's end", () => {
  test.each([
    ['2025-03-31', []],
    ['2025-04-01', ['CREDIT_CROSSES_QUARTER invoiceId']],
    ['2026-01-15', ['CREDIT_CROSSES_QUARTER invoiceId']],
  ])("March's credit goes to January's invoice on %s", async (day, expected) => {
    server.now = '2025-03-15T12:00:00.000Z';
    const books = await Books.open(server);
    const [invoice] = await books.billMonthly(10_000);
    const credit = await books.issue('SERVICE', 500);
    server.now = `${day}T12:00:00.000Z`;
    expect(brief((await books.apply(credit, invoice)).warnings)).toEqual(expected);
    expect(await readInvoice(books.api, invoice)).toMatchObject({ invoiceDate: '2025-01-01', balance: '9500.00' });
  });

  test('forwarding across one warns too', async () => {
    const books = await Books.open(server);
    const [, , march] = await books.billMonthly(100, '2025-04-01');
    await pay(books.api, march);
    const { warnings } = await books.tryIssue('SERVICE', 10, march);
    expect(warnings.map(({ code }) => code)).toEqual(['CREDIT_FORWARDED', 'CREDIT_CROSSES_QUARTER']);
  });
});

test('a wrong application is reversed, and the ledger shows who put what where, and why', async () => {
  const books = await Books.open(server);
  const [a, b] = await books.billMonthly(1000, '2025-02-01');
  const credit = await books.issue('SERVICE', 200);
  const clerk = await books.api.as('BILLING');
  await clerk.mutate('creditApply', { creditId: credit.id, invoiceId: a.id });
  const [mistake] = (await readCredit(clerk, credit, 'entries { id }')).entries;
  await clerk.mutate('creditReverse', { entryId: mistake.id, reason: 'Wrong invoice' });
  expect([await books.standing(a), await books.left(credit)]).toEqual(['UNPAID 1000.00', 'AVAILABLE 200.00']);
  await clerk.mutate('creditApply', { creditId: credit.id, invoiceId: b.id, reason: 'Meant for February' });

  const { entries } = await readCredit(clerk, credit, `entries { ${ENTRIES} }`);
  expect(entries).toMatchObject([
    { kind: 'APPLICATION', amount: '200.00', invoice: { number: a.number }, reason: 'Outage', actorName: 'BILLING' },
    { kind: 'REVERSAL', amount: '-200.00', invoice: { number: a.number }, reversesId: mistake.id },
    { kind: 'APPLICATION', amount: '200.00', invoice: { number: b.number }, reason: 'Meant for February' },
  ]);
  for (const entry of entries.slice(0, 2))
    expect(brief((await books.reverse(entry)).errors)).toEqual(['BUSINESS_LOGIC_ERROR entryId']);
  const erase = server.running.services.database.transaction((manager) => manager.query('DELETE FROM credit_entries'));
  await expect(erase).rejects.toThrow('only grows');
});

test('accounts show what they owe and hold, and those with 1,000 or more unused can be listed', async () => {
  const books = await Books.open(server);
  await books.billMonthly(70);
  await books.issue('SERVICE', 400);
  await books.issue('PREPAID', 600);
  const other = await books.another();
  await other.issue('SERVICE', 999.99);
  await other.issue('SERVICE', 5, undefined, { currency: 'EUR' });
  expect(await books.balances()).toEqual([{ currency: 'USD', balance: '70.00', unusedCredit: '1000.00' }]);
  const ids = async (balances: object) =>
    (await books.api.query('accounts', { filter: { balances } }, 'nodes { id }')).nodes.map(({ id }) => id);
  expect(await ids({ unusedCredit: { from: 1000 } })).toEqual([books.accountId]);
  expect(await ids({ balance: { from: 0.01 } })).toEqual([books.accountId]);
  expect(await ids({ currency: ['EUR'], unusedCredit: { from: 1 } })).toEqual([other.accountId]);
  const filter = { type: ['SERVICE'], balance: { from: 400 } };
  expect((await books.api.query('credits', { filter }, 'totalCount')).totalCount).toBe(2);
});
