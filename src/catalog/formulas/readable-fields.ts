import type { Context } from '../../access/context.js';
import { BUILT_IN_FIELDS } from '../../pricing/index.js';
import { CustomField } from '../custom-fields/custom-field.js';

/** The fields that expressions may name; undefined where the tenant allows custom fields that are not declared. */
export async function readableFields({ tenant, store }: Context): Promise<ReadonlySet<string> | undefined> {
  if (!tenant.requireDeclaredFields) return undefined;
  const declared = (await store.find(CustomField, {})).map(({ code }) => code.replace(/^account\./, 'customer.'));
  const builtIn = Object.entries(BUILT_IN_FIELDS).flatMap(([subject, names]) =>
    names.map((name) => `${subject}.${name}`),
  );
  return new Set([...builtIn, ...declared]);
}
