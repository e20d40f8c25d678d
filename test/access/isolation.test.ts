import { beforeAll, expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';

const server = useServer();
let owner: Client;
let stranger: Client;
const ids: Record<string, string> = {};

beforeAll(async () => {
  [owner, stranger] = [await server.newTenant(), await server.newTenant()];
  await owner.catalog({
    customFields: [{ code: 'account.tier', type: 'TEXT' }],
    features: [{ code: 'SSO', name: 'Single sign-on' }],
    priceBooks: [{ code: 'GOLD', name: 'Gold' }],
    priceTags: [discountTag('TEN', 10)],
    products: [monthly('SEAT', 10), monthly('SUITE', 100, { options: [{ sku: 'SEAT' }] })],
  });
  await owner.publish('SEAT');
  await owner.quote({ lines: [line('SEAT')] });
  for (const noun of [...NOUNS, 'apiKey']) ids[noun] = (await owner.query(`${noun}s`, {}, 'nodes { id }')).nodes[0].id;
  await stranger.products(monthly('OWN', 1));
});

const NOUNS = [
  'unit',
  'priceBook',
  'priceTag',
  'feature',
  'customField',
  'product',
  'price',
  'option',
  'account',
  'quote',
];

test.each(NOUNS)("another tenant cannot read, list, change or delete a tenant's %s", async (noun) => {
  const id = ids[noun];
  const before = await dumpTables(server);
  expect(await owner.query(noun, { id }, 'id')).toEqual({ id });
  expect(await stranger.query(noun, { id }, 'id')).toBeNull();
  expect((await stranger.query(`${noun}s`, {}, 'nodes { id }')).nodes).not.toContainEqual({ id });
  expect(await stranger.refusals(`${noun}Update`, { id, input: {} })).toEqual(['NOT_FOUND id']);
  expect(await stranger.refusals(`${noun}Delete`, { id })).toEqual(['NOT_FOUND id']);
  expect(await dumpTables(server)).toBe(before);
});

test('nor revoke its keys, clone its quotes, add them up or see what it published', async () => {
  expect(await stranger.refusals('apiKeyRevoke', { id: ids.apiKey })).toEqual(['NOT_FOUND id']);
  expect(await stranger.query('apiKeys', {}, 'totalCount')).toEqual({ totalCount: 1 });
  expect(await stranger.refusals('quoteClone', { id: ids.quote })).toEqual(['NOT_FOUND id']);
  expect(await stranger.query('quoteTotals', {}, 'totalPrice')).toEqual([]);
  expect(await stranger.storefront.query('product', { sku: 'SEAT' }, 'sku')).toBeNull();
  expect(await server.operator.query('quote', { id: ids.quote }, 'id')).toBeNull();
});

test('nor refer to its rows', async () => {
  const lines = [line('SEAT'), { priceId: ids.price }, line('OWN', 1, { priceTags: [{ id: ids.priceTag }] })];
  const input = { accountId: ids.account, startDate: '2025-01-01', term: 12, lines };
  expect(await stranger.refusals('quotePreview', { input })).toEqual([
    'INVALID_INPUT input.accountId',
    'INVALID_INPUT input.lines.0.sku',
    'PRICEBOOK_ENTRY_MISMATCH input.lines.1.priceId',
    'INVALID_INPUT input.lines.2.priceTags.0.id',
  ]);
  expect(
    await stranger.refusals('accountCreate', { input: { name: 'A', priceBookCode: 'GOLD', parentId: ids.account } }),
  ).toEqual(['INVALID_INPUT input.priceBookCode', 'INVALID_INPUT input.parentId']);
});

test('two tenants with one SKU at one catalog version do not share a cached price', async () => {
  for (const price of [1, 2]) {
    const tenant = await server.newTenant();
    await tenant.products(monthly('SAME', price));
    expect(await tenant.preview({ lines: [line('SAME')] })).toEqual({ totalPrice: `${price * 12}.00` });
  }
});
