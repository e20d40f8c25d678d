import { beforeAll, expect, test } from 'vitest';
import { line, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { YEAR } from './shop.js';

const server = useServer();
let shop: Client;

beforeAll(async () => {
  shop = await server.newTenant();
  const priced = (priceBookCode: string, listPrice: number) => ({ priceBookCode, listPrice });
  await shop.catalog({
    priceBooks: [
      { code: 'SILVER', name: 'Silver' },
      { code: 'GOLD', name: 'Gold', parentCode: 'SILVER' },
      { code: 'CLOSED', name: 'Closed', status: 'INACTIVE' },
    ],
    products: [
      oneTime('EVERYWHERE', [100, priced('SILVER', 90), priced('GOLD', 80), { listPrice: 95, currency: 'EUR' }]),
      oneTime('NOT-GOLD', [10, priced('SILVER', 9)]),
      oneTime('DEFAULT-ONLY', 1),
    ],
  });
});

const total = async (input: object, sku = 'EVERYWHERE') =>
  (await shop.preview({ ...input, lines: [line(sku)] })).totalPrice;

test("the book is the quote's, else the account's, else the nearest parent's, else the default", async () => {
  const top = await shop.account({ priceBookCode: 'SILVER' });
  const middle = await shop.account({ parentId: top, priceBookCode: 'GOLD' });
  const bottom = await shop.account({ parentId: await shop.account({ parentId: middle }) });
  expect(await total({ accountId: middle, priceBookCode: 'SILVER' })).toBe('90.00');
  expect(await total({ accountId: middle })).toBe('80.00');
  expect(await total({ accountId: bottom })).toBe('80.00');
  expect(await total({ accountId: await shop.account() })).toBe('100.00');
});

test('a book falls back on its parent, and on nothing else', async () => {
  expect(await total({ priceBookCode: 'GOLD' }, 'NOT-GOLD')).toBe('9.00');
  const input = { ...YEAR, priceBookCode: 'GOLD', lines: [line('DEFAULT-ONLY')] };
  expect(await shop.refusals('quotePreview', { input })).toEqual(['PRICEBOOK_ENTRY_MISMATCH input.lines.0.sku']);
});

test("the currency is the quote's, else the account's, else the tenant's", async () => {
  const accountId = await shop.account({ currency: 'EUR' });
  expect([await total({ accountId, currency: 'USD' }), await total({ accountId }), await total({})]).toEqual([
    '100.00',
    '95.00',
    '100.00',
  ]);
});

test.each(['NONE', 'CLOSED'])(
  'the book %s is refused once, beside the faults that do not follow from it',
  async (priceBookCode) => {
    const input = { ...YEAR, priceBookCode, lines: [line('EVERYWHERE'), line('UNKNOWN')] };
    expect(await shop.refusals('quotePreview', { input })).toEqual([
      'INVALID_INPUT input.priceBookCode',
      'INVALID_INPUT input.lines.1.sku',
    ]);
  },
);
