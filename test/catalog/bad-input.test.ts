import { expect, test } from 'vitest';
import { discountTag, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { failureOf, importErrors, listed, productOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => {
  api = owner;
  return api.products(monthly('PART', 1));
});

async function refusalsOf(product: object) {
  const refusals = await api.refusals('productCreate', { input: product });
  expect(await listed(api, 'products', {})).toEqual(['PART']);
  return refusals;
}

const tiered = (...bounds: (number | null)[]) => ({
  listPrice: null,
  method: 'TIERED',
  tiers: bounds.map((upTo) => ({ upTo, unitPrice: 1 })),
});

test.each([
  ...['NaN', 'Infinity', '1e999', '', '1,5', '0x10', '0.123456789', '123456789012345', true, -1].map(
    (listPrice) => [{ listPrice }, 'INVALID_INPUT', 'listPrice'] as const,
  ),
  [{ listPrice: null }, 'MISSING_PARAMETER', 'listPrice'],
  [{ effectiveFrom: '2026-02-30' }, 'INVALID_INPUT', 'effectiveFrom'],
  [{ effectiveFrom: '2026-02-02', effectiveThrough: '2026-02-01' }, 'INVALID_INPUT', 'effectiveThrough'],
  [{ currency: 'ZZZ' }, 'INVALID_INPUT', 'currency'],
  [{ currency: 'usd' }, 'INVALID_INPUT', 'currency'],
  [{ uom: 'None' }, 'INVALID_INPUT', 'uom'],
  [{ uom: 'Each' }, 'INVALID_INPUT', 'uom'],
  [{ priceBookCode: 'NONE' }, 'INVALID_INPUT', 'priceBookCode'],
  [{ priceTagCodes: ['NONE'] }, 'INVALID_INPUT', 'priceTagCodes.0'],
  [{ method: 'PACKAGE', packageSize: 0 }, 'INVALID_INPUT', 'packageSize'],
  [tiered(10, 9), 'INVALID_INPUT', 'tiers.1.upTo'],
  [tiered(10, 10), 'INVALID_INPUT', 'tiers.1.upTo'],
  [tiered(null, 10), 'INVALID_INPUT', 'tiers.0.upTo'],
  [tiered(), 'MISSING_PARAMETER', 'tiers'],
  [{ adjustments: [{ percent: -101 }] }, 'INVALID_INPUT', 'adjustments.0.percent'],
])('a price with %j is %s at %s', async (price, code, field) => {
  expect(await refusalsOf(monthly('A', { listPrice: 1, ...price }))).toEqual([`${code} input.prices.0.${field}`]);
});

test.each([
  [{ sku: '' }, 'INVALID_INPUT', 'sku'],
  [{ sku: 'A ' }, 'INVALID_INPUT', 'sku'],
  [{ sku: 'A'.repeat(129) }, 'LIMIT_EXCEEDED', 'sku'],
  [{ sku: 'PART' }, 'ALREADY_EXISTS', 'sku'],
  [{ name: ' ' }, 'INVALID_INPUT', 'name'],
  [{ name: 'A\0B' }, 'INVALID_INPUT', 'name'],
  [{ description: 'Half \ud800' }, 'INVALID_INPUT', 'description'],
  [{ imageUrl: 'javascript:alert(1)' }, 'INVALID_INPUT', 'imageUrl'],
  [{ effectiveThrough: '2026-02-30' }, 'INVALID_INPUT', 'effectiveThrough'],
  [{ effectiveFrom: '2026-02-02', effectiveThrough: '2026-02-01' }, 'INVALID_INPUT', 'effectiveThrough'],
  [{ defaultQuantity: 0 }, 'INVALID_INPUT', 'defaultQuantity'],
  [{ defaultUom: 'None' }, 'INVALID_INPUT', 'defaultUom'],
  [{ referenceSku: 'A' }, 'INVALID_INPUT', 'referenceSku'],
  [{ referenceSku: 'NONE' }, 'INVALID_INPUT', 'referenceSku'],
  [{ featureCodes: ['NONE'] }, 'INVALID_INPUT', 'featureCodes.0'],
  [{ evergreen: true, autoRenew: true }, 'BUSINESS_LOGIC_ERROR', 'autoRenew'],
  [{ freeTrialLength: 30 }, 'MISSING_PARAMETER', 'freeTrialUnit'],
  [{ options: [{ sku: 'PART' }, { sku: 'PART' }] }, 'ALREADY_EXISTS', 'options.1.sku'],
  [{ options: [{ sku: 'PART', minQuantity: 2 }] }, 'INVALID_INPUT', 'options.0.defaultQuantity'],
  [{ options: [{ sku: 'PART', featureCode: 'SSO' }] }, 'INVALID_INPUT', 'options.0.featureCode'],
])('a product with %j is %s at %s', async (fields, code, field) => {
  expect(await refusalsOf(monthly('A', 1, fields))).toEqual([`${code} input.${field}`]);
});

test.each([
  [{ tiers: [{ upTo: 10 }, { upTo: 5 }] }, 'INVALID_INPUT', 'tiers.1.upTo'],
  [{ tiers: [] }, 'MISSING_PARAMETER', 'tiers'],
  [{ currency: 'ZZZ' }, 'INVALID_INPUT', 'currency'],
  [{ mode: 'RAMP' }, 'INVALID_INPUT', 'basis'],
])('a tag with %j is %s at %s', async (fields, code, field) => {
  expect(await api.refusals('priceTagCreate', { input: discountTag('T', 5, fields) })).toEqual([
    `${code} input.${field}`,
  ]);
  expect(await api.query('priceTag', { code: 'T' }, 'id')).toBeNull();
});

test('1e999 as a literal is reported at its field', async () => {
  const { data } = await api.send(`mutation {
    priceCreate(sku: "PART", input: { uom: "User/Year", listPrice: 1e999 }) { errors { code field } }
  }`);
  expect(data.priceCreate.errors).toEqual([{ code: 'INVALID_INPUT', field: ['input', 'listPrice'] }]);
});

test('unreadable values are all reported together', async () => {
  const product = monthly('A', { listPrice: 'NaN', currency: 'ZZZ' }, { effectiveFrom: '2026-02-30' });
  expect((await refusalsOf(product)).sort()).toEqual([
    'INVALID_INPUT input.effectiveFrom',
    'INVALID_INPUT input.prices.0.currency',
    'INVALID_INPUT input.prices.0.listPrice',
  ]);
});

test('a key given twice in one import is refused', async () => {
  const feature = { code: 'SSO', name: 'SSO' };
  expect(
    await importErrors(api, { features: [feature, feature], products: [monthly('A', 1), monthly('A', 2)] }),
  ).toEqual(['ALREADY_EXISTS input.features.1.code', 'ALREADY_EXISTS input.products.1.sku']);
});

test('making a product recurring says once that its unit has no period', async () => {
  const prices = ['USD', 'EUR'].map((currency) => ({ uom: 'Each', currency, listPrice: 1 }));
  await api.products({ sku: 'PART', priceModel: 'ONE_TIME', prices });
  expect(await importErrors(api, { products: [{ sku: 'PART', priceModel: 'RECURRING' }] })).toEqual([
    'INVALID_INPUT input.products.0.priceModel',
  ]);
});

test('NUL is refused in a lookup and in a search', async () => {
  expect(await failureOf(api, 'product', { sku: '\0' }, 'id')).toBe('INVALID_INPUT sku');
  expect(await failureOf(api, 'products', { search: '\0' })).toBe('INVALID_INPUT search');
});

test.each(["'); DROP TABLE products; --", '<img src=x onerror=alert(1)>', ':value0 $1 ?', '__proto__', '名前 🙂'])(
  '%s is plain text',
  async (text) => {
    await api.products(monthly(text, 1, { description: text, options: [{ sku: 'PART' }] }));
    await api.publish(text);
    const expected = { name: text, description: text, options: [{ sku: 'PART' }] };
    const selection = 'name description options { sku }';
    expect(await productOf(api, text, selection)).toEqual(expected);
    expect(await api.storefront.query('product', { sku: text }, selection)).toEqual(expected);
    expect(await listed(api, 'products', { search: text, filter: { sku: [text] } })).toEqual([text]);
  },
);
