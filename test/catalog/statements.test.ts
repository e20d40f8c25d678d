import { expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { idOf } from './support.js';

const server = useServer();

/**
 * A new tenant, so that its cache is cold. Every holder has a tag of its own: were they shared, the count would depend
 * on which branch of a query asks first.
 */
async function tenantWithBundles(count: number) {
  const api = await server.newTenant();
  const skus = Array.from({ length: count }, (_, i) => `B${i}`);
  const tagged = (code: string) => ({ priceTagCodes: [code] });
  await api.catalog({
    priceTags: skus.flatMap((sku) => ['product', 'price', 'option'].map((on) => discountTag(`${sku}-${on}`, 5))),
    products: skus.flatMap((sku) => [
      monthly(`${sku}-PART`, 1),
      monthly(
        sku,
        { listPrice: 10, ...tagged(`${sku}-price`) },
        { ...tagged(`${sku}-product`), options: [{ sku: `${sku}-PART`, required: true, ...tagged(`${sku}-option`) }] },
      ),
    ]),
  });
  await api.publish(...skus);
  return api;
}

const PAGE = `totalCount nodes {
  sku priceTags { code }
  prices { listPrice unit { name } priceTags { code } }
  options { priceTags { code } product { sku prices { listPrice } } }
}`;

test.each([
  ['/graphql', (api: Client) => api],
  ['the storefront', (api: Client) => api.storefront],
])('on %s, a page of 100 bundles takes no more statements than a page of 5', async (_, endpointOf) => {
  async function statementsFor(first: number) {
    const endpoint = endpointOf(await tenantWithBundles(first));
    const statements = await server.statementsOf(async () => {
      const { nodes } = await endpoint.query('products', { first, filter: { recordType: ['BUNDLE'] } }, PAGE);
      expect(nodes).toHaveLength(first);
      expect(nodes[0].options).toEqual([
        { priceTags: [{ code: 'B0-option' }], product: { sku: 'B0-PART', prices: [{ listPrice: '1' }] } },
      ]);
    });
    return statements.length;
  }
  const few = await statementsFor(5);
  expect(few).toBeGreaterThan(2);
  expect(await statementsFor(100)).toBeLessThanOrEqual(few);
});

test('importing and publishing 100 bundles takes no more statements than 5', async () => {
  const few = await server.statementsOf(() => tenantWithBundles(5));
  const many = await server.statementsOf(() => tenantWithBundles(100));
  expect(many.length).toBeLessThanOrEqual(few.length);
});

test('editing one product, and quoting it again, reads no other', async () => {
  async function statementsAmong(count: number) {
    const api = await tenantWithBundles(count);
    const id = await idOf(api, 'product', { sku: 'B0' });
    return server.statementsOf(async () => {
      await api.mutate('productUpdate', { id, input: { name: 'Renamed' } });
      await api.preview({ lines: [line('B0')] });
    });
  }
  const [alone, amongMany] = [await statementsAmong(1), await statementsAmong(100)];
  expect(amongMany.toSorted()).toEqual(alone.toSorted());

  const reads = amongMany.filter((sql) => /^SELECT .* FROM "(products|prices|bundle_options)"/.test(sql));
  expect(reads).not.toEqual([]);
  for (const sql of reads) expect(sql).toMatch(/"(id|sku|bundleSku|referenceSku)"( = (\?|\$\d+)| IN \((\?|\$\d+)\))/);
});
