import type { Work } from '../../access/context.js';
import type { ColumnName, EntityClass } from '../../db/row.js';
import type { FieldChange } from '../../graphql/field-change.js';
import type { Content, EditableRecord } from '../../graphql/record.js';
import type { Path } from '../../pricing/index.js';
import type { Targets } from '../../references/record-references.js';
import type { Kind } from '../../references/reference.js';

export type ItemKind = Extract<
  Kind,
  | 'CUSTOM_FIELD'
  | 'UNIT'
  | 'PRICE_BOOK'
  | 'PRICE_TAG'
  | 'FEATURE'
  | 'PRODUCT'
  | 'RELATIONSHIP'
  | 'OFFERING'
  | 'TAX_RATE'
>;

/** A piece of input with the path at which its errors are reported. */
export interface Located<Value> {
  value: Value;
  path: Path;
}

export function locate<Value>(values: readonly Value[] | null | undefined, path: Path): Located<Value>[] {
  return (values ?? []).map((value, i) => ({ value, path: [...path, i] }));
}

/** What a piece of input does to one item. */
export interface Edit<Row> {
  kind: ItemKind;
  key: string;
  path: Path;
  before: Row | undefined;
  after: Row;
  /** Empty for a new item, and for one that stays as it is. */
  changes: FieldChange[];
}

export function isChange({ before, changes }: Edit<unknown>): boolean {
  return before === undefined || changes.length > 0;
}

/** What the shared editing steps need to know of one kind of catalog item. */
export interface ItemType<Row extends EditableRecord> {
  kind: ItemKind;
  entity: EntityClass<Row>;
  /** The SKU, code or name that input refers to it by. It never changes. */
  key: ColumnName<Row>;
  /** Makes the key of input that has none of its own. */
  keyOf?: (input: Partial<Row>) => string;
  /** The values of a new item. Null marks a field that is optional, and undefined one that is required. */
  blank: { [Field in keyof Content<Row>]-?: Content<Row>[Field] | undefined };
  /** Values of a new item that depend on the tenant. */
  defaults?: (work: Work) => Partial<Content<Row>>;
  /** Its name first. */
  searchable: (row: Content<Row>) => [string, ...(string | null)[]];
  /** Reports what is wrong with new and changed items, once the whole batch is written. */
  check?: (work: Work, edits: Edit<Row>[]) => Promise<void> | void;
  uses?: (row: Row) => Targets;
  /** Why the item cannot be deleted, though nothing uses it. */
  keptBecause?: (row: Row) => string | undefined;
  afterDelete?: (work: Work, row: Row) => Promise<void>;
  /** Fields that published copies do not depend on. */
  unpublishedFields?: readonly string[];
  /** An item that stops being public leaves the published copies at once. */
  isPublic?: (row: Row) => boolean;
}

export function keyOf<Row extends EditableRecord>(type: ItemType<Row>, item: object): string {
  return (item as Record<string, string>)[type.key] ?? type.keyOf?.(item) ?? '';
}
