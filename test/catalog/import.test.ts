import { expect, test } from 'vitest';
import { discountTag, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { importErrors, listed, optionsOf, productOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

// Each item comes before the ones that it refers to.
const CATALOG = {
  products: [
    monthly('SUITE', 20, { ...optionsOf('STORE'), referenceSku: 'STORE', featureCodes: ['SSO'] }),
    monthly(
      'STORE',
      {
        uom: 'GB/Month',
        priceBookCode: 'DE',
        method: 'TIERED',
        tiers: [{ upTo: '10.0', unitPrice: 2, flatPrice: null }, { unitPrice: '1.50' }],
        attributes: [{ name: 'region', value: 'EU' }],
        effectiveFrom: '2026-01-01',
      },
      { priceTagCodes: ['TEN'], defaultQuantity: '2.50', customFields: { zones: ['a', 'b'], size: 1.5 } },
    ),
  ],
  features: [{ code: 'SSO', name: 'Single sign-on' }],
  priceTags: [discountTag('TEN', 10)],
  priceBooks: [
    { code: 'DE', name: 'Germany', parentCode: 'EU' },
    { code: 'EU', name: 'Europe' },
  ],
  units: [{ name: 'GB/Month', quantityDimension: 'GB', termDimension: 'MONTH' }],
  customFields: [{ code: 'product.zones', type: 'TEXT_LIST' }],
};

const run = (input: object, more = {}) =>
  api.mutate(
    'catalogImport',
    { input, ...more },
    'changes { action kind key fields { name before after } } unchangedCount',
  );

async function counts() {
  const lists = ['products', 'prices', 'options', 'features', 'priceTags', 'priceBooks', 'units', 'customFields'];
  return (await api.send(`{ ${lists.map((list) => `${list} { totalCount }`)} }`)).data;
}

test('items may come in any order', async () => {
  const { changes } = await run(CATALOG);
  expect(changes.map(({ action, kind, key }: Record<string, string>) => `${action} ${kind} ${key}`)).toEqual([
    'CREATE CUSTOM_FIELD product.zones',
    'CREATE UNIT GB/Month',
    'CREATE PRICE_BOOK DE',
    'CREATE PRICE_BOOK EU',
    'CREATE PRICE_TAG TEN',
    'CREATE FEATURE SSO',
    'CREATE PRODUCT SUITE',
    'CREATE PRODUCT STORE',
  ]);
  expect(await productOf(api, 'SUITE', 'options { product { prices { priceBook { parent { code } } } } }')).toEqual({
    options: [{ product: { prices: [{ priceBook: { parent: { code: 'EU' } } }] } }],
  });
});

test('a repeat changes nothing, not even what is published', async () => {
  await run(CATALOG);
  await api.publish('SUITE', 'STORE');
  expect(await run(CATALOG)).toMatchObject({ changes: [], unchangedCount: 8 });
  expect(await productOf(api, 'STORE', 'version publishStatus prices { version }')).toEqual({
    version: 1,
    publishStatus: 'PUBLISHED',
    prices: [{ version: 1 }],
  });
});

test('a dry run lists what the real one will do, and writes nothing', async () => {
  const before = await counts();
  const dry = await run(CATALOG, { dryRun: true, idempotencyKey: 'k' });
  expect(dry.changes).toHaveLength(8);
  expect(await counts()).toEqual(before);
  expect(await run(CATALOG, { idempotencyKey: 'k' })).toEqual(dry);
  expect(await listed(api, 'products', {})).toEqual(['STORE', 'SUITE']);
});

test('a dry run shows each field before and after', async () => {
  await api.products(monthly('A', 10), monthly('B', 10));
  const input = { products: [monthly('A', 12, { name: 'New' }), monthly('B', 10)] };
  expect(await run(input, { dryRun: true })).toMatchObject({
    unchangedCount: 1,
    changes: [
      {
        action: 'UPDATE',
        key: 'A',
        fields: [
          { name: 'name', before: 'A', after: 'New' },
          { name: 'prices', before: [{ listPrice: '10' }], after: [{ listPrice: '12' }] },
        ],
      },
    ],
  });
  expect(await productOf(api, 'A', 'name version')).toEqual({ name: 'A', version: 1 });
});

test.each([false, true])('all errors come at once and nothing is written (dry run: %s)', async (dryRun) => {
  const before = await counts();
  const input = {
    ...CATALOG,
    features: [...CATALOG.features, { code: 'BLANK', name: ' ' }],
    priceBooks: [...CATALOG.priceBooks, { code: 'FR', name: 'France', parentCode: 'NONE' }],
    priceTags: [discountTag('TEN', 101)],
    products: [...CATALOG.products, monthly('A', -1), monthly('B', 1, optionsOf('NONE'))],
  };
  expect((await api.refusals('catalogImport', { input, dryRun })).sort()).toEqual([
    'INVALID_INPUT input.features.1.name',
    'INVALID_INPUT input.priceBooks.2.parentCode',
    'INVALID_INPUT input.priceTags.0.tiers.0.discountPercent',
    'INVALID_INPUT input.products.2.prices.0.listPrice',
    'INVALID_INPUT input.products.3.options.0.sku',
  ]);
  expect(await counts()).toEqual(before);
});

test('a product that lacks a required field is checked all the same, and can be referred to', async () => {
  const products = [{ sku: 'A', prices: [{ uom: 'None', listPrice: 1 }] }, monthly('B', 1, optionsOf('A'))];
  expect(await importErrors(api, { products })).toEqual([
    'MISSING_PARAMETER input.products.0.name',
    'MISSING_PARAMETER input.products.0.priceModel',
    'INVALID_INPUT input.products.0.prices.0.uom',
  ]);
});

test('lists replace, and what stays in them keeps its ID', async () => {
  const eightIn = (currency: string) => ({ currency, listPrice: 8 });
  await api.products(
    ...['A', 'B', 'C'].map((sku) => monthly(sku, 1)),
    monthly('S', [10, eightIn('EUR')], optionsOf('A', 'B')),
  );
  const read = () => productOf(api, 'S', 'id prices { id currency listPrice } options { id sku }');
  const before = await read();

  await api.products(monthly('S', [eightIn('GBP'), 11], optionsOf('C', 'A')));
  expect(await read()).toEqual({
    id: before.id,
    prices: [
      { id: expect.any(String), currency: 'GBP', listPrice: '8' },
      { id: before.prices[0].id, currency: 'USD', listPrice: '11' },
    ],
    options: [{ id: expect.any(String), sku: 'C' }, before.options[0]],
  });
  expect(await api.query('price', { id: before.prices[1].id }, 'id')).toBeNull();
  expect(await api.query('option', { id: before.options[1].id }, 'id')).toBeNull();
});

test('a list given in another order is a change', async () => {
  await api.products(monthly('A', 1), monthly('B', 1), monthly('S', 1, optionsOf('A', 'B')));
  await api.products({ sku: 'S', ...optionsOf('B', 'A') });
  expect(await productOf(api, 'S', 'version options { sku }')).toEqual({ version: 2, ...optionsOf('B', 'A') });
});

test('a retry with its idempotency key does not undo a later edit', async () => {
  const input = { products: [monthly('A', 10)] };
  const first = await run(input, { idempotencyKey: 'k' });
  await api.products({ sku: 'A', name: 'Renamed' });
  expect(await run(input, { idempotencyKey: 'k' })).toEqual(first);
  expect(await productOf(api, 'A', 'name')).toEqual({ name: 'Renamed' });
});
