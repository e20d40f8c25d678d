import { isDeepStrictEqual } from 'node:util';
import { ObjectType } from 'type-graphql';
import { Optional, Required } from './fields.js';
import { Json } from './scalars.js';

@ObjectType({ description: 'One field, before and after a change.' })
export class FieldChange {
  @Required(() => String, 'The name of the field.') name!: string;
  @Optional(() => Json, 'Its old value.') before!: unknown;
  @Optional(() => Json, 'Its new value.') after!: unknown;
}

/** The named fields that differ, or all that do. A missing value equals null. */
export function differences(
  before: object,
  after: object,
  names: readonly string[] = Object.keys({ ...before, ...after }),
): FieldChange[] {
  const read = (row: object, name: string): unknown => (row as Record<string, unknown>)[name] ?? null;
  return names
    .filter((name) => !isDeepStrictEqual(read(before, name), read(after, name)))
    .map((name) => ({ name, before: read(before, name), after: read(after, name) }));
}
