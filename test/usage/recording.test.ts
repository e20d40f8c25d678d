import { expect, test } from 'vitest';
import { Contract, ContractVersion } from '../../src/contracts/contract.js';
import { Store } from '../../src/db/store.js';
import { sell } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { errorCodes, race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Meter, metered, subscribe, tenantWith } from './support.js';

const server = useServer();
const newTenant = (settings = {}) =>
  tenantWith(server, { products: [metered('DATA', 1), monthly('SEAT', 5)] }, settings);

test('an event counts once, within a batch and across batches', async () => {
  const data = await subscribe(await newTenant());
  const event = data.event('2025-01-05', '1.50', { properties: { a: 1, b: 'x' } });
  await data.record(event, event);
  const same = { ...event, quantity: 1.5, occurredAt: '2025-01-05T13:00:00+01:00', properties: { b: 'x', a: 1 } };
  expect((await data.record(same, data.event('2025-01-06', 10))).warnings).toEqual([]);
  expect(await data.quantities()).toEqual(['11.5']);
});

test('an ID that comes back with other values warns, and the first event stands', async () => {
  const data = await subscribe(await newTenant());
  const event = data.event('2025-01-05', 1);
  await data.record(event);
  const changes = [{ quantity: 2 }, { occurredAt: '2025-02-05T12:00:00Z' }, { properties: { a: 1 } }];
  const { warnings } = await data.record(...changes.map((change) => ({ ...event, ...change })));
  expect(brief(warnings)).toEqual(times(3, (i) => `EVENT_ID_REUSED events.${i}.id`));
  expect(await data.quantities()).toEqual(['1']);
});

test('each subscription has IDs of its own', async () => {
  const owner = await newTenant();
  const [first, second] = [await subscribe(owner), await subscribe(owner)];
  await first.record(first.event('2025-01-05', 1, { id: 'day 5' }));
  expect((await second.record(second.event('2025-01-05', 2, { id: 'day 5' }))).warnings).toEqual([]);
  expect([await first.quantities(), await second.quantities()]).toEqual([['1'], ['2']]);
});

test('racing batches that overlap count each event once, and lose none', async () => {
  const data = await subscribe(await newTenant());
  const events = times(90, () => data.event('2025-01-05', 1));
  const batches = times(8, (i) => events.slice(i * 10, i * 10 + 20));
  const attempts = batches.map((batch) => data.owner.attempt('usageRecord', { events: batch }));
  expect(await race(attempts)).toEqual(times(8, () => 'ok'));
  expect(await data.quantities()).toEqual(['90']);
});

test('sums keep every digit', async () => {
  const data = await subscribe(await newTenant());
  await data.use({ '2025-01-05': '99999999999999.9' });
  await data.use({ '2025-01-05': '99999999999999.9' });
  await data.use({ '2025-01-05': '0.1' });
  expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 USAGE 2025-01-01 199999999999999.90']);
});

test("an event's day is the one in the tenant's time zone", async () => {
  const data = await subscribe(await newTenant({ timeZone: 'Asia/Kolkata' }));
  await data.record(
    data.event('', 1, { occurredAt: '2025-01-31T18:29:59.999Z' }),
    data.event('', 10, { occurredAt: '2025-01-31T18:30:00Z' }),
  );
  expect(await data.quantities()).toEqual(['1', '10']);
});

test('a batch with faults reports them all, and counts nothing', async () => {
  const owner = await newTenant();
  const contract = await sell(owner, { lines: [line('DATA'), line('SEAT')] });
  const [data, foreign] = [new Meter(owner, contract), await subscribe(await newTenant())];
  await foreign.use({ '2025-01-05': 7 });
  const good = data.event('2025-01-05', 1);
  const events = [
    good,
    data.event('2025-01-05', -1),
    data.event('2025-01-05', 1, { id: ' ' }),
    data.event('2024-12-31', 1),
    data.event('2026-01-01', 1),
    new Meter(owner, contract, 'SEAT').event('2025-01-05', 1),
    foreign.event('2025-01-05', 1),
  ];
  expect(await owner.refusals('usageRecord', { events })).toEqual([
    'INVALID_INPUT events.1.quantity',
    'INVALID_INPUT events.2.id',
    'BUSINESS_LOGIC_ERROR events.3.occurredAt',
    'BUSINESS_LOGIC_ERROR events.4.occurredAt',
    'BUSINESS_LOGIC_ERROR events.5.subscriptionId',
    'INVALID_INPUT events.6.subscriptionId',
  ]);
  expect([await data.quantities(), await foreign.quantities()]).toEqual([[], ['7']]);
  await data.record(good);
  expect(await data.quantities()).toEqual(['1']);
});

test('values that cannot be read or kept are refused', async () => {
  const data = await subscribe(await newTenant(), {}, { term: null, evergreen: true });
  const refusals = (more: object) =>
    data.owner.refusals('usageRecord', { events: [data.event('2025-01-05', 1, more)] });
  expect(await refusals({ quantity: 'many' })).toEqual(['INVALID_INPUT events.0.quantity']);
  expect(await refusals({ occurredAt: '2025-01-05T12:00:00' })).toEqual(['INVALID_INPUT events.0.occurredAt']);
  expect(await refusals({ occurredAt: '2205-01-05T12:00:00Z' })).toEqual(['LIMIT_EXCEEDED events.0.occurredAt']);
  expect(await refusals({ id: 'x'.repeat(129) })).toEqual(['LIMIT_EXCEEDED events.0.id']);
  const tooMany = Object.fromEntries(times(51, (i) => [`p${i}`, i]));
  for (const properties of ['text', [1], { nested: {} }, { long: 'x'.repeat(256) }, tooMany])
    expect(await refusals({ properties })).toEqual(['INVALID_INPUT events.0.properties']);
  expect(await refusals({ properties: { odd: 'a\0b\ud800', none: null } })).toEqual([]);
});

test('a batch holds up to 10,000 events, and takes no statement for each', async () => {
  const data = await subscribe(await newTenant());
  const events = times(10_001, () => data.event('2025-01-05', 1));
  expect(await data.owner.refusals('usageRecord', { events })).toEqual(['LIMIT_EXCEEDED events']);
  const statements = await server.statementsOf(() => data.owner.mutate('usageRecord', { events: events.slice(1) }));
  expect(statements.length).toBeLessThan(30);
  expect(await data.quantities()).toEqual(['10000']);
});

test('a metering key records usage, and reads none', async () => {
  const data = await subscribe(await newTenant());
  const metering = await data.owner.as('METERING');
  await metering.mutate('usageRecord', { events: [data.event('2025-01-05', 3)] });
  expect(errorCodes(await metering.call('usageReport', { subscriptionId: data.id }, 'quantity'))).toEqual([
    'FORBIDDEN',
  ]);
  expect(await data.quantities()).toEqual(['3']);
});

test('a new version of the contract applies to the next batch', async () => {
  const data = await subscribe(await newTenant());
  await data.use({ '2025-08-01': 1 });
  const { id } = data.contract;
  await server.running.services.database.transaction(async (manager) => {
    const { tenantId } = await manager.findOneByOrFail(Contract, { id });
    const store = new Store(manager, { tenantId });
    const first = (await store.findOne(ContractVersion, { contractId: id }))!;
    const subscriptions = first.subscriptions.map((each) => ({ ...each, endDate: '2025-09-01' }));
    await store.insert(ContractVersion, [{ ...first, id: `${id}@2`, version: 2, subscriptions }]);
    await store.update(Contract, { id }, { version: 2 });
  });
  expect(await data.owner.refusals('usageRecord', { events: [data.event('2025-09-01', 1)] })).toEqual([
    'BUSINESS_LOGIC_ERROR events.0.occurredAt',
  ]);
});
