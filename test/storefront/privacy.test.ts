import { describe, expect, test } from 'vitest';
import { listed, productOf, useTenant } from '../catalog/support.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { basket, basketErrors, partnerWith, shown } from './support.js';

let api: Client;

// Everything private has "secret" in its name, or costs 777.
const TAGS = { priceTagCodes: ['SECRET_TAG', 'SECRET_DRAFT_TAG', 'TEN'] };
const server = useTenant(async (owner) => {
  api = owner;
  const product = (sku: string, more = {}) =>
    monthly(
      sku,
      [
        { listPrice: 10, priceTagCodes: ['SECRET_TAG'] },
        { listPrice: 8, priceBookCode: 'EU', currency: 'EUR' },
        { listPrice: 777, priceBookCode: 'SECRET_BOOK' },
        { listPrice: 777, priceBookCode: 'SECRET_BOOK', currency: 'GBP' },
        { listPrice: 777, priceBookCode: 'SECRET_DRAFT_BOOK' },
        { listPrice: 777, currency: 'CHF', active: false },
      ],
      { ...TAGS, customFields: { badge: 'New', secretCost: 777, secretNote: 'undeclared' }, ...more },
    );
  await api.catalog({
    customFields: [
      { code: 'product.badge', type: 'TEXT', public: true },
      { code: 'product.secretCost', type: 'NUMBER' },
    ],
    priceBooks: [
      { code: 'EU', name: 'Europe', public: true, parentCode: 'SECRET_BOOK' },
      { code: 'SECRET_BOOK', name: 'Resellers', parentCode: 'DEFAULT' },
      { code: 'SECRET_DRAFT_BOOK', name: 'Next year', public: true, status: 'DRAFT' },
    ],
    priceTags: [
      discountTag('TEN', 10),
      discountTag('SECRET_TAG', 50, { public: false }),
      discountTag('SECRET_DRAFT_TAG', 50, { status: 'DRAFT' }),
    ],
    products: [
      monthly('SECRET_DRAFT', 777, { status: 'DRAFT' }),
      product('PART'),
      product('CRM', {
        referenceSku: 'SECRET_DRAFT',
        options: [{ sku: 'PART', priceTagCodes: ['SECRET_TAG'] }, { sku: 'SECRET_DRAFT' }],
      }),
    ],
  });
  await api.publish('CRM');
});

const CRM = { lines: [line('CRM')] };
const filtered = (filter: object) => listed(api.storefront, 'products', { filter });

test('nothing private shows on a product or inside it', async () => {
  const own = 'sku referenceSku customFields priceTags { code } prices { priceBookCode listPrice priceTags { code } }';
  const selection = `nodes { ${own} options { sku priceTags { code } product { ${own} } } }`;
  const page = await api.storefront.query('products', {}, selection);
  expect(JSON.stringify(page)).not.toMatch(/secret|777/i);
  expect(page.nodes).toMatchObject([
    {
      customFields: { badge: 'New' },
      priceTags: [{ code: 'TEN' }],
      prices: [{ listPrice: '10' }, { listPrice: '8' }],
      options: [{ sku: 'PART' }],
    },
  ]);
});

test('a variant names its reference only while that is on sale', async () => {
  await api.products({ sku: 'SECRET_DRAFT', status: 'ACTIVE' });
  await api.publish('SECRET_DRAFT');
  expect(await shown(api, 'CRM', 'referenceSku')).toEqual({ referenceSku: 'SECRET_DRAFT' });
  await api.products({ sku: 'SECRET_DRAFT', status: 'INACTIVE' });
  expect(await shown(api, 'CRM', 'referenceSku')).toEqual({ referenceSku: null });
});

test('filters and search cannot probe for it', async () => {
  expect(await filtered({ currency: 'GBP' })).toEqual([]);
  expect(await filtered({ currency: 'CHF' })).toEqual([]);
  expect(await filtered({ priceTags: ['SECRET_TAG'] })).toEqual([]);
  expect(await filtered({ customFields: [{ name: 'secretCost', value: '777' }] })).toEqual([]);
  expect(await filtered({ sku: ['SECRET_DRAFT', 'PART'] })).toEqual([]);
  expect(await listed(api.storefront, 'products', { search: 'secret' })).toEqual([]);
});

test('a preview applies no private tag, and skips a private parent book', async () => {
  const selection = 'totalPrice lines { priceBookCode appliedPriceTags { code } }';
  expect(await basket(api, { ...CRM, priceBookCode: 'EU' }, selection)).toEqual({
    totalPrice: '108.00',
    lines: [{ priceBookCode: 'DEFAULT', appliedPriceTags: [{ code: 'TEN' }] }],
  });
});

test('a private book, price or draft is refused in the same words as an unknown one', async () => {
  const [{ id }] = (await productOf(api, 'CRM', 'prices(priceBookCode: "SECRET_BOOK") { id }')).prices;
  async function answer(name: string, inputFor: (name: string) => object) {
    const { errors } = await api.storefront.attempt('quotePreview', { input: { term: 12, ...inputFor(name) } });
    expect(errors).toHaveLength(1);
    return JSON.stringify(errors).replaceAll(name, 'NAME');
  }
  for (const [name, inputFor] of [
    ['SECRET_BOOK', (priceBookCode: string) => ({ ...CRM, priceBookCode })],
    ['SECRET_DRAFT_BOOK', (priceBookCode: string) => ({ ...CRM, priceBookCode })],
    ['SECRET_DRAFT', (sku: string) => ({ lines: [line(sku)] })],
    [id, (priceId: string) => ({ lines: [{ priceId }] })],
  ] as const) {
    expect(await answer(name, inputFor)).toBe(await answer('UNKNOWN', inputFor));
  }
});

test('a partner sees and pays the prices of its own book', async () => {
  const partner = await partnerWith(api, 'SECRET_BOOK');
  expect(await partner.query('publishedProduct', { sku: 'CRM' }, 'customFields prices { currency listPrice }')).toEqual(
    {
      customFields: { badge: 'New' },
      prices: ['USD', 'GBP'].map((currency) => ({ currency, listPrice: '777' })),
    },
  );
  expect(await partner.preview(CRM)).toEqual({ totalPrice: '8391.60' });
  const other = await partnerWith(api, 'DEFAULT');
  expect(await other.query('publishedProduct', { sku: 'CRM' }, 'prices { listPrice }')).toEqual({
    prices: [{ listPrice: '10' }],
  });
});

test("another tenant's storefront has none of it", async () => {
  const other = await server.newTenant();
  expect(await shown(other, 'CRM', 'sku')).toBeNull();
  expect(await listed(other.storefront, 'products', {})).toEqual([]);
});

describe('what is made private leaves the storefront at once', () => {
  const everywhere = async (selection: string) => {
    const { options, ...bundle } = await shown(api, 'CRM', `${selection} options { product { ${selection} } }`);
    expect(options).toEqual([{ product: bundle }]);
    return bundle;
  };

  test.each([{ public: false }, { status: 'INACTIVE' }])('a book with %j', async (change) => {
    expect(await filtered({ currency: 'EUR' })).toEqual(['CRM']);
    await api.catalog({ priceBooks: [{ code: 'EU', name: 'Europe', ...change }] });
    expect(await everywhere('prices { listPrice }')).toEqual({ prices: [{ listPrice: '10' }] });
    expect(await filtered({ currency: 'EUR' })).toEqual([]);
    expect(await basketErrors(api, { ...CRM, priceBookCode: 'EU' })).toEqual(['INVALID_INPUT input.priceBookCode']);
  });

  test('a book, whose partners keep its prices', async () => {
    const partner = await partnerWith(api, 'EU');
    await api.catalog({ priceBooks: [{ code: 'EU', name: 'Europe', public: false }] });
    expect(await partner.preview({ ...CRM, currency: 'EUR' })).toEqual({ totalPrice: '86.40' });
  });

  test('a tag', async () => {
    await api.catalog({ priceTags: [discountTag('TEN', 10, { public: false })] });
    expect(await everywhere('priceTags { code }')).toEqual({ priceTags: [] });
    expect(await filtered({ priceTags: ['TEN'] })).toEqual([]);
    expect(await basket(api, CRM)).toEqual({ totalPrice: '120.00' });
  });

  test('a custom field, even one that only the copy still has', async () => {
    await api.products({ sku: 'CRM', name: 'Not published yet', customFields: null });
    await api.catalog({ customFields: [{ code: 'product.badge', type: 'TEXT', public: false }] });
    expect(await everywhere('customFields')).toEqual({ customFields: {} });
    expect(await filtered({ customFields: [{ name: 'badge', value: 'New' }] })).toEqual([]);
    expect(await shown(api, 'CRM', 'name')).toEqual({ name: 'CRM' });
  });
});
