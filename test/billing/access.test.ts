import { expect, test } from 'vitest';
import { bill } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Books } from './books.js';

const server = useServer();

test('a tenant neither sees nor changes the billing of another', async () => {
  const [ours, theirs] = [await Books.open(server), await Books.open(server)];
  const contract = await theirs.sell([line('P', 100)]);
  const [invoice] = await theirs.bill('2025-01-01');
  const credit = await theirs.issue('SERVICE', 10, invoice);
  const own = await ours.issue('SERVICE', 10);
  const { api } = ours;

  for (const [field, id] of [
    ['invoice', invoice.id],
    ['credit', credit.id],
    ['billGroup', invoice.billGroupId],
  ])
    expect(await api.query(field, { id }, 'id')).toBeNull();
  for (const field of ['invoices', 'credits', 'billGroups'])
    expect(await api.query(field, { filter: { accountId: theirs.accountId } }, 'totalCount')).toEqual({
      totalCount: 0,
    });
  const attempts = await Promise.all([
    ours.apply(own, invoice),
    ours.apply(credit, invoice),
    ours.tryIssue('SERVICE', 5, invoice),
    ours.reverse(credit.entries[0]),
    ours.cancel(invoice),
    ours.rebill(invoice, 1),
    api.attempt('creditExpire', { id: credit.id, reason: 'Ended' }),
    api.attempt('invoicePreview', { input: { contractId: contract.id } }),
    api.attempt('contractRegroup', { id: contract.id, billGroupId: invoice.billGroupId }),
  ]);
  for (const { errors } of attempts) expect(errors).toMatchObject([{ code: 'NOT_FOUND' }]);
  expect((await bill(api, '2026-01-01')).invoices).toEqual([]);
  expect(await theirs.balances()).toEqual([{ currency: 'USD', balance: '90.00', unusedCredit: '0.00' }]);
});

test("a partner previews its own quotes, and sees no one's invoices, credits or balances", async () => {
  const books = await Books.open(server);
  await books.api.publish('TAXED');
  const partner = await books.api.as('PARTNER');
  const lines = [line('TAXED', 100)];
  const accountId = await partner.account({ email: 'buyer@example.com' });
  const own = await partner.quote({ accountId, lines });
  const staffs = await books.api.quote({ lines });
  const previewOf = (quoteId: string) =>
    partner.attempt('invoicePreview', { input: { quoteId, periods: 1 } }, 'invoices { totalAmount }');
  expect((await previewOf(own.id)).invoices).toEqual([{ totalAmount: '119.00' }]);
  expect(await previewOf(staffs.id)).toMatchObject({ invoices: [], errors: [{ code: 'NOT_FOUND' }] });

  for (const step of ['quoteSubmit', 'quoteSend']) await partner.mutate(step, { id: own.id });
  const { contract } = (await books.api.mutate('quoteAccept', { id: own.id }, 'quote { contract { id } }')).quote;
  const [invoice] = (await bill(books.api, '2025-01-01')).invoices;
  for (const [field, args, selection] of [
    ['invoice', { id: invoice.id }, 'id'],
    ['invoices', {}, 'totalCount'],
    ['credits', {}, 'totalCount'],
    ['billGroups', {}, 'totalCount'],
    ['contract', { id: contract.id }, 'billGroup { id }'],
    ['account', { id: accountId }, 'balances { balance }'],
    ['accounts', { filter: { balances: { balance: { from: 1 } } } }, 'totalCount'],
    ['invoicePreview', { input: { contractId: contract.id } }, 'invoices { totalAmount }'],
    ['billingRun', { input: { targetDate: '2025-02-01' } }, 'invoiceCount'],
  ] as const)
    expect(errorCodes(await partner.call(field, args, selection)), field).toEqual(['FORBIDDEN']);
});
