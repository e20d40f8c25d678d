import 'reflect-metadata';
import { Column, type ColumnOptions, type ColumnType, type ValueTransformer } from 'typeorm';

export type Dialect = 'sqlite' | 'postgres';
export type ColumnKind = 'text' | 'decimal' | 'date' | 'instant' | 'json' | 'integer' | 'boolean';

/** SQLite's numeric types go through a float, so it keeps decimals as text. */
const TYPES: Record<ColumnKind, Record<Dialect, ColumnType & string>> = {
  text: { sqlite: 'text', postgres: 'text' },
  decimal: { sqlite: 'text', postgres: 'numeric' },
  date: { sqlite: 'text', postgres: 'date' },
  instant: { sqlite: 'text', postgres: 'timestamp with time zone' },
  json: { sqlite: 'text', postgres: 'text' },
  integer: { sqlite: 'integer', postgres: 'integer' },
  boolean: { sqlite: 'boolean', postgres: 'boolean' },
};

/** How a kind of column is declared. Text is ordered by its bytes on both databases. */
export function storageOf(kind: ColumnKind, dialect: Dialect): { type: ColumnType & string; collation?: string } {
  return { type: TYPES[kind][dialect], ...(kind === 'text' && dialect === 'postgres' && { collation: 'C' }) };
}

/** Converts a column's values, and lets the data source recognise its kind. */
class Codec implements ValueTransformer {
  constructor(readonly kind: ColumnKind) {}

  to(value: unknown): unknown {
    return this.kind === 'json' && value != null ? JSON.stringify(value) : value;
  }

  from(value: unknown): unknown {
    if (this.kind === 'json' && typeof value === 'string') return JSON.parse(value);
    return value instanceof Date ? value.toISOString() : value;
  }
}

export function kindOf(column: { transformer?: unknown; propertyName: string }): ColumnKind {
  if (column.transformer instanceof Codec) return column.transformer.kind;
  throw new Error(`Column ${column.propertyName} must be declared with @Stored.`);
}

/** Declares a column whose type suits whichever database is in use. */
export function Stored(kind: ColumnKind, options: Pick<ColumnOptions, 'nullable' | 'primary'> = {}): PropertyDecorator {
  return Column({ type: TYPES[kind].sqlite, transformer: new Codec(kind), ...options });
}

export function StoredOrNull(kind: ColumnKind): PropertyDecorator {
  return Stored(kind, { nullable: true });
}
