import { beforeAll, describe, expect, test } from 'vitest';
import { bill } from '../support/billing.js';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, TEAM } from '../support/offerings.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { AMEND, buy, itemsOf, stock, SUBSCRIPTION } from './support.js';

const server = useServer();
let owner: Client;
let shop: Client;

beforeAll(async () => {
  owner = await server.newTenant();
  shop = await stock(owner);
});

const MORE = { offeringCode: 'MORE', rateCode: 'USD' };
const SUITE = { lines: [line('SUITE', 1, { addOns: [line('SEAT', 3), line('CALLS')] })] };

/** A customer since 1 April. It is now the 16th, with half of the first period left. */
async function customer(basket = {}) {
  server.now = '2026-04-01T12:00:00.000Z';
  const bought = await buy(shop, basket);
  server.now = '2026-04-16T12:00:00.000Z';
  const { accountId, billGroupId, contractId } = bought;
  const subscriptionId = bought.subscriptions[0].id;
  const amend = (input: object, more = {}) =>
    shop.mutate('checkoutAmend', { input: { billGroupId, ...input }, ...more }, AMEND);
  return {
    ...{ accountId, billGroupId, contractId, subscriptionId, amend },
    update: async (timing: string, more: object) =>
      (await amend({ subscriptionUpdates: [{ subscriptionId, timing, ...more }] })).subscriptionUpdates[0],
    add: async (timing: string, more: object) =>
      (await amend({ subscriptionCreations: [{ timing, ...more }] })).subscriptionCreations[0],
    remove: async (timing: string) =>
      (await amend({ subscriptionRemovals: [{ subscriptionId, timing }] })).subscriptionRemovals[0],
    list: (date?: string) => shop.query('checkoutSubscriptions', { accountId, date }, SUBSCRIPTION),
    /** What a run bills, as `date total`. */
    billed: async (date: string) =>
      (await bill(owner, date, accountId)).invoices.map((each) => `${each.invoiceDate} ${each.totalPrice}`),
  };
}

describe('an update', () => {
  test('of today is prorated, and has an amendment quote behind it', async () => {
    const { amend, subscriptionId, billed } = await customer();
    await billed('2026-04-01');
    const done = await amend({
      subscriptionUpdates: [{ subscriptionId, timing: 'TODAY', items: items({ SEAT: 15 }) }],
    });
    expect(done.subscriptionUpdates).toMatchObject([
      { id: subscriptionId, effectiveDate: '2026-04-16', amountPerPeriod: '120.00', billingPeriod: 'MONTHLY' },
    ]);
    // 5 seats at 8, for half a month and then for 11 more.
    expect(await owner.query('quote', { id: done.quoteIds[0] }, 'status delta { mrr tcv }')).toEqual({
      status: 'CONVERTED',
      delta: { mrr: '40.00', tcv: '460.00' },
    });
    expect(await billed('2026-05-01')).toEqual(['2026-04-16 20.00', '2026-05-01 120.00']);
  });

  test('for the next period leaves this one alone', async () => {
    const { update, billed, list } = await customer();
    expect(await update('NEXT_PERIOD_START', { items: items({ SEAT: 5, SSO: 5 }) })).toMatchObject({
      effectiveDate: '2026-05-01',
      amountPerPeriod: '50.00',
    });
    expect((await list()).map(itemsOf)).toEqual([['10 SEAT 80.00']]);
    expect((await list('2026-05-01')).map(itemsOf)).toEqual([['5 SEAT 40.00', '5 SSO 10.00']]);
    expect(await billed('2026-05-01')).toEqual(['2026-04-01 580.00', '2026-05-01 50.00']);
  });

  test('takes an optional item out with a quantity of 0', async () => {
    const { update } = await customer({ offerings: [{ ...TEAM, items: items({ SSO: 4 }) }] });
    expect(itemsOf(await update('TODAY', { items: items({ SSO: 0 }) }))).toEqual(['10 SEAT 80.00']);
  });

  test('of the rate keeps the quantities, and does not charge the setup again', async () => {
    const { update, billed, list, subscriptionId } = await customer({
      offerings: [{ ...TEAM, items: items({ SEAT: 20 }) }],
    });
    const successor = await update('NEXT_PERIOD_START', { rateCode: 'PLUS' });
    expect(successor).toMatchObject({ rateCode: 'PLUS', amountPerPeriod: '240.00', endDate: '2027-04-01' });
    expect(await list()).toMatchObject([
      { id: subscriptionId, status: 'ENDING', endDate: '2026-05-01' },
      { id: successor.id, status: 'SCHEDULED' },
    ]);
    await expect(update('TODAY', { rateCode: 'PLUS' })).rejects.toThrow('SUBSCRIPTION_UPDATE_FAILURE');
    expect(await billed('2026-05-01')).toEqual(['2026-04-01 660.00', '2026-05-01 240.00']);
  });

  test("changes a bundle's quantities and options, and swaps a product", async () => {
    const bundle = await customer(SUITE);
    expect(itemsOf(await bundle.update('TODAY', { items: items({ SUITE: 2, SEAT: 5, SSO: 1, CALLS: 0 }) }))).toEqual([
      ...['2 SUITE 200.00', '5 SEAT 50.00', '1 SSO 3.00'],
    ]);
    const plain = await customer({ lines: [line('SEAT', 4)] });
    expect(itemsOf(await plain.update('TODAY', { swapTo: { sku: 'PRO' } }))).toEqual(['4 PRO 120.00']);
  });

  test('cannot buy a free allowance of usage', async () => {
    const { update } = await customer(SUITE);
    await expect(update('TODAY', { items: items({ CALLS: 1000 }) })).rejects.toThrow('billed by use');
  });
});

test.each([
  ['TODAY', '2026-04-16', ['2026-04-16 5.00', '2026-05-01 90.00']],
  ['NEXT_PERIOD_START', '2026-05-01', ['2026-05-01 90.00']],
])('an addition for %s starts on %s, and ends with the contract', async (timing, startDate, invoices) => {
  const { add, billed, contractId } = await customer();
  await billed('2026-04-01');
  expect(await add(timing, { offering: MORE })).toMatchObject({
    ...{ contractId, name: 'More', startDate, effectiveDate: startDate },
    ...{ endDate: '2027-04-01', amountPerPeriod: '10.00' },
  });
  expect(await billed('2026-05-01')).toEqual(invoices);
});

describe('a removal', () => {
  test.each([
    ['TODAY', '2026-04-16', 'ENDED', ['40.00']],
    ['CURRENT_PERIOD_END', '2026-05-01', 'ENDING', []],
  ])('for %s ends on %s', async (timing, endDate, status, refunds) => {
    const { remove, billed, accountId } = await customer();
    await billed('2026-04-01');
    expect(await remove(timing)).toMatchObject({ endDate, status, amountPerPeriod: '80.00' });
    const { invoices, credits } = await bill(owner, '2027-04-01', accountId);
    expect([invoices, credits.map(({ amount }) => amount)]).toEqual([[], refunds]);
  });

  test('can be repeated, and brought forward', async () => {
    const { remove } = await customer();
    await remove('CURRENT_PERIOD_END');
    expect(await remove('CURRENT_PERIOD_END')).toMatchObject({ endDate: '2026-05-01' });
    expect(await remove('TODAY')).toMatchObject({ endDate: '2026-04-16' });
    await expect(remove('TODAY')).rejects.toThrow('NO_ACTIVE_BILL_GROUP_CONTRACT');
  });

  test('of what has not begun leaves nothing to pay for it', async () => {
    const { remove, billed, list } = await customer({ lines: [line('PRO')], startDate: '2026-06-01' });
    await remove('TODAY');
    expect([await billed('2027-06-01'), await list()]).toEqual([[], []]);
  });

  test('ends what is evergreen', async () => {
    const { remove, billed } = await customer({ term: null, evergreen: true });
    await remove('CURRENT_PERIOD_END');
    expect(await billed('2026-12-01')).toEqual(['2026-04-01 580.00']);
  });
});

describe('month to month', () => {
  // The clock goes back between tests, and a recurring job would wait for the time that it last saw.
  let minutes = 0;
  const MONTHLY = { term: 1, autoRenew: true };
  async function billedOnFirstOfJune({ billed }) {
    server.now = new Date(Date.UTC(2026, 5, 1, 0, (minutes += 10))).toISOString();
    await server.runJobs();
    return billed('2027-06-01');
  }

  test('a change for the next period renews the term first', async () => {
    const buyer = await customer(MONTHLY);
    const subscriptionUpdates = [
      { subscriptionId: buyer.subscriptionId, timing: 'NEXT_PERIOD_START', rateCode: 'PLUS' },
    ];
    await buyer.amend({
      subscriptionUpdates,
      subscriptionCreations: [{ timing: 'NEXT_PERIOD_START', offering: MORE }],
    });
    expect(await billedOnFirstOfJune(buyer)).toEqual(['2026-04-01 580.00', '2026-05-01 130.00', '2026-06-01 130.00']);
  });

  test('what is swapped in mid-month goes on renewing by the month', async () => {
    const buyer = await customer({ ...MONTHLY, lines: [line('SEAT')] });
    await buyer.update('TODAY', { swapTo: { sku: 'PRO' } });
    expect(await billedOnFirstOfJune(buyer)).toEqual([
      ...['2026-04-01 5.00', '2026-04-16 15.00', '2026-05-01 30.00', '2026-06-01 30.00'],
    ]);
  });

  test.each([true, false])('a new rate takes over an autoRenew of %s', async (autoRenew) => {
    const { update } = await customer({ term: 1, autoRenew: !autoRenew });
    await update('TODAY', { autoRenew });
    expect(await update('TODAY', { rateCode: 'PLUS' })).toMatchObject({ rateCode: 'PLUS', autoRenew });
  });

  test('a removal at the end of the period stops the renewal, even one that is made already', async () => {
    const [plain, changed] = [await customer(MONTHLY), await customer(MONTHLY)];
    await changed.update('NEXT_PERIOD_START', { items: items({ SEAT: 5 }) });
    for (const buyer of [plain, changed]) await buyer.remove('CURRENT_PERIOD_END');
    for (const buyer of [plain, changed]) expect(await billedOnFirstOfJune(buyer)).toEqual(['2026-04-01 580.00']);
  });

  test('without renewal there is no next period', async () => {
    const { update } = await customer({ term: 1 });
    await expect(update('NEXT_PERIOD_START', { items: items({ SEAT: 5 }) })).rejects.toThrow('ends on 2026-05-01');
  });
});

test('one request changes several contracts of a bill group, all or none', async () => {
  const { amend, accountId, billGroupId, subscriptionId, contractId } = await customer();
  const second = await buy(shop, { accountId, lines: [line('PRO')] });
  const subscriptionUpdates = [
    { subscriptionId, timing: 'TODAY', items: items({ SEAT: 11 }) },
    { subscriptionId: second.subscriptions[0].id, timing: 'TODAY', items: items({ PRO: 2 }) },
  ];
  const before = await dumpTables(server);
  const failing = {
    billGroupId,
    subscriptionUpdates,
    subscriptionCreations: [{ timing: 'TODAY', line: line('NONE') }],
  };
  expect(await shop.refusals('checkoutAmend', { input: failing })).toEqual([
    'AMENDMENT_FAILURE input.subscriptionCreations.0',
  ]);
  await amend({ subscriptionUpdates }, { dryRun: true });
  expect(await dumpTables(server)).toBe(before);

  const subscriptionCreations = [{ timing: 'TODAY', offering: MORE }];
  const done = await amend({ subscriptionUpdates, subscriptionCreations });
  expect(done.quoteIds).toHaveLength(2);
  expect(done.subscriptionUpdates).toMatchObject([{ amountPerPeriod: '88.00' }, { amountPerPeriod: '60.00' }]);
  expect(done.subscriptionCreations).toMatchObject([{ contractId: second.contractId }]);
  expect((await amend({ contractId, subscriptionCreations })).subscriptionCreations).toMatchObject([{ contractId }]);
});

test('a key makes one change of racing retries', async () => {
  const { amend, list } = await customer();
  const input = { subscriptionCreations: [{ timing: 'TODAY', offering: MORE }] };
  const [first, ...others] = await Promise.all(times(3, () => amend(input, { idempotencyKey: 'click-1' })));
  expect(others).toEqual([first, first]);
  expect(await list()).toHaveLength(2);
});

const [UPDATE, CREATION, REMOVAL] = ['subscriptionUpdates', 'subscriptionCreations', 'subscriptionRemovals'];

test.each([
  [UPDATE, { timing: 'CURRENT_PERIOD_END', autoRenew: true }, 'INVALID_SUBSCRIPTION_TIMING .timing'],
  [CREATION, { timing: 'CURRENT_PERIOD_END', offering: MORE }, 'INVALID_SUBSCRIPTION_TIMING .timing'],
  [REMOVAL, { timing: 'NEXT_PERIOD_START' }, 'INVALID_SUBSCRIPTION_TIMING .timing'],
  [REMOVAL, { subscriptionId: 'none' }, 'INVALID_BILL_GROUP_SUBSCRIPTIONS .subscriptionId'],
  [UPDATE, { rateCode: 'PRIVATE' }, 'INVALID_RATES .rateCode'],
  [UPDATE, { offeringCode: 'DRAFT', rateCode: 'USD' }, 'INVALID_OFFERINGS .offeringCode'],
  [CREATION, { offering: { ...MORE, offeringCode: 'NONE' } }, 'INVALID_OFFERINGS .offering.offeringCode'],
  [CREATION, { offering: { ...MORE, rateCode: 'NONE' } }, 'INVALID_RATES .offering.rateCode'],
  [CREATION, {}, 'INVALID_INPUT '],
  [UPDATE, {}, 'MISSING_PARAMETER '],
  [UPDATE, { rateCode: 'PLUS', swapTo: { sku: 'PRO' } }, 'INVALID_INPUT .swapTo'],
  [UPDATE, { items: items({ SEAT: -1 }) }, 'SUBSCRIPTION_UPDATE_FAILURE '],
  [UPDATE, { items: items({ SEAT: 0 }) }, 'SUBSCRIPTION_UPDATE_FAILURE .items.0'],
  [UPDATE, { items: items({ PRO: 1 }) }, 'SUBSCRIPTION_UPDATE_FAILURE .items.0'],
])('%s with %j is refused as %s', async (list, fault, refusal) => {
  const { billGroupId, subscriptionId } = await customer();
  const change = { timing: 'TODAY', ...(list !== CREATION && { subscriptionId }), ...fault };
  expect(await shop.refusals('checkoutAmend', { input: { billGroupId, [list]: [change] } })).toEqual([
    refusal.replace(' ', ` input.${list}.0`),
  ]);
});

test("a request must name a bill group's own running subscriptions, once each", async () => {
  const [{ billGroupId, subscriptionId }, other] = [await customer(), await customer()];
  const removing = (...ids: string[]) =>
    shop.refusals('checkoutAmend', {
      input: { billGroupId, subscriptionRemovals: ids.map((id) => ({ subscriptionId: id, timing: 'TODAY' })) },
    });
  expect(await removing()).toEqual(['MISSING_PARAMETER input']);
  expect(await removing(other.subscriptionId, subscriptionId, subscriptionId)).toEqual([
    'INVALID_BILL_GROUP_SUBSCRIPTIONS input.subscriptionRemovals.0.subscriptionId',
    'INVALID_INPUT input.subscriptionRemovals.2.subscriptionId',
  ]);
  server.now = '2027-04-01T00:00:00.000Z';
  expect(await removing(subscriptionId)).toEqual(['NO_ACTIVE_BILL_GROUP_CONTRACT input.billGroupId']);
});
