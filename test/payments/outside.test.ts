import { expect, test } from 'vitest';
import { pay, readInvoice } from '../support/billing.js';
import { race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { invoiceOver, trailOf } from './support.js';

const server = useServer();

async function open(amount = 100, currency = 'USD') {
  const owner = await server.newTenant();
  const invoice = await invoiceOver(owner, amount, currency);
  const args = (input: object) => ({ input: { invoiceId: invoice.id, ...input } });
  const state = () => readInvoice(owner, invoice, 'status totalAmount paidAmount balance payments { amount }');
  return { owner, invoice, args, state };
}

test('a whole payment settles the invoice, and says who recorded it', async () => {
  const { owner, args } = await open();
  const facts = { paidOn: '2026-03-09', method: 'Bank transfer', reference: 'TX-1' };
  const selection = 'invoice { status balance payments { amount currency paidOn method reference actorName } }';
  const { invoice } = await (
    await owner.as('BILLING')
  ).mutate('paymentRecord', args({ amount: 100, ...facts }), selection);
  expect(invoice).toEqual({
    status: 'PAID',
    balance: '0.00',
    payments: [{ amount: '100.00', currency: 'USD', actorName: 'BILLING', ...facts }],
  });
});

test('partial payments add up to the cent, and not a cent beyond', async () => {
  const { owner, invoice, args, state } = await open();
  await pay(owner, invoice, '33.33');
  await pay(owner, invoice, 0.1);
  expect(await state()).toMatchObject({
    status: 'PARTIALLY_PAID',
    totalAmount: '100.00',
    paidAmount: '33.43',
    balance: '66.57',
  });
  expect(await owner.refusals('paymentRecord', args({ amount: '66.58' }))).toEqual([
    'BUSINESS_LOGIC_ERROR input.amount',
  ]);
  await pay(owner, invoice, '66.57');
  expect(await owner.refusals('paymentRecord', args({ amount: '0.01' }))).toEqual([
    'BUSINESS_LOGIC_ERROR input.amount',
  ]);
  expect(await state()).toMatchObject({
    status: 'PAID',
    payments: [{ amount: '33.33' }, { amount: '0.10' }, { amount: '66.57' }],
  });
  expect((await trailOf(owner, invoice)).flatMap(Object.values)).toEqual([
    ...times(3, () => 'PAYMENT_RECORDED'),
    'INVOICE_PAID',
  ]);
});

test('what credit has covered cannot be paid again', async () => {
  const { owner, invoice, args } = await open();
  const input = { accountId: invoice.accountId, invoiceId: invoice.id, type: 'SERVICE', amount: 30, reason: 'Outage' };
  await owner.mutate('creditIssue', { input });
  expect((await owner.attempt('paymentRecord', args({ amount: 100 }))).errors).toMatchObject([
    { message: 'Only 70.00 USD is open on INV-00001.' },
  ]);
});

test('racing payments never overpay', async () => {
  const { owner, args, state } = await open();
  const outcomes = await race(times(5, () => owner.attempt('paymentRecord', args({ amount: 40 }))));
  expect(outcomes).toEqual([...times(3, () => 'BUSINESS_LOGIC_ERROR input.amount'), 'ok', 'ok']);
  expect(await state()).toMatchObject({ paidAmount: '80.00', balance: '20.00' });
});

test('one idempotency key makes one payment', async () => {
  const { owner, args, state } = await open();
  const keyed = (amount: number) => ({ ...args({ amount }), idempotencyKey: 'statement line 1' });
  expect(await race(times(3, () => owner.attempt('paymentRecord', keyed(40))))).toEqual(['ok', 'ok', 'ok']);
  expect(await owner.refusals('paymentRecord', keyed(41))).toEqual(['IDEMPOTENCY_KEY_REUSED idempotencyKey']);
  expect((await state()).payments).toEqual([{ amount: '40.00' }]);
});

test('a payment that cannot be is refused, and writes nothing', async () => {
  const { owner, invoice, args, state } = await open(100, 'JPY');
  const refusals = (input: object) => owner.refusals('paymentRecord', args(input));
  for (const amount of [0, -5, '0.5', 'all'])
    expect(await refusals({ amount })).toEqual(['INVALID_INPUT input.amount']);
  expect(await refusals({ amount: 0, paidOn: '2026-03-11' })).toEqual([
    'INVALID_INPUT input.amount',
    'INVALID_INPUT input.paidOn',
  ]);
  expect(await (await server.newTenant()).refusals('paymentRecord', args({ amount: 1 }))).toEqual([
    'NOT_FOUND input.invoiceId',
  ]);
  await owner.mutate('invoiceCancel', { id: invoice.id, reason: 'Sent in error' });
  expect(await refusals({ amount: 1 })).toEqual(['BUSINESS_LOGIC_ERROR input.invoiceId']);
  expect(await state()).toMatchObject({ paidAmount: '0', payments: [] });
});

test('with no gateway, collecting is a clear error', async () => {
  const { owner, invoice } = await open();
  expect(
    await owner.attempt('invoiceCollect', { invoiceId: invoice.id }, 'collection { id } invoice { id }'),
  ).toMatchObject({
    collection: null,
    invoice: null,
    errors: [{ code: 'NO_GATEWAY', message: expect.stringContaining('paymentRecord') }],
  });
  expect(await trailOf(owner, invoice)).toEqual([]);
});
