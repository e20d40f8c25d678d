import { expect, test } from 'vitest';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();
const QUERY = JSON.stringify({ query: '{ __typename }' });

function request(path: string, { headers = {}, ...init }: { method?: string; body?: string; headers?: object } = {}) {
  const usual = { 'content-type': 'application/json', authorization: `Bearer ${server.operatorKey}` };
  return fetch(server.url + path, {
    method: init.body === undefined ? 'GET' : 'POST',
    headers: { ...usual, ...headers },
    ...init,
  });
}

async function outcome(pending: Promise<Response>) {
  const response = await pending;
  return [response.status, ...errorCodes(await response.json())];
}

test('/health needs no key', async () => {
  const response = await fetch(`${server.url}/health`);
  expect([response.status, await response.json()]).toEqual([200, { status: 'ok' }]);
});

test.each(['', 'Bearer', 'Bearer unknown', 'Basic dXNlcg=='])(
  'the authorization "%s" is refused',
  async (authorization) => {
    const pending = request('/graphql', { body: QUERY, headers: { authorization } });
    expect(await outcome(pending)).toEqual([401, 'UNAUTHENTICATED']);
    expect((await pending).headers.get('www-authenticate')).toBe('Bearer');
  },
);

test.each([
  ['', 'BAD_REQUEST'],
  ['{"query": ', 'BAD_REQUEST'],
  ['{"variables": {"a": 1e5}, ', 'BAD_REQUEST'],
  ['null', 'BAD_REQUEST'],
  ['{}', 'BAD_REQUEST'],
  [`[${QUERY}]`, 'BAD_REQUEST'],
  ['{"query": 1}', 'BAD_REQUEST'],
  ['{"query": "{ __typename }", "variables": []}', 'BAD_REQUEST'],
  ['{"query": "{"}', 'GRAPHQL_PARSE_FAILED'],
  ['{"query": "{ nothing }"}', 'GRAPHQL_VALIDATION_FAILED'],
  ['{"query": "subscription { __typename }"}', 'GRAPHQL_VALIDATION_FAILED'],
  ['{"query": "{ __typename }", "operationName": "Other"}', 'OPERATION_RESOLUTION_FAILURE'],
  ['{"query": "query ($id: ID!) { quote(id: $id) { id } }"}', 'BAD_USER_INPUT'],
])('the body %s is refused with %s', async (body, code) => {
  expect(await outcome(request('/graphql', { body }))).toEqual([400, code]);
});

test("a null variable in a non-null argument is the caller's fault", async () => {
  const body = await server.operator.send('query ($by: QuoteSort) { quotes(sortBy: $by) { totalCount } }', {
    by: null,
  });
  expect(body.errors).toMatchObject([
    { message: expect.stringContaining('"sortBy"'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('the storefront says that it takes no mutations', async () => {
  const { errors } = await server.operator.storefront.send('mutation { quoteCreate { errors { code } } }');
  expect(errors).toMatchObject([
    { message: expect.stringContaining('mutation'), extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } },
  ]);
});

test.each(['text/plain', 'application/x-www-form-urlencoded', 'application/graphql'])(
  '%s is refused with advice',
  async (type) => {
    const response = await request('/graphql', { body: QUERY, headers: { 'content-type': type } });
    expect([response.status, (await response.json()).errors[0].message]).toEqual([
      415,
      expect.stringContaining('application/json'),
    ]);
  },
);

test('JSON may name its character set', async () => {
  expect(
    await outcome(request('/graphql', { body: QUERY, headers: { 'content-type': 'application/json; charset=utf-8' } })),
  ).toEqual([200]);
});

test.each(['/', '/graphql/more', '/storefront/nobody/graphql', '/storefront/%00/graphql'])(
  '%s is not found',
  async (path) => {
    expect(await outcome(request(path, { body: QUERY }))).toEqual([404, 'NOT_FOUND']);
  },
);

test('a URL that cannot be decoded is a bad request', async () => {
  expect(await outcome(request('/storefront/%zz/graphql'))).toEqual([400, 'BAD_REQUEST']);
});

test('GET runs queries, on the storefront without any header', async () => {
  const search = new URLSearchParams({ query: '{ products { totalCount } }' });
  const expected = { data: { products: { totalCount: 0 } } };
  expect(await (await request(`/graphql?${search}`)).json()).toEqual(expected);
  expect(await (await fetch(`${server.url}/storefront/graphql?${search}`)).json()).toEqual(expected);
});

test('GET runs no mutation', async () => {
  const search = new URLSearchParams({ query: 'mutation { accountCreate(input: { name: "A" }) { errors { code } } }' });
  expect(await outcome(request(`/graphql?${search}`))).toEqual([405, 'BAD_REQUEST']);
  expect(await server.operator.query('accounts', {}, 'totalCount')).toEqual({ totalCount: 0 });
});

test.each(['/graphql', '/storefront/graphql'])('a page on any origin may call %s, and read a refusal', async (path) => {
  const origin = 'https://shop.example';
  const preflight = await fetch(server.url + path, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' },
  });
  expect(preflight.status).toBe(204);
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': 'authorization',
  });
  const refused = await request(path, { body: '{', headers: { origin, authorization: '' } });
  expect([refused.ok, refused.headers.get('access-control-allow-origin')]).toEqual([false, '*']);
});
