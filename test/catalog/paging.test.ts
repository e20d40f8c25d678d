import { describe, expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { failureOf, listed, paged, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const BY_PRICE = { sortBy: 'LIST_PRICE' };
const pricedAt = (prices: (string | null)[]) =>
  api.products(...prices.map((price, i) => monthly(`P${i}`, price ?? { method: 'BLOCK', tiers: [{ flatPrice: 1 }] })));

describe('list prices', () => {
  const [BIG, NEXT] = ['12345678901234.12345678', '12345678901234.12345679'];
  const RISING = ['0', '0.00000001', '9', '9.5', '10', '100', BIG, NEXT];
  const SHUFFLED = ['10', NEXT, '9', '0.00000001', BIG, '100', '0', '9.5'];

  test('sort as exact numbers', async () => {
    await pricedAt(SHUFFLED);
    expect(await paged(api, 'prices', BY_PRICE, 'listPrice')).toEqual(RISING);
    expect(await paged(api, 'prices', { ...BY_PRICE, direction: 'DESC' }, 'listPrice')).toEqual(RISING.toReversed());
  });

  test.each([
    [{ from: '9', through: '10.00' }, ['9', '9.5', '10']],
    [{ from: BIG, through: BIG }, [BIG]],
    [{ from: NEXT }, [NEXT]],
    [{ from: -5, through: 0 }, ['0']],
    [{ from: 10, through: 9 }, []],
  ])('are filtered exactly by %j', async (listPrice, expected) => {
    await pricedAt(SHUFFLED);
    expect(await listed(api, 'prices', { ...BY_PRICE, filter: { listPrice } }, 'listPrice')).toEqual(expected);
  });
});

test('pages lose and repeat nothing across ties and nulls', async () => {
  await pricedAt([null, '5', '5', null, '5', '7', null, null]);
  const skus = (...numbers: number[]) => numbers.map((i) => `P${i}`);
  expect(await paged(api, 'prices', BY_PRICE)).toEqual(skus(1, 2, 4, 5, 0, 3, 6, 7));
  expect(await paged(api, 'prices', { ...BY_PRICE, direction: 'DESC' })).toEqual(skus(5, 4, 2, 1, 7, 6, 3, 0));
});

test('a cursor holds its place when earlier rows come and go', async () => {
  await api.products(...['B', 'C', 'D'].map((sku) => monthly(sku, 1)));
  const { edges } = await api.query('products', { first: 2 }, 'edges { cursor node { id } }');
  await api.products(monthly('A', 1), monthly('AA', 1));
  await api.mutate('productDelete', { id: edges[1].node.id });
  expect(
    await api.query(
      'products',
      { after: edges[1].cursor },
      'nodes { sku } totalCount pageInfo { hasNextPage hasPreviousPage }',
    ),
  ).toEqual({ nodes: [{ sku: 'D' }], totalCount: 4, pageInfo: { hasNextPage: false, hasPreviousPage: true } });
});

test('a cursor is refused in another order', async () => {
  await pricedAt(['1']);
  const after = (await api.query('products', {}, 'pageInfo { endCursor }')).pageInfo.endCursor;
  expect(await failureOf(api, 'products', { after, sortBy: 'SKU' })).toBe('INVALID_INPUT after');
  expect(await failureOf(api, 'products', { after, direction: 'DESC' })).toBe('INVALID_INPUT after');
});

test.each([
  ['LIST_PRICE', 'not a cursor'],
  ['LIST_PRICE', ['listPrice ASC', 'NaN', 'id']],
  ['LIST_PRICE', ['listPrice ASC', '1) OR (1=1', 'id']],
  ['LIST_PRICE', ['listPrice ASC', '1', { id: 1 }]],
  ['EFFECTIVE_FROM', ['effectiveFrom ASC', '2026-02-30', 'id']],
  ['CREATED_AT', ['createdAt ASC', '2026-02-01T25:00:00.000Z', 'id']],
  ['SKU', ['sku ASC', 'A\0', 'id']],
])('a forged cursor by %s is refused: %j', async (sortBy, parts) => {
  const after = Buffer.from(JSON.stringify(parts)).toString('base64url');
  expect(await failureOf(api, 'prices', { sortBy, after })).toBe('INVALID_INPUT after');
});

test.each([-1, 251])('a page of %i is refused', async (first) => {
  expect(await failureOf(api, 'products', { first })).toBe('LIMIT_EXCEEDED first');
});
