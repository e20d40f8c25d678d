import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer({ rateLimits: { requestsPerKey: 5, requestsPerAddress: 3 } });

const get = (path: string, headers = {}) => fetch(server.url + path, { headers });
const bearer = (key: string) => ({ authorization: `Bearer ${key}` });

test("metrics need the operator's key, and name routes without what was in them", async () => {
  const owner = await server.newTenant();
  await get('/quote/secret-token');
  expect((await get('/metrics')).status).toBe(401);
  expect((await get('/metrics', bearer(owner.key))).status).toBe(403);
  const text = await (await get('/metrics', bearer(server.operatorKey))).text();
  expect(text).toContain('pricewright_request_duration_seconds_count{route="/quote/:token",status="404"} 1');
  expect(text).toMatch(/^pricewright_jobs_due \d+$/m);
  expect(text).toContain('process_resident_memory_bytes');
  expect(text).not.toContain('secret-token');
});

test("a response has an ID: a proxy's if it is plain, else a new one", async () => {
  const idOf = async (given: string) => (await get('/ready', { 'x-request-id': given })).headers.get('x-request-id');
  expect(await idOf('edge-42')).toBe('edge-42');
  expect(await idOf('"}{')).toMatch(/^[\da-f-]{36}$/);
});

test.each([
  ['requestsPerKey', 5, '/graphql'],
  ['requestsPerAddress', 3, '/storefront/graphql'],
])('past %s the refusal names the limit, and other keys go on', async (limit, maximum, path) => {
  const { key } = await server.operator.as('VIEWER');
  const ask = (as = key) => get(`${path}?query={__typename}`, bearer(as));
  for (let i = 0; i < maximum; i++) expect((await ask()).status).toBe(200);
  const refused = await ask();
  expect([refused.status, refused.headers.has('retry-after')]).toEqual([429, true]);
  expect(await refused.json()).toMatchObject({ errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit, maximum } }] });
  expect((await get('/graphql?query={__typename}', bearer(server.operatorKey))).status).toBe(200);
});
