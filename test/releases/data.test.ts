// Opens the database of each release with the current code. sample.ts made what is in them.
import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { verifyDatabase } from '../../src/server/maintenance/verify.js';
import { readSettings } from '../../src/server/settings.js';
import { startServer } from '../../src/server/start-server.js';
import { amend, quoteOf, seats } from '../amendments/support.js';
import { Receiver } from '../events/receiver.js';
import { ALLOW_LOOPBACK } from '../events/support.js';
import { bill } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { Client } from '../support/client.js';
import { onPostgres, scratchDatabase } from '../support/database.js';
import { Browser } from '../users/support.js';
import { connectTo, dumpRows } from './dump.js';
import { ask } from './questions.js';
import { RECORDED_AT, startSample, TEST_ONLY } from './sample.js';
import { linesOf, readStored, RELEASES } from './stored.js';

/** Restores a release's database, notes its rows, and starts a server on it. */
async function open(version: string) {
  const { url, drop } = await scratchDatabase();
  onTestFinished(drop);
  const bare = await connectTo(url);
  onTestFinished(bare.close);
  const rows = readStored(version, 'rows.sql');
  await bare.run(`BEGIN; ${readStored(version, onPostgres ? 'postgres.sql' : 'sqlite.sql')} ${rows} COMMIT;`);
  const stored = new Map<string, object[]>();
  for (const [, table = ''] of rows.matchAll(/^INSERT INTO "(\w+)"/gm))
    stored.set(table, await bare.rows(`SELECT * FROM "${table}"`));

  const settings = readSettings({ ...ALLOW_LOOPBACK, PORT: '0', DATABASE_URL: url });
  const server = await startServer(settings, { pollJobs: false, clock: () => new Date(RECORDED_AT) });
  onTestFinished(server.stop);
  const ownerOf = (tenant: string) => new Client(server.url, TEST_ONLY.keys[tenant], tenant);
  return { url, bare, stored, server, ownerOf };
}

describe.each(RELEASES)('the database of %s', (version) => {
  test('is migrated to the current tables, with every row, and with sound ledgers', async () => {
    const { url, bare, stored, server } = await open(version);
    const { dataSource } = server.services.database.reader;
    expect((await dataSource.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
    for (const [table, rows] of stored) {
      const { primaryColumns } = dataSource.getMetadata(table);
      const keyOf = (row: object) => JSON.stringify(primaryColumns.map(({ databaseName }) => row[databaseName]));
      const kept = new Set((await bare.rows(`SELECT * FROM "${table}"`)).map(keyOf));
      const lost = rows.map(keyOf).filter((key) => !kept.has(key));
      expect(lost, table).toEqual([]);
    }
    expect(await verifyDatabase(url)).toMatchObject([
      { slug: 'default', differences: [] },
      { slug: 'second', invoices: 3, differences: [] },
    ]);
  });

  test('gives the answers that it gave', async () => {
    const { ownerOf } = await open(version);
    for (const text of linesOf(readStored(version, 'answers.jsonl'))) {
      const { data, ...question } = JSON.parse(text);
      const about = `${question.tenant}: ${question.query.slice(0, 40)}`;
      // A JSON value may gain keys.
      expect(await ask(ownerOf(question.tenant), question), about).toMatchObject(data);
    }
  });

  test('has a draft that keeps its prices until it is repriced, and a plugin that runs', async () => {
    const owner = (await open(version)).ownerOf('second');
    const [{ id, lines }] = (await owner.query('quotes', { search: 'Draft' }, 'nodes { id lines { id } }')).nodes;
    const totalAfter = async (field: string, args = {}) =>
      (await quoteOf(owner, field, { id, ...args }, 'totalPrice')).totalPrice;
    const edit = (quantity: number) => totalAfter('quoteLineUpdate', { lineId: lines[0].id, input: { quantity } });
    expect(await edit(4), '4 × 10 × 12').toBe('480.00');
    expect(await totalAfter('quoteReprice'), '4 × 12 × 12').toBe('576.00');
    expect(await edit(20), '20 × 9 × 12').toBe('2160.00');
  });

  test('has a contract that can be amended and billed, and its numbers go on', async () => {
    const { url, ownerOf } = await open(version);
    const owner = ownerOf('second');
    expect((await owner.quote({ lines: [line('SEAT')] }, 'number')).number).toBe('Q-2026-00005');

    const [contract] = (await owner.query('contracts', {}, 'nodes { id subscriptions { id } }')).nodes;
    const { totalPrice } = await amend(owner, contract, [seats(contract, 10)], '2026-04-01');
    expect(totalPrice, '(5 + 8 × 2 + 10 × 9) seat months at 10').toBe('1110.00');
    // April's 10 seats at 10, March's 7 GB at the repriced 3, and 19% tax.
    expect((await bill(owner, '2026-04-01')).invoices).toMatchObject([
      { number: 'INV-00004', totalPrice: '121.00', totalAmount: '143.99' },
    ]);
    expect((await verifyDatabase(url)).flatMap(({ differences }) => differences)).toEqual([]);
  });

  test("honours a password and a buyer's link, and sends the webhook that was waiting", async () => {
    const { server, ownerOf } = await open(version);
    expect((await new Browser(ownerOf('default')).signIn('admin@example.com')).status).toBe(200);
    expect((await fetch(`${server.url}/quote/${TEST_ONLY.linkToken}`)).status).toBe(200);

    const [owner, receiver] = [ownerOf('second'), new Receiver()];
    await receiver.start();
    onTestFinished(async () => void (await receiver.stop()));
    const [{ id }] = (await owner.query('webhooks', {}, 'nodes { id }')).nodes;
    await owner.mutate('webhookUpdate', { id, input: { url: receiver.url } });
    await server.jobs.drain();
    expect(receiver.received).toMatchObject([{ body: expect.stringContaining('Unannounced Ltd') }]);
    const { headers, body } = receiver.received[0]!;
    const signature = new Webhook(TEST_ONLY.webhookSecret).sign(headers['webhook-id']!, new Date(RECORDED_AT), body);
    expect(headers['webhook-signature']).toBe(signature);
  });
});

test.skipIf(onPostgres)('the sample for the next release has a row in every table', async () => {
  await expect(dumpRows((await startSample()).server)).resolves.toContain('INSERT INTO');
});
