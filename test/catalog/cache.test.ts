import { expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { idOf, importErrors, productOf, useTenant } from './support.js';

let api: Client;
const server = useTenant((owner) => {
  api = owner;
  return api.catalog({ priceTags: [discountTag('OFF', 10)], products: [monthly('A', 10, { priceTagCodes: ['OFF'] })] });
});

const total = async (client = api) => (await client.preview({ lines: [line('A')] })).totalPrice;

test('a read after an edit sees it', async () => {
  expect(await total()).toBe('108.00');
  await api.products(monthly('A', 20));
  expect(await total()).toBe('216.00');
  await api.catalog({ priceTags: [discountTag('OFF', 50)] });
  expect(await total()).toBe('120.00');
});

test('something that was missing is found once it exists', async () => {
  expect(await productOf(api, 'B', 'sku')).toBeNull();
  await api.products(monthly('B', 1));
  expect(await productOf(api, 'B', 'sku')).toEqual({ sku: 'B' });
});

test('each mutation of one request sees those before it', async () => {
  const { id, prices } = await productOf(api, 'A', 'id prices { id }');
  const quote = `quoteCreate(input: {
    name: "Deal", accountId: "${await api.account()}", startDate: "2025-01-01", term: 12, lines: [{ sku: "A" }]
  }) { quote { totalPrice } }`;
  const setPrice = (listPrice: number) =>
    `priceUpdate(id: "${prices[0].id}", input: { listPrice: ${listPrice} }) { price { product { prices { listPrice } } } }`;
  const { data } = await api.send(`mutation {
    before: ${quote}
    raise: ${setPrice(20)}
    refused: ${setPrice(-1)}
    after: ${quote}
    again: ${setPrice(30)}
    productUpdate(id: "${id}", input: { name: "New" }, expectedVersion: 3) { product { prices { product { name } } } }
  }`);
  expect(data).toEqual({
    before: { quote: { totalPrice: '108.00' } },
    raise: { price: { product: { prices: [{ listPrice: '20' }] } } },
    refused: { price: null },
    after: { quote: { totalPrice: '216.00' } },
    again: { price: { product: { prices: [{ listPrice: '30' }] } } },
    productUpdate: { product: { prices: [{ product: { name: 'New' } }] } },
  });
});

test('an import that is rolled back leaves nothing behind, even after the next edit', async () => {
  const input = { priceTags: [discountTag('OFF', 50)], products: [monthly('A', 99), monthly('B', 1)] };
  await api.mutate('catalogImport', { input, dryRun: true });
  expect(await importErrors(api, { ...input, features: [{ code: 'F', name: ' ' }] })).toHaveLength(1);
  expect(await total()).toBe('108.00');
  await api.products(monthly('C', 1));
  expect(await total()).toBe('108.00');
  expect(await productOf(api, 'B', 'sku')).toBeNull();
});

test('tenants with the same SKU do not share it', async () => {
  const other = await server.newTenant();
  await other.products(monthly('A', 1));
  expect([await total(), await total(other)]).toEqual(['108.00', '12.00']);
  const id = await idOf(api, 'product', { sku: 'A' });
  expect(await other.refusals('productUpdate', { id, input: { name: 'Taken' } })).toEqual(['NOT_FOUND id']);
});

test('a repeated read runs no SQL but the check of the key', async () => {
  const read = () => productOf(api, 'A', 'prices { unit { name } } priceTags { code }');
  await read();
  const tables = (await server.statementsOf(read)).map((sql) => /FROM "(\w+)"/.exec(sql)?.[1]);
  expect(tables).toEqual(['api_keys', 'tenants']);
});
