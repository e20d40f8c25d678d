import { isDeepStrictEqual } from 'node:util';
import type { Edit, ItemKind } from '../catalog/editing/item-type.js';
import { DEFAULT_BOOK } from '../catalog/price-books/price-book.js';
import type { Price } from '../catalog/prices/price.js';
import type { FieldChange } from '../graphql/field-change.js';
import type { Fields } from './origins.js';
import { writeAttributes } from './values/lists.js';

export interface Change {
  action: 'CREATE' | 'UPDATE';
  kind: ItemKind;
  key: string;
  /** Down to the single value, such as `prices[User/Month USD].tiers[1].unitPrice`. */
  fields: FieldChange[];
}

/** `created` is the input of a new item, where its fields are to be listed too. */
export function describeChange({ kind, key, before, changes }: Edit<unknown>, created: Fields = {}): Change {
  const fields = before
    ? changes.flatMap((change) => differences(change.name, change.before, change.after))
    : Object.entries(created).flatMap(([name, value]) => differences(name, null, value));
  // A list whose parts only changed places has no difference in any of them.
  const reordered = changes
    .filter(({ name }) => !fields.some((field) => field.name.startsWith(name)))
    .map((change) => ({ name: change.name, before: labelsOf(change.before), after: labelsOf(change.after) }));
  return { action: before ? 'UPDATE' : 'CREATE', kind, key, fields: [...fields, ...reordered] };
}

function differences(name: string, before: unknown, after: unknown): FieldChange[] {
  if (isDeepStrictEqual(before, after) || (isEmpty(before) && isEmpty(after))) return [];
  const [old, fresh] = [partsOf(before), partsOf(after)];
  if (old && fresh) {
    const labels = [...new Set([...old.keys(), ...fresh.keys()])];
    return labels.flatMap((label) => differences(`${name}[${label}]`, old.get(label), fresh.get(label)));
  }
  if (isObject(before) && isObject(after)) {
    const keys = Object.keys({ ...before, ...after });
    return keys.flatMap((key) => differences(`${name}.${key}`, ownValue(before, key), ownValue(after, key)));
  }
  return [{ name, before: withoutEmpty(before), after: withoutEmpty(after) }];
}

/** A list of objects by their labels, so that adding one does not look like a change to all those after it. */
function partsOf(list: unknown): Map<string, Fields> | undefined {
  const parts = list ?? [];
  if (!Array.isArray(parts) || !parts.every(isObject)) return undefined;
  const labelled = new Map<string, Fields>();
  parts.forEach((part, i) => {
    const label = labelOf(part) ?? String(i);
    labelled.set(labelled.has(label) ? `${label} #${i}` : label, part);
  });
  return labelled;
}

function labelsOf(list: unknown): unknown {
  const parts = partsOf(list);
  return parts ? [...parts.keys()] : list;
}

function labelOf(part: Fields): string | undefined {
  const { uom, currency, priceBookCode, attributes, effectiveFrom } = part as Partial<Price>;
  if (uom === undefined) return [part.code, part.sku, part.name].find((key) => typeof key === 'string');
  const book = priceBookCode === DEFAULT_BOOK ? undefined : priceBookCode;
  const start = effectiveFrom && `from ${effectiveFrom}`;
  return [uom, currency, book, writeAttributes(attributes ?? []), start].filter(Boolean).join(' ');
}

function withoutEmpty(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  return Object.fromEntries(Object.entries(value).filter(([, field]) => !isEmpty(field)));
}

function ownValue(object: Fields, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function isEmpty(value: unknown): boolean {
  return value == null || (typeof value === 'object' && Object.keys(value).length === 0);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
