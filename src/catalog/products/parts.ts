import { isDeepStrictEqual } from 'node:util';
import type { Work } from '../../access/context.js';
import { groupBy } from '../../db/collections.js';
import type { ColumnName, EntityClass } from '../../db/row.js';
import { searchColumns } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import { merge, stamp, type EditableRecord } from '../../graphql/record.js';
import type { Path } from '../../pricing/index.js';
import type { Located } from '../editing/item-type.js';

/** A price or an option: a row that belongs to one product, in an order. */
export interface Part extends EditableRecord {
  position: number;
}

export interface PartType<Row extends Part> {
  /** The field of a product that lists these. */
  list: 'prices' | 'options';
  noun: string;
  limit: number;
  entity: EntityClass<Row>;
  /** The column with the SKU of the product that it belongs to. */
  owner: ColumnName<Row>;
  /** The fields that input sets, with their defaults. */
  blank: (work: Work) => Partial<Row>;
  /** What makes a part in a new list the same as one in the old, so that it keeps its ID. */
  identity: (part: Row) => string;
  searchable: (part: Row) => [string, ...(string | null)[]];
}

export interface StagedPart<Row> {
  row: Row;
  path: Path;
  changed: boolean;
}

/** A product's parts before and after an edit. */
export interface StagedParts<Row> {
  before: readonly Row[];
  after: StagedPart<Row>[];
}

export function inOrder<Row extends Part>(parts: readonly Row[]): Row[] {
  return parts.toSorted((a, b) => a.position - b.position);
}

/** Replaces a list of parts. Without input the list stays, and errors in it are reported at `fallback`. */
export function stageParts<Row extends Part>(
  work: Work,
  type: PartType<Row>,
  { sku, before, fallback }: { sku: string; before: readonly Row[]; fallback: Path },
  inputs: readonly Located<object>[] | undefined,
): StagedParts<Row> {
  if (!inputs) return { before, after: before.map((row) => ({ row, path: fallback, changed: false })) };
  const blank = type.blank(work);
  const names = Object.keys(blank) as (keyof Row)[];
  const alike = groupBy(before, type.identity);
  const byId = new Map(before.map((row) => [row.id, row]));

  const after = inputs.map(({ value, path }, position) => {
    const fields = Object.assign(merge(blank, undefined, value) as Row, { [type.owner]: sku, position });
    // The mutations of a single part say which is which by ID.
    const old = 'id' in value ? byId.get(value.id as string) : alike.get(type.identity(fields))?.shift();
    // A part that only moves keeps its version, or deleting one would make edits to those after it conflict.
    if (old && names.every((name) => isDeepStrictEqual(old[name], fields[name])))
      return { row: { ...old, position }, path, changed: old.position !== position };
    return {
      row: { ...fields, ...stamp(old, work), ...searchColumns(...type.searchable(fields)) },
      path,
      changed: true,
    };
  });
  return { before, after };
}

export function partsChanged({ before, after }: StagedParts<Part>): boolean {
  return before.length !== after.length || after.some(({ changed }) => changed);
}

/** The fields of each part that input sets. */
export function contentOf<Row extends Part>(work: Work, type: PartType<Row>, parts: readonly Row[]): object[] {
  const names = Object.keys(type.blank(work)) as (keyof Row)[];
  return parts.map((part) => pick(part, names));
}

export async function writeParts<Row extends Part>(
  { store }: Work,
  type: PartType<Row>,
  lists: StagedParts<Row>[],
): Promise<void> {
  const after = lists.flatMap((list) => list.after);
  const kept = new Set(after.map(({ row }) => row.id));
  await store.deleteIn(
    type.entity,
    'id',
    lists.flatMap(({ before }) => before.map(({ id }) => id)).filter((id) => !kept.has(id)),
  );
  await store.save(
    type.entity,
    after.filter(({ changed }) => changed).map(({ row }) => row),
  );
}
