import { Table, type QueryRunner, type TableForeignKeyOptions, type TableIndexOptions } from 'typeorm';
import { storageOf, type ColumnKind } from '../src/db/columns.js';
import { dialectOf } from '../src/db/data-source.js';

/** A column's kind, with `?` after it where it may be null. */
export type Columns = Record<string, ColumnKind | `${ColumnKind}?`>;

interface TableSpec {
  primaryKey: string[];
  columns: Columns;
  /** Has SQLite keep the rows in their primary key's index, which suits a table that is little but its key. */
  withoutRowid?: boolean;
  indices?: TableIndexOptions[];
  foreignKeys?: TableForeignKeyOptions[];
}

/** Creates a table with the column types of whichever database this is. */
export async function createTable(
  runner: QueryRunner,
  name: string,
  { primaryKey, columns, ...constraints }: TableSpec,
): Promise<void> {
  const definitions = Object.entries(columns).map(([column, kind]) => ({
    name: column,
    ...storageOf(kind.replace('?', '') as ColumnKind, dialectOf(runner)),
    isNullable: kind.endsWith('?'),
    isPrimary: primaryKey.includes(column),
  }));
  await runner.createTable(new Table({ name, columns: definitions, ...constraints }));
}

/** Has the database itself refuse to change or delete the rows of a ledger. */
export async function makeAppendOnly(runner: QueryRunner, table: string): Promise<void> {
  if (dialectOf(runner) === 'sqlite') {
    for (const event of ['UPDATE', 'DELETE']) {
      await runner.query(
        `CREATE TRIGGER ${table}_no_${event.toLowerCase()} BEFORE ${event} ON ${table} BEGIN SELECT RAISE(ABORT, '${table} only grows'); END`,
      );
    }
    return;
  }
  await runner.query(
    `CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE '% only grows', TG_TABLE_NAME; END $$`,
  );
  await runner.query(
    `CREATE TRIGGER ${table}_no_change BEFORE UPDATE OR DELETE ON ${table} FOR EACH ROW EXECUTE FUNCTION refuse_change()`,
  );
}

/** A foreign key between two tables of one tenant. */
export function tenantForeignKey(
  name: string,
  column: string,
  [table, key]: [string, string],
  onDelete = 'NO ACTION',
): TableForeignKeyOptions {
  return {
    name,
    columnNames: ['tenantId', column],
    referencedTableName: table,
    referencedColumnNames: ['tenantId', key],
    onDelete,
    onUpdate: 'NO ACTION',
  };
}

/** The columns that editable records began with. Released migrations use it, so it never changes. */
export const RECORD: Columns = {
  tenantId: 'text',
  id: 'text',
  version: 'integer',
  createdAt: 'instant',
  updatedAt: 'instant',
  sortName: 'text',
  searchText: 'text',
};
