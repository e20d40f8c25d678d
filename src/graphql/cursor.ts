import type { ColumnKind } from '../db/columns.js';
import type { Slice } from '../db/listing.js';
import { readDate } from '../pricing/index.js';
import { isStorableText } from './check-input.js';
import { Refusal } from './report.js';

type Position = NonNullable<Slice<unknown>['after']>;

export function encodeCursor(order: string, { value, id }: Position): string {
  return Buffer.from(JSON.stringify([order, value, id])).toString('base64url');
}

/** Refuses a cursor that was altered, or made for another order. */
export function decodeCursor(cursor: string, order: string, kind: ColumnKind): Position {
  const [madeFor, value, id] = partsOf(cursor);
  if (madeFor === order && typeof id === 'string' && isStorableText(id) && fits(value, kind)) return { value, id };
  const message = 'This cursor is not from this list in this order. Start again without it.';
  throw new Refusal([{ code: 'INVALID_INPUT', message, field: ['after'] }]);
}

function partsOf(cursor: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(parts) ? parts : [];
  } catch {
    return [];
  }
}

function fits(value: unknown, kind: ColumnKind): value is Position['value'] {
  if (value === null) return true;
  if (kind === 'integer') return typeof value === 'number' && (value | 0) === value;
  if (typeof value !== 'string') return false;
  if (kind === 'decimal') return /^-?\d{1,48}(\.\d{1,8})?$/.test(value);
  if (kind === 'date') return readDate(value) !== null;
  if (kind === 'instant') return readDate(value.slice(0, 10)) !== null && new Date(value).toJSON() === value;
  return isStorableText(value);
}
