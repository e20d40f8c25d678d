import { beforeAll, describe, expect, test } from 'vitest';
import { discountTag, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { listed, paged } from './support.js';

const server = useServer();
let api: Client;

const EDITED_AT = '2026-03-12T00:00:00.000Z';

beforeAll(async () => {
  api = await server.newTenant();
  await api.catalog({
    customFields: [
      { code: 'product.b', label: 'Zone', type: 'TEXT', public: true },
      { code: 'product.a', label: 'Área', type: 'NUMBER' },
      { code: 'account.c', label: 'Market', type: 'TEXT' },
    ],
    priceBooks: [
      { code: 'EU', name: 'Zone Euro', parentCode: 'DEFAULT', public: true },
      { code: 'OLD', name: 'Archive', status: 'INACTIVE' },
    ],
    priceTags: [
      discountTag('T1', 5, { name: 'Summer', sequence: 10, effectiveThrough: '2025-08-31' }),
      discountTag('T2', 5, { name: 'loyalty', sequence: 9, basis: 'TERM', mode: 'TIERED', public: false }),
      discountTag('T3', 5, { name: 'Fixed', kind: 'PRICE', tiers: [{ unitPrice: 1 }], status: 'DRAFT' }),
    ],
    features: [
      { code: 'SSO', name: 'Login', description: 'With SAML' },
      { code: 'API', name: 'Webhooks' },
    ],
    products: [
      monthly('CRM', 9, { name: 'éclair', description: 'Café for 100% of teams', effectiveThrough: '2025-12-31' }),
      oneTime('SET_UP', [{ listPrice: 10, currency: 'EUR', priceBookCode: 'EU', effectiveFrom: '2026-01-01' }], {
        name: 'Zebra!',
        recordType: 'SERVICE',
        category: 'PROFESSIONAL_SERVICES',
        status: 'DRAFT',
        soldIndependently: false,
      }),
      monthly('SETXUP', [{ method: 'BLOCK', tiers: [{ flatPrice: 5 }], active: false }], {
        name: 'Apple',
        description: 'For 1000 teams',
        effectiveFrom: '2026-01-01',
        options: [
          { sku: 'SET_UP', name: 'Onboarding' },
          { sku: 'CRM', required: true, bundled: true },
        ],
      }),
    ],
  });
  server.now = EDITED_AT;
  await api.products({ sku: 'CRM', taxCode: 'SAAS' });
  await api.publish('CRM');
});

const KEYS: Record<string, string> = { units: 'name', products: 'sku', prices: 'sku', options: 'sku' };
const keyOf = (connection: string) => KEYS[connection] ?? 'code';

test.each([
  ['units', { quantityDimension: ['Each', 'Hour'] }, ['Each', 'Hour']],
  ['units', { termDimension: ['YEAR'] }, ['User/Year']],
  ['priceBooks', { code: ['OLD'] }, ['OLD']],
  ['priceBooks', { parentCode: 'DEFAULT' }, ['EU']],
  ['priceBooks', { status: ['INACTIVE'] }, ['OLD']],
  ['priceBooks', { public: true }, ['DEFAULT', 'EU']],
  ['priceTags', { code: ['T1', 'T3'] }, ['T3', 'T1']],
  ['priceTags', { kind: ['PRICE'] }, ['T3']],
  ['priceTags', { mode: ['TIERED'] }, ['T2']],
  ['priceTags', { basis: ['TERM'] }, ['T2']],
  ['priceTags', { status: ['DRAFT'] }, ['T3']],
  ['priceTags', { public: false }, ['T2']],
  ['priceTags', { effectiveOn: '2025-09-01' }, ['T3', 'T2']],
  ['features', { code: ['API'] }, ['API']],
  ['customFields', { type: ['NUMBER'] }, ['product.a']],
  ['customFields', { public: true }, ['product.b']],
  ['products', { sku: ['CRM', 'NONE'] }, ['CRM']],
  ['products', { sku: [] }, []],
  ['products', { sku: null }, ['SETXUP', 'CRM', 'SET_UP']],
  ['products', { recordType: ['BUNDLE', 'SERVICE'] }, ['SETXUP', 'SET_UP']],
  ['products', { priceModel: ['ONE_TIME'] }, ['SET_UP']],
  ['products', { category: ['PROFESSIONAL_SERVICES'] }, ['SET_UP']],
  ['products', { status: ['DRAFT'] }, ['SET_UP']],
  ['products', { publishStatus: ['PUBLISHED'] }, ['CRM']],
  ['products', { soldIndependently: false }, ['SET_UP']],
  ['products', { effectiveOn: '2025-12-31' }, ['CRM', 'SET_UP']],
  ['products', { effectiveOn: '2026-01-01', status: ['ACTIVE'] }, ['SETXUP']],
  ['products', { updatedAt: { from: '2026-03-12T01:00:00+01:00' } }, ['CRM']],
  ['products', { updatedAt: { through: '2026-03-11T23:59:59.999Z' } }, ['SETXUP', 'SET_UP']],
  ['prices', { sku: ['CRM'] }, ['CRM']],
  ['prices', { priceBookCode: ['EU'] }, ['SET_UP']],
  ['prices', { uom: ['Each'] }, ['SET_UP']],
  ['prices', { currency: ['EUR'] }, ['SET_UP']],
  ['prices', { method: ['BLOCK'] }, ['SETXUP']],
  ['prices', { active: false }, ['SETXUP']],
  ['prices', { effectiveOn: '2025-12-31' }, ['CRM', 'SETXUP']],
  ['options', { bundleSku: ['CRM'] }, []],
  ['options', { sku: ['CRM'] }, ['CRM']],
  ['options', { required: true }, ['CRM']],
  ['options', { bundled: false }, ['SET_UP']],
])('%s filtered by %j', async (connection, filter, expected) => {
  expect(await listed(api, connection, { filter }, keyOf(connection))).toEqual(expected);
  expect(await api.query(connection, { filter, first: 0 }, 'totalCount')).toEqual({ totalCount: expected.length });
});

test.each([
  ['products', 'ECLAIR', ['CRM']],
  ['products', 'ÁPPLE', ['SETXUP']],
  ['products', ' teams   cafe ', ['CRM']],
  ['products', '100%', ['CRM']],
  ['products', 'set_up', ['SET_UP']],
  ['products', '!', ['SET_UP']],
  ['products', '\\', []],
  ['products', "' OR 1=1 --", []],
  ['products', '', ['SETXUP', 'CRM', 'SET_UP']],
  ['units', 'user/y', ['User/Year']],
  ['priceBooks', 'euro', ['EU']],
  ['priceTags', 'LOYAL', ['T2']],
  ['features', 'saml', ['SSO']],
  ['customFields', 'area', ['product.a']],
  ['prices', 'eur each', ['SET_UP']],
  ['options', 'onboard', ['SET_UP']],
])('%s searched for %j', async (connection, search, expected) => {
  expect(await listed(api, connection, { search }, keyOf(connection))).toEqual(expected);
});

describe('sorting, read page by page in both directions', () => {
  const USUAL_UNITS = ['User/Month', 'User/Year', 'Each', 'Hour'];

  // Ties run in the order of creation.
  test.each([
    ['units', 'NAME', ['Each', 'Hour', 'User/Month', 'User/Year']],
    ['units', 'CREATED_AT', USUAL_UNITS],
    ['units', 'UPDATED_AT', USUAL_UNITS],
    ['priceBooks', 'NAME', ['OLD', 'DEFAULT', 'EU']],
    ['priceBooks', 'CODE', ['DEFAULT', 'EU', 'OLD']],
    ['priceTags', 'NAME', ['T3', 'T2', 'T1']],
    ['priceTags', 'CODE', ['T1', 'T2', 'T3']],
    ['features', 'NAME', ['SSO', 'API']],
    ['features', 'CODE', ['API', 'SSO']],
    ['customFields', 'CODE', ['account.c', 'product.a', 'product.b']],
    ['customFields', 'LABEL', ['product.a', 'account.c', 'product.b']],
    ['products', 'NAME', ['SETXUP', 'CRM', 'SET_UP']],
    ['products', 'SKU', ['CRM', 'SETXUP', 'SET_UP']],
    ['products', 'CREATED_AT', ['CRM', 'SET_UP', 'SETXUP']],
    ['products', 'UPDATED_AT', ['SET_UP', 'SETXUP', 'CRM']],
    ['prices', 'SKU', ['CRM', 'SETXUP', 'SET_UP']],
    ['options', 'BUNDLE_SKU', ['SET_UP', 'CRM']],
    ['options', 'SKU', ['CRM', 'SET_UP']],
    ['options', 'POSITION', ['SET_UP', 'CRM']],
  ])('%s by %s', async (connection, sortBy, rising) => {
    const read = (direction: string) => paged(api, connection, { sortBy, direction }, keyOf(connection));
    expect(await read('ASC')).toEqual(rising);
    expect(await read('DESC')).toEqual(rising.toReversed());
  });

  test.each([
    ['priceTags', 'SEQUENCE', ['T2', 'T1', 'T3'], ['T1', 'T2', 'T3']],
    ['prices', 'LIST_PRICE', ['CRM', 'SET_UP', 'SETXUP'], ['SET_UP', 'CRM', 'SETXUP']],
    ['prices', 'EFFECTIVE_FROM', ['SET_UP', 'CRM', 'SETXUP'], ['SET_UP', 'SETXUP', 'CRM']],
  ])('%s by %s, with nulls last', async (connection, sortBy, rising, falling) => {
    const read = (direction: string) => paged(api, connection, { sortBy, direction }, keyOf(connection));
    expect(await read('ASC')).toEqual(rising);
    expect(await read('DESC')).toEqual(falling);
  });
});
