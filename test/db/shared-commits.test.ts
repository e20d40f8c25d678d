import { setTimeout } from 'node:timers/promises';
import { describe, expect, test, vi, onTestFinished } from 'vitest';
import { Counter } from '../../src/db/counter.js';
import { Store } from '../../src/db/store.js';
import { onPostgres } from '../support/database.js';
import { useDatabase } from '../support/services.js';

const db = useDatabase();
const SHARED = { sharesCommit: true };

const seriesOf = async (tenant: string) => (await db.read(tenant).find(Counter, {})).map(({ series }) => series).sort();

function add(tenantId: string, series: string, then = async (_manager) => {}, options: object = SHARED) {
  return db.database.transaction(async (manager) => {
    await new Store(manager, { tenantId }).insert(Counter, [{ series, value: 1 }]);
    await then(manager);
  }, options);
}

const refuse = () => Promise.reject(new Error('Refused'));
const outcomesOf = async (writes: Promise<unknown>[]) => (await Promise.allSettled(writes)).map(({ status }) => status);

/** Keeps a group open however slow the machine is. */
function stopTime() {
  const spy = vi.spyOn(performance, 'now').mockReturnValue(0);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe.skipIf(onPostgres)('on SQLite', () => {
  test('writes that arrive together commit once, and none is answered before that', async () => {
    stopTime();
    const seen: Record<string, string[]> = {};
    const first = add('together', 'a').then(async () => (seen.whenAnswered = await seriesOf('together')));
    const second = add('together', 'b', async () => {
      await setTimeout(5);
      seen.meanwhile = await seriesOf('together');
    });
    await Promise.all([first, second]);
    expect(seen).toEqual({ meanwhile: [], whenAnswered: ['a', 'b'] });
  });

  test.each([0, 1, 2])('the one at %i fails alone', async (failing) => {
    stopTime();
    const [tenant, names] = [`fails ${failing}`, ['a', 'b', 'c']];
    const outcomes = await outcomesOf(names.map((name, i) => add(tenant, name, i === failing ? refuse : undefined)));
    expect(outcomes).toEqual(names.map((_, i) => (i === failing ? 'rejected' : 'fulfilled')));
    expect(await seriesOf(tenant)).toEqual(names.toSpliced(failing, 1));
  });

  test('where the commit fails, all of them do, and the next write works', async () => {
    stopTime();
    // A deferred foreign key is checked only at the commit.
    const breakCommit = async (manager) => {
      await manager.query('CREATE TABLE parent (id text PRIMARY KEY)');
      await manager.query('CREATE TABLE child (id text REFERENCES parent DEFERRABLE INITIALLY DEFERRED)');
      await manager.query(`INSERT INTO child VALUES ('orphan')`);
    };
    expect(await outcomesOf([add('lost', 'a'), add('lost', 'b', breakCommit)])).toEqual(['rejected', 'rejected']);
    await expect(add('lost', 'c', breakCommit, {})).rejects.toThrow(/FOREIGN KEY/);
    await add('lost', 'd');
    expect(await seriesOf('lost')).toEqual(['d']);
  });

  test('where SQLite takes the transaction back, as on a full disk, those before fail and those after go on', async () => {
    stopTime();
    const abort = (manager) => manager.query(`INSERT OR ROLLBACK INTO counters SELECT * FROM counters`);
    const outcomes = await outcomesOf([add('full', 'a'), add('full', 'b', abort), add('full', 'c')]);
    expect(outcomes).toEqual(['rejected', 'rejected', 'fulfilled']);
    expect(await seriesOf('full')).toEqual(['c']);
  });

  test('a write that shares nothing starts after the commit before it, and is committed before the next', async () => {
    stopTime();
    const seen: string[][] = [];
    const look = async () => void seen.push(await seriesOf('alone'));
    await Promise.all([add('alone', 'a'), add('alone', 'b', look, {}), add('alone', 'c', look)]);
    expect(seen).toEqual([['a'], ['a', 'b']]);
  });

  test('a group that has been open for long takes no more', async () => {
    const now = stopTime();
    let seen;
    await Promise.all([
      add('long', 'a', async () => void now.mockReturnValue(1000)),
      add('long', 'b', async () => void (seen = await seriesOf('long'))),
    ]);
    expect(seen).toEqual(['a']);
  });
});
