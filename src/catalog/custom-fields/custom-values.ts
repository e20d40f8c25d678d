import type { Context, Work } from '../../access/context.js';
import { isStorableText } from '../../graphql/check-input.js';
import { readDate, readDecimal, type Path } from '../../pricing/index.js';
import { CustomField, FIELD_NAME, type CustomFieldType, type FieldOwner } from './custom-field.js';

export type CustomValue = string | number | boolean | string[];
export type CustomValues = Record<string, CustomValue>;

export const MAX_FIELDS = 100;
export const MAX_TEXT_LENGTH = 4000;
export const MAX_LIST_LENGTH = 100;

const isText = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= MAX_TEXT_LENGTH && isStorableText(value);

const TYPES: Record<CustomFieldType, { holds: (value: unknown) => boolean; expected: string }> = {
  TEXT: { holds: isText, expected: `text of at most ${MAX_TEXT_LENGTH} characters` },
  NUMBER: {
    holds: (value) => readDecimal(value) !== null,
    expected: 'a number with at most 14 digits before the point and 8 after',
  },
  BOOLEAN: { holds: (value) => typeof value === 'boolean', expected: 'true or false' },
  DATE: { holds: (value) => readDate(value) !== null, expected: 'a date as YYYY-MM-DD' },
  TEXT_LIST: {
    holds: (value) => Array.isArray(value) && value.length <= MAX_LIST_LENGTH && value.every(isText),
    expected: `a list of at most ${MAX_LIST_LENGTH} texts`,
  },
};

/** Lays given values over the current ones, key by key, and reports those that do not fit. Null removes a key, or all. */
export async function mergeCustomValues(
  work: Work,
  owner: FieldOwner,
  current: CustomValues,
  given: unknown,
  path: Path,
): Promise<CustomValues> {
  if (given === undefined) return current;
  if (given === null) return mergeCustomValues(work, owner, current, await clearing(work, owner, current), path);
  if (typeof given !== 'object' || Array.isArray(given) || Object.keys(given).length > MAX_FIELDS) {
    work.report.error(
      'INVALID_INPUT',
      `Give an object with at most ${MAX_FIELDS} keys, such as {"segment": "SMB"}.`,
      path,
    );
    return current;
  }

  const merged = new Map(Object.entries(current));
  const entries: [string, unknown][] = Object.entries(given);
  const faults = await Promise.all(entries.map(([name, value]) => faultOf(work, owner, name, value)));
  entries.forEach(([name, value], i) => {
    const fault = faults[i];
    if (fault) work.report.error('INVALID_INPUT', fault, [...path, name]);
    else if (value === null) merged.delete(name);
    else merged.set(name, value as CustomValue);
  });
  if (merged.size > MAX_FIELDS)
    work.report.error('LIMIT_EXCEEDED', `There may be at most ${MAX_FIELDS} custom fields.`, path);
  return Object.fromEntries(merged);
}

/** Input that removes every value that the caller can see. */
async function clearing(context: Context, owner: FieldOwner, current: CustomValues): Promise<Record<string, null>> {
  return Object.fromEntries(Object.keys(await visibleValues(context, owner, current)).map((name) => [name, null]));
}

async function faultOf(
  { catalog, tenant, caller }: Context,
  owner: FieldOwner,
  name: string,
  value: unknown,
): Promise<string | null> {
  if (!FIELD_NAME.test(name))
    return 'A custom field is named by a letter, then up to 63 letters, digits or underscores.';
  const field = await catalog.one(CustomField, 'code', `${owner}.${name}`);
  if (!isStaff(caller) && !field?.public) return `There is no public custom field "${owner}.${name}".`;
  if (value === null) return null;
  if (!field) {
    if (tenant.requireDeclaredFields)
      return `There is no custom field "${owner}.${name}". Declare it with customFieldCreate.`;
    return Object.values(TYPES).some(({ holds }) => holds(value))
      ? null
      : 'Give text, a number, true, false or a list of texts.';
  }
  if (!TYPES[field.type].holds(value)) return `"${name}" must be ${TYPES[field.type].expected}.`;
  const allowed = field.allowedValues;
  const fits = allowed.length === 0 || [value].flat().every((item) => allowed.includes(item as string));
  return fits ? null : `"${name}" must be one of: ${allowed.join(', ')}.`;
}

export function customFieldCodes(owner: FieldOwner, values: CustomValues): string[] {
  return Object.keys(values).map((name) => `${owner}.${name}`);
}

export async function publicValues(
  { catalog }: Context,
  owner: FieldOwner,
  values: CustomValues,
): Promise<CustomValues> {
  const fields = await catalog.many(CustomField, 'code', customFieldCodes(owner, values));
  const shown = new Set(fields.filter((field) => field.public).map(({ code }) => code));
  return Object.fromEntries(Object.entries(values).filter(([name]) => shown.has(`${owner}.${name}`)));
}

export async function visibleValues(context: Context, owner: FieldOwner, values: CustomValues): Promise<CustomValues> {
  return isStaff(context.caller) ? values : publicValues(context, owner, values);
}

/** A partner and a storefront's back end see only public fields. */
function isStaff({ permissions }: Context['caller']): boolean {
  return permissions.has('catalog:read') || permissions.has('approvals:decide');
}
