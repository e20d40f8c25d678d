import { setTimeout as pause } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Store } from '../../src/db/store.js';
import { bill } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { race } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Books, dated } from './books.js';

const server = useServer();

/**
 * Stops the first writer after it has read and before it writes, until its rival has asked for a transaction too and has
 * had time to read the same rows. Only a lock can then keep both from acting on what they read.
 */
async function forced<Result>(start: () => Promise<Result>) {
  const transactions = vi.spyOn(server.running.services.database, 'transaction');
  const { save, nextNumber } = Store.prototype;
  let gate: Promise<unknown> | undefined;
  const meet = () =>
    (gate ??= vi
      .waitUntil(() => transactions.mock.calls.length >= 2, { timeout: 20_000, interval: 5 })
      .then(() => pause(200)));
  const spies = [
    transactions,
    vi.spyOn(Store.prototype, 'save').mockImplementation(function (this: Store, ...args) {
      return meet().then(() => save.apply(this, args));
    }),
    vi.spyOn(Store.prototype, 'nextNumber').mockImplementation(function (this: Store, ...args) {
      return meet().then(() => nextNumber.apply(this, args));
    }),
  ];
  try {
    const result = await start();
    expect(gate).toBeDefined();
    return result;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test('two runs bill each period once, and spend a credit once', async () => {
  const books = await Books.open(server);
  await books.sell([line('P', 100)]);
  await books.issue('SERVICE', 150);
  const runs = await forced(() => Promise.all([bill(books.api, '2025-03-01'), bill(books.api, '2025-03-01')]));
  const invoices = runs.flatMap((run) => run.invoices).sort((a, b) => a.number.localeCompare(b.number));
  expect(dated(invoices)).toEqual(['2025-01-01 100.00', '2025-02-01 100.00', '2025-03-01 100.00']);
  expect(invoices.at(-1).number).toBe('INV-00003');
  expect(runs.flatMap((run) => run.failures)).toEqual([]);
  expect(await books.balances()).toEqual([{ currency: 'USD', balance: '150.00', unusedCredit: '0.00' }]);
});

test('one credit goes to only one of two invoices', async () => {
  const books = await Books.open(server);
  const invoices = await books.billMonthly(100, '2025-02-01');
  const credit = await books.issue('SERVICE', 100);
  expect(await forced(() => race(invoices.map((invoice) => books.apply(credit, invoice))))).toEqual([
    'BUSINESS_LOGIC_ERROR invoiceId',
    'ok',
  ]);
  expect(await books.balances()).toEqual([{ currency: 'USD', balance: '100.00', unusedCredit: '0.00' }]);
});

test('a payment and a credit do not both settle one invoice', async () => {
  const books = await Books.open(server);
  const [invoice] = await books.billMonthly(100);
  const credit = await books.issue('SERVICE', 100);
  const payment = { input: { invoiceId: invoice.id, amount: 100 } };
  const [paid] = await forced(() =>
    Promise.all([books.api.attempt('paymentRecord', payment), books.apply(credit, invoice)]),
  );
  expect(await books.left(credit)).toBe(paid.errors.length === 0 ? 'AVAILABLE 100.00' : 'USED 0.00');
  expect(await books.standing(invoice)).toBe('PAID 0.00');
});

test('an invoice is rebilled once, and two notes cannot exceed one together', async () => {
  const books = await Books.open(server);
  const [first, second] = await books.billMonthly(100, '2025-02-01');
  expect(await forced(() => race([1, 2].map(() => books.tryIssue('CREDIT_NOTE', 60, first))))).toEqual([
    'BUSINESS_LOGIC_ERROR input.amount',
    'ok',
  ]);
  expect(await forced(() => race([1, 2].map(() => books.rebill(second, 90))))).toEqual([
    'BUSINESS_LOGIC_ERROR input.invoiceId',
    'ok',
  ]);
  expect(await books.balances()).toEqual([{ currency: 'USD', balance: '130.00', unusedCredit: '0.00' }]);
});
