import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TestServer } from '../support/server.js';

const server = new TestServer();
const consoleFolder = mkdtempSync(join(tmpdir(), 'console-'));
beforeAll(() => {
  mkdirSync(join(consoleFolder, 'assets'));
  writeFileSync(join(consoleFolder, 'index.html'), '<meta nonce="__NONCE__"><link nonce="__NONCE__">');
  writeFileSync(join(consoleFolder, 'assets', 'main-abc123.js'), 'export {};');
  return server.start({ consoleFolder });
});
afterAll(async () => {
  await server.stop();
  rmSync(consoleFolder, { recursive: true });
});

test('every screen is the same page, never cached, under a strict policy with a nonce of its own', async () => {
  const nonces = new Set();
  for (const path of ['/console', '/console/', '/console/settings/users/new']) {
    const response = await fetch(server.url + path);
    const page = await response.text();
    const nonce = /nonce="([\w+/]{22}==)"/.exec(page)?.[1];
    nonces.add(nonce);
    expect(page).toBe(`<meta nonce="${nonce}"><link nonce="${nonce}">`);
    expect(response.headers.get('content-security-policy')?.split('; ')).toEqual([
      "default-src 'none'",
      "script-src 'self'",
      `style-src 'self' 'nonce-${nonce}'`,
      "img-src 'self' data:",
      "font-src 'self' data:",
      "connect-src 'self'",
      "base-uri 'none'",
      "form-action 'self'",
      "frame-ancestors 'none'",
    ]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
    });
  }
  expect(nonces.size).toBe(3);
});

test('an asset is cached for a year, and a missing one is neither the page nor cached', async () => {
  const { headers } = await fetch(`${server.url}/console/assets/main-abc123.js`);
  expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  expect(headers.get('content-type')).toContain('javascript');
  const missing = await fetch(`${server.url}/console/assets/main-old.js`);
  expect([missing.status, missing.headers.get('cache-control')]).toEqual([404, null]);
});

test("the server's own address leads to the console", async () => {
  expect((await fetch(server.url)).url).toBe(`${server.url}/console`);
});
