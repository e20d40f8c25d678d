import { createHash } from 'node:crypto';
import { beforeEach, expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
const QUERY = '{products{nodes{prices{listPrice}}}}';
let owner: Client;

async function publish(client: Client, price: number, more = {}) {
  await client.products(monthly('SEAT', price, more));
  await client.publish('SEAT');
}
const pricesOf = async (client: Client) =>
  (await client.storefront.send(QUERY)).data.products.nodes.map(({ prices }) => prices[0].listPrice);
const get = (search: Record<string, string>, headers = {}) =>
  fetch(`${owner.storefront.url}?${new URLSearchParams(search)}`, { headers });

beforeEach(async () => {
  owner = await server.newTenant();
  await publish(owner, 10, { effectiveThrough: '2026-03-10' });
});

test('a repeated request reads no product', async () => {
  await pricesOf(owner);
  const statements = await server.statementsOf(async () => expect(await pricesOf(owner)).toEqual(['10']));
  expect(statements.filter((sql) => !sql.includes('"tenants"'))).toEqual([]);
});

test('an answer is for one tenant, one published version and one day', async () => {
  const other = await server.newTenant();
  await publish(other, 99);
  expect([await pricesOf(owner), await pricesOf(other)]).toEqual([['10'], ['99']]);
  await publish(owner, 11);
  expect(await pricesOf(owner)).toEqual(['11']);
  server.now = '2026-03-11T00:00:00.000Z';
  expect(await pricesOf(owner)).toEqual([]);
});

test('a GET has an ETag that holds until the answer changes', async () => {
  const first = await get({ query: QUERY });
  expect(first.headers.get('cache-control')).toBe('public, max-age=0, s-maxage=1');
  const held = { 'if-none-match': `W/${first.headers.get('etag')}` };
  const again = await get({ query: QUERY }, held);
  expect([again.status, await again.text()]).toEqual([304, '']);
  await owner.products(monthly('DRAFT', 1));
  expect((await get({ query: QUERY }, held)).status).toBe(304);
  await publish(owner, 11);
  expect((await get({ query: QUERY }, held)).status).toBe(200);
});

test('a persisted query is asked for once, and that answer is not kept', async () => {
  const query = `query Persisted ${QUERY}`;
  const sha256Hash = createHash('sha256').update(query).digest('hex');
  const extensions = JSON.stringify({ persistedQuery: { version: 1, sha256Hash } });
  const unknown = await get({ extensions });
  expect(unknown.headers.has('etag')).toBe(false);
  expect(await unknown.json()).toMatchObject({ errors: [{ extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }] });
  const known = await (await get({ extensions, query })).json();
  expect(known).toEqual({ data: { products: { nodes: [{ prices: [{ listPrice: '10' }] }] } } });
  expect(await (await get({ extensions })).json()).toEqual(known);
});
