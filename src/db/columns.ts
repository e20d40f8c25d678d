import 'reflect-metadata';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { Column, type ColumnOptions, type ColumnType, type EntityMetadata, type ValueTransformer } from 'typeorm';

export type Dialect = 'sqlite' | 'postgres';
/** `packed` is bulky JSON, deflated and in Base64, which takes an eighth of the space. */
export type ColumnKind = 'text' | 'decimal' | 'date' | 'instant' | 'json' | 'packed' | 'integer' | 'boolean';

/** SQLite's numeric types go through a float, so it keeps decimals as text. */
const TYPES: Record<ColumnKind, Record<Dialect, ColumnType & string>> = {
  text: { sqlite: 'text', postgres: 'text' },
  decimal: { sqlite: 'text', postgres: 'numeric' },
  date: { sqlite: 'text', postgres: 'date' },
  instant: { sqlite: 'text', postgres: 'timestamp with time zone' },
  json: { sqlite: 'text', postgres: 'text' },
  packed: { sqlite: 'text', postgres: 'text' },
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
    if (this.kind === 'packed' && value != null)
      return deflateRawSync(JSON.stringify(value), { level: constants.Z_BEST_SPEED }).toString('base64');
    return this.kind === 'json' && value != null ? JSON.stringify(value) : value;
  }

  from(value: unknown): unknown {
    if (this.kind === 'packed' && typeof value === 'string')
      return JSON.parse(inflateRawSync(Buffer.from(value, 'base64')).toString());
    if (this.kind === 'json' && typeof value === 'string') return JSON.parse(value);
    return value instanceof Date ? value.toISOString() : value;
  }
}

export type ColumnMetadata = EntityMetadata['columns'][number];

export function columnOf(entity: EntityMetadata | undefined, name: string): ColumnMetadata {
  const column = entity?.findColumnWithPropertyName(name);
  if (!column) throw new Error(`There is no column ${name}.`);
  return column;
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
