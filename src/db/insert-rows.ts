import type { EntityManager, EntityMetadata, ObjectLiteral } from 'typeorm';
import { dialectOf } from './data-source.js';

/** Below the limit of both databases. */
const PARAMETERS_PER_STATEMENT = 30_000;

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/**
 * Writes many rows with few statements, each with the `fixed` values in place of its own. TypeORM's query builder spends
 * far longer on this than the database does.
 */
export async function insertRows(
  manager: EntityManager,
  entity: EntityMetadata,
  rows: readonly ObjectLiteral[],
  { fixed = {}, onConflict }: { fixed?: ObjectLiteral; onConflict: 'fail' | 'replace' },
): Promise<void> {
  const { driver } = manager.dataSource;
  const { columns } = entity;
  const names = (list: typeof columns): string[] => list.map((column) => driver.escape(column.databaseName));
  const updates = names(columns.filter((column) => !column.isPrimary)).map((name) => `${name} = excluded.${name}`);
  const head = `INSERT INTO ${driver.escape(entity.tableName)} (${names(columns).join()}) `;
  const tail =
    onConflict === 'replace'
      ? ` ON CONFLICT (${names(entity.primaryColumns).join()}) DO UPDATE SET ${updates.join()}`
      : '';
  const valueOf = (row: ObjectLiteral, column: (typeof columns)[number]): unknown =>
    driver.preparePersistentValue(fixed[column.propertyName] ?? row[column.propertyName] ?? null, column);

  for (const batch of chunks(rows, Math.floor(PARAMETERS_PER_STATEMENT / columns.length))) {
    if (dialectOf(manager) === 'postgres') {
      // With an array for each column, there is no long list of values to parse and plan.
      const arrays = columns.map((column, i) => `$${i + 1}::${driver.normalizeType(column)}[]`);
      const values = columns.map((column) => batch.map((row) => valueOf(row, column)));
      await manager.query(`${head}SELECT * FROM unnest(${arrays.join()})${tail}`, values);
    } else {
      const tuple = `(${columns.map(() => '?').join()})`;
      const values: unknown[] = [];
      for (const row of batch) for (const column of columns) values.push(valueOf(row, column));
      await manager.query(`${head}VALUES ${batch.map(() => tuple).join()}${tail}`, values);
    }
  }
}
