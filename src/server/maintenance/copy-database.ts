import type { EntityManager, EntityMetadata, ObjectLiteral } from 'typeorm';
import { Tenant } from '../../access/tenant.js';
import { sqlitePathOf } from '../../db/database.js';
import { insertRows } from '../../db/insert-rows.js';
import { hydrate } from '../../db/select-rows.js';
import { ENTITIES } from '../entities.js';
import { openServices } from '../services.js';
import { existingDatabase } from './sqlite-file.js';

const ROWS_AT_ONCE = 500;

/**
 * Copies an SQLite database into an empty PostgreSQL one, all or nothing, and gives the number of rows. It holds the
 * source's write lock throughout, so that the copy is of one moment.
 */
export async function copyDatabase(sourceUrl: string, targetUrl: string): Promise<number> {
  if (sqlitePathOf(sourceUrl) === null) throw new Error('DATABASE_URL must name the SQLite database to copy.');
  if (!/^postgres(ql)?:\/\//.test(targetUrl)) throw new Error('The target must be postgres://USER@HOST/DATABASE.');
  const source = (await openServices(existingDatabase(sourceUrl))).database;
  try {
    const target = (await openServices(targetUrl)).database;
    try {
      return await source.transaction((from) => target.transaction((to) => copyTables(from, to)));
    } finally {
      await target.close();
    }
  } finally {
    await source.close();
  }
}

async function copyTables(from: EntityManager, to: EntityManager): Promise<number> {
  if (await to.exists(Tenant))
    throw new Error('The target holds data already. Copy into a new database, before any server starts on it.');
  let count = 0;
  for (const entity of ENTITIES) {
    for await (const rows of rowsOf(from, from.dataSource.getMetadata(entity))) {
      await insertRows(to, to.dataSource.getMetadata(entity), rows, { onConflict: 'fail' });
      count += rows.length;
    }
  }
  await to.query('ANALYZE');
  return count;
}

async function* rowsOf(from: EntityManager, entity: EntityMetadata): AsyncGenerator<ObjectLiteral[]> {
  const { driver } = from.dataSource;
  const { tableName, primaryColumns, withoutRowid } = entity;
  const order = withoutRowid ? primaryColumns.map(({ databaseName }) => databaseName) : ['rowid'];
  const key = order.map((name) => driver.escape(name)).join();
  for (let after: unknown[] = []; ;) {
    const later = after.length > 0 ? `WHERE (${key}) > (${after.map(() => '?').join()})` : '';
    const sql = `SELECT ${key}, * FROM ${driver.escape(tableName)} ${later} ORDER BY ${key} LIMIT ${ROWS_AT_ONCE}`;
    const raw = await from.query<Record<string, unknown>[]>(sql, after);
    if (raw.length === 0) return;
    after = order.map((name) => raw.at(-1)?.[name]);
    yield raw.map((row) => hydrate(entity, row, {}));
  }
}
