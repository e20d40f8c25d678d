// Times the same requests on a database of 1,000 products and quotes, and on one of 100,000 of each.
import { strictEqual } from 'node:assert';
import { multiplyQuotes } from './quotes.js';
import { analyze, withScratchDatabase } from './scratch-database.js';
import { mutation, withServer } from './server.js';
import { addAccount, PAGE_FIELDS, stockShop, STOREFRONT, TWENTY_LINES } from './shop.js';
import { benchmark, range, rounded, timeInTurns, verdict } from './targets.js';

const SIZES = [1000, 100_000];
const MOST_GROWTH = 2;
const ROUNDS = 200;

const PRODUCT_FIELDS = 'nodes { sku name prices { listPrice } }';
const QUOTE_FIELDS = 'nodes { number name status totalPrice }';

/** The spaces after a search change nothing that it finds, but make each request new to the storefront's caches. */
const list = (path, field, fields, args, length) => async (server, round, size) => {
  const query = `query ($search: String) { result: ${field}(first: 50, search: $search ${args.more ?? ''}) { ${fields} } }`;
  const variables = { search: (args.search?.(round, size) ?? '') + ' '.repeat(round) };
  strictEqual((await server.send(JSON.stringify({ query, variables }), path)).nodes.length, length);
};

/** The last nine tenths of the rows have the longest numbers, which no other number contains. */
const someNumber = (round, size) => size - 1 - ((round * 7919) % (size * 0.9));

function preview(linesOf) {
  const query =
    'query ($input: QuoteInput!) { result: quotePreview(input: $input) { quote { lines { totalPrice } } errors { message } } }';
  return async (server, round, size) => {
    const input = { ...TWENTY_LINES.terms, lines: linesOf(round, size) };
    strictEqual((await server.send(JSON.stringify({ query, variables: { input } }))).quote.lines.length, 20);
  };
}

async function editQuote({ send }, round) {
  const { nodes } = await send(JSON.stringify({ query: '{ result: quotes(first: 1) { nodes { id } } }' }));
  const query = `mutation ($id: ID!, $name: String!) {
    result: quoteUpdate(id: $id, input: { name: $name }) { quote { name } errors { message } }
  }`;
  const variables = { id: nodes[0].id, name: `Edit ${round}` };
  strictEqual((await send(JSON.stringify({ query, variables }))).quote.name, variables.name);
}

const storefront = (args, length) => list(STOREFRONT, 'products', PAGE_FIELDS, args, length);
const products = (args, length) => list('/graphql', 'products', PRODUCT_FIELDS, args, length);
const quotes = (args, length) => list('/graphql', 'quotes', QUOTE_FIELDS, args, length);
const ONE_SKU = { search: (round, size) => `sku-${someNumber(round, size)}` };

const CASES = {
  'storefront: page': storefront({}, 50),
  'storefront: search that all match': storefront({ search: () => 'product' }, 50),
  'storefront: search that one matches': storefront(ONE_SKU, 1),
  'products: page': products({}, 50),
  'products: search that all match': products({ search: () => 'product' }, 50),
  'products: search that one matches': products(ONE_SKU, 1),
  'quotes: newest page': quotes({ more: 'direction: DESC' }, 50),
  'quotes: last edited, of a status that all have': quotes(
    { more: 'sortBy: UPDATED_AT, filter: { status: [DRAFT] }' },
    50,
  ),
  'quotes: last edited, of a status that none has': quotes(
    { more: 'sortBy: UPDATED_AT, filter: { status: [SENT] }' },
    0,
  ),
  'quotes: of an account that has none': quotes({ more: 'filter: { accountId: "other" }' }, 0),
  'quotes: search that all match': quotes({ search: () => 'example' }, 50),
  'quotes: search that one matches': quotes(
    { search: (round, size) => `Q-2024-${String(someNumber(round, size)).padStart(5, '0')}` },
    1,
  ),
  'preview of 20 lines': preview(() => TWENTY_LINES.terms.lines),
  'preview of 20 lines, any products': preview((round, size) =>
    range(20, (i) => ({ sku: `SKU-${someNumber(round * 20 + i, size)}`, quantity: 3 })),
  ),
  'edit of a quote': editQuote,
};

/** No index serves these. They have no target, and show what reading every row costs. */
const FULL_READS = {
  'quotes: page with its total count': list('/graphql', 'quotes', `totalCount ${QUOTE_FIELDS}`, {}, 50),
  'storefront: filter that none passes': storefront({ more: 'filter: { currency: "EUR" }' }, 0),
  'products: search whose many matches sort last': products({ search: () => 'sku-9' }, 50),
  'quotes: page by total price': quotes({ more: 'sortBy: TOTAL_PRICE' }, 50),
  'products: search for two letters that none has': products({ search: () => 'zz' }, 0),
};

/** Serves a database of `size` products and as many quotes, from a process that did not fill it. */
function withShop(folder, size, action) {
  return withScratchDatabase(folder, async (url) => {
    await withServer(folder, url, async (server) => {
      await stockShop(server, size);
      const { lines, ...terms } = TWENTY_LINES.terms;
      const input = { ...terms, name: 'Deal', accountId: await addAccount(server), lines: lines.slice(0, 3) };
      await server.send(mutation('quoteCreate', ['input', 'QuoteInput!', input]));
    });
    await multiplyQuotes(url, size);
    await analyze(url);
    return withServer(folder, url, action, { RATE_LIMIT: 'off' });
  });
}

async function compare(servers) {
  const table = {};
  for (const [name, request] of Object.entries({ ...CASES, ...FULL_READS })) {
    const hasTarget = name in CASES;
    const tasks = servers.map((server, i) => (round) => request(server, round, SIZES[i]));
    const [small, large] = await timeInTurns(tasks, hasTarget ? ROUNDS : ROUNDS / 10);
    table[name] = {
      '1,000, ms': rounded(small, 2),
      '100,000, ms': rounded(large, 2),
      growth: rounded(large / small),
      target: hasTarget ? verdict(large / small > MOST_GROWTH) : 'none',
    };
  }
  console.table(table);
}

await benchmark('Growth', (folder) =>
  withShop(folder, SIZES[0], (small) => withShop(folder, SIZES[1], (large) => compare([small, large]))),
);
