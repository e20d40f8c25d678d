import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { guardRootFields } from '../../src/access/guard-root-fields.js';
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';
import { rootFields } from './root-fields.js';

test.each([
  ['the API', apiSchema],
  ['the storefront', storefrontSchema],
])('every root field of %s has an access rule', (_, schema) => {
  expect(rootFields(schema).length).toBeGreaterThan(0);
  expect(rootFields(schema).filter(({ extensions }) => !extensions.access?.permission)).toEqual([]);
  // The guard does not cover subscriptions.
  expect(schema.getSubscriptionType()).toBeFalsy();
});

test('the storefront only reads what is published', () => {
  expect(storefrontSchema.getMutationType()).toBeFalsy();
  const permissions = rootFields(storefrontSchema).map(({ extensions }) => extensions.access.permission);
  expect(new Set(permissions)).toEqual(new Set(['published:read']));
});

test.each(['Query', 'Mutation'])('a schema with an unguarded field on %s is refused', (root) => {
  expect(() => guardRootFields(buildSchema(`type ${root} { open: Int }`))).toThrow(
    'The root field open has no access rule.',
  );
});
