import { expect, test } from 'vitest';
import { readInvoice } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { Books } from './books.js';

const server = useServer();

async function newGroup({ api, accountId }: Books, more = {}): Promise<string> {
  const input = { accountId, currency: 'USD', ...more };
  return (await api.mutate('billGroupCreate', { input }, 'billGroup { id }')).billGroup.id;
}

test('contracts share an invoice only where currency, payment terms and purchase order agree', async () => {
  const books = await Books.open(server);
  const headers = [{}, {}, { currency: 'EUR' }, { paymentTerms: 'NET_60' }, { purchaseOrder: 'PO-1' }];
  for (const [i, header] of headers.entries()) await books.sell([line('P', 2 ** i)], header);
  const invoices = await books.bill('2025-01-01');
  expect(invoices.map(({ currency, totalAmount }) => `${currency} ${totalAmount}`)).toEqual([
    'USD 3.00',
    'EUR 4.00',
    'USD 8.00',
    'USD 16.00',
  ]);
  expect(await books.balances()).toMatchObject([
    { currency: 'EUR', balance: '4.00' },
    { currency: 'USD', balance: '27.00' },
  ]);
});

test('a group that names no billing entity takes the contracts of the default one, and no others', async () => {
  const books = await Books.open(server);
  for (const code of ['MAIN', 'BRANCH'])
    await books.api.mutate('billingEntityCreate', { input: { code, legalName: code } });
  const id = await newGroup(books);
  expect((await books.sell([line('P')])).billGroupId).toBe(id);
  expect((await books.sell([line('P')], { billingEntityCode: 'BRANCH' })).billGroupId).not.toBe(id);
});

test("a group's new terms reach only its later invoices", async () => {
  const books = await Books.open(server);
  const [first] = await books.billMonthly(10);
  const input = { paymentTerms: 'NET_15', purchaseOrder: 'PO-2' };
  await books.api.mutate('billGroupUpdate', { id: first.billGroupId, input });
  const [second] = await books.bill('2025-02-01');
  const termsOf = (invoice) => readInvoice(books.api, invoice, 'dueDate purchaseOrder');
  expect(await termsOf(first)).toEqual({ dueDate: '2025-01-31', purchaseOrder: null });
  expect(await termsOf(second)).toEqual({ dueDate: '2025-02-16', purchaseOrder: 'PO-2' });
});

test("a parent can pay for a subsidiary's contract, with its own credit", async () => {
  const parent = await Books.open(server);
  const child = await parent.another({ parentId: parent.accountId });
  const { billGroupId } = await parent.sell([line('P', 100)], { startDate: '2025-02-01' });
  const { id } = await child.sell([line('P', 10)]);
  expect(await child.bill('2025-01-01')).toMatchObject([{ accountId: child.accountId }]);

  await parent.api.mutate('contractRegroup', { id, billGroupId });
  await parent.issue('SERVICE', 5);
  await child.issue('SERVICE', 7);
  expect(await child.bill('2025-02-01')).toMatchObject([
    { accountId: parent.accountId, totalAmount: '110.00', balance: '105.00' },
  ]);
});

test('a contract cannot move to a stranger or to another currency, and a group in use stays', async () => {
  const books = await Books.open(server);
  const { api } = books;
  const { id, billGroupId: used } = await books.sell([line('P')]);
  const unfit = [await newGroup(await books.another()), await newGroup(books, { currency: 'EUR' })];
  for (const billGroupId of unfit) {
    expect(await api.refusals('contractRegroup', { id, billGroupId })).toEqual(['BUSINESS_LOGIC_ERROR billGroupId']);
    expect(await api.refusals('billGroupDelete', { id: billGroupId })).toEqual([]);
  }
  expect(await api.refusals('billGroupDelete', { id: used })).toEqual(['IN_USE id']);
  expect(await api.refusals('billGroupCreate', { input: { accountId: 'none', currency: 'USD' } })).toEqual([
    'INVALID_INPUT input.accountId',
  ]);
});
