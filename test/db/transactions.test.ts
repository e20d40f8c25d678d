import { expect, test, vi } from 'vitest';
import pg from 'pg';
import { Counter } from '../../src/db/counter.js';
import { onPostgres } from '../support/database.js';
import { times } from '../support/outcomes.js';
import { useDatabase } from '../support/services.js';

const db = useDatabase();

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

const seriesOf = async (tenant: string) => (await db.read(tenant).find(Counter, {})).map(({ series }) => series);

test('of two overlapping transactions, one rolls back and the other keeps its row; a read sees neither early', async () => {
  const [written, mayFail] = [gate(), gate()];
  const first = db.write('overlap', async (store) => {
    await store.insert(Counter, [{ series: 'first', value: 1 }]);
    written.open();
    await mayFail.opened;
    throw new Error('Taken back');
  });
  await written.opened;
  const second = db.write('overlap', (store) => store.insert(Counter, [{ series: 'second', value: 1 }]));

  // Where transactions merge, the second has every chance to write before the first fails.
  await new Promise((resolve) => setImmediate(resolve));
  if (onPostgres) await second;
  expect(await seriesOf('overlap')).not.toContain('first');

  mayFail.open();
  await expect(first).rejects.toThrow('Taken back');
  await second;
  expect(await seriesOf('overlap')).toEqual(['second']);
});

test('a failed statement undoes its transaction, and the next one works', async () => {
  const twice = db.write('failing', async (store) => {
    await store.insert(Counter, [{ series: 'a', value: 1 }]);
    await store.insert(Counter, [{ series: 'a', value: 2 }]);
  });
  await expect(twice).rejects.toThrow(/unique/i);
  await db.write('failing', (store) => store.insert(Counter, [{ series: 'b', value: 1 }]));
  expect(await seriesOf('failing')).toEqual(['b']);
});

test('more transactions than connections all finish', async () => {
  const numbers = await Promise.all(times(30, () => db.write('busy', (store) => store.nextNumber('n'))));
  expect(numbers.sort((a, b) => a - b)).toEqual(times(30, (i) => i + 1));
});

test('more rows and keys than one statement can hold are written, read and deleted', async () => {
  const keys = times(12_000, (i) => `series ${i}`);
  await db.write('large', (store) =>
    store.insert(
      Counter,
      keys.map((series) => ({ series, value: 1 })),
    ),
  );
  expect(await db.read('large').findIn(Counter, 'series', keys)).toHaveLength(12_000);
  await db.write('large', (store) => store.deleteIn(Counter, 'series', keys.slice(1)));
  expect(await seriesOf('large')).toEqual(['series 0']);
});

test.skipIf(onPostgres)('SQLite writes ahead, syncs in full and enforces foreign keys', async () => {
  const pragmas = 'SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_foreign_keys';
  const FULL = 2;
  expect(await db.database.transaction((manager) => manager.query(pragmas))).toEqual([
    { journal_mode: 'wal', synchronous: FULL, foreign_keys: 1 },
  ]);
});

test.runIf(onPostgres)("a transaction's statements never overlap on its connection, which pg deprecates", async () => {
  const query = pg.Client.prototype.query;
  let [running, most] = [0, 0];
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (this: pg.Client, ...args) {
    most = Math.max(most, ++running);
    return Reflect.apply(query, this, args).finally(() => running--);
  });
  await db.write('parallel', (store) => Promise.all(times(5, () => store.find(Counter, {}))));
  spy.mockRestore();
  expect(most).toBe(1);
});
