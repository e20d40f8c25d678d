import { describe, expect, test } from 'vitest';
import { Receiver } from '../events/receiver.js';
import { ALLOW_LOOPBACK } from '../events/support.js';
import { pay } from '../support/billing.js';
import { brief } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { WRONG_KEY } from './local-stripe.js';
import { invoiceOver, trailOf, useStripe } from './support.js';

const { server, stripe, payable, wait } = useStripe(ALLOW_LOOPBACK);

test("the balance is taken off-session, under the collection's ID as the key", async () => {
  const { owner, invoice, customer, collect, state, requests, intents } = await payable({ amount: '119.99' });
  await pay(owner, invoice, 20);
  const { collection, ...payload } = await collect();
  expect(payload).toEqual({ invoice: { balance: '0.00' }, errors: [], warnings: [] });
  await wait(10);
  expect(requests()).toEqual([
    {
      key: collection.id,
      form: {
        amount: '9999',
        currency: 'usd',
        customer,
        payment_method: 'pm_card',
        confirm: 'true',
        off_session: 'true',
        description: `Invoice ${invoice.number}`,
        'metadata[invoice]': invoice.number,
        'metadata[collection]': collection.id,
      },
    },
  ]);
  expect(await state()).toMatchObject({
    status: 'PAID',
    payments: [{ amount: '20.00' }, { amount: '99.99', method: 'Stripe', reference: intents()[0]?.id }],
    collections: [{ status: 'SUCCEEDED' }],
  });
});

describe("amounts go in Stripe's own units", () => {
  test.each([
    ['JPY', '500', 500],
    ['HUF', '1000.45', 100_045],
    ['ISK', '500', 50_000],
    ['UGX', '5000', 500_000],
    ['MGA', '5000.00', 5000],
    ['KWD', '5.120', 5120],
  ])('%s %s is %d', async (currency, amount, units) => {
    const { collect, state, intents } = await payable({ amount, currency });
    await collect();
    expect(intents()).toMatchObject([{ amount: units, currency: currency.toLowerCase() }]);
    expect(await state()).toMatchObject({ status: 'PAID', payments: [{ amount }] });
  });

  test.each([
    ['KWD', '5.124'],
    ['MGA', '5000.20'],
    ['USD', '10000000000.00'],
  ])('%s %s is refused, and never rounded', async (currency, amount) => {
    const { collect, requests } = await payable({ amount, currency });
    expect(brief((await collect()).errors)).toEqual(['BUSINESS_LOGIC_ERROR invoiceId']);
    expect(requests()).toEqual([]);
  });
});

test.each([
  ['pm_insufficient_funds', 'Your card has insufficient funds.'],
  ['pm_authentication_required', 'This transaction requires authentication.'],
  ['pm_gone', "No such PaymentMethod: 'pm_gone'"],
])('a decline of %s is on record, and another try has a new key', async (method, message) => {
  const { collect, payWith, trail, requests } = await payable({ method });
  expect(await collect()).toMatchObject({
    collection: { status: 'DECLINED', message },
    invoice: { balance: '100.00' },
    errors: [],
    warnings: [{ code: 'PAYMENT_DECLINED', message }],
  });
  await wait(10);
  await payWith('pm_card');
  expect((await collect()).invoice.balance).toBe('0.00');
  const [first, second, ...others] = requests();
  expect(first?.key).not.toBe(second?.key);
  expect(others).toEqual([]);
  expect(await trail()).toEqual([
    'PAYMENT_REQUESTED',
    'PAYMENT_FAILED',
    'PAYMENT_REQUESTED',
    'PAYMENT_RECORDED',
    'INVOICE_PAID',
  ]);
});

test('a refused key fails the collection, and no part of the key is shown', async () => {
  const { collect } = await payable();
  stripe.mishaps = [{ turnAway: WRONG_KEY }];
  expect((await collect()).collection).toMatchObject({
    status: 'DECLINED',
    message: "Stripe did not accept the server's key.",
  });
});

test("a caller's idempotency key leads to the same collection", async () => {
  const { collect, state, intents } = await payable();
  const request = { amount: 40, idempotencyKey: 'instalment 1' };
  const payloads = [...(await Promise.all(times(3, () => collect(request)))), await collect(request)];
  expect(new Set(payloads.map(({ collection }) => collection.id)).size).toBe(1);
  expect(brief((await collect({ ...request, amount: 41 })).errors)).toEqual(['IDEMPOTENCY_KEY_REUSED idempotencyKey']);
  expect(intents()).toMatchObject([{ amount: 4000 }]);
  expect(await state()).toMatchObject({ status: 'PARTIALLY_PAID', balance: '60.00' });
});

test('racing requests without a key take the money once', async () => {
  const { collect, state, intents } = await payable();
  const payloads = await Promise.all(times(5, () => collect()));
  expect(payloads.filter(({ errors }) => errors.length === 0)).toHaveLength(1);
  expect(intents()).toHaveLength(1);
  expect(await state()).toMatchObject({ status: 'PAID', payments: [{ amount: '100.00' }] });
});

test('no transaction is open during the call, and nothing else can settle that invoice', async () => {
  const [{ owner, invoice, collect }, other] = [await payable(), await payable()];
  const { id, accountId } = invoice;
  const credit = { accountId, type: 'SERVICE', amount: 5, reason: 'Outage' };
  const creditId = (await owner.mutate('creditIssue', { input: credit }, 'credit { id }')).credit.id;
  const refused: string[][] = [];
  async function meanwhile() {
    // The first needs the billing lock, and the second the whole tenant: an open transaction would block them.
    await pay(owner, other.invoice);
    await owner.catalog({ units: [{ name: 'Box', quantityDimension: 'Box' }] });
    refused.push(
      await owner.refusals('paymentRecord', { input: { invoiceId: id, amount: 1 } }),
      await owner.refusals('invoiceCollect', { invoiceId: id }),
      await owner.refusals('creditApply', { creditId, invoiceId: id }),
      await owner.refusals('invoiceCancel', { id, reason: 'Sent in error' }),
    );
  }
  stripe.mishaps = [{ wait: meanwhile }];
  expect(await collect()).toMatchObject({ collection: { status: 'SUCCEEDED' }, invoice: { balance: '0.00' } });
  expect(refused.flat().map((error) => error.split(' ')[0])).toEqual(times(4, () => 'COLLECTION_PENDING'));
});

test('what cannot be collected never reaches Stripe', async () => {
  const { owner, invoice, collect, payWith, state, requests } = await payable();
  const refusals = async (more = {}) => brief((await collect(more)).errors);
  expect(await refusals({ amount: '100.01' })).toEqual(['BUSINESS_LOGIC_ERROR amount']);
  for (const amount of [0, '1.001']) expect(await refusals({ amount })).toEqual(['INVALID_INPUT amount']);
  expect(await refusals({ invoiceId: 'unknown' })).toEqual(['NOT_FOUND invoiceId']);
  await payWith(null);
  expect(await refusals()).toEqual(['MISSING_PARAMETER invoiceId']);
  await pay(owner, invoice);
  expect(await refusals()).toEqual(['BUSINESS_LOGIC_ERROR invoiceId']);
  expect([requests(), (await state()).collections]).toEqual([[], []]);
});

test("another tenant cannot collect with the default tenant's key", async () => {
  const owner = await server.newTenant();
  const { id } = await invoiceOver(owner, 100);
  expect(await owner.refusals('invoiceCollect', { invoiceId: id })).toEqual(['NO_GATEWAY invoiceId']);
});

test('requests, declines and payments are audited and announced', async ({ onTestFinished }) => {
  const receiver = new Receiver();
  await receiver.start();
  onTestFinished(async () => void (await receiver.stop()));
  const { owner, invoice, collect } = await payable({ method: 'pm_insufficient_funds' });
  const webhook = await receiver.subscribe(owner, [
    'PAYMENT_REQUESTED',
    'PAYMENT_FAILED',
    'PAYMENT_RECORDED',
    'INVOICE_PAID',
  ]);
  const { collection } = await collect();
  await pay(owner, invoice);
  await server.runJobs();
  await owner.mutate('webhookDelete', { id: webhook.id });

  const money = { amount: '100.00', currency: 'USD' };
  const requested = { ...money, collectionId: collection.id };
  const failed = { ...requested, reference: collection.reference, message: 'Your card has insufficient funds.' };
  const recorded = { ...money, accountId: invoice.accountId, paidOn: '2026-03-10' };
  const paid = { paidAmount: '100.00' };
  expect(await trailOf(owner, invoice, 'details')).toMatchObject(
    [requested, failed, recorded, paid].map((details) => ({ details })),
  );
  const bodies = receiver.take().map(({ body }) => JSON.parse(body));
  expect(Object.fromEntries(bodies.map(({ type, data }) => [type, data]))).toMatchObject({
    'payment.requested': { ...requested, subject: { id: invoice.id } },
    'payment.failed': failed,
    'payment.recorded': recorded,
    'invoice.paid': paid,
  });
});
