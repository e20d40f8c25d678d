import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import { errorCodes, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer({ demo: true });

/** The limits that an operation is refused for, and the codes of any other errors. */
async function exceeded(query: string, variables?: object, endpoint = server.operator) {
  const { errors = [] } = await endpoint.send(query, variables);
  return errors.map(({ extensions }) => (extensions.code === 'LIMIT_EXCEEDED' ? extensions.limit : extensions.code));
}

const repeat = (count: number, text: (i: number) => string) => times(count, text).join(' ');
const viewers = (fields: number) => repeat(fields / 50, (i) => `v${i}: viewer { ${'id '.repeat(49)} }`);
const parents = (count: number) => `${'parent { '.repeat(count)} id ${'}'.repeat(count)}`;

describe.each([
  ['depth', 20, (n: number) => `{ account(id: "a") { ${parents(n - 2)} } }`],
  [
    'depth',
    20,
    (n: number) => `{ account(id: "a") { ...Up } } fragment Up on Account { ... on Account { ${parents(n - 2)} } }`,
  ],
  ['aliases', 50, (n: number) => `{ viewer { ${repeat(n, (i) => `a${i}: id`)} } }`],
  [
    'aliases',
    50,
    (n: number) =>
      `{ account(id: "a") { ...Many parent { ...Many } ${repeat(n - 40, (i) => `b${i}: id`)} } }
      fragment Many on Account { ${repeat(20, (i) => `a${i}: id`)} }`,
  ],
  ['fields', 1000, (n: number) => `{ ${viewers(1000)} ${'__typename '.repeat(n - 1000)} }`],
  [
    'fields',
    1000,
    (n: number) => `{ ...Most ${'__typename '.repeat(n - 951)} } fragment Most on Query { ${viewers(950)} }`,
  ],
  // Each sum costs 25,003, against 500,000.
  ['cost', 19, (n: number) => `{ ${repeat(n, (i) => `t${i}: quoteTotals { currency }`)} }`],
])('the limit on %s (case %#)', (limit, most, operation) => {
  test(`lets ${most} through, and refuses one more by name`, async () => {
    expect(await exceeded(operation(most))).toEqual([]);
    expect(await exceeded(operation(most + 1))).toEqual([limit]);
  });
});

test('a page multiplies the cost of what is in it, wherever its size comes from', async () => {
  // A quote costs 1 + 1 + 3 × (1 + 3 × (1 + 3 × 100)) = 2714, so 184 of them fit.
  const page = (first: string) =>
    `{ quotes(first: ${first}) { ...Page } }
    fragment Page on QuoteConnection { nodes { lines { children { children { ${'sku '.repeat(100)} } } } } }`;
  for (const [size, expected] of [
    [184, []],
    [185, ['cost']],
  ] as const) {
    expect(await exceeded(page(String(size)))).toEqual(expected);
    expect(await exceeded(`query ($n: Int) ${page('$n')}`, { n: size })).toEqual(expected);
    expect(await exceeded(`query ($n: Int = ${size}) ${page('$n')}`)).toEqual(expected);
  }
});

test('fragments that double at each step are counted in full', async () => {
  const fragments = repeat(30, (i) => `fragment F${i} on Viewer { ...F${i + 1} ...F${i + 1} }`);
  expect(await exceeded(`{ viewer { ...F0 } } ${fragments} fragment F30 on Viewer { id }`)).toEqual(['cost']);
});

test('a fragment that holds itself is invalid', async () => {
  const query = '{ account(id: "a") { ...Up } } fragment Up on Account { parent { ...Up } }';
  expect(await exceeded(query)).toEqual(['GRAPHQL_VALIDATION_FAILED']);
});

test('a mutation over a limit does not run', async () => {
  const mutation = `mutation { accountCreate(input: { name: "Too deep" }) { account { ${parents(20)} } } }`;
  expect(await exceeded(mutation)).toEqual(['depth']);
  expect(await server.operator.query('accounts', { search: 'too deep' }, 'totalCount')).toEqual({ totalCount: 0 });
});

test('the storefront has the same limits', async () => {
  expect(await exceeded(`{ ${repeat(51, (i) => `a${i}: __typename`)} }`, {}, server.operator.storefront)).toEqual([
    'aliases',
  ]);
});

test('a page holds 0 to 250 items', async () => {
  const page = (first: number) => server.operator.call('accounts', { first }, 'totalCount');
  for (const first of [0, 250]) expect(errorCodes(await page(first))).toEqual([]);
  for (const first of [-1, 251]) {
    expect((await page(first)).errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED', field: ['first'] } }]);
  }
});

test('a text holds 255 characters unless its field says otherwise', async () => {
  const naming = (name: string) => server.operator.refusals('accountCreate', { input: { name } });
  expect(await naming('語'.repeat(255))).toEqual([]);
  expect(await naming('語'.repeat(256))).toEqual(['LIMIT_EXCEEDED input.name']);
  expect(await naming('half \ud83d')).toEqual(['INVALID_INPUT input.name']);
});

test.each([
  [32, undefined],
  [33, 'inputDepth'],
  [50_000, 'inputDepth'],
])('variables that nest %i deep exceed: %s', async (depth, limit) => {
  const query =
    'mutation ($v: JSON) { accountCreate(input: { name: "A", customFields: $v }, idempotencyKey: "k") { errors { code } } }';
  const response = await fetch(server.operator.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${server.operatorKey}` },
    body: `{"query": ${JSON.stringify(query)}, "variables": {"v": ${'['.repeat(depth)}${']'.repeat(depth)}}}`,
  });
  const { errors } = await response.json();
  expect(errors?.[0].extensions).toEqual(limit && { code: 'LIMIT_EXCEEDED', limit, maximum: 32 });
});

test.each([
  ['tokens', `{ products(filter: { sku: [${'"" '.repeat(100_000)}] }) { totalCount } }`, {}],
  ['depth', `{ account(id: "a") { ${parents(30_000)} } }`, {}],
  ['inputObjects', '{ __typename }', { unused: times(100_000, () => ({})) }],
  ['inputValues', '{ __typename }', { unused: times(1_000_000, () => 1) }],
])('a request that is too large to parse is refused for its %s', async (limit, query, variables) => {
  expect(await exceeded(query, variables)).toEqual([limit]);
});

test('brackets and commas in a text do not count, and the variables of a GET do', async () => {
  expect(await exceeded('{ __typename }', { unused: '"[{,'.repeat(1_000_000) })).toEqual([]);
  const get = async (depth: number) => {
    const variables = `{"v": ${'['.repeat(depth)}${']'.repeat(depth)}}`;
    const search = new URLSearchParams({ query: '{ __typename }', variables });
    return (await (await fetch(`${server.operator.storefront.url}?${search}`)).json()).errors?.[0].extensions.limit;
  };
  expect([await get(32), await get(33)]).toEqual([undefined, 'inputDepth']);
});

test('a formula of any length is told the limit on formulas', async () => {
  const { errors } = await server.operator.attempt('formulaTry', { input: { formula: '1+'.repeat(100_000) } });
  expect(errors).toMatchObject([{ message: expect.stringContaining('at most 4000 characters') }]);
});

test('the standard introspection query passes on both endpoints', async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    inputValueDeprecation: true,
  });
  for (const endpoint of [server.operator, server.operator.storefront]) {
    expect(
      buildClientSchema((await endpoint.send(query)).data)
        .getQueryType()
        ?.getFields(),
    ).toHaveProperty('quotePreview');
  }
});

test('full pages of bundles and of quotes pass', async () => {
  const bundles = `{ products(first: 250) { totalCount nodes { ...P options { required product { ...P options { product { ...P } } } } } } }
    fragment P on Product {
      sku name description priceTags { code tiers { upTo discountPercent } }
      prices { uom currency method listPrice tiers { upTo unitPrice } }
    }`;
  const quotes = `{ quotes(first: 250) { nodes { number account { name } lines { ...L children { ...L children { ...L } } } } } }
    fragment L on QuoteLine {
      id sku name quantity listTotalPrice subtotal discountAmount totalPrice metrics { mrr arr }
      waterfall { description amount } segments { startDate endDate totalPrice } appliedPriceTags { code }
    }`;
  expect(await exceeded(bundles)).toEqual([]);
  expect(await exceeded(bundles, {}, server.operator.storefront)).toEqual([]);
  expect(await exceeded(quotes)).toEqual([]);
});
