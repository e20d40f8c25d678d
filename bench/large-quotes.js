// Times the preview of a 100-line and a 1,000-line quote, over HTTP and in the engine alone.
import { strictEqual } from 'node:assert';
import { priceQuote } from '../dist/src/pricing/index.js';
import { withScratchDatabase } from './scratch-database.js';
import { mutation, withServer } from './server.js';
import { USER_MONTH } from './shop.js';
import { benchmark, range, rounded, timeInTurns, verdict } from './targets.js';

const SIZES = [100, 1000];
const TARGETS = { growth: 12, engineMs: 50 };
const LINES_PER_GROUP = 5;

const TAG = {
  code: 'VOLUME',
  name: 'Volume',
  kind: 'DISCOUNT',
  mode: 'VOLUME',
  basis: 'QUANTITY',
  tiers: [{ upTo: '10', discountPercent: '0' }, { discountPercent: '10' }],
};
const TIERS = [{ upTo: '10', unitPrice: '5' }, { unitPrice: '4' }];

/** Five lines: a bundle with its two options, a tiered product and a tagged one. No two lines share a product. */
function groupOf(i) {
  const monthly = (name, price, more) => ({ sku: `${name}-${i}`, name, priceModel: 'RECURRING', price, ...more });
  const options = ['SEAT', 'SUPPORT'].map((name) => ({
    sku: `${name}-${i}`,
    required: true,
    linkToBundleQuantity: true,
  }));
  return [
    monthly('SUITE', { listPrice: '30' }, { recordType: 'BUNDLE', options, priceTagCodes: [TAG.code] }),
    monthly('SEAT', { listPrice: '9.99' }),
    monthly('SUPPORT', { listPrice: '2.5' }),
    monthly('STORAGE', { method: 'TIERED', tiers: TIERS }),
    monthly('INSIGHTS', { listPrice: '7' }, { priceTagCodes: [TAG.code] }),
  ];
}

function dealOf(lines) {
  const groups = lines / LINES_PER_GROUP;
  return {
    products: range(groups, groupOf).flat(),
    request: {
      currency: 'USD',
      startDate: '2025-01-01',
      term: '12',
      discountAmount: '1000',
      lines: range(groups, (i) =>
        ['SUITE', 'STORAGE', 'INSIGHTS'].map((name) => ({ sku: `${name}-${i}`, quantity: '20' })),
      ).flat(),
    },
    // A group's month is 540 + 199.80 + 50 + 90 + 126, so its year is 12,069.60.
    total: `${(BigInt(groups) * 120_696n) / 10n - 1000n}.00`,
  };
}

function inEngine({ products, request, total }) {
  const catalog = {
    priceTags: [{ ...TAG, id: TAG.code }],
    products: products.map(({ price, ...product }) => ({
      ...product,
      id: product.sku,
      prices: [{ ...price, id: product.sku, unit: USER_MONTH, currency: 'USD' }],
    })),
  };
  return () => strictEqual(priceQuote(request, catalog, { today: '2025-01-01' }).quote?.totalPrice, total);
}

async function overHttp({ send }, deals) {
  const products = deals
    .at(-1)
    .products.map(({ price, ...rest }) => ({ ...rest, prices: [{ ...price, uom: USER_MONTH.name }] }));
  await send(
    mutation('catalogImport', ['input', 'CatalogInput!', { units: [USER_MONTH], priceTags: [TAG], products }]),
  );
  const figures = 'sku quantity subtotal discountAmount totalPrice';
  const query = `query ($input: QuoteInput!) {
    result: quotePreview(input: $input) { quote { totalPrice lines { ${figures} children { ${figures} } } } errors { message } }
  }`;
  const previews = deals.map(({ request, total }) => {
    const body = JSON.stringify({ query, variables: { input: request } });
    return async () => strictEqual((await send(body)).quote.totalPrice, total);
  });
  return timeInTurns(previews, 75);
}

await benchmark('Large quotes', async (folder) => {
  const deals = SIZES.map(dealOf);
  const engine = await timeInTurns(deals.map(inEngine), 75);
  const http = await withScratchDatabase(folder, (url) => withServer(folder, url, (server) => overHttp(server, deals)));
  const rowOf = ([small, large], missed) => ({
    '100 lines, ms': rounded(small),
    '1,000 lines, ms': rounded(large),
    growth: rounded(large / small),
    target: verdict(missed),
  });
  console.table({
    'preview over HTTP': rowOf(http, http[1] / http[0] > TARGETS.growth),
    'the engine alone': rowOf(engine, engine[1] >= TARGETS.engineMs),
  });
});
