import { expect, test } from 'vitest';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { DATABASES, share, suite } from '../support/relationships.js';
import { idOf, importErrors, productOf, useTenant } from './support.js';

let api: Client;
useTenant(async (owner) => {
  api = owner;
  await api.catalog(DATABASES);
});

const create = (input: object) => api.refusals('relationshipCreate', { input });
const OVERLAP = ['RELATIONSHIP_OVERLAP input'];

test("a relationship is active, an error and in the tenant's currency unless it says otherwise", async () => {
  expect(await api.query('relationship', { code: 'SUPPORT' }, 'status level currency')).toEqual({
    status: 'ACTIVE',
    level: 'ERROR',
    currency: 'USD',
  });
  expect((await api.mutate('catalogImport', { input: DATABASES }, 'changes { key }')).changes).toEqual([]);
});

test.each([
  [{ percent: null }, 'MISSING_PARAMETER input.percent'],
  [{ percent: -1 }, 'INVALID_INPUT input.percent'],
  [{ minPerYear: 2, maxPerYear: 1 }, 'INVALID_INPUT input.maxPerYear'],
  [{ type: 'REQUIRES' }, 'INVALID_INPUT input.percent'],
  [{ target: {} }, 'MISSING_PARAMETER input.target'],
  [{ target: { skus: ['nope'] } }, 'INVALID_INPUT input.target.skus.0'],
  [{ target: { where: 'product.sku ==' } }, 'INVALID_EXPRESSION input.target.where'],
  [{ target: { where: "customer.country == 'DE'" } }, 'INVALID_EXPRESSION input.target.where'],
  [{ target: { where: '1 + 1' } }, 'INVALID_EXPRESSION input.target.where'],
])('%j is refused', async (more, error) => {
  expect(await create(share('NEW', 'suite', 1, more))).toEqual([error]);
});

test.each([
  ['its own target', share('NEW', 'suite', 1, { target: { where: "product.priceModel == 'RECURRING'" } })],
  ["another's target", share('NEW', 'db/large', 1, { target: { skus: ['suite'] } })],
  ["a share of another's base", share('NEW', 'suite', 1, { target: { skus: ['support'] } })],
  ['a base twice', share('NEW', 'support', 1)],
])('a base cannot be %s, which a draft learns when it is activated', async (_, input) => {
  expect(await create(input)).toEqual(OVERLAP);
  expect(await create({ ...input, status: 'DRAFT' })).toEqual([]);
  const id = await idOf(api, 'relationship', { code: 'NEW' });
  expect(await api.refusals('relationshipUpdate', { id, input: { status: 'ACTIVE' } })).toEqual(OVERLAP);
});

test('a base may have one for each currency, and other types never overlap', async () => {
  expect(await create(share('EUROS', 'support', 10, { currency: 'EUR' }))).toEqual([]);
  expect(await create(share('NEEDS', 'db/large', 0, { type: 'REQUIRES', percent: null }))).toEqual([]);
});

test('a new or edited product cannot close a chain', async () => {
  const base = { where: "product.priceModel == 'ONE_TIME'" };
  expect(await create(share('ONCE', '', 10, { base, target: { skus: ['suite'] } }))).toEqual([]);
  expect(await api.refusals('productCreate', { input: oneTime('db/import', 1) })).toEqual(OVERLAP);
  const id = await idOf(api, 'product', { sku: 'db/large' });
  expect(await api.refusals('productUpdate', { id, input: { priceModel: 'ONE_TIME' } })).toEqual(OVERLAP);
});

test('one import may change both sides, and is judged by where it ends', async () => {
  const flagged = (sku: string, care: boolean) => ({ sku, customFields: { care } });
  const base = { where: 'product.care' };
  const products = [flagged('db/xlarge', true)];
  const relationships = [share('SUPPORT', '', 10, { base, target: { skus: ['db/large'] } })];
  expect(await importErrors(api, { products, relationships })).toEqual(['RELATIONSHIP_OVERLAP input.relationships.0']);
  expect(await productOf(api, 'db/xlarge', 'customFields')).toEqual({ customFields: {} });

  const narrowed = share('TRAINING', 'training', 5, { target: { skus: ['db/large'] } });
  expect(await importErrors(api, { products, relationships: [...relationships, narrowed] })).toEqual([]);
});

test('only an active relationship prices', async () => {
  await api.catalog({ relationships: [share('TRAINING', 'training', 5, { status: 'INACTIVE' })] });
  const { lines } = await api.preview({ lines: [suite(5)] }, 'lines { children { totalPrice } }');
  expect(lines[0].children.slice(1)).toEqual([{ totalPrice: '7980.00' }, { totalPrice: '1200.00' }]);
});

test('a product that a relationship lists cannot be deleted', async () => {
  await api.catalog({ products: [monthly('fee', 1)], relationships: [share('FEE', 'fee', 1)] });
  expect(await api.refusals('productDelete', { id: await idOf(api, 'product', { sku: 'fee' }) })).toEqual([
    'IN_USE id',
  ]);
});

test('a dynamic option is checked, makes a bundle, and admits products that come later', async () => {
  const box = (option: object) => ({ products: [oneTime('box', 0, { dynamicOptions: [{ name: 'Any', ...option }] })] });
  expect(await importErrors(api, box({ filter: { skus: ['nope'], where: 'quantity > 1' }, minQuantity: 2 }))).toEqual([
    'INVALID_INPUT input.products.0.dynamicOptions.0.defaultQuantity',
    'INVALID_EXPRESSION input.products.0.dynamicOptions.0.filter.where',
    'INVALID_INPUT input.products.0.dynamicOptions.0.filter.skus.0',
  ]);
  await api.catalog(box({ filter: { where: 'product.cores >= 8' } }));
  await api.products(oneTime('big', 70, { customFields: { cores: 8 } }));
  expect(await productOf(api, 'box', 'recordType')).toEqual({ recordType: 'BUNDLE' });
  expect(await api.preview({ lines: [line('box', 1, { addOns: [line('big')] })] })).toEqual({ totalPrice: '70.00' });
});
