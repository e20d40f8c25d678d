// Runs Pricewright, a bare route and Vendure under the same load, in turns, and fails on a missed target.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rateOf } from './load.js';
import { installVendure, VENDURE } from './peer/install.js';
import { withScratchDatabase } from './scratch-database.js';
import { withProcess, withServer } from './server.js';
import { addAccount, PAGE_FIELDS, shopProduct, stockShop, STOREFRONT, TWENTY_LINES } from './shop.js';
import { benchmark, median, range, rounded, verdict } from './targets.js';

const PRODUCTS = 1000;
const ROUNDS = 5;
const PAGE = { path: STOREFRONT, query: `{ result: products(first: 50) { ${PAGE_FIELDS} } }`, expected: '"SKU-10"' };

// A variable that only a skipped field reads makes each request new to the response cache, and adds no work.
let count = 0;
const FRESH_PAGE = {
  ...PAGE,
  query: `query ($sku: String!) { products(first: 50) { ${PAGE_FIELDS} } product(sku: $sku) @skip(if: true) { id } }`,
  variables: () => ({ sku: String(count++) }),
};

const saveOf = (key, accountId) => ({
  path: '/graphql',
  headers: { authorization: `Bearer ${key}` },
  query: `mutation ($input: QuoteInput!) {
    quoteCreate(input: $input) { quote { id totalPrice lines { totalPrice } } errors { code } }
  }`,
  variables: () => ({ input: { name: 'Deal', accountId, ...TWENTY_LINES.terms } }),
  expected: `"totalPrice":"${TWENTY_LINES.total}"`,
});

const VENDURE_PAGE = {
  path: '/shop-api',
  query: '{ products(options: { take: 50 }) { items { id name description variants { id sku price currencyCode } } } }',
  expected: '"SKU-10"',
};

const VENDURE_SAVE = {
  path: '/shop-api',
  query: `mutation ($inputs: [AddItemInput!]!) { addItemsToOrder(inputs: $inputs) { order { id total lines { linePrice } } } }`,
  variables: () => ({ inputs: range(20, (i) => ({ productVariantId: i + 1, quantity: 3 })) }),
  // A cart has no term: 409.80 × 3, in cents.
  expected: '"total":122940',
};

async function withBareRoute(folder, { send }, action) {
  const result = await send(JSON.stringify({ query: PAGE.query }), STOREFRONT);
  writeFileSync(join(folder, 'answer.json'), JSON.stringify({ data: { result } }));
  return withProcess(new URL('peer/bare-route.js', import.meta.url), ['answer.json'], { cwd: folder }, action);
}

function withVendure(folder, action) {
  writeFileSync(join(folder, 'products.json'), JSON.stringify(range(PRODUCTS, shopProduct)));
  const options = { cwd: folder, env: { NODE_ENV: 'production', VENDURE_DISABLE_TELEMETRY: 'true' } };
  return withProcess(new URL('peer/vendure.js', import.meta.url), [installVendure()], options, action);
}

/** The figures that are compared are taken next to each other, because a machine's speed drifts. */
async function measureRound(ours, bare, vendure, save) {
  const route = await rateOf(bare, { ...PAGE, path: '/' });
  const page = await rateOf(ours, PAGE);
  const theirPage = await rateOf(vendure, VENDURE_PAGE);
  const freshPage = await rateOf(ours, FRESH_PAGE);
  const saved = await rateOf(ours, save);
  const theirSaved = await rateOf(vendure, VENDURE_SAVE);
  return {
    page: [page.perSecond, theirPage.perSecond],
    bare: [page.perSecond, route.perSecond],
    freshPage: [freshPage.perSecond, theirPage.perSecond],
    save: [saved.perSecond, theirSaved.perSecond],
    memory: [saved.resident, theirSaved.resident],
  };
}

async function compare(ours, bare, vendure) {
  const save = saveOf(ours.key, await addAccount(ours));
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await measureRound(ours, bare, vendure, save));

  function row(work, target, isMissed = (ratio) => ratio < target) {
    const pairs = rounds.map((round) => round[work]);
    const ratios = pairs.map(([own, other]) => rounded(own / other, 2));
    return {
      Pricewright: Math.round(median(pairs.map(([own]) => own))),
      other: rounded(median(pairs.map(([, other]) => other))),
      ratio: median(ratios),
      'by round': ratios.join(' '),
      target,
      verdict: verdict(isMissed(median(ratios))),
    };
  }
  console.table({
    'pages a second, repeated': row('page', 300),
    'the same, against a bare route': row('bare', 0.5),
    'pages a second, missing the cache': row('freshPage', 50),
    'saves of 20 lines a second': row('save', 30),
    'resident MB after that': row('memory', 0.5, (ratio) => ratio > 0.5),
  });
}

await benchmark(`Beside Vendure ${VENDURE} on SQLite`, (folder) => {
  async function run(ours) {
    await stockShop(ours, PRODUCTS);
    await withBareRoute(folder, ours, (bare) => withVendure(folder, (vendure) => compare(ours, bare, vendure)));
  }
  return withScratchDatabase(folder, (url) => withServer(folder, url, run, { RATE_LIMIT: 'off' }));
});
