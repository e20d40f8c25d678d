import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { sqlitePathOf } from '../../src/db/database.js';
import { ENTITIES } from '../../src/server/entities.js';
import { openServices } from '../../src/server/services.js';
import { loggerOf, type TestServer } from '../support/server.js';

/** The statements with which the migrations build an empty database, and note that they have run. */
export async function dumpStructure(emptyUrl: string) {
  const statements: string[] = [];
  const sqlLogger = loggerOf((sql, parameters = []) => {
    if (!/^\s*(CREATE|ALTER|DROP|INSERT)/i.test(sql)) return;
    const values = [...parameters];
    statements.push(`${values.length > 0 ? sql.replace(/\$\d+|\?/g, () => literal(values.shift())) : sql};\n`);
  });
  await (await openServices(emptyUrl, { sqlLogger })).database.close();
  return statements.join('');
}

/** The rows of a server on SQLite, as statements that both databases take. */
export async function dumpRows(server: TestServer) {
  const { reader } = server.running.services.database;
  const statements = ENTITIES.map(async (entity) => {
    const { tableName } = reader.dataSource.getMetadata(entity);
    const rows: object[] = await reader.query(`SELECT * FROM "${tableName}"`);
    if (!rows[0]) throw new Error(`The sample has no row in ${tableName}.`);
    const columns = Object.keys(rows[0]).map((name) => `"${name}"`);
    const tuples = rows.map((row) => `(${Object.values(row).map(literal).join()})`);
    return `INSERT INTO "${tableName}" (${columns.join()}) VALUES\n${tuples.join(',\n')};\n`;
  });
  return (await Promise.all(statements)).join('');
}

/** Numbers are quoted too: PostgreSQL takes '1' for a boolean, but not 1. */
function literal(value: unknown) {
  if (value === null) return 'NULL';
  if (typeof value === 'object') throw new Error('A binary value has no literal that both databases read.');
  return `'${String(value).replaceAll("'", "''")}'`;
}

/** A bare connection, which runs none of the current code. */
export async function connectTo(url: string) {
  const path = sqlitePathOf(url);
  if (path !== null) {
    const sqlite = new Sqlite(path);
    return {
      run: async (script: string) => void sqlite.exec(script),
      rows: async (sql: string) => sqlite.prepare(sql).all() as object[],
      close: async () => void sqlite.close(),
    };
  }
  const client = new pg.Client(url);
  await client.connect();
  return {
    run: async (script: string) => void (await client.query(script)),
    rows: async (sql: string) => (await client.query(sql)).rows as object[],
    close: () => client.end(),
  };
}
