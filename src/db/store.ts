import {
  In,
  type EntityManager,
  type FindOptionsWhere,
  type ObjectLiteral,
  type QueryDeepPartialEntity,
} from 'typeorm';
import { extended } from './collections.js';
import { dialectOf } from './data-source.js';
import { chunks, insertRows } from './insert-rows.js';
import { Listing, type Criteria } from './listing.js';
import { pickRows } from './pick-rows.js';
import type { ColumnName, EntityClass, Unscoped } from './row.js';
import { isMatch, selectRows } from './select-rows.js';

export interface Scope {
  tenantId: string;
  /** Narrows every table that has a `partnerId` to this partner's rows. */
  partnerId?: string | null;
}

type Where<Row> = FindOptionsWhere<Row>;

const KEYS_PER_STATEMENT = 5000;

/** The only way from a feature to the database. It adds the scope to every statement. */
export class Store {
  constructor(
    private readonly connection: EntityManager,
    readonly scope: Scope,
    /** Aborted when the store's transaction fails. */
    private readonly signal?: AbortSignal,
  ) {}

  /** On SQLite, a statement that a failed action left behind would otherwise run in the next transaction. */
  private get manager(): EntityManager {
    this.signal?.throwIfAborted();
    return this.connection;
  }

  /** The same transaction in another scope. Keep its uses few, and say why at each. */
  rescoped(scope: Scope): Store {
    return new Store(this.connection, scope, this.signal);
  }

  find<Row extends ObjectLiteral>(entity: EntityClass<Row>, where: Where<Row>, limit?: number): Promise<Row[]> {
    const scoped = this.scoped(entity, where);
    if (isMatch(scoped)) return selectRows(this.manager, entity, scoped, limit);
    return this.manager.createQueryBuilder(entity, 'row').where(scoped).limit(limit).getMany();
  }

  async findOne<Row extends ObjectLiteral>(entity: EntityClass<Row>, where: Where<Row>): Promise<Row | null> {
    return (await this.find(entity, where, 1))[0] ?? null;
  }

  async findIn<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    keys: Iterable<string>,
    where: Where<Row> = {},
  ): Promise<Row[]> {
    const distinct = [...new Set(keys)];
    if (distinct.length === 0) return [];
    if (isMatch(where)) return selectRows(this.manager, entity, this.scoped(entity, { ...where, [column]: distinct }));
    const batches: Row[][] = [];
    for (const among of batchesOf(column, distinct, where)) batches.push(await this.find(entity, among));
    return batches.flat();
  }

  /** Some columns of the rows with these IDs, at a fraction of the cost of whole rows. */
  pick<Row extends { id: string }, Name extends ColumnName<Row>>(
    entity: EntityClass<Row>,
    ids: Iterable<string>,
    names: readonly Name[],
  ): Promise<Pick<Row, Name>[]> {
    const query = this.manager.createQueryBuilder(entity, 'row').where(this.scoped(entity, {}));
    return pickRows(query, [...new Set(ids)], names);
  }

  list<Row extends ObjectLiteral>(entity: EntityClass<Row>, criteria: Criteria<Row>): Listing<Row> {
    return new Listing(this.manager.createQueryBuilder(entity, 'row').where(this.scoped(entity, {})), criteria);
  }

  insert<Row extends ObjectLiteral>(entity: EntityClass<Row>, rows: readonly Unscoped<Row>[]): Promise<void> {
    return this.write(entity, rows, 'fail');
  }

  /** Inserts each row, or replaces the one that has its primary key. */
  save<Row extends ObjectLiteral>(entity: EntityClass<Row>, rows: readonly Unscoped<Row>[]): Promise<void> {
    return this.write(entity, rows, 'replace');
  }

  async update<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    where: Where<Row>,
    values: Partial<Row>,
  ): Promise<void> {
    await this.manager.update(entity, this.scoped(entity, where), values as QueryDeepPartialEntity<Row>);
  }

  async updateIn<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    keys: Iterable<string>,
    values: Partial<Row>,
    where: Where<Row> = {},
  ): Promise<void> {
    for (const among of batchesOf(column, keys, where)) await this.update(entity, among, values);
  }

  async delete<Row extends ObjectLiteral>(entity: EntityClass<Row>, where: Where<Row>): Promise<void> {
    await this.manager.delete(entity, this.scoped(entity, where));
  }

  async deleteIn<Row extends ObjectLiteral>(
    entity: EntityClass<Row>,
    column: ColumnName<Row>,
    keys: Iterable<string>,
    where: Where<Row> = {},
  ): Promise<void> {
    for (const among of batchesOf(column, keys, where)) await this.delete(entity, among);
  }

  /** Holds a named lock until the transaction ends. On SQLite the transaction is alone already. */
  async lock(name: string, mode: 'shared' | 'exclusive' = 'exclusive'): Promise<void> {
    if (dialectOf(this.manager) === 'sqlite') return;
    const take = mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock';
    await this.manager.query(`SELECT ${take}(hashtextextended($1, 0))`, [`${this.scope.tenantId} ${name}`]);
  }

  /** The next number of a series, from 1. A rollback gives it back, so there are no gaps. */
  async nextNumber(series: string): Promise<number> {
    const [{ value }] = await this.manager.sql<[{ value: number }]>`
      INSERT INTO counters ("tenantId", series, value) VALUES (${this.scope.tenantId}, ${series}, 1)
      ON CONFLICT ("tenantId", series) DO UPDATE SET value = counters.value + 1 RETURNING value`;
    return value;
  }

  /** The same, as documents show it: `Q-2026` gives `Q-2026-00042`. */
  async nextInSeries(series: string): Promise<string> {
    return `${series}-${String(await this.nextNumber(series)).padStart(5, '0')}`;
  }

  private write(
    entity: EntityClass<ObjectLiteral>,
    rows: readonly object[],
    onConflict: 'fail' | 'replace',
  ): Promise<void> {
    const fixed = this.scoped(entity, {});
    return insertRows(this.manager, this.manager.dataSource.getMetadata(entity), rows, { fixed, onConflict });
  }

  private scoped<Fields extends object>(entity: EntityClass<ObjectLiteral>, fields: Fields): Fields {
    const { propertiesMap } = this.manager.dataSource.getMetadata(entity);
    const { tenantId, partnerId } = this.scope;
    return extended(fields, {
      ...('tenantId' in propertiesMap && { tenantId }),
      ...('partnerId' in propertiesMap && partnerId != null && { partnerId }),
    });
  }
}

function batchesOf<Row>(column: ColumnName<Row>, keys: Iterable<string>, where: Where<Row>): Where<Row>[] {
  return chunks([...new Set(keys)], KEYS_PER_STATEMENT).map((batch) => ({ ...where, [column]: In(batch) }));
}
