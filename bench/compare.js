// Runs Pricewright, a bare route and Vendure under the same load, one after the other, and fails on a missed target.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rateOf } from './load.js';
import { installVendure, VENDURE } from './peer/install.js';
import { withScratchDatabase } from './scratch-database.js';
import { withProcess, withServer } from './server.js';
import { addAccount, PAGE_FIELDS, shopProduct, stockShop, STOREFRONT, TWENTY_LINES } from './shop.js';
import { benchmark, range, rounded, verdict } from './targets.js';

const PRODUCTS = 1000;
const PAGE = { path: STOREFRONT, query: `{ result: products(first: 50) { ${PAGE_FIELDS} } }`, expected: '"SKU-10"' };

async function measurePricewright(server) {
  await stockShop(server, PRODUCTS);
  const accountId = await addAccount(server);
  const input = { name: 'Deal', accountId, ...TWENTY_LINES.terms };
  let count = 0;
  return {
    answer: JSON.stringify({ data: { result: await server.send(JSON.stringify({ query: PAGE.query }), STOREFRONT) } }),
    page: await rateOf(server, PAGE),
    // A variable that only a skipped field reads makes each request new to the response cache, and adds no work.
    freshPage: await rateOf(server, {
      ...PAGE,
      query: `query ($sku: String!) { products(first: 50) { ${PAGE_FIELDS} } product(sku: $sku) @skip(if: true) { id } }`,
      variables: () => ({ sku: String(count++) }),
    }),
    save: await rateOf(server, {
      path: '/graphql',
      headers: { authorization: `Bearer ${server.key}` },
      query: `mutation ($input: QuoteInput!) {
        quoteCreate(input: $input) { quote { id totalPrice lines { totalPrice } } errors { code } }
      }`,
      variables: () => ({ input }),
      expected: `"totalPrice":"${TWENTY_LINES.total}"`,
    }),
  };
}

function measureBareRoute(folder, answer) {
  writeFileSync(join(folder, 'answer.json'), answer);
  return withProcess(new URL('peer/bare-route.js', import.meta.url), ['answer.json'], { cwd: folder }, (server) =>
    rateOf(server, { ...PAGE, path: '/' }),
  );
}

function measureVendure(folder, installation) {
  writeFileSync(join(folder, 'products.json'), JSON.stringify(range(PRODUCTS, shopProduct)));
  const options = { cwd: folder, env: { NODE_ENV: 'production', VENDURE_DISABLE_TELEMETRY: 'true' } };
  return withProcess(new URL('peer/vendure.js', import.meta.url), [installation], options, async (server) => ({
    page: await rateOf(server, {
      path: '/shop-api',
      query:
        '{ products(options: { take: 50 }) { items { id name description variants { id sku price currencyCode } } } }',
      expected: '"SKU-10"',
    }),
    save: await rateOf(server, {
      path: '/shop-api',
      query: `mutation ($inputs: [AddItemInput!]!) { addItemsToOrder(inputs: $inputs) { order { id total lines { linePrice } } } }`,
      variables: () => ({ inputs: range(20, (i) => ({ productVariantId: i + 1, quantity: 3 })) }),
      // A cart has no term: 409.80 × 3, in cents.
      expected: '"total":122940',
    }),
  }));
}

function row(ours, other, target, isMissed = (ratio) => ratio < target) {
  const ratio = ours / other;
  const figures = { Pricewright: Math.round(ours), other: rounded(other), ratio: rounded(ratio, 2) };
  return { ...figures, target, verdict: verdict(isMissed(ratio)) };
}

const installation = installVendure();
await benchmark(`Beside Vendure ${VENDURE}, which is on SQLite`, async (folder) => {
  const ours = await withScratchDatabase(folder, (url) =>
    withServer(folder, url, measurePricewright, { RATE_LIMIT: 'off' }),
  );
  const bare = await measureBareRoute(folder, ours.answer);
  const vendure = await measureVendure(folder, installation);
  console.table({
    'pages a second, repeated': row(ours.page.perSecond, vendure.page.perSecond, 300),
    'the same, against a bare route': row(ours.page.perSecond, bare.perSecond, 0.5),
    'pages a second, missing the cache': row(ours.freshPage.perSecond, vendure.page.perSecond, 50),
    'saves of 20 lines a second': row(ours.save.perSecond, vendure.save.perSecond, 30),
    'resident MB after that': row(ours.save.resident, vendure.save.resident, 0.5, (ratio) => ratio > 0.5),
  });
});
