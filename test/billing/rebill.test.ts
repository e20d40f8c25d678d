import { expect, test } from 'vitest';
import { pay, readInvoice } from '../support/billing.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { Books, dated } from './books.js';

const server = useServer();

test('a paid invoice of 500 is replaced by one of 350, 150 carries over, and no run undoes it', async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(500);
  await pay(books.api, wrong);
  const { credit, invoice } = await books.rebill(wrong, 350);
  expect(credit).toMatchObject({ type: 'CREDIT_NOTE', origin: 'REBILL', amount: '500.00', balance: '150.00' });
  expect(invoice).toMatchObject({
    number: 'INV-00002',
    invoiceDate: '2026-03-10',
    totalAmount: '350.00',
    balance: '0.00',
    replacesId: wrong.id,
  });
  expect(await readInvoice(books.api, wrong, 'status totalAmount replacedById')).toEqual({
    status: 'PAID',
    totalAmount: '500.00',
    replacedById: invoice.id,
  });
  const later = await books.bill('2025-02-01');
  expect([dated(later), later[0].balance]).toEqual([['2025-02-01 500.00'], '350.00']);
});

test('an open invoice is closed by its note, which takes back its lines and tax', async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(100, '2025-01-01', 'TAXED');
  await pay(books.api, wrong, 19);
  await books.api.catalog({ taxRates: [{ taxCode: 'STD', percent: 7 }] });
  expect(await books.rebill(wrong, 200)).toMatchObject({
    credit: { amount: '119.00', taxAmount: '19.00', balance: '0.00', lines: [{ totalAmount: '-119.00' }] },
    invoice: { taxAmount: '38.00', totalAmount: '238.00', balance: '219.00' },
  });
  expect(await books.standing(wrong)).toBe('PAID 0.00');
});

test('an earlier note counts toward the reversal, even one that was taken off again', async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(1000);
  await books.reverse((await books.issue('CREDIT_NOTE', 150, wrong)).entries[0]);
  expect(await books.rebill(wrong, 800)).toMatchObject({
    credit: { amount: '850.00' },
    invoice: { balance: '800.00' },
  });
  expect(await books.standing(wrong)).toBe('PAID 0.00');
});

test('prepaid credit goes back as prepaid credit', async () => {
  const books = await Books.open(server);
  const prepaid = await books.issue('PREPAID', 300);
  await (
    await books.meter()
  )(300, '2025-01-10');
  const { credit, invoice } = await books.rebill((await books.bill('2025-02-01'))[0], 100);
  expect([credit.balance, invoice.balance, await books.left(prepaid)]).toEqual(['0.00', '0.00', 'AVAILABLE 200.00']);
});

test('only the latest invoice of a chain can be rebilled or reopened', async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(100);
  const service = await books.issue('SERVICE', 10, wrong);
  const { invoice } = await books.rebill(wrong, 90);
  expect(brief((await books.rebill(wrong, 80)).errors)).toEqual(['BUSINESS_LOGIC_ERROR input.invoiceId']);
  expect(brief((await books.reverse(service.entries[0])).errors)).toEqual(['BUSINESS_LOGIC_ERROR entryId']);
  expect((await books.rebill(invoice, 80)).invoice.balance).toBe('70.00');
  expect(await books.balances()).toEqual([{ currency: 'USD', balance: '70.00', unusedCredit: '0.00' }]);
});

test('bad corrections are all reported, and nothing is written', async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(100);
  const before = await dumpTables(server);
  const lineId = wrong.lines[0].id;
  const corrections = [
    { lineId: 'none', totalPrice: 1 },
    { lineId, totalPrice: -1 },
    { lineId, totalPrice: 2 },
  ];
  expect(
    await books.api.refusals('invoiceRebill', { input: { invoiceId: wrong.id, reason: 'Typo', corrections } }),
  ).toEqual([
    'INVALID_INPUT input.corrections.0.lineId',
    'INVALID_INPUT input.corrections.1.totalPrice',
    'INVALID_INPUT input.corrections.2.lineId',
    'BUSINESS_LOGIC_ERROR input.corrections',
  ]);
  expect(await dumpTables(server)).toBe(before);
});

test("a contract's invoices include a replacement, and none of another contract in its bill group", async () => {
  const books = await Books.open(server);
  const [wrong] = await books.billMonthly(100);
  const [other] = await books.billMonthly(70);
  const input = { invoiceId: wrong.id, reason: 'Typo', corrections: [{ lineId: wrong.lines[0].id, totalPrice: 90 }] };
  const { invoice } = await books.api.mutate(
    'invoiceRebill',
    { input },
    'invoice { billGroupId lines { contractId } }',
  );
  expect(other.billGroupId).toBe(invoice.billGroupId);
  const totalsOf = async (contractId: string) =>
    (await books.api.query('invoices', { filter: { contractId } }, 'nodes { totalPrice }')).nodes;
  expect(await totalsOf(invoice.lines[0].contractId)).toEqual([{ totalPrice: '100.00' }, { totalPrice: '90.00' }]);
  expect(await totalsOf('none')).toEqual([]);
});
