// Goes just past and far past each limit of a real server, and fails unless the refusal names it within a second.
// Names of limits as arguments choose among them.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { strToU8, zipSync } from 'fflate';
import { FILE_LIMITS } from '../dist/src/catalog-files/limits.js';
import { REQUEST_LIMITS } from '../dist/src/graphql/limits.js';
import { LIMITS } from '../dist/src/pricing/index.js';
import { RATE_LIMITS } from '../dist/src/server/rate-limits.js';
import { withScratchDatabase } from './scratch-database.js';
import { mutation, withServer } from './server.js';
import { benchmark, range } from './targets.js';

const TARGET_MS = 1000;
const MOST = { ...REQUEST_LIMITS, ...LIMITS, ...FILE_LIMITS, ...RATE_LIMITS };
/** What a body or a file has room for, beside the text around the part that repeats. */
const [BODY, FILE] = [MOST.bodyBytes - 1000, MOST.fileBytes - 1000];
const OBJECTS = MOST.inputObjects - 100;

const fill = (bytes, piece) => piece.repeat(Math.floor(bytes / piece.length));
const nest = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);

const query = (source) => ({ path: '/graphql', body: JSON.stringify({ query: source }) });
const withInput = (operation, field, type, json) => ({
  path: '/graphql',
  body: `{"query":"${operation} ($it: ${type}!) { ${field}(input: $it) { errors { code message } } }","variables":{"it":${json}}}`,
});
const preview = (lines, term = 12) =>
  withInput('query', 'quotePreview', 'QuoteInput', `{"startDate":"2027-01-01","term":${term},"lines":[${lines}]}`);
const catalog = (products) => withInput('mutation', 'catalogImport', 'CatalogInput', JSON.stringify({ products }));
const account = (json) => withInput('mutation', 'accountCreate', 'AccountInput', json);
const file = (body) => ({ path: '/catalog/import', body });
/** The server refuses by the declared length and hangs up, so the body is never sent. */
const declared = (path, length) => ({ path, length });

const SEAT = '{"sku":"SEAT"}';
const seats = (count) => range(count, () => SEAT).join();
const parents = (count) => query(`{ account(id: "a") { ${nest(count, 'parent{', 'id', '}')} } }`);
const aliases = (count) => query(`{ ${range(count, (i) => `a${i}: __typename`).join(' ')} }`);
const totals = (count) => query(`{ ${range(count, (i) => `t${i}: quoteTotals { currency }`).join(' ')} }`);
const literal = (count) => query(`{ products(filter: { sku: [${'"" '.repeat(count)}] }) { totalCount } }`);
const custom = (json) => account(`{"name":"A","customFields":{"a":${json}}}`);
const product = (sku, more) => ({ sku, name: sku, priceModel: 'ONE_TIME', ...more });
const PRICES = [{ uom: 'Each', listPrice: 1 }];
const tiers = (count) =>
  catalog([
    product('T', {
      prices: [{ uom: 'Each', method: 'TIERED', tiers: range(count, (i) => ({ upTo: i + 1, unitPrice: 1 })) }],
    }),
  ]);
const bundles = (depth) =>
  catalog(
    range(depth + 1, (i) => product(`B${i}`, { prices: PRICES, options: i < depth ? [{ sku: `B${i + 1}` }] : [] })),
  );
const formula = (source) => withInput('query', 'formulaTry', 'FormulaTrialInput', JSON.stringify({ formula: source }));
const csv = (rows) => file(`sku,name\n${rows}`);
const laughs = (levels) =>
  file(`a0: &a0 [x, x]\n${range(levels, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`).join('')}`);

function xlsx(rows) {
  const link = (type, target) =>
    `<Relationships><Relationship Id="r" Type="${type}" Target="${target}"/></Relationships>`;
  const parts = {
    '_rels/.rels': link('officeDocument', 'book.xml'),
    '_rels/book.xml.rels': link('worksheet', 'sheet.xml'),
    'book.xml': '<workbook><sheet name="A" r:id="r"/></workbook>',
    'sheet.xml': `<worksheet>${rows}</worksheet>`,
  };
  return file(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 }),
  );
}
const XLSX_ROW = '<row><c><v>1</v></c><c><v>2</v></c></row>';

/** The limit, how it is passed, the request, and the limit that is met first where that is another. */
const CASES = [
  ['bodyBytes', 'by one', () => declared('/graphql', MOST.bodyBytes + 1)],
  ['bodyBytes', '10 GB', () => declared('/graphql', 1e10)],
  ['storefrontBodyBytes', 'by one', () => declared('/storefront/graphql', MOST.storefrontBodyBytes + 1)],
  ['tokens', 'just', () => literal(MOST.tokens)],
  ['tokens', '10 MB', () => literal(Math.floor(BODY / 5))],
  ['fields', 'by one', () => query(`{ ${'__typename '.repeat(MOST.fields + 1)} }`)],
  ['fields', 'all the tokens', () => query(`{ ${'a '.repeat(MOST.tokens - 10)} }`)],
  ['fields', '10 MB', () => query(`{ ${fill(BODY, 'a ')} }`), 'tokens'],
  ['depth', 'by one', () => parents(MOST.depth - 1)],
  ['depth', 'all the fields', () => parents(MOST.fields - 2)],
  ['depth', '10 MB', () => parents(Math.floor(BODY / 8))],
  ['aliases', 'by one', () => aliases(MOST.aliases + 1)],
  ['aliases', 'all the fields', () => query(`{ ${'a: quote(id: "a") { id } '.repeat(MOST.fields / 2)} }`)],
  ['cost', 'just', () => totals(20)],
  [
    'cost',
    'doubled 300 times',
    () =>
      query(
        `{ ...F0 } ${range(300, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`).join(' ')} fragment F300 on Query { __typename }`,
      ),
  ],
  ['inputDepth', 'by one', () => account(nest(MOST.inputDepth + 1, '[', '', ']'))],
  ['inputDepth', '10 MB', () => account(nest(BODY / 2, '[', '', ']'))],
  ['inputObjects', 'just', () => preview(seats(MOST.inputObjects))],
  ['inputValues', 'just', () => custom(`[${'1,'.repeat(MOST.inputValues)}1]`)],
  ['inputValues', '10 MB', () => custom(`[${fill(BODY, '1e0,')}1]`)],
  ['pageSize', 'by one', () => query(`{ products(first: ${MOST.pageSize + 1}) { totalCount } }`)],
  ['pageSize', '2 billion', () => query('{ products(first: 2000000000) { totalCount } }')],
  ['textLength', 'by one', () => account(`{"name":"${'a'.repeat(MOST.textLength + 1)}"}`)],
  ['textLength', '10 MB', () => account(`{"name":"${fill(BODY, 'a')}"}`)],
  [
    'tagsPerLine',
    'all the values',
    () => catalog([product('A', { priceTagCodes: range(MOST.inputValues - 100, () => 'A') })]),
  ],
  ['lines', 'by one', () => preview(seats(MOST.lines + 1))],
  ['lines', 'all the objects', () => preview(seats(OBJECTS)), 'listItems'],
  [
    'lines',
    'all the objects, as add-ons',
    () => preview(range(100, () => `{"sku":"SEAT","addOns":[${seats(OBJECTS / 100 - 1)}]}`)),
  ],
  ['lines', '10 MB', () => preview(fill(BODY, `${SEAT},`) + SEAT), 'inputObjects'],
  ['bundleDepth', 'by one', () => bundles(MOST.bundleDepth + 1)],
  ['bundleDepth', '1,000 deep', () => bundles(1000)],
  ['termMonths', 'by one', () => preview(SEAT, MOST.termMonths + 1)],
  ['termMonths', '14 digits, 5,000 lines', () => preview(seats(MOST.lines), 99_999_999_999_999)],
  ['tiers', 'by one', () => tiers(MOST.tiers + 1)],
  ['tiers', 'all the list', () => tiers(MOST.listItems)],
  ['tiers', 'all the objects', () => tiers(OBJECTS), 'listItems'],
  ['expressionLength', 'by one', () => formula('1'.padEnd(MOST.expressionLength + 1))],
  ['expressionLength', '10 MB', () => formula(`${fill(BODY, '1+')}1`)],
  ['expressionDepth', 'by one', () => formula(nest(MOST.expressionDepth + 1, '(', '1', ')'))],
  ['expressionDepth', 'all the length', () => formula(`${fill(MOST.expressionLength - 1, '-')}1`)],
  ['fileBytes', 'by one', () => declared('/catalog/import', MOST.fileBytes + 1)],
  ['yamlBytes', 'just', () => file(`products:\n${fill(MOST.yamlBytes, '- sku: A\n')}\n`)],
  ['yamlBytes', '64 MB', () => file(`products:\n${fill(FILE, '- sku: A\n')}`)],
  ['unpackedBytes', 'just', () => xlsx(fill(MOST.unpackedBytes, ' '))],
  [
    'fileRows',
    'by one, CSV',
    () => csv('SKU-000001,A product with a name of the usual length\n'.repeat(MOST.fileRows)),
  ],
  ['fileRows', '64 MB, CSV', () => csv(fill(FILE, `A,${'a'.repeat(260)}\n`))],
  ['fileRows', 'by one, xlsx', () => xlsx(XLSX_ROW.repeat(MOST.fileRows + 1))],
  [
    'fileRows',
    'by one, xlsx of ten columns',
    () => xlsx(`<row>${'<c r="A1000" t="s"><v>1000</v></c>'.repeat(10)}</row>`.repeat(MOST.fileRows + 1)),
  ],
  ['fileColumns', 'by one', () => csv(`${','.repeat(MOST.fileColumns)}a`)],
  ['fileColumns', '64 MB', () => csv(fill(FILE, 'a,'))],
  ['fileValues', 'just, JSON', () => file(`{"products":[${'1,'.repeat(MOST.fileValues)}1]}`)],
  ['fileValues', '64 MB, JSON', () => file(`{"products":[${fill(FILE, '{"sku":"A"},')}{}]}`)],
  ['fileValues', 'YAML aliases', () => laughs(60)],
  ['inputDepth', '64 MB, JSON', () => file(fill(FILE, '['))],
  ['inputDepth', '8 MB, YAML', () => file(`products:\n  ${fill(MOST.yamlBytes - 100, '[')}`)],
];

const agent = new Agent({ keepAlive: true });

async function post({ origin, key }, { path, body, length }) {
  const bytes = Buffer.from(body ?? '');
  const headers = {
    authorization: `Bearer ${key}`,
    'content-type': 'application/json',
    'content-length': length ?? bytes.length,
  };
  const started = performance.now();
  const call = request(origin + path, { method: 'POST', headers, agent });
  if (length) call.flushHeaders();
  else call.end(bytes);
  const [response] = await once(call, 'response');
  const answer = await text(response);
  const ms = performance.now() - started;
  if (length) call.destroy();
  return { status: response.statusCode, answer, ms };
}

/** The refusal of the first request that is over the rate. The ones before it are as cheap as can be. */
async function exhaust(server, path) {
  const deadline = performance.now() + 60_000;
  let [sent, refusal] = [0, undefined];
  const keepAsking = async () => {
    for (; !refusal && performance.now() < deadline; sent++) {
      const outcome = await post(server, { path, body: '{"query":"{__typename}"}' });
      if (outcome.status === 429) refusal ??= outcome;
    }
  };
  await Promise.all(range(16, keepAsking));
  return refusal ?? { answer: JSON.stringify({ answeredInAMinute: sent }), ms: 0 };
}

/** A refusal of the whole request has the limit's name. Any other has its figure, in a message about that field. */
function judge(limit, how, { answer, ms }, met = limit) {
  const { data, errors = Object.values(data ?? {})[0]?.errors ?? [] } = JSON.parse(answer);
  const figure = new RegExp(`\\b${MOST[met]}\\b`);
  const isNamed = errors.some(({ message, extensions }) => figure.test(message) && (extensions?.limit ?? met) === met);
  const misses = [ms > TARGET_MS && 'SLOW', !isNamed && `NOT NAMED: ${answer.slice(0, 200)}`].filter(Boolean);
  if (misses.length > 0) process.exitCode = 1;
  return { limit, 'passed by': how, 'refused for': met, ms: Math.round(ms), target: misses.join(', ') || 'met' };
}

async function run(server) {
  const { send, origin } = server;
  const newKey = mutation('apiKeyCreate', ['input', 'ApiKeyInput!', { name: 'Limits', roles: ['OWNER'] }], 'secret');
  const withNewKey = async () => ({ origin, key: (await send(newKey)).secret });
  const units = [
    { name: 'Each', quantityDimension: 'Each' },
    { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' },
  ];
  const products = [product('SEAT', { priceModel: 'RECURRING', prices: [{ uom: 'User/Month', listPrice: 10 }] })];
  await send(mutation('catalogImport', ['input', 'CatalogInput!', { units, products }]));

  const chosen = ([limit]) => process.argv.length === 2 || process.argv.includes(limit);
  const table = [];
  for (const [limit, how, make, met] of CASES.filter(chosen))
    table.push(judge(limit, how, await post(server, make()), met));
  for (const [limit, path] of Object.entries({
    requestsPerAddress: '/storefront/graphql',
    requestsPerKey: '/graphql',
  }).filter(chosen))
    table.push(judge(limit, 'by one', await exhaust(await withNewKey(), path)));
  return table;
}

await benchmark('Refusals, with the time to send each request', (folder) =>
  withScratchDatabase(folder, (url) =>
    withServer(folder, url, async (server) => console.table(await run(server).finally(() => agent.destroy()))),
  ),
);
