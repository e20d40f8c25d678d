import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would pick graphql's ES build and its dependants the CommonJS one, and the two reject each other's types.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
