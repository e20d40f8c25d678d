import { coerceInputValue, type GraphQLInputObjectType } from 'graphql';
import type { CatalogInput } from '../catalog/catalog-input.js';
import { checkInput } from '../graphql/check-input.js';
import type { ErrorCode } from '../graphql/message-codes.js';
import { Refusal, Report } from '../graphql/report.js';
import type { Notice, Path } from '../pricing/index.js';
import { typeInside } from './input-types.js';
import type { Fields, RawCatalog } from './origins.js';
import type { Reading } from './reading.js';

export interface Admitted {
  input: CatalogInput;
  /** The same items as the file gave them, which have origins. */
  given: RawCatalog;
}

/**
 * Holds each item to its GraphQL type and input rules, as the API would. It goes item by item, because a file may hold
 * more of them than a request, and an unusable one must not hide what is wrong with the others.
 */
export function admitItems(catalog: RawCatalog, reading: Reading): Admitted {
  const input: Record<string, unknown[]> = {};
  const given: RawCatalog = {};
  for (const [list, items] of Object.entries(catalog)) {
    const type = typeInside(reading.catalogType, list);
    for (const item of items) {
      const admitted = admit(item, type, reading);
      if (admitted === undefined) continue;
      (input[list] ??= []).push(admitted);
      (given[list] ??= []).push(item);
    }
  }
  return { input, given };
}

function admit(item: Fields, type: GraphQLInputObjectType, { findings, origins }: Reading): unknown {
  const { value, errors } = check(item, type);
  for (const error of errors) findings.error(error, origins.placeOf(item, error.field));
  if (value !== undefined) return value;
  // Without the fields at fault, the rest of the item may still be fit to check.
  for (const { field } of errors) removeField(item, field);
  return check(item, type).value;
}

function check(item: Fields, type: GraphQLInputObjectType): { value?: unknown; errors: Notice<ErrorCode>[] } {
  const errors: Notice<ErrorCode>[] = [];
  const value = coerceInputValue(item, type, (field, _value, { message }) =>
    errors.push({ code: 'INVALID_INPUT', message, field: [...field] }),
  );
  if (errors.length > 0) return { errors };
  const report = new Report();
  try {
    checkInput(Object.values(type.getFields()), value as Fields, report);
    return { value, errors: report.errors };
  } catch (error) {
    if (error instanceof Refusal) return { errors: [...error.errors] };
    throw error;
  }
}

function removeField(item: Fields, path: Path): void {
  const last = path.findLastIndex((step) => typeof step === 'string');
  const holder = path.slice(0, last).reduce<Fields | undefined>((at, step) => at?.[step] as Fields | undefined, item);
  if (holder && last >= 0) holder[String(path[last])] = undefined;
}
