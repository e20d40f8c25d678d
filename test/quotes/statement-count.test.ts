import { beforeAll, expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { tree, YEAR } from './shop.js';

const server = useServer();
const SELECTION = `totalPrice account { name } ${tree('sku appliedPriceTags { code }')}`;
let shop: Client;
let accountId: string;

beforeAll(async () => {
  shop = await server.newTenant();
  accountId = await shop.account();
  await shop.catalog({
    priceTags: times(100, (i) => [discountTag(`ATTACHED-${i}`, 50), discountTag(`NAMED-${i}`, 10)]).flat(),
    products: times(100, (i) => [
      monthly(`LEAF-${i}`, 1),
      monthly(`EXTRA-${i}`, 2),
      monthly(`INNER-${i}`, 3, { options: [{ sku: `LEAF-${i}`, bundled: true }] }),
      monthly(`OUTER-${i}`, 100, {
        priceTagCodes: [`ATTACHED-${i}`],
        options: [{ sku: `INNER-${i}`, required: true }, { sku: `EXTRA-${i}` }],
      }),
    ]).flat(),
  });
});

async function coldStatements(action: () => Promise<unknown>) {
  server.running.services.catalogCache.clear();
  return (await server.statementsOf(action)).length;
}

function statementsToPrice(field: string, count: number) {
  const lines = times(count, (i) =>
    line(`OUTER-${i}`, 1, { priceTags: [{ code: `NAMED-${i}` }], addOns: [line(`EXTRA-${i}`)] }),
  );
  return coldStatements(async () => {
    const { quote } = await shop.mutate(
      field,
      { input: { name: 'Deal', accountId, ...YEAR, lines } },
      `quote { ${SELECTION} }`,
    );
    // (45 + 3 + 2) × 12 for each bundle.
    expect(quote.totalPrice).toBe(`${600 * count}.00`);
  });
}

test.each(['quotePreview', 'quoteCreate'])('%s takes no more statements for 100 lines than for 5', async (field) => {
  const few = await statementsToPrice(field, 5);
  expect(few).toBeGreaterThan(0);
  expect(await statementsToPrice(field, 100)).toBeLessThanOrEqual(few);
});

test('a page of 20 quotes with lines and accounts takes no more statements than a page of 2', async () => {
  await Promise.all(times(20, () => shop.quote({ lines: [line('LEAF-0')] })));
  const page = (first: number) => coldStatements(() => shop.query('quotes', { first }, `nodes { ${SELECTION} }`));
  expect(await page(20)).toBe(await page(2));
});
