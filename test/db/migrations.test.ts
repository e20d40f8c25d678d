import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '../../migrations/index.js';
import { ENTITIES } from '../../src/server/entities.js';
import { openServices } from '../../src/server/services.js';
import { onPostgres, scratchDatabase } from '../support/database.js';

async function migrated(servers = 1) {
  const scratch = await scratchDatabase();
  const opened = await Promise.all(Array.from({ length: servers }, () => openServices(scratch.url)));
  onTestFinished(async () => {
    for (const { database } of opened) await database.close();
    await scratch.drop();
  });
  const { database } = opened[0];
  // On SQLite only a transaction has the connection that can write.
  const source = await database.transaction((manager) => Promise.resolve(manager.dataSource));
  const drift = async () => (await source.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);
  return { database, source, drift };
}

test('the migrations build just what the entities describe', async () => {
  const { drift } = await migrated();
  expect(await drift()).toEqual([]);
});

test('the migrations go all the way down, and up again', async () => {
  const { database, source, drift } = await migrated();
  for (let left = MIGRATIONS.length; left > 0; left--) await source.undoLastMigration();
  expect((await drift()).filter((sql) => /^CREATE TABLE "(?!temporary_)/.test(sql))).toHaveLength(ENTITIES.length);
  await database.migrate();
  expect(await drift()).toEqual([]);
});

test.runIf(onPostgres)('servers that start together run each migration once', async () => {
  const { source } = await migrated(3);
  const names = MIGRATIONS.map(({ name }) => ({ name }));
  expect(await source.query('SELECT name FROM migrations ORDER BY id')).toEqual(names);
});

test.runIf(onPostgres).each([
  ['the role may not create it', [], 0],
  ['it is in a schema that the role may not use', ['CREATE EXTENSION pg_trgm SCHEMA "Add ons"'], 0],
  [
    'it is in a schema off the search path',
    ['CREATE EXTENSION pg_trgm SCHEMA "Add ons"', 'GRANT USAGE ON SCHEMA "Add ons" TO PUBLIC'],
    3,
  ],
])('the migrations use pg_trgm only if they can, where %s', async (_, statements, indexes) => {
  const scratch = await scratchDatabase();
  const role = `pricewright_test_${randomBytes(8).toString('hex')}`;
  const administrator = new pg.Client(scratch.url);
  await administrator.connect();
  await administrator.query(`CREATE ROLE ${role}`);
  onTestFinished(async () => {
    await administrator.query(`DROP OWNED BY ${role}; DROP ROLE ${role}`);
    await administrator.end();
    await scratch.drop();
  });
  for (const statement of [`GRANT ALL ON SCHEMA public TO ${role}`, 'CREATE SCHEMA "Add ons"', ...statements])
    await administrator.query(statement);

  const url = new URL(scratch.url);
  url.searchParams.set('options', `-c role=${role}`);
  await (await openServices(url.href)).database.close();
  const { rows } = await administrator.query(`SELECT FROM pg_indexes WHERE indexdef LIKE '%gin_trgm_ops%'`);
  expect(rows).toHaveLength(indexes);
});
