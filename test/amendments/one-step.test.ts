import { beforeAll, describe, expect, test } from 'vitest';
import { bill, CREDIT, INVOICE, readCredit, readInvoice, sell } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { errorCodes, times } from '../support/outcomes.js';
import { usePayingServer } from '../support/paying-server.js';
import { dumpTables } from '../support/tables.js';
import { inputOf, readContract, seats, sub } from './support.js';

const { server, stripe } = usePayingServer();
let owner: Client;

const CATALOG = { products: [monthly('SEAT', 10, { taxCode: 'VAT' })], taxRates: [{ taxCode: 'VAT', percent: 20 }] };
const RESULT = `quote { id status } billing { invoices { ${INVOICE} } credits { ${CREDIT} }
  payments { amount paidOn method reference } collections { status amount } }`;

beforeAll(async () => {
  owner = server.operator;
  await owner.catalog(CATALOG);
});

/** Ten seats for 2026, billed through March. Today is 10 March. */
async function running(paymentMethod?: string, client = owner) {
  const contract = await sell(client, { startDate: '2026-01-01', lines: [line('SEAT', 10)] });
  await bill(client, '2026-03-01', contract.accountId);
  const input = { gatewayCustomerId: 'cus_1', gatewayPaymentMethodId: paymentMethod };
  if (paymentMethod) await client.mutate('billGroupUpdate', { id: contract.billGroupId, input });
  return contract;
}

/** Five more seats from 1 March: 50.00 for that month, or 60.00 with tax. */
const growing = (contract, billing?: object, more = {}) => ({
  input: inputOf(contract, [seats(contract, 15)], '2026-03-01'),
  billing,
  ...more,
});
const grow = (contract, billing?: object, more = {}) =>
  owner.mutate('contractAmend', growing(contract, billing, more), RESULT);
const shown = ({ billing }) =>
  billing.invoices.map(({ invoiceDate, totalAmount, balance }) => `${invoiceDate} ${totalAmount} ${balance}`);
const giveCredit = async ({ accountId }, amount: number) =>
  (
    await owner.mutate(
      'creditIssue',
      { input: { accountId, type: 'SERVICE', amount, reason: 'Outage' } },
      'credit { id }',
    )
  ).credit;

describe('the invoice', () => {
  test('is not generated unless asked for', async () => {
    const contract = await running();
    expect(await grow(contract)).toMatchObject({ quote: { status: 'CONVERTED' }, billing: null });
    expect((await bill(owner, '2026-03-10', contract.accountId)).invoices).toMatchObject([{ totalAmount: '60.00' }]);
  });

  test('has what is due today of this contract alone, and no run bills that again', async () => {
    const contract = await running();
    const { accountId } = contract;
    await sell(owner, { accountId, startDate: '2026-03-01', lines: [line('SEAT', 1)] });
    expect(shown(await grow(contract, {}))).toEqual(['2026-03-01 60.00 60.00']);
    expect((await bill(owner, '2026-03-10', accountId)).invoices).toMatchObject([{ totalAmount: '12.00' }]);
  });

  test.each([
    [{ targetDate: '2026-02-28' }, []],
    [{ targetDate: '2026-04-01' }, ['2026-03-01 60.00 60.00', '2026-04-01 180.00 180.00']],
    [{ targetDate: '2026-04-01', invoiceDate: '2026-03-12' }, ['2026-03-12 240.00 240.00']],
    [{ invoiceDate: '2026-03-31' }, ['2026-03-31 60.00 60.00']],
  ])('with %j is %j', async (options, invoices) => {
    expect(shown(await grow(await running(), options))).toEqual(invoices);
  });

  test('is a credit note where less is due, and then nothing is collected', async () => {
    const contract = await running('pm_card');
    const input = inputOf(contract, [seats(contract, 4)], '2026-03-01');
    expect((await owner.mutate('contractAmend', { input, billing: { collect: true } }, RESULT)).billing).toMatchObject({
      ...{ invoices: [], collections: [] },
      credits: [{ type: 'CREDIT_NOTE', amount: '72.00' }],
    });
  });

  test.each([
    [{}, '35.00', '0.00'],
    [{ applyCredit: false }, '60.00', '25.00'],
  ])('with %j leaves %s to pay, and %s of credit', async (options, balance, left) => {
    const contract = await running();
    const credit = await giveCredit(contract, 25);
    expect((await grow(contract, options)).billing.invoices).toMatchObject([{ balance }]);
    expect(await readCredit(owner, credit)).toMatchObject({ balance: left });
  });
});

test('an outside payment settles all the new invoices, after credit', async () => {
  const contract = await running();
  await giveCredit(contract, 25);
  const facts = { paidOn: '2026-03-08', method: 'Cheque', reference: '1042' };
  const result = await grow(contract, { targetDate: '2026-04-01', externalPayment: { amount: 215, ...facts } });
  expect(shown(result)).toEqual(['2026-03-01 60.00 0.00', '2026-04-01 180.00 0.00']);
  expect(result.billing.payments).toEqual(['35.00', '180.00'].map((amount) => ({ amount, ...facts })));
});

test.each([
  [{ externalPayment: { amount: '59.99' } }, 'BUSINESS_LOGIC_ERROR billing.externalPayment.amount'],
  [{ externalPayment: { amount: '60.01' } }, 'BUSINESS_LOGIC_ERROR billing.externalPayment.amount'],
  [{ externalPayment: { amount: '60.001' } }, 'INVALID_INPUT billing.externalPayment.amount'],
  [
    { externalPayment: { amount: 60 }, targetDate: '2026-02-01' },
    'BUSINESS_LOGIC_ERROR billing.externalPayment.amount',
  ],
  [{ externalPayment: { amount: 60, paidOn: '2026-03-11' } }, 'INVALID_INPUT billing.externalPayment.paidOn'],
  [{ externalPayment: { amount: 60 }, collect: true }, 'INVALID_INPUT billing.collect'],
  [{ collect: true }, 'MISSING_PARAMETER billing.collect'],
  [{ targetDate: '2206-03-10' }, 'LIMIT_EXCEEDED billing.targetDate'],
  [{ invoiceDate: '2025-12-31' }, 'INVALID_INPUT billing.invoiceDate'],
])('%j is refused as %s, and neither amends nor bills', async (options, refusal) => {
  const contract = await running();
  const before = await dumpTables(server);
  const result = await owner.attempt('contractAmend', growing(contract, options), RESULT);
  expect([brief(result.errors), result.quote, result.billing]).toEqual([[refusal], null, null]);
  expect(await dumpTables(server)).toBe(before);
});

describe('collecting', () => {
  test('takes what credit leaves open, once the amendment is committed and no lock is held', async () => {
    const contract = await running('pm_card');
    await giveCredit(contract, 25);
    let seen;
    stripe.meanwhile = async () => {
      await giveCredit(contract, 1);
      seen = await readContract(owner, contract, 'version');
    };
    const { billing, warnings } = await grow(contract, { collect: true });
    expect([seen, warnings, stripe.taken]).toEqual([{ version: 2 }, [], ['3500 cus_1 pm_card']]);
    expect(billing).toMatchObject({
      invoices: [{ status: 'PAID' }],
      payments: [{ amount: '35.00', method: 'Stripe' }],
      collections: [{ status: 'SUCCEEDED' }],
    });
  });

  test('leaves the amendment and an open invoice after a decline', async () => {
    const { quote, billing, warnings } = await grow(await running('pm_declined'), { collect: true });
    expect([quote.status, brief(warnings)]).toEqual(['CONVERTED', ['PAYMENT_DECLINED billing.collect']]);
    expect(billing).toMatchObject({ invoices: [{ balance: '60.00' }], collections: [{ status: 'DECLINED' }] });
  });

  test('is finished by a job where the gateway gave no answer', async () => {
    stripe.meanwhile = async () => 500;
    const { billing, warnings } = await grow(await running('pm_card'), { collect: true });
    expect(brief(warnings)).toEqual(['PAYMENT_PENDING billing.collect']);
    stripe.meanwhile = undefined;
    server.now = '2026-03-10T12:06:00.000Z';
    await server.runJobs();
    expect(await readInvoice(owner, billing.invoices[0])).toMatchObject({ status: 'PAID' });
    expect(stripe.taken).toEqual(['6000 cus_1 pm_card']);
  });

  test('needs a gateway', async () => {
    const other = await server.newTenant();
    await other.catalog(CATALOG);
    const args = growing(await running('pm_card', other), { collect: true });
    expect(await other.refusals('contractAmend', args)).toEqual(['NO_GATEWAY billing.collect']);
  });
});

test('a key makes one amendment, one invoice and one payment of racing retries', async () => {
  const contract = await running('pm_card');
  const key = { idempotencyKey: 'order-1' };
  const [first, ...others] = await Promise.all(times(3, () => grow(contract, { collect: true }, key)));
  expect([...others, await grow(contract, { collect: true }, key)]).toEqual([first, first, first]);
  expect([first.billing.payments.length, stripe.taken]).toEqual([1, ['6000 cus_1 pm_card']]);
  expect(await readContract(owner, contract, 'version')).toEqual({ version: 2 });
  expect(await owner.refusals('contractAmend', growing(contract, {}, key))).toEqual([
    'IDEMPOTENCY_KEY_REUSED idempotencyKey',
  ]);
});

test('the options take billing:write, even to repeat a request', async () => {
  const contract = await running();
  const args = growing(contract, {}, { idempotencyKey: 'order-2' });
  const both = await owner.as(['SALES_REP', 'BILLING']);
  expect(shown(await both.mutate('contractAmend', args, RESULT))).toEqual(['2026-03-01 60.00 60.00']);
  for (const role of ['SALES_REP', 'BILLING'])
    expect(errorCodes(await (await owner.as(role)).call('contractAmend', args, RESULT))).toEqual(['FORBIDDEN']);
});

describe('an approval rule', () => {
  let tenant: Client;
  let rep: Client;
  beforeAll(async () => {
    tenant = await server.newTenant();
    await tenant.catalog(CATALOG);
    const input = { name: 'Deep', type: 'DISCOUNT_PCT', threshold: 20, role: 'APPROVER' };
    await tenant.mutate('approvalRuleCreate', { input });
    rep = await tenant.as(['SALES_REP', 'BILLING']);
  });

  test.each([
    ['a discount', (contract) => ({ adjustPrice: { ...sub(contract), discountPercent: 21 } })],
    ['a unit price', (contract) => ({ adjustPrice: { ...sub(contract), netUnitPrice: 7 } })],
    ['an override', () => ({ add: line('SEAT', 1, { priceOverride: 1 }) })],
    ['a swap', (contract) => ({ swap: { ...sub(contract), to: line('SEAT', 10, { discountAmount: 500 }) } })],
  ])('stops %s, with or without billing, unless an admin makes it', async (_, change) => {
    const contract = await running(undefined, tenant);
    const input = inputOf(contract, [change(contract)], '2026-03-01');
    const before = await dumpTables(server);
    for (const billing of [undefined, {}])
      expect(await rep.refusals('contractAmend', { input, billing })).toEqual(['APPROVAL_REQUIRED input.changes']);
    expect(await dumpTables(server)).toBe(before);
    await (await tenant.as('ADMIN')).mutate('contractAmend', { input, billing: {} });
  });

  test('sees the whole discount, however many steps lead to it', async () => {
    const contract = await running(undefined, tenant);
    const priced = (netUnitPrice: number) =>
      rep.refusals('contractAmend', {
        input: inputOf(contract, [{ adjustPrice: { ...sub(contract), netUnitPrice } }], '2026-04-01'),
      });
    expect([await priced(8.5), await priced(7.5)]).toEqual([[], ['APPROVAL_REQUIRED input.changes']]);
  });
});
