import { expect, test } from 'vitest';
import { startPair } from '../events/support.js';
import { pay } from '../support/billing.js';
import { Books } from './books.js';

test('each step of billing leaves an audit entry and sends a webhook, and a refused one does neither', async () => {
  const { server, receiver } = await startPair();
  const books = await Books.open(server);
  const { api } = books;
  const type = [
    ...['CREATED', 'PAID', 'CANCELED', 'REBILLED'].map((verb) => `INVOICE_${verb}`),
    ...['ISSUED', 'APPLIED', 'REVERSED', 'UPDATED', 'EXPIRED'].map((verb) => `CREDIT_${verb}`),
  ];
  await receiver.subscribe(api, type);

  const [first, second] = await books.billMonthly(100, '2025-02-01');
  await books.reverse((await books.issue('SERVICE', 10, first)).entries[0]);
  await books.cancel(second);
  expect((await books.tryIssue('SERVICE', 10, second)).errors).toHaveLength(1);
  await pay(api, first);
  await books.rebill(first, 80);
  const { id } = await books.issue('PREPAID', 5);
  await api.mutate('creditExpire', { id, reason: 'Ends with the year', expiresOn: '2026-12-31' });
  await api.mutate('creditExpire', { id, reason: 'Ended' });

  const expected = [
    'invoice.created INV-00001',
    'invoice.created INV-00002',
    'credit.issued CR-00001',
    'credit.applied CR-00001',
    'credit.reversed CR-00001',
    'invoice.canceled INV-00002',
    'invoice.paid INV-00001',
    'credit.issued CR-00002',
    'invoice.created INV-00003',
    'credit.applied CR-00002',
    'invoice.paid INV-00003',
    'invoice.rebilled INV-00001',
    'credit.issued CR-00003',
    'credit.updated CR-00003',
    'credit.expired CR-00003',
  ].sort();
  const { nodes } = await api.query('auditEntries', { filter: { type } }, 'nodes { type subjectName details }');
  expect(nodes.map((entry) => `${entry.type.toLowerCase().replace('_', '.')} ${entry.subjectName}`).sort()).toEqual(
    expected,
  );
  expect(nodes.find((entry) => entry.type === 'CREDIT_REVERSED').details).toMatchObject({
    amount: '-10.00',
    invoiceNumber: 'INV-00001',
    reason: 'Wrong invoice',
  });

  await server.runJobs();
  const sent = receiver.take().map(({ body }) => JSON.parse(body));
  expect(sent.map(({ type: name, data }) => `${name} ${data.subject.name}`).sort()).toEqual(expected);
  expect(
    sent.find(({ type: name, data }) => name === 'invoice.created' && data.subject.id === first.id).data,
  ).toMatchObject({
    accountId: books.accountId,
    currency: 'USD',
    dueDate: '2025-01-31',
    totalAmount: '100.00',
    lines: [{ sku: 'P', totalPrice: '100.00' }],
  });
});
