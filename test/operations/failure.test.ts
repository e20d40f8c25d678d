import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND_LINE, findTenant } from '../../src/access/caller.js';
import { transactAs } from '../../src/access/transact.js';
import { useBuild } from '../cli/site.js';
import { bill, sell } from '../support/billing.js';
import { onPostgres } from '../support/database.js';
import { TestServer } from '../support/server.js';
import { countOf, DEAL, KEY, newDeployment, SEAT } from './support.js';

useBuild();

const EVENTUALLY = { timeout: 30_000, interval: 5 };

test('SIGKILL during writes loses no acknowledged quote, and leaves none half written', async () => {
  const { start } = await newDeployment();
  const first = await start();
  await first.owner.catalog(SEAT);
  const accountId = await first.owner.account();
  const acknowledged: string[] = [];
  const write = async () => {
    for (;;) acknowledged.push((await first.owner.quote({ ...DEAL, accountId }, 'number')).number);
  };
  const writers = Promise.allSettled([write(), write(), write(), write()]);
  await vi.waitUntil(() => acknowledged.length >= 20, EVENTUALLY);
  await first.stop('SIGKILL');
  await writers;

  const { owner } = await start();
  const { nodes } = await owner.query(
    'quotes',
    { first: 250 },
    'nodes { number lines { totalPrice } activity { type } }',
  );
  const numbers = nodes.map(({ number }) => number).sort();
  expect(numbers).toEqual(expect.arrayContaining(acknowledged));
  expect(numbers.map((number) => Number(number.slice(-5)))).toEqual(numbers.map((_, i) => i + 1));
  for (const quote of nodes)
    expect(quote).toMatchObject({ lines: [{ totalPrice: '120.00' }], activity: [{ type: 'QUOTE_CREATED' }] });
});

test('a billing run that SIGKILL cut off is completed by the next, with nothing twice', async () => {
  const { start, run } = await newDeployment();
  const first = await start();
  await first.owner.catalog(SEAT);
  for (let i = 0; i < 10; i++) await sell(first.owner, { ...DEAL, startDate: '2005-01-01', term: 240 });
  const running = bill(first.owner, '2025-01-01').catch(() => 'cut off');
  await vi.waitUntil(async () => (await countOf(first.owner, 'invoices')) > 0, EVENTUALLY);
  await first.stop('SIGKILL');
  expect(await running).toBe('cut off');

  const { owner } = await start();
  expect(await countOf(owner, 'invoices')).toBeLessThan(2400);
  expect((await run('bill --through 2025-01-01')).code).toBe(0);
  expect(await run('verify')).toMatchObject({
    code: 0,
    stdout: 'Tenant default. Invoices: 2400. Credits: 0. Differences: 0.\n',
  });
}, 180_000);

test('SIGTERM lets a request under way finish', async () => {
  const { start } = await newDeployment();
  const server = await start();
  const body = JSON.stringify({ query: 'mutation { accountCreate(input: { name: "Late" }) { account { name } } }' });
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').setEncoding('utf8');
  const head = `authorization: Bearer ${KEY}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
  socket.write(`POST /graphql HTTP/1.1\r\nhost: localhost\r\n${head}\r\nexpect: 100-continue\r\n\r\n`);
  await once(socket, 'data');

  const ended = server.stop();
  await vi.waitFor(() => expect(fetch(`${server.url}/health`)).rejects.toThrow(), EVENTUALLY);
  socket.write(body);
  expect((await socket.toArray()).join('')).toContain('{"name":"Late"}');
  expect((await ended).code).toBe(0);
});

test.runIf(onPostgres)('a lost database gives clean errors, and the server recovers by itself', async () => {
  const { start, databaseUrl } = await newDeployment();
  const { url, owner, stop } = await start();
  const admin = new pg.Client(process.env.TEST_DATABASE_URL);
  await admin.connect();
  onTestFinished(() => admin.end());
  const name = new URL(databaseUrl).pathname.slice(1);
  const statuses = () => Promise.all(['health', 'ready'].map(async (path) => (await fetch(`${url}/${path}`)).status));

  await admin.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await admin.query('SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1', [name]);
  expect(await statuses()).toEqual([200, 503]);
  const response = await fetch(`${url}/graphql?query={viewer{id}}`, { headers: { authorization: `Bearer ${KEY}` } });
  expect(await response.json()).toMatchObject({ errors: [{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }] });
  // The job runner looks every second.
  await setTimeout(1500);

  await admin.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await statuses()).toEqual([200, 200]);
  await owner.account();
  const { code, stdout } = await stop();
  expect(code).toBe(0);
  expect(stdout).toContain(`"reqId":"${response.headers.get('x-request-id')}"`);
  expect(stdout).not.toContain(KEY);
});

test.runIf(onPostgres)('the loser of a deadlock is tried again', async () => {
  const server = new TestServer();
  await server.start();
  onTestFinished(() => server.stop());
  const { services } = server.running;
  const transact = transactAs(services, {
    tenant: (await findTenant(services.database.reader, 'default'))!,
    caller: COMMAND_LINE,
  });
  let attempts = 0;
  const crossing = (first: string, second: string) =>
    transact(async ({ store }) => {
      await store.lock(first);
      attempts++;
      await vi.waitUntil(() => attempts >= 2, EVENTUALLY);
      await store.lock(second);
      return store.nextNumber('crossings');
    });
  expect((await Promise.all([crossing('a', 'b'), crossing('b', 'a')])).sort()).toEqual([1, 2]);
  expect(attempts).toBe(3);
});
