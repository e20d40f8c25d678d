import { beforeAll, expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { openShop, PROSPECT } from './shop.js';

const server = useServer();
let shop: Client;
let accountId: string;

beforeAll(async () => {
  shop = await openShop(server);
  accountId = await shop.account({ name: 'Zürich Rück' });
  await shop.quote({ name: 'Bravo', accountId, lines: [line('SEAT', 10)] });
  await shop.quote({ name: 'alpha', accountId, startDate: '2025-06-01', lines: [line('SEAT', 8)] });
  server.now = '2026-03-11T00:00:00.000Z';
  await shop.quote({ name: 'Delta 100%', prospect: PROSPECT, opportunityId: 'OPP-7', lines: [line('SEAT', 8)] });
  await shop.quote({ name: 'Charlie', prospect: PROSPECT, currency: 'EUR', lines: [line('SEAT', 1)] });
});

const initials = (nodes: { name: string }[]) => nodes.map(({ name }) => name[0]).join('');
const listed = async (args: object) => initials((await shop.query('quotes', args, 'nodes { name }')).nodes);

test.each([
  ['CREATED_AT', 'BaDC'],
  ['UPDATED_AT', 'BaDC'],
  ['NUMBER', 'BaDC'],
  ['NAME', 'aBCD'],
  ['START_DATE', 'BDCa'],
  // 108, 960, 960 and 1200.
  ['TOTAL_PRICE', 'CaDB'],
  ['ACV', 'CaDB'],
])('pages by %s give each quote once, both ways', async (sortBy, order) => {
  async function walk(direction: string, after?: string): Promise<string> {
    const args = { sortBy, direction, first: 1, after };
    const { nodes, pageInfo } = await shop.query('quotes', args, 'nodes { name } pageInfo { hasNextPage endCursor }');
    return initials(nodes) + (pageInfo.hasNextPage ? await walk(direction, pageInfo.endCursor) : '');
  }
  expect(await walk('ASC')).toBe(order);
  expect(await walk('DESC')).toBe([...order].reverse().join(''));
});

test.each([
  [{ filter: { totalPrice: { from: 960, through: '1199.99' } } }, 'aD'],
  [{ filter: { startDate: { from: '2025-01-02' } } }, 'a'],
  [{ filter: { createdAt: { through: '2026-03-11T00:30:00+01:00' } } }, 'Ba'],
  [{ filter: { currency: ['EUR'], status: ['DRAFT'] } }, 'C'],
  [{ filter: { number: ['Q-2026-00002'] } }, 'a'],
  [{ filter: { opportunityId: 'OPP-7' } }, 'D'],
  [{ filter: { status: [] } }, ''],
  [{ filter: { status: null } }, 'BaDC'],
  [{ search: 'ruck ZURICH' }, 'Ba'],
  [{ search: '00004' }, 'C'],
  [{ search: '%' }, 'D'],
])('%j lists "%s"', async (args, expected) => {
  expect(await listed(args)).toBe(expected);
});

test('a page counts all matches, and reaches the lines and accounts of its quotes', async () => {
  const selection = 'totalCount edges { node { account { name } lines { totalPrice } } }';
  expect(await shop.query('quotes', { first: 1, filter: { accountId } }, selection)).toEqual({
    totalCount: 2,
    edges: [{ node: { account: { name: 'Zürich Rück' }, lines: [{ totalPrice: '1200.00' }] } }],
  });
});

test('totals are by currency', async () => {
  expect(await shop.query('quoteTotals', {}, 'currency totalPrice')).toEqual([
    { currency: 'EUR', totalPrice: '108.00' },
    { currency: 'USD', totalPrice: '3120.00' },
  ]);
  expect(await shop.query('quoteTotals', { filter: { accountId } }, 'totalPrice')).toEqual([{ totalPrice: '2160.00' }]);
  expect(await shop.query('quoteTotals', { filter: { status: ['SENT'] } }, 'totalPrice')).toEqual([]);
});

test('a cursor that is garbled or from another order is refused', async () => {
  const { pageInfo } = await shop.query('quotes', { first: 1, sortBy: 'NAME' }, 'pageInfo { endCursor }');
  for (const after of ['garbled', pageInfo.endCursor]) {
    const { errors } = await shop.call('quotes', { after, sortBy: 'TOTAL_PRICE' }, 'totalCount');
    expect(errors).toMatchObject([{ extensions: { code: 'INVALID_INPUT', field: ['after'] } }]);
  }
});
