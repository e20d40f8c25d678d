import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { useServer } from '../support/server.js';

const server = useServer();

test.each([
  ['a base class', 'tenantUpdate', { currency: 'ZZZ' }, 'INVALID_INPUT input.currency'],
  ['an entity', 'accountCreate', { name: 'A', email: 'nowhere' }, 'INVALID_INPUT input.email'],
  ['a catalog entity', 'featureCreate', { code: ' PADDED ', name: 'A' }, 'INVALID_INPUT input.code'],
])('a field that an input takes from %s keeps its rule', async (_, field, input, error) => {
  expect(await server.operator.refusals(field, { input })).toEqual([error]);
});

test('an inherited field keeps its own length limit', async () => {
  const shop = await server.newTenant();
  await shop.products(monthly('SEAT', 10));
  const noting = (length: number) => {
    const lines = [line('SEAT', 1, { description: 'x'.repeat(length) })];
    return shop.refusals('quotePreview', { input: { startDate: '2025-01-01', term: 12, lines } });
  };
  expect(await noting(4000)).toEqual([]);
  expect(await noting(4001)).toEqual(['LIMIT_EXCEEDED input.lines.0.description']);
});
