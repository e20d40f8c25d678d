import { Index, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import { dialectOf } from './data-source.js';
import { searchWords } from './search.js';

/** With more matches than this, reading rows in their order soon fills a page. */
const MAX_CANDIDATES = 500;

/** Says that a migration keeps a trigram index of this table's `searchText`. */
export function SearchIndex(table: string): ClassDecorator {
  return Index(`${table}_search`, { synchronize: false });
}

/**
 * The IDs of a few rows, of any tenant, among which are all that match a search. Null where the index is of no help, and
 * on PostgreSQL, whose planner weighs the index by itself.
 */
export async function candidatesFor(
  query: SelectQueryBuilder<ObjectLiteral>,
  search: string,
): Promise<string[] | null> {
  const metadata = query.expressionMap.mainAlias?.metadata;
  const index = `${metadata?.tableName}_search`;
  if (dialectOf(query) !== 'sqlite' || !metadata?.indices.some(({ name }) => name === index)) return null;
  const trigrams = new Set(searchWords(search).flatMap(trigramsOf));
  if (trigrams.size === 0) return null;

  const [found] = await query.dataSource.query<[{ ids: string }]>(
    `SELECT json_group_array(id) AS ids FROM ${index}_keys
      WHERE entry IN (SELECT rowid FROM ${index} WHERE ${index} MATCH ? LIMIT ${MAX_CANDIDATES + 1})`,
    [[...trigrams].map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' AND ')],
  );
  const ids = JSON.parse(found.ids) as string[];
  return ids.length > MAX_CANDIDATES ? null : ids;
}

function trigramsOf(word: string): string[] {
  const characters = Array.from(word);
  return characters.slice(2).map((_, i) => characters.slice(i, i + 3).join(''));
}
