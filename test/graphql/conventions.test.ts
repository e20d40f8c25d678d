import { getNamedType, isEnumType, isListType, isNonNullType, isSpecifiedScalarType, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';
import { useServer } from '../support/server.js';

const server = useServer();

const mutations = Object.values(apiSchema.getMutationType()?.getFields() ?? {});

test.each([
  ['the API', apiSchema],
  ['the storefront', storefrontSchema],
])('%s is valid, and describes every type, field, argument and enum value', (_, schema) => {
  const undescribed = (part, path: string): string[] => {
    const inner = isEnumType(part) ? part.getValues() : (part.args ?? Object.values(part.getFields?.() ?? {}));
    return [
      ...(part.description?.trim() ? [] : [path]),
      ...inner.flatMap((each) => undescribed(each, `${path}.${each.name}`)),
    ];
  };
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type),
  );
  expect(validateSchema(schema)).toEqual([]);
  expect(types.flatMap((type) => undescribed(type, type.name))).toEqual([]);
});

test('every mutation returns a payload whose other fields can be null or empty after an error', () => {
  expect(mutations.length).toBeGreaterThan(0);
  for (const { name, type } of mutations) {
    const { errors, warnings, ...others } = getNamedType(type).getFields();
    expect([String(errors?.type), String(warnings?.type)], name).toEqual(['[Message!]!', '[Message!]!']);
    const needed = Object.values(others).filter((field) => isNonNullType(field.type) && !isListType(field.type.ofType));
    expect(
      needed.map((field) => field.name),
      name,
    ).toEqual(name === 'billingRun' ? ['invoiceCount', 'creditCount'] : []);
  }
});

test('a refused billing run has empty lists, and counts of zero', async () => {
  const input = { targetDate: '2026-01-01', accountId: 'none' };
  const selection = 'invoices { id } credits { id } failures { accountId } invoiceCount creditCount';
  expect(await server.operator.attempt('billingRun', { input }, selection)).toMatchObject({
    ...{ invoices: [], credits: [], failures: [], invoiceCount: 0, creditCount: 0 },
    errors: [{ field: ['input', 'accountId'] }],
  });
});

test.each([
  // A user's new link replaces the last, so a repeat leaves one link too.
  ['idempotencyKey', /((?<!userLink)Create|Clone|Add|Import)$/],
  // Repricing usage appends to a ledger, and edits no record that has a version.
  ['expectedVersion', /(Update|Delete|Remove|Reorder|(?<!usage)Reprice)$/],
])('%s is taken by every mutation named like %s', (argument, names) => {
  const lacking = mutations.filter(({ name, args }) => names.test(name) && !args.some((arg) => arg.name === argument));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
