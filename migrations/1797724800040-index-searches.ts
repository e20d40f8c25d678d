import type { MigrationInterface, QueryRunner } from 'typeorm';
import { dialectOf } from '../src/db/data-source.js';

const TABLES = ['products', 'published_copies', 'quotes'];

/** Indexes each `searchText` by its runs of three characters, so that a search for part of a word need not read every row. */
export class IndexSearches1797724800040 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const statements = dialectOf(runner) === 'sqlite' ? TABLES.flatMap(onSqlite) : [ON_POSTGRES];
    for (const statement of statements) await runner.query(statement);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) {
      if (dialectOf(runner) === 'postgres') {
        await runner.query(`DROP INDEX IF EXISTS ${table}_search`);
        continue;
      }
      for (const event of ['insert', 'update', 'delete']) await runner.query(`DROP TRIGGER ${table}_search_${event}`);
      for (const name of [`${table}_search`, `${table}_search_keys`]) await runner.query(`DROP TABLE ${name}`);
    }
  }
}

/**
 * Where the extension is missing or not allowed, searches read every row and find the same. Some hosts keep it in a schema
 * that is not on the search path.
 */
const ON_POSTGRES = `DO $$ DECLARE home regnamespace; BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  SELECT extnamespace INTO home FROM pg_extension WHERE extname = 'pg_trgm';
  ${TABLES.map((table) => `EXECUTE format('CREATE INDEX ${table}_search ON ${table} USING gin ("searchText" %s.gin_trgm_ops) WITH (gin_pending_list_limit = 256)', home);`).join('\n  ')}
EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file OR undefined_object THEN NULL;
END $$`;

/** FTS5 knows a row by a number. A table's own rowid may change on VACUUM, so a second table gives out lasting ones. */
function onSqlite(table: string): string[] {
  const [index, keys] = [`${table}_search`, `${table}_search_keys`];
  const keyOf = (row: string): string => `FROM ${keys} WHERE tenantId = ${row}.tenantId AND id = ${row}.id`;
  const add = `INSERT INTO ${index} (rowid, searchText) VALUES ((SELECT entry ${keyOf('new')}), new.searchText);`;
  const remove = `DELETE FROM ${index} WHERE rowid = (SELECT entry ${keyOf('old')});`;
  return [
    `CREATE TABLE ${keys} (entry INTEGER PRIMARY KEY, tenantId text NOT NULL, id text NOT NULL, UNIQUE (tenantId, id))`,
    `CREATE VIRTUAL TABLE ${index} USING fts5 (searchText, tokenize = 'trigram case_sensitive 1', detail = none, content = '', contentless_delete = 1)`,
    `INSERT INTO ${keys} (tenantId, id) SELECT tenantId, id FROM ${table}`,
    `INSERT INTO ${index} (rowid, searchText) SELECT entry, searchText FROM ${keys} JOIN ${table} USING (tenantId, id)`,
    `CREATE TRIGGER ${index}_insert AFTER INSERT ON ${table} BEGIN INSERT INTO ${keys} (tenantId, id) VALUES (new.tenantId, new.id); ${add} END`,
    `CREATE TRIGGER ${index}_update AFTER UPDATE ON ${table} WHEN new.searchText <> old.searchText BEGIN ${remove} ${add} END`,
    `CREATE TRIGGER ${index}_delete AFTER DELETE ON ${table} BEGIN ${remove} DELETE ${keyOf('old')}; END`,
  ];
}
