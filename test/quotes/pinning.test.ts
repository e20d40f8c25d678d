import { expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { openShop } from './shop.js';

const server = useServer();

async function draft(input: Record<string, unknown> = {}) {
  const shop = await openShop(server);
  const accountId = await shop.account();
  const { id } = await shop.quote({ accountId, lines: [line('SEAT')], ...input });
  const edit = (field: string, args = {}) => shop.mutate(field, { id, ...args }, 'quote { totalPrice priceBookCode }');
  const total = async (field: string, args = {}) => (await edit(field, args)).quote.totalPrice;
  return { shop, accountId, id, edit, total };
}

test.each([
  ['price', { products: [monthly('SEAT', 20)] }, '2304.00'],
  ['tag', { priceTags: [discountTag('TEN', 50)] }, '1680.00'],
  ['attachment', { products: [{ sku: 'SUITE', priceTagCodes: ['TEN'] }] }, '1752.00'],
  ['option', { products: [{ sku: 'SUITE', options: [{ sku: 'BACKUP', required: true }] }] }, '1704.00'],
  [
    'unit',
    { units: [{ name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH', decimalScale: 1 }] },
    '1839.60',
  ],
])('a changed %s does nothing until repricing', async (_, change, repriced) => {
  // 3.7 seats round to 4: 480 less 10%, and 1440 for the suite.
  const { shop, id, total } = await draft({
    lines: [line('SEAT', 3.7, { priceTags: [{ code: 'TEN' }] }), line('SUITE')],
  });
  await shop.catalog(change);
  expect(await shop.query('quote', { id }, 'totalPrice')).toEqual({ totalPrice: '1872.00' });
  expect(await total('quoteUpdate', { input: { name: 'First edit' } })).toBe('1872.00');
  expect(await total('quoteUpdate', { input: { name: 'Second edit' } })).toBe('1872.00');
  expect(await total('quoteReprice')).toBe(repriced);
});

test('an added line has the pinned price of a product that is on the quote, and the current price of another', async () => {
  const { shop, total } = await draft();
  await shop.products(monthly('SEAT', 20), monthly('AUDIT', 7));
  expect(await total('quoteLinesAdd', { lines: [line('SEAT'), line('AUDIT')] })).toBe('324.00');
});

test.each([{ status: 'INACTIVE' }, { effectiveThrough: '2026-03-09' }])(
  'a product with %j stays on the quote, but cannot be added again or repriced',
  async (withdrawal) => {
    const { shop, id, total } = await draft();
    await shop.products({ sku: 'SEAT', ...withdrawal });
    expect(await total('quoteLinesAdd', { lines: [line('SETUP')] })).toBe('620.00');
    expect(await shop.refusals('quoteLinesAdd', { id, lines: [line('SEAT'), { productName: 'Team seat' }] })).toEqual([
      'INVALID_INPUT lines.0.sku',
      'INVALID_INPUT lines.1.productName',
    ]);
    expect(await shop.refusals('quoteReprice', { id })).toEqual(['INVALID_INPUT quote.lines.0.sku']);
  },
);

test('a product whose window closes with time stays on the quote', async () => {
  const { shop, total } = await draft();
  await shop.products({ sku: 'SEAT', effectiveThrough: '2026-03-31' });
  await total('quoteReprice');
  server.now = '2026-04-01T00:00:00.000Z';
  expect(await total('quoteUpdate', { input: { term: 24 } })).toBe('240.00');
});

test('an added line goes by the names that products have today', async () => {
  const { shop, total } = await draft();
  await shop.products({ sku: 'SEAT', name: 'Legacy seat' }, monthly('SEAT-2', 30, { name: 'Team seat' }));
  expect(await total('quoteLinesAdd', { lines: [{ productName: 'Legacy seat' }] })).toBe('240.00');
  expect(await total('quoteLinesAdd', { lines: [{ productName: 'Team seat' }] })).toBe('600.00');
});

const GOLD = {
  priceBooks: [{ code: 'GOLD', name: 'Gold' }],
  products: [
    monthly('SEAT', [
      11,
      { listPrice: 9, currency: 'EUR' },
      { listPrice: 8, priceBookCode: 'GOLD' },
      { listPrice: 7, priceBookCode: 'GOLD', currency: 'EUR' },
    ]),
  ],
};

test("a change to the account's book or currency does nothing until repricing, which keeps the currency", async () => {
  const { shop, accountId, total } = await draft();
  await shop.catalog(GOLD);
  await shop.mutate('accountUpdate', { id: accountId, input: { priceBookCode: 'GOLD', currency: 'EUR' } });
  expect(await total('quoteUpdate', { input: { name: 'Edited' } })).toBe('120.00');
  expect(await total('quoteReprice')).toBe('96.00');
});

test.each([
  [{ currency: 'EUR' }, '108.00'],
  [{ priceBookCode: 'GOLD' }, '96.00'],
])('the edit %j reprices, with a warning', async (input, totalPrice) => {
  const { shop, edit } = await draft();
  await shop.catalog(GOLD);
  const { quote, warnings } = await edit('quoteUpdate', { input });
  expect([quote.totalPrice, brief(warnings)]).toEqual([totalPrice, ['QUOTE_REPRICED input']]);
});

test("a new currency reprices from the account's current book", async () => {
  const { shop, accountId, edit } = await draft();
  await shop.catalog(GOLD);
  await shop.mutate('accountUpdate', { id: accountId, input: { priceBookCode: 'GOLD' } });
  expect((await edit('quoteUpdate', { input: { currency: 'EUR' } })).quote).toEqual({
    totalPrice: '84.00',
    priceBookCode: 'GOLD',
  });
});

test('another account reprices only if it has another book', async () => {
  const { shop, edit, total } = await draft();
  await shop.catalog(GOLD);
  expect(await edit('quoteUpdate', { input: { accountId: await shop.account() } })).toMatchObject({
    quote: { totalPrice: '120.00' },
    warnings: [],
  });
  expect(await total('quoteUpdate', { input: { accountId: await shop.account({ priceBookCode: 'GOLD' }) } })).toBe(
    '96.00',
  );
});
