import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();

test.each(['/graphql', '/storefront/graphql'])('%s meets every MUST of GraphQL over HTTP', async (path) => {
  const fetchFn = (url, init = {}) =>
    fetch(url, { ...init, headers: { ...init.headers, authorization: `Bearer ${server.operatorKey}` } });
  const musts = (await auditServer({ url: server.url + path, fetchFn })).filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});
