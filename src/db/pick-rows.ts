import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { columnOf } from './columns.js';
import { dialectOf } from './data-source.js';
import type { ColumnName } from './row.js';

/** Reads some columns by ID, with all the IDs in one parameter. */
export async function pickRows<Row extends ObjectLiteral, Name extends ColumnName<Row>>(
  query: SelectQueryBuilder<Row>,
  ids: readonly string[],
  names: readonly Name[],
): Promise<Pick<Row, Name>[]> {
  if (ids.length === 0) return [];
  query.select([]);
  for (const name of names) query.addSelect(`row.${name}`, name);
  const rows = await (dialectOf(query) === 'sqlite' ? onSqlite : onPostgres)(query, ids);

  for (const name of names) {
    const column = columnOf(query.expressionMap.mainAlias?.metadata, name);
    for (const row of rows) row[name] = query.dataSource.driver.prepareHydratedValue(row[name], column) as unknown;
  }
  return rows as Pick<Row, Name>[];
}

type Query = SelectQueryBuilder<ObjectLiteral>;

function onSqlite(query: Query, ids: readonly string[]): Promise<ObjectLiteral[]> {
  return query.andWhere('row.id IN (SELECT value FROM json_each(:ids))', { ids: JSON.stringify(ids) }).getRawMany();
}

/** The limit forces a lookup for each ID. Until it has statistics on a tenant, PostgreSQL would read all its rows. */
function onPostgres(query: Query, ids: readonly string[]): Promise<ObjectLiteral[]> {
  const one = query.andWhere('row.id = wanted.id').limit(1).getQuery();
  return query
    .createQueryBuilder()
    .select('picked.*')
    .from(`(SELECT found.* FROM unnest(CAST(:ids AS text[])) AS wanted (id), LATERAL (${one}) AS found)`, 'picked')
    .setParameters({ ...query.getParameters(), ids })
    .getRawMany();
}
