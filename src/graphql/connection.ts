import { ArgsType, Field, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import type { Pages, Range } from '../db/listing.js';
import type { ColumnName } from '../db/row.js';
import { decodeCursor, encodeCursor } from './cursor.js';
import { enumType, Optional, Required, type TypeThunk } from './fields.js';
import { between } from './input-rules.js';
import { DEFAULT_PAGE_SIZE, REQUEST_LIMITS } from './limits.js';
import { CalendarDate, DateTime, Decimal } from './scalars.js';

const SortDirection = enumType('SortDirection', 'Which way a list runs.', { ASC: 'Rising.', DESC: 'Falling.' });

@ObjectType({ description: 'Where a page lies in its list.' })
class PageInfo {
  @Required(() => Boolean, 'Whether more follows this page.') hasNextPage!: boolean;
  @Required(() => Boolean, 'Whether this page was asked for with a cursor.') hasPreviousPage!: boolean;
  @Optional(() => String, 'The cursor of the first item.') startCursor?: () => string;
  @Optional(() => String, 'The cursor of the last item, to pass as `after`.') endCursor?: () => string;
}

/** Its functions are called only for an operation that asks for their fields. */
export interface Connection<Node> {
  nodes: Node[];
  edges: { cursor: () => string; node: Node }[];
  pageInfo: PageInfo;
  totalCount: () => Promise<number>;
}

export function connectionType<Node>(name: string, node: new () => Node): new () => Connection<Node> {
  @ObjectType(`${name}Edge`, { description: 'An item with its place in the list.' })
  class Edge {
    @Required(() => String, 'Pass this as `after` to go on from here.') cursor!: () => string;
    @Required(() => node as new () => object, 'The item.') node!: Node;
  }

  @ObjectType(`${name}Connection`, { description: 'One page of a list.' })
  class Page implements Connection<Node> {
    @Required(() => [node as new () => object], 'The items.') nodes!: Node[];
    @Required(() => [Edge], 'The items with their cursors.') edges!: Edge[];
    @Required(() => PageInfo, 'How to get the next page.') pageInfo!: PageInfo;
    @Required(() => Int, 'How many items match, on all pages.') totalCount!: () => Promise<number>;
  }
  return Page;
}

export interface ListArgs<Row, Filter = unknown> {
  first?: number | null;
  after?: string | null;
  search?: string | null;
  filter?: Filter | null;
  sortBy: ColumnName<Row>;
  direction: 'ASC' | 'DESC';
}

export interface ListOptions<Row, Filter> {
  filter: new () => Filter;
  /** Which texts `search` looks in. */
  searches: string;
  /** The columns to sort by, under their names in the API. The first is the default. */
  sorts: Record<string, ColumnName<Row>>;
}

export function listArgs<Row, Filter extends object>(
  name: string,
  { filter, searches, sorts }: ListOptions<Row, Filter>,
): new () => ListArgs<Row, Filter> {
  const described = Object.keys(sorts).map(
    (key) => [key, { description: `By ${key.toLowerCase().replaceAll('_', ' ')}.` }] as const,
  );
  registerEnumType(sorts, {
    name: `${name}Sort`,
    description: 'What to sort by.',
    valuesConfig: Object.fromEntries(described),
  });

  @ArgsType()
  class Args implements ListArgs<Row, Filter> {
    @Optional(
      () => Int,
      `How many items to return: ${DEFAULT_PAGE_SIZE} unless given, at most ${REQUEST_LIMITS.pageSize}.`,
      {
        ...between(0, REQUEST_LIMITS.pageSize),
        code: 'LIMIT_EXCEEDED',
      },
    )
    first?: number | null;
    @Optional(() => String, 'The cursor after which to start.', { maxLength: 4000 }) after?: string | null;
    @Optional(() => String, `Words that must all occur in ${searches}. Case and accents do not count.`)
    search?: string | null;
    @Optional(() => filter, 'Conditions that must all hold.') filter?: Filter | null;
    @Field(() => sorts, { description: 'What to sort by.', defaultValue: Object.values(sorts)[0] })
    sortBy!: ColumnName<Row>;
    @Field(() => SortDirection, { description: 'Which way to sort.', defaultValue: 'ASC' })
    direction!: 'ASC' | 'DESC';
  }
  return Args;
}

/** Reads one page. Cursors hold a position and not an offset, so rows added meanwhile shift nothing. */
export async function paginate<Row extends { id: string }, Node = Row>(
  listing: Pages<Row>,
  { first, after, sortBy, direction }: ListArgs<Row>,
  toNode: (row: Row) => Node = (row) => row as unknown as Node,
): Promise<Connection<Node>> {
  const size = first ?? DEFAULT_PAGE_SIZE;
  const order = `${sortBy} ${direction}`;
  const rows = await listing.slice({
    sortBy,
    descending: direction === 'DESC',
    after: after == null ? undefined : decodeCursor(after, order, listing.kindOf(sortBy)),
    limit: size + 1,
  });
  const edges = rows.slice(0, size).map((row) => ({
    node: toNode(row),
    cursor: () => encodeCursor(order, { value: row[sortBy] as string | number | null, id: row.id }),
  }));
  return {
    edges,
    nodes: edges.map((edge) => edge.node),
    pageInfo: {
      hasNextPage: rows.length > size,
      hasPreviousPage: after != null,
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    },
    totalCount: () => listing.count(),
  };
}

function rangeType(name: string, scalar: TypeThunk): new () => Range {
  @InputType(name, { description: 'A range that includes both of its ends.' })
  class Bounds implements Range {
    @Optional(scalar, 'The least value.') from?: string | null;
    @Optional(scalar, 'The greatest value.') through?: string | null;
  }
  return Bounds;
}

export const DecimalRange = rangeType('DecimalRange', () => Decimal);
export const DateRange = rangeType('DateRange', () => CalendarDate);
export const DateTimeRange = rangeType('DateTimeRange', () => DateTime);

/** The sorts that every record has. */
export const BY_TIME = { CREATED_AT: 'createdAt', UPDATED_AT: 'updatedAt' } as const;

/** The rule for a filter's list of values. */
export const ANY_OF = { maxItems: REQUEST_LIMITS.pageSize };
