import { describe, expect, test } from 'vitest';
import { listed, productOf, useTenant } from '../catalog/support.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { START_OF_TESTS } from '../support/server.js';
import { basket, basketErrors, publishStatusOf, shown } from './support.js';

let api: Client;
const server = useTenant((owner) => {
  api = owner;
  return api.catalog({
    customFields: [{ code: 'product.badge', type: 'TEXT' }],
    priceTags: [discountTag('TEN', 10), discountTag('OTHER', 5)],
    features: [{ code: 'SSO', name: 'Single sign-on' }],
    products: [
      monthly('PART', 1),
      monthly('CRM', 10, {
        priceTagCodes: ['TEN'],
        featureCodes: ['SSO'],
        customFields: { badge: 'New' },
        options: [{ sku: 'PART' }],
      }),
    ],
  });
});

const CRM = { lines: [line('CRM')] };

async function expectOnSale(onSale: boolean, client = api) {
  expect(await shown(client, 'CRM', 'sku')).toEqual(onSale ? { sku: 'CRM' } : null);
  expect(await listed(client.storefront, 'products', {})).toEqual(onSale ? ['CRM'] : []);
  expect(await basketErrors(client, CRM)).toEqual(onSale ? [] : ['INVALID_INPUT input.lines.0.sku']);
}

test('a product is on sale from publishing until unpublishing', async () => {
  await expectOnSale(false);
  const selection = 'products { publishStatus lastPublishedAt lastPublishedById }';
  const { products } = await api.mutate('productsPublish', { skus: ['CRM', 'CRM'] }, selection);
  expect(products).toEqual([
    { publishStatus: 'PUBLISHED', lastPublishedAt: START_OF_TESTS, lastPublishedById: expect.any(String) },
  ]);
  await expectOnSale(true);
  await api.mutate('productsUnpublish', { skus: ['CRM'] });
  expect(await publishStatusOf(api, 'CRM')).toBe('UNPUBLISHED');
  await expectOnSale(false);
});

test('an unknown SKU or a draft stops the whole batch', async () => {
  await api.products(monthly('DRAFT', 1, { status: 'DRAFT' }));
  expect(await api.refusals('productsPublish', { skus: ['CRM', 'NONE', 'DRAFT'] })).toEqual([
    'INVALID_INPUT skus.1',
    'BUSINESS_LOGIC_ERROR skus.2',
  ]);
  await expectOnSale(false);
});

test('the copy is shown and priced until the product is published again', async () => {
  await api.publish('CRM');
  await api.products(monthly('CRM', 20, { name: 'Renamed' }));
  expect(await shown(api, 'CRM', 'name prices { listPrice }')).toEqual({ name: 'CRM', prices: [{ listPrice: '10' }] });
  expect(await listed(api.storefront, 'products', { search: 'renamed' })).toEqual([]);
  expect(await basket(api, CRM)).toEqual({ totalPrice: '108.00' });
  expect(await api.preview(CRM)).toEqual({ totalPrice: '216.00' });

  await api.publish('CRM');
  expect(await shown(api, 'CRM', 'name')).toEqual({ name: 'Renamed' });
  expect(await basket(api, CRM)).toEqual({ totalPrice: '216.00' });
});

describe('a product is outdated', () => {
  const part = async (list: string) => (await productOf(api, 'CRM', `${list} { id }`))[list][0].id;
  const copy = () =>
    shown(
      api,
      'CRM',
      `description customFields features { name } priceTags { tiers { discountPercent } }
      prices { listPrice unit { decimalScale } } options { recommended product { prices { listPrice } } }`,
    );

  test.each<[string, () => Promise<unknown>]>([
    ['its own edit', () => api.products({ sku: 'CRM', description: 'New' })],
    ['a new price', () => api.mutate('priceCreate', { sku: 'CRM', input: { uom: 'User/Year', listPrice: 1 } })],
    ['a price edit', async () => api.mutate('priceUpdate', { id: await part('prices'), input: { listPrice: 1 } })],
    ['a deleted price', async () => api.mutate('priceDelete', { id: await part('prices') })],
    [
      'an option edit',
      async () => api.mutate('optionUpdate', { id: await part('options'), input: { recommended: true } }),
    ],
    ['a deleted option', async () => api.mutate('optionDelete', { id: await part('options') })],
    ['a tag edit', () => api.catalog({ priceTags: [discountTag('TEN', 20)] })],
    ['a unit edit', () => api.catalog({ units: [{ name: 'User/Month', quantityDimension: 'User', decimalScale: 1 }] })],
    ['a feature edit', () => api.catalog({ features: [{ code: 'SSO', name: 'Login' }] })],
    [
      'a field made public',
      () => api.catalog({ customFields: [{ code: 'product.badge', type: 'TEXT', public: true }] }),
    ],
    ['a component edit', () => api.products(monthly('PART', 2))],
  ])('by %s, which shows once it is published', async (_, edit) => {
    await api.publish('CRM');
    const before = await copy();
    await edit();
    expect(await publishStatusOf(api, 'CRM')).toBe('OUTDATED');
    expect(await copy()).toEqual(before);
    await api.publish('CRM');
    expect(await publishStatusOf(api, 'CRM')).toBe('PUBLISHED');
    expect(await copy()).not.toEqual(before);
  });

  test('by nothing that its copy does not hold', async () => {
    await api.publish('CRM');
    await api.catalog({
      priceBooks: [{ code: 'DEFAULT', name: 'Renamed' }],
      priceTags: [discountTag('OTHER', 6), discountTag('TEN', 10, { description: 'A note' })],
      products: [monthly('NEW', 1, { options: [{ sku: 'CRM' }] })],
    });
    expect(await publishStatusOf(api, 'CRM')).toBe('PUBLISHED');
  });
});

describe('without being published again, a product vanishes', () => {
  test.each([{ status: 'INACTIVE' }, { status: 'DRAFT' }, { effectiveThrough: '2026-03-09' }])(
    'with %j',
    async (change) => {
      await api.publish('CRM');
      await expectOnSale(true);
      await api.products({ sku: 'CRM', ...change });
      await expectOnSale(false);
    },
  );

  test('outside its window, which includes both of its days', async () => {
    await api.products({ sku: 'CRM', effectiveFrom: '2026-04-01', effectiveThrough: '2026-04-30' });
    await api.publish('CRM');
    for (const [now, onSale] of [
      ['2026-03-31T23:59:59Z', false],
      ['2026-04-01T00:00:00Z', true],
      ['2026-04-30T23:59:59Z', true],
      ['2026-05-01T00:00:00Z', false],
    ] as const) {
      server.now = now;
      await expectOnSale(onSale);
    }
  });

  test("at midnight in the tenant's time zone", async () => {
    const tokyo = await server.newTenant({ timeZone: 'Asia/Tokyo' });
    await tokyo.products(monthly('CRM', 1, { effectiveThrough: '2026-03-10' }));
    await tokyo.publish('CRM');
    server.now = '2026-03-10T14:59:59Z';
    await expectOnSale(true, tokyo);
    server.now = '2026-03-10T15:00:00Z';
    await expectOnSale(false, tokyo);
  });
});
