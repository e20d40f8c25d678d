import { beforeAll, describe, expect, test } from 'vitest';
import { bill, sell } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { amend, draft, inputOf, quoteOf, seats, sub } from './support.js';

const server = useServer();
let owner: Client;

beforeAll(async () => {
  owner = await server.newTenant();
  await owner.catalog({
    products: [
      monthly('SEAT', 10, { taxCode: 'VAT' }),
      monthly('GROSS', 12, { taxCode: 'VAT', taxMode: 'INCLUSIVE' }),
      monthly('SUITE', 100, { options: [{ sku: 'SEAT', required: true, linkToBundleQuantity: true }] }),
      monthly('CALLS', 1, { priceModel: 'USAGE' }),
      oneTime('SETUP', 500),
    ],
    taxRates: [{ taxCode: 'VAT', percent: 20 }],
  });
});

const ERRORS = 'errors { code field }';
const AMOUNT = '{ totalPrice taxAmount totalAmount }';
const ONE = `changeState changeIds quantity term cancellationDate nextBillingDate subscription { id sku endDate }
  todayCharge ${AMOUNT} nextPeriodCharge ${AMOUNT} total ${AMOUNT}`;
const charges = (args = '') =>
  `chargePreview${args} { todayCharge ${AMOUNT} total ${AMOUNT} subscriptions { ${ONE} children { ${ONE} } } ${ERRORS} }`;
const invoices = (args = '') => `invoicePreview${args} { invoices { invoiceDate totalAmount } ${ERRORS} }`;
const amount = (totalPrice: string, taxAmount: string, totalAmount: string) => ({ totalPrice, taxAmount, totalAmount });
const dated = (list) => list.map(({ invoiceDate, totalAmount }) => `${invoiceDate} ${totalAmount}`);

/** January to June 2026, billed through April. Today is 16 April, with half of that month left. */
async function running(lines = [line('SEAT', 10)], more = {}) {
  server.now = '2026-04-16T12:00:00.000Z';
  const contract = await sell(owner, { startDate: '2026-01-01', term: 6, lines, ...more });
  await bill(owner, '2026-04-01', contract.accountId);
  return contract;
}

const preview = (contract, changes, selection = charges(), date = '2026-04-16') =>
  quoteOf(owner, 'amendmentPreview', { input: inputOf(contract, changes, date) }, selection);

test('more seats show their charges, totals and invoices, which are then billed, and nothing is written', async () => {
  const contract = await running();
  const before = await dumpTables(server);
  const quote = await preview(
    contract,
    [seats(contract, 15)],
    `amendment { changes { id } } ${charges()} ${invoices()}`,
  );
  expect(await dumpTables(server)).toBe(before);

  // 3.5 months at 100, and 2.5 at 150.
  const [todayCharge, total] = [amount('25.00', '5.00', '30.00'), amount('725.00', '145.00', '870.00')];
  expect(quote.chargePreview).toEqual({
    ...{ todayCharge, total, errors: [] },
    subscriptions: [
      {
        subscription: { id: contract.subscriptions[0].id, sku: 'SEAT', endDate: '2026-07-01' },
        ...{ changeState: 'UPDATED', changeIds: [quote.amendment.changes[0].id], quantity: '15', term: '6' },
        ...{ todayCharge, total, nextBillingDate: '2026-05-01', nextPeriodCharge: amount('150.00', '30.00', '180.00') },
        ...{ cancellationDate: null, children: [] },
      },
    ],
  });
  const expected = ['2026-04-16 30.00', '2026-05-01 180.00', '2026-06-01 180.00'];
  expect(dated(quote.invoicePreview.invoices)).toEqual(expected);
  await amend(owner, contract, [seats(contract, 15)], '2026-04-16');
  expect(dated((await bill(owner, '2026-12-31', contract.accountId)).invoices)).toEqual(expected);
});

test("a bundle's children have their own figures", async () => {
  const contract = await running([line('SUITE', 1)]);
  expect((await preview(contract, [seats(contract, 3)])).chargePreview).toMatchObject({
    todayCharge: amount('110.00', '2.00', '112.00'),
    subscriptions: [
      {
        ...{ todayCharge: { totalAmount: '100.00' }, nextPeriodCharge: { totalAmount: '300.00' } },
        children: [
          { quantity: '3', todayCharge: { totalAmount: '12.00' }, nextPeriodCharge: { totalAmount: '36.00' } },
        ],
      },
    ],
  });
});

test('a swap gives back the rest of one line, and charges for another with its tax inside', async () => {
  const contract = await running();
  const { chargePreview } = await preview(contract, [{ swap: { ...sub(contract), to: { sku: 'GROSS' } } }]);
  expect(chargePreview.subscriptions).toMatchObject([
    {
      ...{ changeState: 'REMOVED', cancellationDate: '2026-04-16', nextBillingDate: null, nextPeriodCharge: null },
      ...{ todayCharge: amount('-50.00', '-10.00', '-60.00'), total: { totalPrice: '350.00' } },
    },
    {
      ...{ changeState: 'ADDED', changeIds: [expect.any(String)], nextBillingDate: '2026-05-01' },
      ...{ todayCharge: amount('60.00', '10.00', '60.00'), total: amount('300.00', '50.00', '300.00') },
    },
  ]);
});

test('a renewal costs nothing today, and moves the end', async () => {
  const contract = await running();
  expect(
    (await preview(contract, [{ renew: { ...sub(contract), term: 12 } }])).chargePreview.subscriptions,
  ).toMatchObject([
    {
      term: '18',
      subscription: { endDate: '2027-07-01' },
      todayCharge: { totalAmount: '0.00' },
      total: { totalPrice: '1800.00' },
    },
  ]);
});

test('a later change is charged as of its own day', async () => {
  const contract = await running();
  const asOf = async (args: string) =>
    (await preview(contract, [seats(contract, 16)], charges(args), '2026-04-21')).chargePreview.subscriptions[0];
  const next = { nextBillingDate: '2026-05-01', nextPeriodCharge: { totalPrice: '160.00' } };
  expect(await asOf('')).toMatchObject({ todayCharge: { totalPrice: '0.00' }, ...next });
  // 6 seats for a third of April.
  expect(await asOf('(targetDate: "2026-04-21")')).toMatchObject({ todayCharge: { totalPrice: '20.00' }, ...next });
});

test('what is billed in arrears, by use or once has its own next date', async () => {
  const contract = await running([line('SEAT', 10, { billingTiming: 'IN_ARREARS' }), line('CALLS')]);
  const event = { id: 'one', ...sub(contract, 1), quantity: 7, occurredAt: '2026-04-05T00:00:00Z' };
  await owner.mutate('usageRecord', { events: [event] });
  const changes = [seats(contract, 20), { add: line('SETUP', 1, { startDate: '2026-04-20' }) }];
  const { todayCharge, subscriptions } = (await preview(contract, changes)).chargePreview;
  expect(todayCharge.totalAmount).toBe('0.00');
  expect(subscriptions.map((each) => `${each.nextBillingDate} ${each.nextPeriodCharge.totalPrice}`)).toEqual([
    ...['2026-05-01 150.00', '2026-05-01 7.00', '2026-04-20 500.00'],
  ]);
});

test('a saved amendment shows the same, until its contract moves on', async () => {
  const contract = await running();
  const { id } = await draft(owner, contract, [seats(contract, 15)], '2026-04-16');
  const read = (quote = id) => owner.query('quote', { id: quote }, `${charges()} ${invoices('(periods: 1)')}`);
  const saved = await read();
  expect([saved.chargePreview.todayCharge.totalAmount, dated(saved.invoicePreview.invoices)]).toEqual([
    '30.00',
    ['2026-04-16 30.00'],
  ]);
  const rival = await amend(owner, contract, [seats(contract, 12)], '2026-04-16');
  const errors = [{ code: 'CONTRACT_VERSION_CONFLICT' }];
  expect(await read()).toMatchObject({
    chargePreview: { todayCharge: null, subscriptions: [], errors },
    invoicePreview: { invoices: [], errors },
  });
  expect((await read(rival.id)).chargePreview.todayCharge.totalAmount).toBe('12.00');
});

describe('bad requests', () => {
  test.each([
    ['', 'MISSING_PARAMETER periods'],
    ['(periods: 0)', 'INVALID_INPUT periods'],
    ['(targetDate: "2026-02-30")', 'INVALID_INPUT targetDate'],
    ['(targetDate: "9999-01-01")', 'LIMIT_EXCEEDED targetDate'],
  ])('invoicePreview%s of an evergreen line is %s, and its charges still show', async (args, refusal) => {
    const contract = await running(undefined, { term: null, evergreen: true });
    const quote = await preview(contract, [seats(contract, 15)], `${charges()} ${invoices(args)}`);
    expect(brief(quote.invoicePreview.errors)).toEqual([refusal]);
    expect(quote.chargePreview.subscriptions).toMatchObject([
      { term: null, nextPeriodCharge: { totalPrice: '150.00' } },
    ]);
  });

  test('a preview needs exactly one thing to bill, and an amendment a change that can be made', async () => {
    const contract = await running();
    const refusals = (input: object) => owner.refusals('invoicePreview', { input });
    const amendment = inputOf(contract, [seats(contract, 0)], '2026-04-16');
    expect(await refusals({})).toEqual(['INVOICE_PREVIEW_MISSING_BODY input']);
    expect(await refusals({ quote: {}, amendment })).toEqual(['INVOICE_PREVIEW_INVALID_PAYLOAD input.amendment']);
    expect(await refusals({ amendment: { ...amendment, changes: [] } })).toEqual([
      'INVOICE_PREVIEW_MISSING_BODY input.amendment.changes',
    ]);
    expect(await refusals({ amendment })).toEqual([
      'PRODUCT_QUANTITY_INVALID input.amendment.changes.0.updateQuantity.quantity',
    ]);
    expect((await preview(contract, [])).chargePreview.errors).toMatchObject([
      { code: 'INVOICE_PREVIEW_MISSING_BODY' },
    ]);
    const billing = await owner.call('invoicePreview', { input: { amendment, billing: {} } }, 'invoices { id }');
    expect(billing.errors[0].message).toContain('"billing" is not defined');
  });

  test('a quote that amends nothing has neither field, and a partner may see neither', async () => {
    const both = `${charges()} ${invoices()}`;
    expect(await owner.preview({ lines: [line('SEAT')] }, both)).toEqual({ chargePreview: null, invoicePreview: null });
    await owner.publish('SEAT');
    const partner = await owner.as('PARTNER');
    const { id } = await partner.quote({ lines: [line('SEAT')] });
    for (const action of ['quoteSubmit', 'quoteSend']) await partner.mutate(action, { id });
    const { contract } = await quoteOf(owner, 'quoteAccept', { id }, 'contract { id subscriptions { id } }');
    const body = await partner.call(
      'amendmentPreview',
      { input: inputOf(contract, [seats(contract, 2)]) },
      `quote { ${both} }`,
    );
    expect(errorCodes(body)).toEqual(['FORBIDDEN', 'FORBIDDEN']);
  });
});
