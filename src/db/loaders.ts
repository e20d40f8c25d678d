import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import type { ObjectLiteral } from 'typeorm';
import { groupBy } from './collections.js';
import type { Criteria, Listing, Pages } from './listing.js';
import type { ColumnName, EntityClass } from './row.js';
import type { Store } from './store.js';

export type RowCache = LRUCache<string, ObjectLiteral[]>;

/** Bounded by the length of its keys and of its rows as JSON. */
export function createRowCache(maxCharacters = 16_000_000): RowCache {
  return new LRUCache({
    maxSize: maxCharacters,
    sizeCalculation: (rows, key) => key.length + JSON.stringify(rows).length,
  });
}

/** Rows that outlive the request. They never change within one `version`, and callers must not change them either. */
export interface SharedRows {
  cache: RowCache;
  version: number;
}

/** Reads rows by key, with one statement for all the keys that are asked for together. */
export class Loaders {
  private readonly loaders = new Map<string, DataLoader<string, ObjectLiteral[]>>();

  constructor(
    private readonly store: Store,
    private readonly shared?: SharedRows,
  ) {}

  all<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    key: string,
  ): Promise<readonly Row[]> {
    const name = `${entity.name}.${column}`;
    let loader = this.loaders.get(name);
    if (!loader) {
      loader = new DataLoader((keys) =>
        this.derived(name, keys, async (missing) =>
          groupBy(await this.store.findIn(entity, column, missing), (row): unknown => row[column]),
        ),
      );
      this.loaders.set(name, loader);
    }
    return loader.load(key) as Promise<Row[]>;
  }

  async one<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    key: string | null | undefined,
  ): Promise<Row | null> {
    return key == null ? null : ((await this.all(entity, column, key))[0] ?? null);
  }

  /** For a key that the database guarantees, such as a foreign key. */
  async existing<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    key: string,
  ): Promise<Row> {
    const [row] = await this.all(entity, column, key);
    if (!row) throw new Error(`${entity.name} ${key} is missing.`);
    return row;
  }

  /** The rows of several keys, in the order of the keys. */
  async many<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    keys: Iterable<string>,
  ): Promise<Row[]> {
    return (await Promise.all([...new Set(keys)].map((key) => this.all(entity, column, key)))).flat();
  }

  /** A list whose pages and count are kept as rows are. */
  list<Row extends ObjectLiteral>(entity: EntityClass<Row>, criteria: Criteria<Row>): Pages<Row> {
    const kept = async <Item extends ObjectLiteral>(part: unknown, read: () => Promise<Item[]>): Promise<Item[]> => {
      const key = JSON.stringify([criteria, part]);
      const [items = []] = await this.derived(`${entity.name} list`, [key], async () => new Map([[key, await read()]]));
      return items;
    };
    const listing = (): Listing<Row> => this.store.list(entity, criteria);
    return {
      slice: (slice) => kept(slice, () => listing().slice(slice)),
      count: async () => (await kept('count', async () => [{ count: await listing().count() }]))[0]?.count ?? 0,
      kindOf: (column) => listing().kindOf(column),
    };
  }

  /**
   * What `build` makes of each key, kept as long as rows are. It must depend on nothing but its key and the catalog: not
   * on the day, and not on the caller.
   */
  async derived<Item extends ObjectLiteral>(
    name: string,
    keys: readonly string[],
    build: (missing: string[]) => Promise<ReadonlyMap<unknown, Item[]>>,
  ): Promise<Item[][]> {
    const prefix = `${this.store.scope.tenantId} ${this.shared?.version} ${name} `;
    const cached = keys.map((key) => this.shared?.cache.get(prefix + key) as Item[] | undefined);
    const missing = keys.filter((_, i) => !cached[i]);
    const found = missing.length > 0 ? await build(missing) : new Map<unknown, Item[]>();
    for (const key of missing) this.shared?.cache.set(prefix + key, found.get(key) ?? []);
    return keys.map((key, i) => cached[i] ?? found.get(key) ?? []);
  }
}
