import { expect, onTestFinished, test } from 'vitest';
import { TestServer } from '../support/server.js';

const QUERY = '?query={__typename}';

async function start() {
  const server = new TestServer();
  await server.start({ rateLimits: { requestsPerKey: 5, requestsPerAddress: 3 } });
  onTestFinished(() => server.stop());
  const get = (path: string, key: string) => fetch(server.url + path, { headers: { authorization: `Bearer ${key}` } });
  return { server, get };
}

test.each([
  ['requestsPerKey', 5, `/graphql${QUERY}`, 200],
  ['requestsPerKey', 5, '/catalog/export', 200],
  ['requestsPerKey', 5, '/metrics', 403],
  ['requestsPerAddress', 3, `/storefront/graphql${QUERY}`, 200],
  ['requestsPerAddress', 3, `/storefront/nobody/graphql${QUERY}`, 404],
  ['requestsPerAddress', 3, `/graphql${QUERY}`, 401],
])('past %s of %i at %s, the refusal names the limit, and other keys go on', async (limit, maximum, path, status) => {
  const { server, get } = await start();
  const key = status === 401 ? 'unknown' : (await server.operator.as('VIEWER')).key;
  for (let i = 0; i < maximum; i++) expect((await get(path, key)).status).toBe(status);
  const refused = await get(path, key);
  expect([refused.status, refused.headers.has('retry-after')]).toEqual([429, true]);
  expect(await refused.json()).toMatchObject({ errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit, maximum } }] });
  expect((await get(`/graphql${QUERY}`, server.operatorKey)).status).toBe(200);
});
