import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();

test.each([
  ['/graphql', 10 * 1024 * 1024, 'bodyBytes'],
  ['/storefront/graphql', 256 * 1024, 'storefrontBodyBytes'],
])('%s takes a body of %i bytes, and no more', async (path, maximum, limit) => {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${server.operatorKey}` };
  const body = '{"query": "{ __typename }"}'.padEnd(maximum);
  expect((await fetch(server.url + path, { method: 'POST', headers, body })).status).toBe(200);

  // The server refuses by the declared length and hangs up, so sending the body too could break the pipe first.
  const oversized = request(server.url + path, {
    method: 'POST',
    headers: { ...headers, 'content-length': maximum + 1 },
  });
  oversized.flushHeaders();
  const [response] = await once(oversized, 'response');
  expect(response.statusCode).toBe(413);
  expect(await json(response)).toMatchObject({
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit, maximum } }],
  });
  oversized.destroy();
});
