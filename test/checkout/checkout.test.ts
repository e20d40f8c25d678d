import { beforeAll, describe, expect, test } from 'vitest';
import { bill } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, TEAM, teamRate } from '../support/offerings.js';
import { errorCodes, times } from '../support/outcomes.js';
import { usePayingServer } from '../support/paying-server.js';
import { dumpTables } from '../support/tables.js';
import { AMEND, buy, CHECKOUT, itemsOf, stock } from './support.js';

const { server, stripe } = usePayingServer();
let owner: Client;
let shop: Client;

beforeAll(async () => {
  owner = server.operator;
  shop = await stock(owner);
});

async function newShop(settings = {}) {
  const tenant = await server.newTenant(settings);
  return [tenant, await stock(tenant)] as const;
}

test('a checkout makes a contract with a quote behind it, and bills nothing', async () => {
  const bought = await buy(shop, { offerings: [{ ...TEAM, items: items({ SSO: 4 }) }] });
  expect(bought).toMatchObject({ paymentMethod: null, warnings: [] });
  expect(bought.subscriptions).toMatchObject([
    {
      ...{ name: 'Team', rateCode: 'USD', status: 'ACTIVE', startDate: '2026-03-10', endDate: '2027-03-10' },
      ...{ currentPeriodEnd: '2026-04-10', amountPerPeriod: '88.00', oneTimeAmount: '500.00', currency: 'USD' },
    },
  ]);
  expect(itemsOf(bought.subscriptions[0])).toEqual(['10 SEAT 80.00', '4 SSO 8.00']);
  // 500 + 88 × 12
  expect(
    await owner.query(
      'contract',
      { id: bought.contractId },
      'totalPrice billedThrough billGroupId quote { id status }',
    ),
  ).toEqual({
    ...{ totalPrice: '1556.00', billedThrough: null, billGroupId: bought.billGroupId },
    quote: { id: bought.quoteId, status: 'CONVERTED' },
  });
});

test('it takes bundles, a later start, a longer period, and no end', async () => {
  const lines = [line('SUITE', 1, { addOns: [line('SEAT', 3)] })];
  const input = { lines, startDate: '2026-04-01', term: null, evergreen: true, billingPeriod: 'QUARTERLY' };
  const [suite] = (await buy(shop, input)).subscriptions;
  expect(suite).toMatchObject({ status: 'SCHEDULED', endDate: null, effectiveDate: '2026-04-01' });
  expect(itemsOf(suite)).toEqual(['1 SUITE 300.00', '3 SEAT 90.00']);
});

test('it skips the approval rules, and needs no opportunity', async () => {
  const [tenant, own] = await newShop();
  await tenant.mutate('tenantUpdate', { input: { requireOpportunityId: true } });
  await tenant.mutate('approvalRuleCreate', { input: { name: 'All', type: 'TOTAL_ACV', threshold: 1, role: 'ADMIN' } });
  const { billGroupId, subscriptions } = await buy(own);
  const subscriptionUpdates = [{ subscriptionId: subscriptions[0].id, timing: 'TODAY', items: items({ SEAT: 20 }) }];
  const amended = await own.mutate('checkoutAmend', { input: { billGroupId, subscriptionUpdates } }, AMEND);
  expect(amended.subscriptionUpdates).toMatchObject([{ amountPerPeriod: '160.00' }]);
});

test('prices are the published ones, for an owner and for an account with a private book too', async () => {
  const [tenant] = await newShop();
  await tenant.catalog({
    priceBooks: [{ code: 'GOLD', name: 'Gold' }],
    products: [monthly('PRO', [99, { priceBookCode: 'GOLD', listPrice: 1 }])],
  });
  const accountId = await tenant.account({ priceBookCode: 'GOLD' });
  const bought = await buy(tenant, { accountId, lines: [line('PRO')] });
  expect(bought.subscriptions).toMatchObject([{ amountPerPeriod: '30.00' }]);
  expect(await tenant.refusals('checkoutCreate', { input: { accountId, lines: [line('HIDDEN')] } })).toEqual([
    'PRICE_OFFERINGS_FAILED input.lines.0.sku',
  ]);
  const subscriptionCreations = [{ timing: 'TODAY', line: line('HIDDEN') }];
  expect(
    await tenant.refusals('checkoutAmend', { input: { billGroupId: bought.billGroupId, subscriptionCreations } }),
  ).toEqual(['AMENDMENT_FAILURE input.subscriptionCreations.0']);
});

test.each([
  { discountPercent: 50 },
  { priceBookCode: 'DEFAULT' },
  { offerings: [{ ...TEAM, discountPercent: 50 }] },
  { lines: [line('SEAT', 1, { priceOverride: 1 })] },
  { lines: [line('SUITE', 1, { addOns: [line('SSO', 1, { discountAmount: 1 })] })] },
  { lines: [line('SEAT', 1, { priceTags: [{ code: 'TEN' }] })] },
  { lines: [line('CALLS', 1, { includedQuantity: 1000 })] },
])('%j cannot be asked for', async (input) => {
  const { errors } = await shop.call('checkoutCreate', { input: { accountId: 'any', ...input } }, 'contractId');
  expect(errors[0].message).toContain('is not defined by type');
});

test.each([
  [{ accountId: 'none' }, 'INVALID_ACCOUNT input.accountId'],
  [{ offerings: [] }, 'EMPTY_OFFERINGS input.offerings'],
  [{ offerings: [{ ...TEAM, offeringCode: 'NONE' }] }, 'INVALID_OFFERINGS input.offerings.0.offeringCode'],
  [{ offerings: [{ ...TEAM, offeringCode: 'DRAFT' }] }, 'INVALID_OFFERINGS input.offerings.0.offeringCode'],
  [{ offerings: [TEAM, { ...TEAM, rateCode: 'NONE' }] }, 'INVALID_RATES input.offerings.1.rateCode'],
  [{ offerings: [{ ...TEAM, rateCode: 'PRIVATE' }] }, 'INVALID_RATES input.offerings.0.rateCode'],
  [{ endDate: '2026-03-10' }, 'INVALID_CONTRACT_END_DATE input.endDate'],
  [{ endDate: '2026-02-30' }, 'INVALID_CONTRACT_END_DATE input.endDate'],
  [{ startDate: '2026-03-09' }, 'INVALID_INPUT input.startDate'],
  [{ currency: 'EUR' }, 'PRICE_OFFERINGS_FAILED input.offerings.0.rateCode'],
  [
    { offerings: [{ ...TEAM, items: items({ SEAT: 0 }) }] },
    'PRICE_OFFERINGS_FAILED input.offerings.0.items.0.quantity',
  ],
  [{ payment: { paymentToken: 'pm_1' } }, 'MISSING_PARAMETER input.payment.gatewayCustomerId'],
  [{ payment: { paymentToken: '4242 4242 4242 4242' } }, 'INVALID_INPUT input.payment.paymentToken'],
])('%j is refused as %s, and writes nothing', async (fault, refusal) => {
  const input = { accountId: await shop.account(), offerings: [TEAM], ...fault };
  const before = await dumpTables(server);
  expect(await shop.refusals('checkoutCreate', { input })).toEqual([refusal]);
  expect(await dumpTables(server)).toBe(before);
});

test("another account's rate, a broken relationship and a missing gateway are refused too", async () => {
  const [tenant, own] = await newShop();
  const [holder, accountId] = [await tenant.account(), await tenant.account()];
  const excludes = { type: 'EXCLUDES', scope: 'QUOTE', level: 'ERROR' };
  await tenant.catalog({
    offerings: [{ code: 'TEAM', rates: [teamRate(), teamRate(1, { code: 'OWN', public: false, accountId: holder })] }],
    relationships: [{ code: 'ONE', ...excludes, base: { skus: ['PRO'] }, target: { skus: ['SSO'] } }],
  });
  await tenant.publish('PRO', 'SSO');
  const refusals = (input: object) => own.refusals('checkoutCreate', { input: { accountId, ...input } });
  const offerings = [{ ...TEAM, rateCode: 'OWN' }];
  expect(await refusals({ offerings })).toEqual(['ACCOUNT_RATE_MISMATCH input.offerings.0.rateCode']);
  expect(await refusals({ offerings, accountId: holder })).toEqual(['INVALID_RATES input.offerings.0.rateCode']);
  expect(await refusals({ lines: [line('PRO'), line('SSO')] })).toEqual(['PRICE_OFFERINGS_FAILED input']);
  expect(await refusals({ offerings: [TEAM], payment: { paymentToken: 'pm_1' } })).toEqual([
    'NO_GATEWAY input.payment',
  ]);
});

test('a payment token is kept on the bill group, can be replaced, and is what gets charged', async () => {
  const { accountId, billGroupId, paymentMethod } = await buy(shop, {
    payment: { paymentToken: 'pm_first', gatewayCustomerId: 'cus_1' },
  });
  expect(paymentMethod).toEqual({ gateway: 'Stripe', externalId: 'pm_first', gatewayCustomerId: 'cus_1' });
  const replaced = await shop.mutate(
    'checkoutAmend',
    { input: { billGroupId, payment: { paymentToken: 'pm_second' } } },
    AMEND,
  );
  expect(replaced).toMatchObject({ quoteIds: [], paymentMethod: { externalId: 'pm_second' } });
  expect(stripe.taken).toEqual([]);
  const [invoice] = (await bill(owner, '2026-03-10', accountId)).invoices;
  await owner.mutate('invoiceCollect', { invoiceId: invoice.id });
  expect(stripe.taken).toEqual(['58000 cus_1 pm_second']);
});

test('a key makes one contract of racing retries, and a dry run makes none', async () => {
  const accountId = await shop.account();
  const before = await dumpTables(server);
  expect((await buy(shop, { accountId }, { dryRun: true })).subscriptions).toMatchObject([
    { amountPerPeriod: '80.00' },
  ]);
  expect(await dumpTables(server)).toBe(before);

  const [first, ...others] = await Promise.all(times(3, () => buy(shop, { accountId }, { idempotencyKey: 'cart-1' })));
  expect(others).toEqual([first, first]);
  expect(await shop.query('checkoutSubscriptions', { accountId }, 'id')).toHaveLength(1);
  const other = { input: { accountId, lines: [line('PRO')] }, idempotencyKey: 'cart-1' };
  expect((await shop.attempt('checkoutCreate', other, CHECKOUT)).errors).toMatchObject([
    { code: 'IDEMPOTENCY_KEY_REUSED' },
  ]);
});

describe('the CHECKOUT role', () => {
  test('sees and sets only the public fields of an account, and cannot delete it', async () => {
    const [tenant, own] = await newShop();
    const customFields = [
      { code: 'account.size', type: 'TEXT', public: true },
      { code: 'account.risk', type: 'TEXT' },
    ];
    await tenant.catalog({ customFields });
    const id = await tenant.account({ customFields: { size: 'S', risk: 'High', note: 'Undeclared' } });
    expect(await own.query('account', { id }, 'customFields')).toEqual({ customFields: { size: 'S' } });
    expect(await own.refusals('accountUpdate', { id, input: { customFields: { risk: 'Low' } } })).toEqual([
      'INVALID_INPUT input.customFields.risk',
    ]);
    await own.mutate('accountUpdate', { id, input: { customFields: null } });
    expect(errorCodes(await own.call('accountDelete', { id }, 'deletedId'))).toEqual(['FORBIDDEN']);
    expect((await tenant.query('account', { id }, 'customFields')).customFields).toEqual({
      risk: 'High',
      note: 'Undeclared',
    });
  });

  test("reaches nothing of another tenant's", async () => {
    const { accountId, billGroupId, subscriptions } = await buy(shop);
    const [, stranger] = await newShop();
    const subscriptionRemovals = [{ subscriptionId: subscriptions[0].id, timing: 'TODAY' }];
    expect(errorCodes(await stranger.call('checkoutSubscriptions', { accountId }, 'id'))).toEqual(['NOT_FOUND']);
    expect(await stranger.refusals('checkoutAmend', { input: { billGroupId, subscriptionRemovals } })).toEqual([
      'INVALID_BILL_GROUP input.billGroupId',
    ]);
  });
});
