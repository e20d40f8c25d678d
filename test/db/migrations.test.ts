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
