import { describe, expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { onPostgres } from '../support/database.js';
import { useServer } from '../support/server.js';

const server = useServer();

/** The columns by which SQLite finds the rows of a table, for each statement of the action that looks for some. */
async function lookupsIn(table: string, action: () => Promise<unknown>) {
  const reads = new RegExp(`FROM "${table}".* WHERE `);
  const lookups = [];
  for (const sql of new Set(await server.statementsOf(action))) {
    if (!reads.test(sql)) continue;
    const explain = `EXPLAIN QUERY PLAN ${sql.replaceAll('?', "'x'")}`;
    const [{ detail }] = await server.running.services.database.reader.query(explain);
    lookups.push(detail);
  }
  expect(lookups).not.toEqual([]);
  return lookups;
}

// SQLite has no statistics here, so it plans a small table as it does a large one.
describe.skipIf(onPostgres)("on SQLite, not all of a tenant's rows are read", () => {
  test('to edit a quote, or to publish products again', async () => {
    const owner = await server.newTenant();
    await owner.products(monthly('A', 1), monthly('B', 1));
    await owner.publish('A', 'B');
    const { id, lines } = await owner.quote({ lines: [line('A', 1)] }, 'lines { id }');

    const lookups = await lookupsIn('item_references', async () => {
      await owner.mutate('quoteLineUpdate', { id, lineId: lines[0].id, input: { quantity: 2 } });
      await owner.products(monthly('A', 2), monthly('B', 2));
      await owner.publish('A', 'B');
    });
    for (const lookup of lookups) expect(lookup).toMatch(/(source|target)Key=/);
  });

  test('to find the quotes that have run out', async () => {
    server.now = '2026-03-11T12:00:00.000Z';
    for (const lookup of await lookupsIn('quotes', () => server.runJobs())) expect(lookup).toContain('validUntil<');
  });
});
