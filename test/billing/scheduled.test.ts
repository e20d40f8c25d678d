import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { launch } from '../cli/command.js';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { Books, dated, metered } from './books.js';

const server = useServer();

const invoicesOf = async ({ api }: Books) =>
  dated((await api.query('invoices', {}, 'nodes { invoiceDate totalAmount }')).nodes);

// The job keeps its next time in the database, so these tests move forward only.
describe('scheduled runs', () => {
  function jobsAt(now: string) {
    server.now = now;
    return server.runJobs();
  }

  test("are off by default, and bill through today in the tenant's time zone", async () => {
    const off = await Books.open(server);
    const on = await Books.open(server, { scheduledBilling: true, timeZone: 'Pacific/Auckland' });
    for (const books of [off, on]) await books.sell([line('P', 10)], { startDate: '2026-03-01' });
    await jobsAt('2026-03-31T10:00:00.000Z');
    expect(await invoicesOf(on)).toEqual(['2026-03-01 10.00']);
    await jobsAt('2026-03-31T11:00:00.000Z');
    await jobsAt('2026-03-31T12:00:00.000Z');
    expect(await invoicesOf(on)).toEqual(['2026-03-01 10.00', '2026-04-01 10.00']);
    expect(await invoicesOf(off)).toEqual([]);

    await off.api.mutate('tenantUpdate', { input: { scheduledBilling: true } });
    await jobsAt('2026-03-31T13:00:00.000Z');
    expect(await invoicesOf(off)).toEqual(['2026-03-01 10.00']);
  });

  test('take in a contract that was billed ahead by hand', async () => {
    const books = await Books.open(server, { scheduledBilling: true });
    await books.sell([line('P', 10)], { startDate: '2026-04-01', term: 1 });
    await books.cancel((await books.bill('2027-01-01'))[0]);
    await jobsAt('2026-04-02T00:00:00.000Z');
    expect(await books.balances()).toMatchObject([{ balance: '10.00' }]);
  });
});

describe('the bill command', () => {
  // `npm test` has built already, but a bare `vitest` has not.
  beforeAll(() => void execFileSync(process.execPath, ['scripts/build.js']), 300_000);

  const run = (flags: string) =>
    launch([process.execPath, resolve(manifest.bin.pricewright), 'bill', ...flags.split(' ')], {
      cwd: tmpdir(),
      env: { DATABASE_URL: server.database.url },
    }).ended;

  test('bills beside a running server, shows progress, and fails if an account is left out', async () => {
    const books = await Books.open(server);
    await books.sell([line('P', 10)]);
    const other = await books.another();
    await books.api.products(metered('ODD', { method: 'FORMULA', listPrice: 1, formula: '100 / (5 - quantity)' }));
    await (
      await other.meter({}, 'ODD')
    )(5, '2025-01-10');

    expect(await run(`--tenant ${books.api.slug} --through 2025-02-01 --account ${books.accountId}`)).toEqual({
      code: 0,
      stdout: 'Invoices: 2. Credits: 0. Accounts left out: 0.\n',
      stderr: 'Billed 1 of 2\nBilled 2 of 2\n',
    });
    expect(await run(`--tenant ${books.api.slug} --through 2025-03-01`)).toEqual({
      code: 1,
      stdout: 'Invoices: 1. Credits: 0. Accounts left out: 1.\n',
      stderr: expect.stringContaining(`${other.accountId}: A formula failed`),
    });
    expect(await invoicesOf(books)).toEqual(['2025-01-01 10.00', '2025-02-01 10.00', '2025-03-01 10.00']);
  });

  test.each([
    ['--through 2025-02-30', '"2025-02-30" is not a date'],
    ['--tenant none', 'There is no tenant "none".'],
    ['--account none', 'There is no account with this ID.'],
  ])('refuses %s', async (flags, message) => {
    expect(await run(flags)).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});
