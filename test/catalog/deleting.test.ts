import { expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { idOf, listed, optionsOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => {
  api = owner;
  return api.catalog({
    customFields: [{ code: 'product.badge', type: 'TEXT', public: true }],
    priceBooks: [{ code: 'EU', name: 'Europe' }],
    priceTags: [discountTag('TEN', 10)],
    features: [{ code: 'SSO', name: 'Single sign-on' }],
    products: [monthly('PART', 1)],
  });
});

const ITEMS = {
  unit: { name: 'User/Year' },
  priceBook: { code: 'EU' },
  priceTag: { code: 'TEN' },
  feature: { code: 'SSO' },
  customField: { code: 'product.badge' },
  product: { sku: 'PART' },
};
type Kind = keyof typeof ITEMS;

async function remove(kind: Kind, key: object = ITEMS[kind]) {
  return (await api.attempt(`${kind}Delete`, { id: await idOf(api, kind, key) })).errors;
}

const usedBy = (user: string) => [{ code: 'IN_USE', field: ['id'], message: expect.stringContaining(user) }];
const priced = (price: object) => ({ prices: [{ uom: 'User/Month', listPrice: 1, ...price }] });

test.each<[Kind, object]>([
  ['unit', priced({ uom: 'User/Year' })],
  ['unit', { defaultUom: 'User/Year' }],
  ['priceBook', priced({ priceBookCode: 'EU' })],
  ['priceTag', { priceTagCodes: ['TEN'] }],
  ['priceTag', priced({ priceTagCodes: ['TEN'] })],
  ['priceTag', { options: [{ sku: 'PART', priceTagCodes: ['TEN'] }] }],
  ['feature', { featureCodes: ['SSO'] }],
  ['customField', { customFields: { badge: 'New' } }],
  ['product', optionsOf('PART')],
  ['product', { referenceSku: 'PART' }],
])('a %s stays while a product has %j', async (kind, use) => {
  await api.products(monthly('SUITE', 1, use));
  expect(await remove(kind)).toEqual(usedBy('product "SUITE"'));
  await api.products({ sku: 'SUITE', ...Object.fromEntries(Object.keys(use).map((name) => [name, null])) });
  expect(await remove(kind)).toEqual([]);
});

test.each<[Kind, object]>([
  ['product', optionsOf('PART')],
  ['priceBook', priced({ priceBookCode: 'EU' })],
  ['priceTag', { priceTagCodes: ['TEN'] }],
  ['customField', { customFields: { badge: 'New' } }],
])('a %s stays while a published copy has it', async (kind, use) => {
  await api.products(monthly('SUITE', 1, use));
  await api.publish('SUITE');
  await api.products(monthly('SUITE', 1, { options: null, priceTagCodes: null, customFields: null }));
  expect(await remove(kind)).toEqual(usedBy('the published copy of "SUITE"'));
  await api.publish('SUITE');
  expect(await remove(kind)).toEqual([]);
});

test('a published product must be unpublished first', async () => {
  await api.publish('PART');
  expect(await remove('product')).toEqual(usedBy('Unpublish it first'));
  await api.mutate('productsUnpublish', { skus: ['PART'] });
  expect(await remove('product')).toEqual([]);
});

test.each<Kind>(['product', 'priceBook', 'priceTag'])('a %s stays while a quote uses it', async (kind) => {
  await api.catalog({ priceBooks: [{ code: 'EU', name: 'Europe', parentCode: 'DEFAULT' }] });
  const { id } = await api.quote({ priceBookCode: 'EU', priceTags: [{ code: 'TEN' }], lines: [line('PART')] });
  expect(await remove(kind)).toEqual(usedBy('quote "Q-2026-00001"'));
  await api.mutate('quoteDelete', { id });
  expect(await remove(kind)).toEqual([]);
});

test('a book stays while an account has it', async () => {
  await api.account({ name: 'Example GmbH', priceBookCode: 'EU' });
  expect(await remove('priceBook')).toEqual(usedBy('account "Example GmbH"'));
});

test('a book stays while another falls back on it', async () => {
  await api.catalog({ priceBooks: [{ code: 'DE', name: 'Germany', parentCode: 'EU' }] });
  expect(await remove('priceBook')).toEqual(usedBy('price book "DE"'));
  await remove('priceBook', { code: 'DE' });
  expect(await remove('priceBook')).toEqual([]);
});

test('three of many users are named', async () => {
  await api.products(...['A', 'B', 'C', 'D'].map((sku) => monthly(sku, 1, optionsOf('PART'))));
  const [{ message }] = await remove('product');
  expect(message).toMatch(/used by product "\w", product "\w", product "\w" and more\./);
});

test('a bundle takes its prices and options along, and frees what it used', async () => {
  await api.products(monthly('SUITE', 1, optionsOf('PART')));
  expect(await remove('product', { sku: 'SUITE' })).toEqual([]);
  expect(await listed(api, 'prices', {})).toEqual(['PART']);
  expect(await listed(api, 'options', {})).toEqual([]);
  expect(await remove('product')).toEqual([]);
});
