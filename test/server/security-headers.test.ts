import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();

test.each([
  ['/health', 'SAMEORIGIN'],
  ['/nothing', 'SAMEORIGIN'],
  ['/storefront/graphql?query={__typename}', null],
])('%s is never sniffed, and has the headers for pages unless it is the storefront', async (path, framing) => {
  const { headers } = await fetch(server.url + path);
  expect([headers.get('x-content-type-options'), headers.get('x-frame-options')]).toEqual(['nosniff', framing]);
});
