import { expect, onTestFinished, test, vi } from 'vitest';
import { jobHandlers } from '../../src/server/job-handlers.js';
import { JobQueue } from '../../src/server/job-queue.js';
import { JobRunner } from '../../src/server/job-runner.js';
import { readSettings } from '../../src/server/settings.js';
import { onPostgres } from '../support/database.js';
import { times } from '../support/outcomes.js';
import type { TestServer } from '../support/server.js';
import { count, draft, openDesk, secondsIn } from '../workflow/support.js';
import { ALLOW_LOOPBACK, restart, startBeside, startPair } from './support.js';

const DAY = 86_400;

/** Two SQLite writers in one process would block each other, so there the second runner shares the connection. */
async function secondRunner(server: TestServer) {
  if (!onPostgres) return new JobRunner(server.running.services, jobHandlers(readSettings({})), console as never);
  const second = await startBeside(server);
  onTestFinished(() => second.stop());
  return second.jobs;
}

test('two servers share the deliveries and the expiry, and do none twice', async () => {
  const { server, receiver } = await startPair();
  const other = await secondRunner(server);
  const owner = await openDesk(server);
  await receiver.subscribe(owner, ['QUOTE_CREATED', 'QUOTE_EXPIRED']);
  await Promise.all(times(20, () => draft(owner)));
  server.now = secondsIn(31 * DAY);

  // Each takes eight at once, so while the receiver holds its answers, more than eight show that both are at work.
  let answer!: (status: number) => void;
  const held = new Promise<number>((resolve) => (answer = resolve));
  receiver.answers = times(16, () => held);
  const drained = Promise.all([server.runJobs(), other.drain()]);
  await vi.waitFor(() => expect(receiver.received.length).toBeGreaterThan(8), 10_000);
  answer(204);
  await drained;

  const ids = receiver.take().map(({ headers }) => headers['webhook-id']);
  expect([ids.length, new Set(ids).size]).toEqual([40, 40]);
  expect(await count(owner, 'auditEntries', { filter: { type: ['QUOTE_EXPIRED'] } })).toBe(20);
});

test('a restart keeps waiting jobs and their back-off, and the new server runs them unasked', async () => {
  const { server, receiver } = await startPair();
  await receiver.subscribe(server.operator, ['ACCOUNT_CREATED']);
  await server.operator.account({ name: 'Retried' });
  receiver.answers = [500];
  await server.runJobs();
  await server.operator.account({ name: 'New' });
  const names = () => receiver.received.map(({ body }) => JSON.parse(body).data.subject.name);

  await restart(server, ALLOW_LOOPBACK, true);
  await vi.waitFor(() => expect(names()).toEqual(['Retried', 'New']), 10_000);
  server.now = secondsIn(5);
  await vi.waitFor(() => expect(names()).toEqual(['Retried', 'New', 'Retried']), 10_000);
});

test('the job of a server that died comes due after its lease, and a late word from it counts for nothing', async () => {
  const { server, receiver } = await startPair();
  await receiver.subscribe(server.operator, ['ACCOUNT_CREATED']);
  await server.operator.account();
  const dead = new JobQueue(server.running.services);
  const [claimed] = await dead.claim(['WEBHOOK'], 1);
  async function deliveredAt(seconds: number) {
    server.now = secondsIn(seconds);
    await server.runJobs();
    return receiver.take().length;
  }
  receiver.answers = [500];
  expect([await deliveredAt(119), await deliveredAt(120)]).toEqual([0, 1]);
  await dead.release(claimed!, null);
  expect([await deliveredAt(420), await deliveredAt(DAY)]).toEqual([1, 0]);
});

test('stopping waits for a delivery under way, so it is not sent again', async () => {
  const { server, receiver } = await startPair();
  await receiver.subscribe(server.operator, ['ACCOUNT_CREATED']);
  await server.operator.account();
  let answer!: (status: number) => void;
  receiver.answers = [new Promise((resolve) => (answer = resolve))];
  await restart(server, ALLOW_LOOPBACK, true);
  await vi.waitFor(() => expect(receiver.received).toHaveLength(1), 10_000);
  const restarted = restart(server);
  setTimeout(answer, 100, 204);
  await restarted;
  server.now = secondsIn(DAY);
  await server.runJobs();
  expect(receiver.received).toHaveLength(1);
});

test('idempotency keys and finished deliveries go after 30 days, in every tenant', async () => {
  const { server, receiver } = await startPair();
  const owner = await server.newTenant();
  await receiver.subscribe(owner, ['ACCOUNT_CREATED']);
  const reuse = (name: string) => owner.refusals('accountCreate', { input: { name }, idempotencyKey: 'crm-1' });
  async function stateAt(days: number) {
    server.now = secondsIn(days * DAY);
    await server.runJobs();
    return [await count(owner, 'webhookDeliveries'), await reuse('Second')];
  }
  await reuse('First');
  expect(await stateAt(30)).toEqual([1, ['IDEMPOTENCY_KEY_REUSED idempotencyKey']]);
  expect(await stateAt(30.25)).toEqual([0, []]);
});
