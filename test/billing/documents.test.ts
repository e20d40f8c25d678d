import { expect, test } from 'vitest';
import { pagesOf, seller, wordsOf } from '../documents/support.js';
import { pay } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Books, metered } from './books.js';

const server = useServer();

const get = (client: Client | null, path: string) =>
  fetch(`${server.url}/${path}`, { headers: client ? { authorization: `Bearer ${client.key}` } : {} });
const words = async ({ api }: Books, path: string) => wordsOf(await (await get(api, `${path}/preview`)).text());

test('an invoice has what finance needs, as a PDF and as a page', async () => {
  const tenant = await Books.open(server);
  await seller(tenant.api, { taxId: 'DE123', address: 'Beispielweg 1', bankDetails: 'IBAN DE00 1234' });
  const books = await tenant.another({ address: '1 Sample Street', taxId: 'GB999' });
  await books.api.products(monthly('SEAT', 50, { name: 'Team edition', taxCode: 'STD' }));
  await books.sell([line('SEAT', 10), line('P', 5)], { purchaseOrder: 'PO-7', billingPeriod: 'QUARTERLY' });
  const [invoice] = await books.bill('2025-01-01');
  await books.issue('SERVICE', 200, invoice);
  await pay(books.api, invoice, 1000);

  const response = await get(books.api, `invoices/${invoice.id}/pdf`);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': 'attachment; filename="Invoice-INV-00001.pdf"',
    'cache-control': 'no-store',
  });
  const [pdf, more] = await pagesOf(response);
  expect(more).toBeUndefined();
  for (const text of [pdf, await words(books, `invoices/${invoice.id}`)]) {
    for (const part of [
      'Sample Software GmbH Beispielweg 1 sales@example.org Tax ID DE123',
      'Bill to Other Ltd 1 Sample Street other@example.com Tax ID GB999',
      'Invoice date 1 Jan 2025 Due date 31 Jan 2025 Payment terms Net 30 days',
      'Service period 1 Jan 2025 – 31 Mar 2025 Purchase order PO-7',
      'Contract C-2026-00001 Team edition SEAT · 1 Jan 2025 – 31 Mar 2025 10 150.00 19% 1,500.00',
      'Subtotal 1,515.00 Tax at 19% on 1,500.00 285.00 Invoice total 1,800.00',
      'Service credit CR-00001 −200.00 Paid on 10 Mar 2026 −1,000.00 Amount due USD 600.00',
      'Please pay USD 600.00 by 31 Jan 2025, with the reference INV-00001. IBAN DE00 1234',
    ])
      expect(text).toContain(part);
  }
});

test('it shows each part of a ramp and each tier of usage, and no formula', async () => {
  const books = await Books.open(server);
  const tiers = [{ upTo: 1000, unitPrice: 0.1 }, { unitPrice: 0.07 }];
  await books.api.products(
    metered('API', { method: 'TIERED', tiers }),
    metered('ODD', { method: 'FORMULA', listPrice: 1, formula: 'quantity * 3' }),
  );
  await (
    await books.meter({}, 'API')
  )(12_000, '2025-01-10');
  await (
    await books.meter({ discountPercent: 10 }, 'ODD')
  )(10, '2025-01-10');
  const ramp = [{ startDate: '2025-03-01', quantity: 70 }];
  await books.sell([line('P', 50, { ramp })], { startDate: '2025-02-01', billingPeriod: 'QUARTERLY' });
  const text = await words(books, `invoices/${(await books.bill('2025-02-01'))[0].id}`);
  expect(text).toContain('tier 2: 11,000 × 0.07 770.00');
  expect(text).toContain('190.00 1 Feb 2025 – 28 Feb 2025 50 1.00 50.00 1 Mar 2025 – 30 Apr 2025 70 2.00 140.00');
  expect(text).toContain('List price: 30 30.00 Agreed discount: 10% off −3.00');
  expect(text).not.toMatch(/formula|quantity \*/);
});

test('the parties stay as they were, and what users wrote stays text', async () => {
  const tenant = await Books.open(server);
  const id = await seller(tenant.api);
  const books = await tenant.another({ name: '<b>Bold</b> Ltd' });
  const [invoice] = await books.billMonthly(10);
  const credit = await books.issue('SERVICE', 1, undefined, { reason: '<b>Outage</b>' });
  await books.api.mutate('accountUpdate', { id: books.accountId, input: { name: 'Renamed Ltd' } });
  await books.api.mutate('billingEntityUpdate', { id, input: { legalName: 'Renamed GmbH' } });
  for (const path of [`invoices/${invoice.id}`, `credits/${credit.id}`]) {
    const html = await (await get(books.api, `${path}/preview`)).text();
    expect(html).toContain('&lt;b&gt;Bold&lt;/b&gt; Ltd');
    expect(html).not.toMatch(/<b>|Renamed/);
  }
});

test('nobody is asked to pay a cancelled or a replaced invoice, and a rebill can be followed on paper', async () => {
  const books = await Books.open(server);
  const [wrong, cancelled] = await books.billMonthly(100, '2025-02-01', 'TAXED');
  await books.cancel(cancelled);
  const { invoice, credit } = await books.rebill(wrong, 80);
  for (const [{ id }, mark] of [
    [cancelled, 'Cancelled. Do not pay'],
    [wrong, 'replaced by INV-00003. Do not pay'],
  ]) {
    const text = await words(books, `invoices/${id}`);
    expect(text).toContain(mark);
    expect(text).not.toContain('Please pay');
  }
  const replacement = await words(books, `invoices/${invoice.id}`);
  expect(replacement).toContain('Replaces INV-00001 of 1 Jan 2025');
  expect(replacement).toContain('Corrected: Wrong price −20.00');
  const [note] = await pagesOf(await get(books.api, `credits/${credit.id}/pdf`));
  expect(note).toContain('Invoice INV-00001 of 1 Jan 2025 Reason: Wrong price');
  expect(note).toContain('Subtotal 100.00 Tax at 19% on 100.00 19.00 Total credit USD 119.00');
});

test('a credit note for a part of an invoice shows its share of the tax', async () => {
  const books = await Books.open(server);
  const { id } = await books.issue('CREDIT_NOTE', 59.5, (await books.billMonthly(100, '2025-01-01', 'TAXED'))[0]);
  expect(await words(books, `credits/${id}`)).toContain('Subtotal 50.00 Tax 9.50 Total credit USD 59.50');
});

test('a long invoice says on its first page what is due, and whom a contract is for', async () => {
  const parent = await Books.open(server);
  const { billGroupId } = await parent.sell([line('P')]);
  const { id } = await (await parent.another({ parentId: parent.accountId })).sell(times(60, () => line('P', 2)));
  await parent.api.mutate('contractRegroup', { id, billGroupId });
  const pages = await pagesOf(await get(parent.api, `invoices/${(await parent.bill('2025-01-01'))[0].id}/pdf`));
  expect(pages.length).toBeGreaterThan(2);
  expect(pages[0]).toContain('Amount due USD 121.00');
  expect(pages[0]).toContain('Contract C-2026-00002 For Other Ltd');
});

test("only a key that reads the tenant's billing gets the documents", async () => {
  const books = await Books.open(server);
  const [invoice] = await books.billMonthly(10);
  const credit = await books.issue('SERVICE', 1);
  const callers = [
    await books.api.as('VIEWER'),
    null,
    await books.api.as('PARTNER'),
    await books.api.as('CATALOG_MANAGER'),
    await server.newTenant(),
  ];
  for (const path of [`invoices/${invoice.id}`, `credits/${credit.id}`].flatMap((each) => [
    `${each}/pdf`,
    `${each}/preview`,
  ])) {
    const statuses = await Promise.all(callers.map(async (caller) => (await get(caller, path)).status));
    expect(statuses, path).toEqual([200, 401, 403, 403, 404]);
  }
  for (const id of ['none', '%00', credit.id]) expect((await get(books.api, `invoices/${id}/pdf`)).status).toBe(404);
});
