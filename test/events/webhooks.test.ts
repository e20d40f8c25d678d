import { Webhook as Verifier } from 'standardwebhooks';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { START_OF_TESTS, useServer } from '../support/server.js';
import { breakStatements, count, openDesk, secondsIn, sent, step } from '../workflow/support.js';
import { Receiver } from './receiver.js';
import { ALLOW_LOOPBACK } from './support.js';

const receiver = new Receiver();
const server = useServer({ settings: ALLOW_LOOPBACK });
let owner: Client;

beforeAll(() => receiver.start());
beforeEach(async () => void (owner = await openDesk(server)));
afterEach(async () => {
  for (const { id } of (await owner.query('webhooks', {}, 'nodes { id }')).nodes)
    await owner.mutate('webhookDelete', { id });
  receiver.answers = [];
});
afterAll(() => receiver.stop());

async function deliveredAt(seconds: number) {
  server.now = secondsIn(seconds);
  await server.runJobs();
  return receiver.take();
}

const LOG = 'nodes { id status nextAttemptAt attempts { statusCode error } }';
const log = async () => (await owner.query('webhookDeliveries', {}, LOG)).nodes;

/** One event on its way to a receiver that answers so. */
async function oneEvent(...answers: Receiver['answers']) {
  const webhook = await receiver.subscribe(owner, ['ACCOUNT_CREATED']);
  await owner.account();
  receiver.answers = answers;
  return webhook;
}

test('a contract is announced in a request that the Standard Webhooks library verifies', async () => {
  // The library holds the timestamp against the real clock.
  server.now = new Date().toISOString();
  const { secret } = await receiver.subscribe(owner, ['CONTRACT_CREATED']);
  await step(owner, 'quoteAccept', await sent(owner, { name: 'Ωμέγα' }));
  expect(receiver.take()).toEqual([]);
  await server.runJobs();

  const [request, ...others] = receiver.take();
  const { body, headers } = request!;
  expect([others, headers['content-type']]).toEqual([[], 'application/json']);
  expect(new Verifier(secret).verify(body, headers)).toMatchObject({
    type: 'contract.created',
    timestamp: server.now,
    tenant: owner.slug,
    actor: { kind: 'KEY' },
    data: {
      contract: { number: 'C-2026-00001', totalPrice: '1200.00', subscriptions: [{ sku: 'SEAT' }] },
      account: { name: 'Example Ltd' },
    },
  });
  expect(() => new Verifier(secret).verify(body.replace('1200', '1'), headers)).toThrow('No matching signature');
  expect(await log()).toMatchObject([{ id: headers['webhook-id'], status: 'DELIVERED', nextAttemptAt: null }]);
});

test('a renewed secret signs from then on', async () => {
  server.now = new Date().toISOString();
  const { id, secret: old } = await oneEvent();
  const { secret } = await owner.mutate('webhookUpdate', { id, input: { renewSecret: true } }, 'secret');
  await server.runJobs();
  const { body, headers } = receiver.take()[0]!;
  expect(new Verifier(secret).verify(body, headers)).toMatchObject({ type: 'account.created' });
  expect(() => new Verifier(old).verify(body, headers)).toThrow('No matching signature');
});

test("a webhook gets the events that it names, or else all, and none of another tenant's", async () => {
  await receiver.subscribe(owner, ['QUOTE_SENT'], '/some');
  await receiver.subscribe(owner, [], '/all');
  await sent(owner);
  await sent(await openDesk(server));
  await owner.products(...times(3, (i) => monthly(`P${i}`, 1)));
  const requests = await deliveredAt(0);
  expect(requests.map(({ path, body }) => `${path} ${JSON.parse(body).type}`).sort()).toEqual([
    '/all catalog.created',
    '/all quote.approved',
    '/all quote.created',
    '/all quote.sent',
    '/all quote.submitted',
    '/all setting.created',
    '/some quote.sent',
  ]);
});

test('an action that is rolled back announces nothing', async () => {
  await receiver.subscribe(owner, ['CATALOG_CREATED']);
  const args = { input: { products: [monthly('NEW', 1)] } };
  await owner.mutate('catalogImport', { ...args, dryRun: true });
  const broken = breakStatements(server, (sql) => sql === 'COMMIT');
  const { errors } = await owner.call('catalogImport', args, 'errors { code }');
  broken.mockRestore();
  expect([errors.length, await deliveredAt(0), await log()]).toEqual([1, [], []]);
});

test('a failure is tried ten times with growing waits, under one ID, and can then be redelivered', async () => {
  await oneEvent('hang up', ...times(9, () => 500));
  const [first] = await deliveredAt(0);
  let seconds = 0;
  for (const wait of [5, 300, 1800, ...[2, 5, 10, 14, 20, 24].map((hours) => hours * 3600)]) {
    seconds += wait;
    expect(await log()).toMatchObject([{ status: 'PENDING', nextAttemptAt: secondsIn(seconds) }]);
    expect(await deliveredAt(seconds - 1)).toEqual([]);
    const timestamp = String(Date.parse(START_OF_TESTS) / 1000 + seconds);
    expect(await deliveredAt(seconds)).toMatchObject([
      { body: first!.body, headers: { 'webhook-id': first!.headers['webhook-id'], 'webhook-timestamp': timestamp } },
    ]);
  }
  const [{ id, status, attempts }] = await log();
  expect([status, await deliveredAt(seconds * 2)]).toEqual(['FAILED', []]);
  expect(attempts).toEqual([
    { statusCode: null, error: 'socket hang up' },
    ...times(9, () => ({ statusCode: 500, error: 'The answer had the status 500.' })),
  ]);
  expect(await count(owner, 'webhookDeliveries', { filter: { status: ['FAILED'] } })).toBe(1);

  await Promise.all(times(2, () => owner.mutate('webhookRedeliver', { id })));
  expect(await deliveredAt(seconds * 2)).toMatchObject([{ body: first!.body, headers: { 'webhook-id': id } }]);
  expect(await log()).toMatchObject([{ status: 'DELIVERED', attempts: { length: 11 } }]);
});

test('redelivering an event that waits for a retry sends it now, and keeps its schedule if that fails', async () => {
  await oneEvent(500, 500);
  await deliveredAt(0);
  const [{ id }] = await log();
  for (const outcome of [{ status: 'PENDING', nextAttemptAt: secondsIn(5) }, { status: 'DELIVERED' }]) {
    await owner.mutate('webhookRedeliver', { id });
    expect(await deliveredAt(1)).toHaveLength(1);
    expect(await log()).toMatchObject([outcome]);
  }
  expect(await deliveredAt(3600)).toEqual([]);
});

test('a slow attempt that fails does not undo a redelivery that got through', async () => {
  let fail!: (status: number) => void;
  await oneEvent(500, new Promise((resolve) => (fail = resolve)));
  await deliveredAt(0);
  await owner.mutate('webhookRedeliver', { id: (await log())[0].id });
  const both = deliveredAt(5);
  await vi.waitFor(async () => expect(await log()).toMatchObject([{ status: 'DELIVERED' }]), 10_000);
  fail(500);
  await both;
  expect(await log()).toMatchObject([{ status: 'DELIVERED', nextAttemptAt: null, attempts: { length: 3 } }]);
});

test.each([301, 302, 307, 308])('a redirect with %i is a failure, and is not followed', async (statusCode) => {
  await oneEvent(statusCode);
  expect(await deliveredAt(0)).toMatchObject([{ path: '/hook' }]);
  expect(await log()).toMatchObject([{ status: 'PENDING', attempts: [{ statusCode }] }]);
});

test('410 turns the webhook off, until someone turns it on', async () => {
  const webhook = await oneEvent(410);
  await deliveredAt(0);
  await owner.account();
  expect(await owner.query('webhook', { id: webhook.id }, 'active')).toEqual({ active: false });
  const [{ id, status }, ...later] = await log();
  expect([status, later]).toEqual(['FAILED', []]);
  expect(await owner.refusals('webhookRedeliver', { id })).toEqual(['BUSINESS_LOGIC_ERROR id']);
  await owner.mutate('webhookUpdate', { id: webhook.id, input: { active: true } });
  await owner.mutate('webhookRedeliver', { id });
  expect(await deliveredAt(0)).toHaveLength(1);
});

test("a deleted webhook gets nothing more, and another tenant's log is out of reach", async () => {
  const webhook = await oneEvent();
  const stranger = await server.newTenant();
  expect(await stranger.refusals('webhookRedeliver', { id: (await log())[0].id })).toEqual(['NOT_FOUND id']);
  expect(await count(stranger, 'webhookDeliveries')).toBe(0);
  await owner.mutate('webhookDelete', { id: webhook.id });
  expect([await deliveredAt(0), await log()]).toEqual([[], []]);
});
