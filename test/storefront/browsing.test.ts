import { beforeAll, expect, test } from 'vitest';
import { failureOf, listed, paged } from '../catalog/support.js';
import { discountTag, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { shown } from './support.js';

const server = useServer();
let api: Client;

const TIERS = [
  { upTo: '10', unitPrice: '5' },
  { upTo: null, unitPrice: '4.25' },
];

beforeAll(async () => {
  api = await server.newTenant();
  await api.catalog({
    customFields: [
      { code: 'product.regions', type: 'TEXT_LIST', public: true },
      { code: 'product.featured', type: 'BOOLEAN', public: true },
    ],
    priceTags: [discountTag('TEN', 10), discountTag('FIVE', 5)],
    features: ['SSO', 'API'].map((code) => ({ code, name: code })),
    products: [
      monthly(
        'CRM',
        [
          { listPrice: 10, effectiveThrough: '2026-03-31' },
          { listPrice: 12, effectiveFrom: '2026-04-01' },
          { currency: 'EUR', method: 'TIERED', tiers: TIERS, priceTagCodes: ['TEN'] },
        ],
        { name: 'Équipe', description: '100% cloud', featureCodes: ['SSO'], customFields: { regions: ['EU', 'US'] } },
      ),
      oneTime('SET_UP', 500, { name: 'Onboarding', category: 'PROFESSIONAL_SERVICES', soldIndependently: false }),
      monthly('SUITE', 20, {
        name: 'All in one',
        featureCodes: ['SSO', 'API'],
        customFields: { regions: ['US'], featured: true },
        options: [
          { sku: 'SET_UP', bundled: true },
          { sku: 'CRM', name: 'Seats', featureCode: 'API', maxQuantity: 50, priceTagCodes: ['FIVE'] },
        ],
      }),
      monthly('TEAM', 20, {
        showIncludedOptions: false,
        options: [{ sku: 'SET_UP', bundled: true }, { sku: 'CRM' }],
      }),
    ],
  });
  for (const [i, sku] of ['SET_UP', 'CRM', 'TEAM', 'SUITE'].entries()) {
    server.now = `2026-03-10T13:0${i}:00Z`;
    await api.publish(sku);
  }
});

test.each([
  [{ search: 'EQUIPE' }, ['CRM']],
  [{ search: 'one all' }, ['SUITE']],
  [{ search: '%' }, ['CRM']],
  [{ search: '_' }, ['SET_UP']],
  [{ filter: { sku: ['CRM', 'NONE'] } }, ['CRM']],
  [{ filter: { recordType: ['BUNDLE'] } }, ['SUITE', 'TEAM']],
  [{ filter: { priceModel: ['ONE_TIME'] } }, ['SET_UP']],
  [{ filter: { category: ['PROFESSIONAL_SERVICES'] } }, ['SET_UP']],
  [{ filter: { soldIndependently: false } }, ['SET_UP']],
  [{ filter: { currency: 'EUR' } }, ['CRM']],
  [{ filter: { currency: '%' } }, []],
  [{ filter: { features: ['SSO'] } }, ['SUITE', 'CRM']],
  [{ filter: { features: ['SSO', 'API'] } }, ['SUITE']],
  [{ filter: { priceTags: ['TEN'] } }, ['CRM']],
  [{ filter: { customFields: [{ name: 'regions', value: 'US' }] } }, ['SUITE', 'CRM']],
  [{ filter: { customFields: [{ name: 'featured', value: 'true' }] } }, ['SUITE']],
  [{ filter: { features: ['SSO'] }, search: 'cloud' }, ['CRM']],
])('%j lists %j', async (args, skus) => {
  expect(await api.storefront.query('products', args, 'totalCount nodes { sku }')).toEqual({
    totalCount: skus.length,
    nodes: skus.map((sku) => ({ sku })),
  });
});

test.each([
  ['NAME', ['SUITE', 'CRM', 'SET_UP', 'TEAM']],
  ['SKU', ['CRM', 'SET_UP', 'SUITE', 'TEAM']],
  ['PUBLISHED_AT', ['SET_UP', 'CRM', 'TEAM', 'SUITE']],
])('pages run by %s in both directions', async (sortBy, rising) => {
  expect(await paged(api.storefront, 'products', { sortBy })).toEqual(rising);
  expect(await paged(api.storefront, 'products', { sortBy, direction: 'DESC' })).toEqual(rising.toReversed());
});

test('a bad cursor or page size is refused', async () => {
  expect(await failureOf(api.storefront, 'products', { after: 'forged' })).toBe('INVALID_INPUT after');
  expect(await failureOf(api.storefront, 'products', { first: 251 })).toBe('LIMIT_EXCEEDED first');
});

test('a price shows its unit, tiers and tags', async () => {
  const selection =
    'method uom unit { termDimension } tiers { upTo unitPrice } priceTags { tiers { discountPercent } }';
  expect((await shown(api, 'CRM', `prices(currency: "EUR") { ${selection} }`)).prices).toEqual([
    {
      method: 'TIERED',
      uom: 'User/Month',
      unit: { termDimension: 'MONTH' },
      tiers: TIERS,
      priceTags: [{ tiers: [{ discountPercent: '10' }] }],
    },
  ]);
});

test('only the prices in effect today are shown', async () => {
  const dollars = async () => (await shown(api, 'CRM', 'prices(currency: "USD") { listPrice }')).prices;
  expect(await dollars()).toEqual([{ listPrice: '10' }]);
  server.now = '2026-04-01T00:00:00Z';
  expect(await dollars()).toEqual([{ listPrice: '12' }]);
});

test('a bundle shows its features and options in order', async () => {
  const options = 'options { name featureCode bundled maxQuantity priceTags { code } product { sku } }';
  expect(await shown(api, 'SUITE', `configurable features { code } ${options}`)).toEqual({
    configurable: true,
    features: [{ code: 'SSO' }, { code: 'API' }],
    options: [
      { name: null, featureCode: null, bundled: true, maxQuantity: null, priceTags: [], product: { sku: 'SET_UP' } },
      {
        name: 'Seats',
        featureCode: 'API',
        bundled: false,
        maxQuantity: '50',
        priceTags: [{ code: 'FIVE' }],
        product: { sku: 'CRM' },
      },
    ],
  });
});

test('a bundle can hide the options that come with it', async () => {
  expect(await shown(api, 'TEAM', 'options { sku }')).toEqual({ options: [{ sku: 'CRM' }] });
});

test('a key reads the same catalog on /graphql', async () => {
  expect(await listed(await api.as('CHECKOUT'), 'publishedProducts', {})).toEqual(['SUITE', 'CRM', 'SET_UP', 'TEAM']);
});
