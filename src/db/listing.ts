import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { columnOf, kindOf, type ColumnKind, type ColumnMetadata } from './columns.js';
import { dialectOf } from './data-source.js';
import type { ColumnName } from './row.js';
import { candidatesFor } from './search-index.js';
import { searchPatterns } from './search.js';

/** Both ends are included, and either may be open. */
export interface Range {
  from?: string | null;
  through?: string | null;
}

/** Which rows to list. A null or missing value sets no condition. */
export interface Criteria<Row> {
  /** A list matches any of its values. */
  equal?: { [Column in ColumnName<Row>]?: Row[Column] | readonly Row[Column][] | null };
  /** Values that a column must not have. A null in the column passes. */
  unequal?: Partial<Record<ColumnName<Row>, string | null>>;
  /** Columns that must be null. */
  unset?: readonly ColumnName<Row>[];
  within?: Partial<Record<ColumnName<Row>, Range | null>>;
  /** Words that the row's `searchText` must all contain. */
  search?: string | null;
  /** Texts, free of wildcards, that a column must all contain. */
  containing?: Partial<Record<ColumnName<Row>, readonly string[]>>;
  /** Values that a column must be one of. */
  among?: Partial<Record<ColumnName<Row>, Subquery | null>>;
  /** A day inside the row's `effectiveFrom` and `effectiveThrough`. */
  effectiveOn?: string | null;
}

export interface Subquery {
  sql: string;
  parameters: ObjectLiteral;
}

export interface Slice<Row> {
  sortBy: ColumnName<Row>;
  descending: boolean;
  /** The sort value and ID of the last row already seen. */
  after?: { value: string | number | null; id: string };
  limit: number;
}

export type Pages<Row extends ObjectLiteral> = Pick<Listing<Row>, 'slice' | 'count' | 'kindOf'>;

const BATCH_SIZE = 2000;

/** The rows that match some criteria, to be counted, summed or read in slices. */
export class Listing<Row extends ObjectLiteral> {
  private parameters = 0;

  constructor(
    private readonly query: SelectQueryBuilder<Row>,
    private readonly criteria: Criteria<Row>,
  ) {
    for (const [column, value] of Object.entries<unknown>(criteria.equal ?? {})) {
      if (value == null) continue;
      if (!Array.isArray(value)) query.andWhere(`row.${column} = ${this.bind(query, value)}`);
      else if (value.length === 0) query.andWhere('1 = 0');
      else query.andWhere(`row.${column} IN (${value.map((item) => this.bind(query, item)).join()})`);
    }
    for (const [column, value] of Object.entries<unknown>(criteria.unequal ?? {})) {
      if (value != null) query.andWhere(`(row.${column} IS NULL OR row.${column} <> ${this.bind(query, value)})`);
    }
    for (const column of criteria.unset ?? []) query.andWhere(`row.${column} IS NULL`);
    for (const [column, range] of Object.entries<Range | null | undefined>(criteria.within ?? {})) {
      if (range?.from != null)
        query.andWhere(`${this.ordered(column)} >= ${this.ordered(column, this.bind(query, range.from))}`);
      if (range?.through != null) {
        query.andWhere(`${this.ordered(column)} <= ${this.ordered(column, this.bind(query, range.through))}`);
      }
    }
    for (const pattern of searchPatterns(criteria.search ?? '')) {
      query.andWhere(`row.searchText LIKE ${this.bind(query, pattern)} ESCAPE '!'`);
    }
    for (const [column, texts] of Object.entries<readonly string[] | undefined>(criteria.containing ?? {})) {
      for (const text of texts ?? []) query.andWhere(`row.${column} LIKE ${this.bind(query, `%${text}%`)}`);
    }
    for (const [column, values] of Object.entries<Subquery | null | undefined>(criteria.among ?? {})) {
      if (values) query.andWhere(`row.${column} IN (${values.sql})`, values.parameters);
    }
    if (criteria.effectiveOn != null) {
      const day = this.bind(query, criteria.effectiveOn);
      query.andWhere(`(row.effectiveFrom IS NULL OR row.effectiveFrom <= ${day})`);
      query.andWhere(`(row.effectiveThrough IS NULL OR row.effectiveThrough >= ${day})`);
    }
  }

  /** One column of these rows, for the `among` of another listing. Its parameters are renamed, so as not to clash there. */
  valuesOf(column: ColumnName<Row>): Subquery {
    const query = this.query.clone().select(`row.${column}`);
    const parameters = Object.entries<unknown>(query.getParameters()).map(
      ([name, value]) => [`inner_${name}`, value] as const,
    );
    return { sql: query.getQuery().replaceAll(/:(\w+)/g, ':inner_$1'), parameters: Object.fromEntries(parameters) };
  }

  async count(): Promise<number> {
    const { query } = await this.narrowed();
    const result = await query.select('COUNT(*)', 'count').getRawOne<{ count: string | number }>();
    return Number(result?.count);
  }

  /** Exact sums of a decimal column, one for each value of `groupBy`. */
  async sum(column: ColumnName<Row>, groupBy: ColumnName<Row>): Promise<{ group: string; sum: string }[]> {
    const sum = dialectOf(this.query) === 'sqlite' ? 'decimal_sum' : 'SUM';
    const { query } = await this.narrowed();
    return query
      .select(`row.${groupBy}`, 'group')
      .addSelect(`${sum}(row.${column})`, 'sum')
      .groupBy(`row.${groupBy}`)
      .orderBy(`row.${groupBy}`)
      .getRawMany();
  }

  /** Rows without a sort value come last in either direction. */
  async slice({ sortBy, descending, after, limit }: Slice<Row>): Promise<Row[]> {
    const { query, isFew } = await this.narrowed();
    const [direction, beyond] = descending ? (['DESC', '<'] as const) : (['ASC', '>'] as const);
    const nullable = this.column(sortBy).isNullable;
    if (after?.value === null) {
      query.andWhere(`row.${sortBy} IS NULL AND row.id ${beyond} ${this.bind(query, after.id)}`);
    } else if (after) {
      const last = `${this.ordered(sortBy, this.bind(query, after.value))}, ${this.bind(query, after.id)}`;
      const later = `( ${this.ordered(sortBy)}, row.id ) ${beyond} (${last})`;
      query.andWhere(nullable ? `(${later} OR row.${sortBy} IS NULL)` : later);
    }
    // A plus keeps SQLite from walking the sort's index past every other row.
    return query
      .orderBy(`${isFew ? '+ ' : ''}${this.ordered(sortBy)}`, direction, nullable ? 'NULLS LAST' : undefined)
      .addOrderBy('row.id', direction)
      .limit(limit)
      .getMany();
  }

  /** Every row, in the order of a column and then of its ID, without holding them all. */
  async *batches(sortBy: ColumnName<Row>): AsyncGenerator<Row[]> {
    let after: Slice<Row>['after'];
    for (;;) {
      const rows = await this.slice({ sortBy, descending: false, after, limit: BATCH_SIZE });
      const last = rows.at(-1);
      if (!last) return;
      yield rows;
      if (rows.length < BATCH_SIZE) return;
      after = { value: last[sortBy] as string, id: last.id as string };
    }
  }

  kindOf(column: string): ColumnKind {
    return kindOf(this.column(column));
  }

  /** A copy of the query, held to the rows that the search index offers if those are few. */
  private async narrowed(): Promise<{ query: SelectQueryBuilder<Row>; isFew: boolean }> {
    const query = this.query.clone();
    const ids = await candidatesFor(query, this.criteria.search ?? '');
    if (ids) query.andWhere(`row.id IN (SELECT value FROM json_each(${this.bind(query, JSON.stringify(ids))}))`);
    return { query, isFew: ids !== null };
  }

  private column(name: string): ColumnMetadata {
    return columnOf(this.query.expressionMap.mainAlias?.metadata, name);
  }

  /** SQL that orders a column, or a value for it, as its kind demands. */
  private ordered(column: string, sql = `row.${column}`): string {
    return this.kindOf(column) === 'decimal' && dialectOf(this.query) === 'sqlite' ? `decimal_key(${sql})` : sql;
  }

  private bind(query: SelectQueryBuilder<Row>, value: unknown): string {
    const name = `value${this.parameters++}`;
    query.setParameter(name, value);
    return `:${name}`;
  }
}
