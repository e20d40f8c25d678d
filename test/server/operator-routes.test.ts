import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();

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
