import { expect, test } from 'vitest';
import { useTenant } from '../catalog/support.js';
import { discountTag, line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { basket, basketErrors, partnerWith, shown } from './support.js';

let api: Client;
useTenant(async (owner) => {
  api = owner;
  await api.catalog({
    priceBooks: [{ code: 'EDU', name: 'Schools', public: true, parentCode: 'DEFAULT' }],
    priceTags: [discountTag('ON_PRICE', 10), discountTag('ON_PRODUCT', 20), discountTag('ON_OPTION', 50)],
    products: [
      monthly('CRM', [10, { listPrice: 6, priceBookCode: 'EDU' }, { listPrice: 1500, currency: 'JPY' }]),
      oneTime('SETUP', 500),
      monthly(
        'SUITE',
        { listPrice: 100, priceTagCodes: ['ON_PRICE'] },
        {
          priceTagCodes: ['ON_PRODUCT'],
          options: [
            { sku: 'CRM', required: true, linkToBundleQuantity: true, priceTagCodes: ['ON_OPTION'] },
            { sku: 'SETUP', bundled: true },
          ],
        },
      ),
    ],
  });
  await api.publish('CRM', 'SETUP', 'SUITE');
});

const CRM = { lines: [line('CRM')] };

test('a bundle is priced with the tags of its price, product and options, as staff would price it', async () => {
  const input = { lines: [line('SUITE', 2)] };
  const selection = 'totalPrice lines { totalPrice children { sku totalPrice } }';
  // 100 × 2 × 12 × 0.9 × 0.8, and 10 × 2 × 12 × 0.5.
  const children = [
    { sku: 'CRM', totalPrice: '120.00' },
    { sku: 'SETUP', totalPrice: '0.00' },
  ];
  const expected = { totalPrice: '1848.00', lines: [{ totalPrice: '1728.00', children }] };
  expect(await basket(api, input, selection)).toEqual(expected);
  expect(await (await partnerWith(api, 'DEFAULT')).preview(input, selection)).toEqual(expected);
  expect(await api.preview(input, selection)).toEqual(expected);
});

test('products published at different times each price with their own copy of a tag', async () => {
  const products = ['OLD', 'NEW'].map((sku) => monthly(sku, 10, { priceTagCodes: ['SALE'] }));
  await api.catalog({ priceTags: [discountTag('SALE', 10)], products });
  await api.publish('OLD');
  await api.catalog({ priceTags: [discountTag('SALE', 25)] });
  await api.publish('NEW');
  await api.catalog({ priceTags: [discountTag('SALE', 90)] });

  const input = { lines: [line('OLD'), line('NEW')] };
  const expected = { lines: [{ totalPrice: '108.00' }, { totalPrice: '90.00' }] };
  expect(await basket(api, input, 'lines { totalPrice }')).toEqual(expected);
  expect(await (await partnerWith(api, 'DEFAULT')).preview(input, 'lines { totalPrice }')).toEqual(expected);
});

test("a basket starts today, in the shop's currency, unless it says otherwise", async () => {
  const selection = 'startDate endDate currency totalPrice';
  expect(await basket(api, { ...CRM, startDate: null }, selection)).toEqual({
    startDate: '2026-03-10',
    endDate: '2027-03-10',
    currency: 'USD',
    totalPrice: '120.00',
  });
  expect(await basket(api, { ...CRM, startDate: null, endDate: '2027-07-01', currency: 'JPY' }, selection)).toEqual({
    startDate: '2026-07-01',
    endDate: '2027-07-01',
    currency: 'JPY',
    totalPrice: '18000',
  });
});

test('a public book prices what it has, and its parent the rest', async () => {
  const input = { priceBookCode: 'EDU', lines: [line('CRM'), line('SETUP')] };
  expect(await basket(api, input)).toEqual({ totalPrice: '572.00' });
});

test('a published price can be quoted by its ID, even after the live one is deleted', async () => {
  const [{ id }] = (await shown(api, 'CRM', 'prices { id }')).prices;
  await api.mutate('priceDelete', { id });
  expect(await basket(api, { lines: [{ priceId: id, quantity: 3 }] })).toEqual({ totalPrice: '360.00' });
});

test.each([
  { discountPercent: 50 },
  { discountAmount: 50 },
  { priceTags: [{ code: 'ON_OPTION' }] },
  { accountId: 'any' },
  { includedQuantity: 5 },
])('%j cannot be asked for, at any level', async (extra) => {
  for (const input of [
    { ...CRM, ...extra },
    { lines: [line('CRM', 1, extra)] },
    { lines: [line('SUITE', 1, { addOns: [line('CRM', 1, extra)] })] },
  ]) {
    const body = await api.storefront.call('quotePreview', { input }, 'quote { totalPrice }');
    expect(body.data).toBeUndefined();
    expect(body.errors[0].message).toContain(`Field "${Object.keys(extra)[0]}" is not defined`);
  }
});

test.each([
  [{ lines: [line('CRM', -1)] }, 'PRODUCT_QUANTITY_INVALID input.lines.0.quantity'],
  [{ lines: [line('CRM', 'NaN')] }, 'PRODUCT_QUANTITY_INVALID input.lines.0.quantity'],
  [{ lines: [line('CRM', 1, { addOns: [line('SETUP')] })] }, 'INVALID_ADDON_PRODUCT input.lines.0.addOns.0.sku'],
  [{ ...CRM, currency: 'ZZZ' }, 'INVALID_INPUT input.currency'],
  [{ ...CRM, currency: 'EUR' }, 'PRICEBOOK_ENTRY_MISMATCH input.lines.0.sku'],
  [{ ...CRM, startDate: '2026-02-30' }, 'INVALID_INPUT input.startDate'],
  [{ ...CRM, term: 0 }, 'QUOTE_SUBSCRIPTIONTERM_INVALID input.term'],
])('%j is %s', async (input, error) => {
  expect(await basketErrors(api, input)).toEqual([error]);
});

test('a basket holds at most 200 lines', async () => {
  expect(await basket(api, { lines: Array(200).fill(line('CRM')) })).toEqual({ totalPrice: '24000.00' });
  expect(await basketErrors(api, { lines: Array(201).fill(line('CRM')) })).toEqual(['LIMIT_EXCEEDED input.lines']);
});
