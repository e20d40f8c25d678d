import { defineConfig } from 'vitest/config';

const PACKAGE_TESTS = 'test/package/*.test.ts';
const BROWSER_TESTS = 'test/browser/*.test.ts';

export default defineConfig(({ mode }) => ({
  // Vite would pick graphql's ES build and its dependants the CommonJS one, and the two reject each other's types.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  // The package tests install from the registry and the browser tests need Chromium, so `npm test` leaves them out.
  // The others share their modules, since building both schemas for each file would take longer than the tests.
  test:
    mode === 'package'
      ? { include: [PACKAGE_TESTS], testTimeout: 900_000, hookTimeout: 900_000 }
      : {
          include: [mode === 'browser' ? BROWSER_TESTS : 'test/**/*.test.ts'],
          exclude: mode === 'browser' ? [] : [PACKAGE_TESTS, BROWSER_TESTS],
          isolate: false,
          testTimeout: mode === 'browser' ? 240_000 : 60_000,
          hookTimeout: 60_000,
        },
}));
