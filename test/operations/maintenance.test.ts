import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTITIES } from '../../src/server/entities.js';
import { openServices } from '../../src/server/services.js';
import { useBuild } from '../cli/site.js';
import { bill, pay, sell } from '../support/billing.js';
import { onPostgres } from '../support/database.js';
import { countOf, DEAL, newDeployment, SEAT } from './support.js';

useBuild();

async function withDatabase<Result>(url: string, use: (database) => Promise<Result>) {
  const { database } = await openServices(url);
  return use(database).finally(() => database.close());
}

const everyRow = (url: string) =>
  withDatabase(url, async ({ reader }) => {
    const tables = await Promise.all(ENTITIES.map((entity) => reader.find(entity)));
    return tables.map((rows) => rows.map((row) => JSON.stringify(row)).sort());
  });

test('verify passes sound ledgers, and names each figure that was tampered with', async () => {
  const { start, run, databaseUrl } = await newDeployment();
  const { owner } = await start();
  await owner.catalog(SEAT);
  const { accountId } = await sell(owner, DEAL);
  await pay(owner, (await bill(owner, '2025-02-01')).invoices[0], 4);
  await owner.mutate('creditIssue', {
    input: { accountId, type: 'PREPAID', amount: 7, currency: 'USD', reason: 'Bought ahead' },
  });
  expect(await run('verify')).toMatchObject({
    code: 0,
    stdout: 'Tenant default. Invoices: 2. Credits: 1. Differences: 0.\n',
  });

  await withDatabase(databaseUrl, (database) =>
    database.transaction(async (manager) => {
      await manager.query(`UPDATE invoices SET balance = '0.00', status = 'PAID' WHERE number = 'INV-00001'`);
      await manager.query(`UPDATE credits SET balance = '70.00'`);
      await manager.query(`DELETE FROM invoices WHERE number = 'INV-00002'`);
    }),
  );
  const { code, stdout } = await run('verify');
  expect(code).toBe(1);
  expect(stdout.trim().split('\n  ').slice(1)).toEqual([
    'INV-00001: balance is 0.00, and the ledgers give 6.00.',
    'INV-00001: status is PAID, and the ledgers give PARTIALLY_PAID.',
    'CR-00001: balance is 70.00, and the ledgers give 7.00.',
    `Account ${accountId} in USD: balance is 16.00, and the ledgers give 6.00.`,
    'INV: 2 numbers were issued, and 1 documents are stored.',
  ]);
});

test.skipIf(onPostgres)('a backup taken during writes restores with all that came before it', async () => {
  const { start, run, cwd } = await newDeployment();
  const { owner } = await start('serve --demo');
  const [invoices, accounts] = [await countOf(owner, 'invoices'), await countOf(owner, 'accounts')];
  let isWriting = true;
  const writes = (async () => {
    while (isWriting) await owner.account();
  })();
  expect((await run('backup copy.sqlite')).code).toBe(0);
  isWriting = false;
  await writes;
  expect(readdirSync(cwd)).toEqual(['copy.sqlite']);
  expect(statSync(join(cwd, 'copy.sqlite')).mode & 0o777).toBe(0o600);
  expect(await run('backup copy.sqlite')).toMatchObject({ code: 1, stderr: expect.stringContaining('exists') });

  const env = { DATABASE_URL: 'sqlite:copy.sqlite' };
  const restored = await start('serve', env);
  expect(await countOf(restored.owner, 'invoices')).toBe(invoices);
  expect(await countOf(restored.owner, 'accounts')).toBeGreaterThan(accounts);
  expect((await run('verify', env)).code).toBe(0);
});

test('a database that is not there is not made by looking at it', async () => {
  const { run, cwd } = await newDeployment();
  for (const command of ['verify', 'backup copy.sqlite']) {
    const ended = await run(command, { DATABASE_URL: 'sqlite:typo.sqlite' });
    expect(ended).toMatchObject({ code: 1, stderr: expect.stringContaining('There is no database at typo.sqlite') });
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test.runIf(onPostgres)(
  'db copy carries every row of the demo over, and only into an empty database',
  async () => {
    const { start, run, cwd, databaseUrl } = await newDeployment();
    const env = { DATABASE_URL: `sqlite:${join(cwd, 'source.sqlite')}` };
    await (await start('serve --demo', env)).stop();
    expect((await run(`db copy ${databaseUrl}`, env)).code).toBe(0);
    expect(await everyRow(databaseUrl)).toEqual(await everyRow(env.DATABASE_URL));
    expect(await run(`db copy ${databaseUrl}`, env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('holds data already'),
    });
    expect((await run('verify')).code).toBe(0);
  },
  120_000,
);
