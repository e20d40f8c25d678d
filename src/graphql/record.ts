import { ID, Int, ObjectType } from 'type-graphql';
import { Stored } from '../db/columns.js';
import { newId, TenantRow } from '../db/row.js';
import { OptionalArg, Required, RequiredArg } from './fields.js';
import type { Report } from './report.js';
import { DateTime } from './scalars.js';

/** A stored thing that callers list and edit. */
@ObjectType({ description: 'A stored thing.' })
export abstract class EditableRecord extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'Never changes.') id!: string;
  @Stored('integer') @Required(() => Int, 'Rises with each edit. Pass it as `expectedVersion`.') version!: number;
  @Stored('instant') @Required(() => DateTime, 'When it was created.') createdAt!: string;
  @Stored('instant') @Required(() => DateTime, 'When it was last edited.') updatedAt!: string;
  @Stored('text') sortName!: string;
  @Stored('text') searchText!: string;
}

/** The fields of a record that callers set. */
export type Content<Row> = Omit<Row, keyof EditableRecord>;

export type Stamp = Pick<EditableRecord, 'tenantId' | 'id' | 'version' | 'createdAt' | 'updatedAt'>;

/** The bookkeeping of a record's first or next version. */
export function stamp(before: Stamp | undefined, { tenant, now }: { tenant: { id: string }; now: string }): Stamp {
  const { id = newId(), version = 0, createdAt = now } = before ?? {};
  return { tenantId: tenant.id, id, version: version + 1, createdAt, updatedAt: now };
}

/** Lays input over current values. A field left out stays, and null puts it back to its value in `blank`. */
export function merge<Fields extends object>(
  blank: Fields,
  current: Partial<Fields> | undefined,
  input: object,
): Fields {
  const given = input as Partial<Fields>;
  const merged = { ...blank };
  for (const key of Object.keys(blank) as (keyof Fields)[]) {
    merged[key] = (given[key] === undefined ? current?.[key] : plain(given[key])) ?? blank[key];
  }
  return merged;
}

/** Input as it will read back from a JSON column, without null fields, so that equal values compare equal. */
export function plain<Value>(value: Value): Value {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(plain<unknown>) as Value;
  const fields = Object.entries(value).filter(([, field]) => field != null);
  return Object.fromEntries(fields.map(([name, field]) => [name, plain<unknown>(field)])) as Value;
}

export function IdArg(of: string): ParameterDecorator {
  return RequiredArg('id', () => ID, `The ID of the ${of}.`);
}

export function ExpectedVersionArg(): ParameterDecorator {
  return OptionalArg(
    'expectedVersion',
    () => Int,
    'Refuses with `VERSION_CONFLICT` unless this is the current version.',
  );
}

export type ExpectedVersion = number | null | undefined;

/** The record to edit, provided that it exists and nobody else got there first. */
export function editable<Row extends { version: number }>(
  row: Row | null,
  noun: string,
  expectedVersion: ExpectedVersion,
  report: Report,
): Row {
  if (!row) throw report.refusal('NOT_FOUND', `There is no ${noun} with this ID.`, ['id']);
  if (expectedVersion != null && expectedVersion !== row.version) {
    const message = `The ${noun} is at version ${row.version}, not ${expectedVersion}. Read it again before you change it.`;
    throw report.refusal('VERSION_CONFLICT', message, ['expectedVersion']);
  }
  return row;
}
