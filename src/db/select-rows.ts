import type { EntityManager, EntityMetadata, ObjectLiteral } from 'typeorm';
import { columnOf } from './columns.js';
import { dialectOf } from './data-source.js';
import type { EntityClass } from './row.js';

/** For each column, its value or a list of the texts that it may be. */
export type Match = Record<string, string | number | boolean | readonly string[]>;

export function isMatch(where: object): where is Match {
  return Object.values(where).every((value) => ['string', 'number', 'boolean'].includes(typeof value));
}

/** Reads rows by their values. TypeORM's query builder spends far longer on this than the database does. */
export async function selectRows<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityClass<Row>,
  match: Match,
  limit?: number,
): Promise<Row[]> {
  const { driver } = manager.dataSource;
  const metadata = manager.dataSource.getMetadata(entity);
  const onSqlite = dialectOf(manager) === 'sqlite';
  const values: unknown[] = [];
  const bind = (value: unknown): string => driver.createParameter('', values.push(value) - 1);

  const conditions = Object.entries(match).map(([name, value]) => {
    const column = driver.escape(columnOf(metadata, name).databaseName);
    if (typeof value !== 'object') return `${column} = ${bind(value)}`;
    if (value.length === 1) return `${column} = ${bind(value[0])}`;
    // With the list in one parameter, the statement is the same for any length.
    return onSqlite
      ? `${column} IN (SELECT value FROM json_each(${bind(JSON.stringify(value))}))`
      : `${column} = ANY(${bind(value)})`;
  });
  const where = conditions.length > 0 ? ` WHERE ${conditions.join(' AND ')}` : '';
  const sql = `SELECT * FROM ${driver.escape(metadata.tableName)}${where}${limit === undefined ? '' : ` LIMIT ${limit}`}`;

  const stored = await manager.query<ObjectLiteral[]>(sql, values);
  return stored.map((each) => hydrate(metadata, each, new entity()));
}

/** Fills a row with the values of a stored one, each converted as its column demands. */
export function hydrate<Row extends ObjectLiteral>(entity: EntityMetadata, stored: ObjectLiteral, row: Row): Row {
  const { driver } = entity.dataSource;
  for (const column of entity.columns)
    (row as ObjectLiteral)[column.propertyName] = driver.prepareHydratedValue(
      stored[column.databaseName],
      column,
    ) as unknown;
  return row;
}
