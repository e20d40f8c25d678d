import config from '../../vitest.config.js';

const postgres = process.env.TEST_DATABASE_URL || 'postgres://postgres@127.0.0.1:5432/postgres';

export default {
  resolve: config({ mode: 'test' }).resolve,
  test: {
    include: ['test/releases/record.ts'],
    // The sample is always made on SQLite. PostgreSQL only shows which tables the migrations make there.
    env: { TEST_DATABASE_URL: '', RECORD_POSTGRES_URL: postgres },
    testTimeout: 300_000,
  },
};
