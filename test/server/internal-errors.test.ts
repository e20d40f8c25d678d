import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../../src/server/settings.js';
import { startServer } from '../../src/server/start-server.js';
import { Client } from '../support/client.js';
import { scratchDatabase } from '../support/database.js';

const MASKED = {
  message: 'Something went wrong on the server. Its log has the cause.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
};

/** A server whose database has lost a table. */
async function serverWithout(table: string) {
  const scratch = await scratchDatabase();
  const running = await startServer(readSettings({ PORT: '0', DATABASE_URL: scratch.url, LOG_LEVEL: 'silent' }));
  onTestFinished(() => running.stop().then(scratch.drop));
  await running.services.database.transaction((manager) => manager.query(`DROP TABLE ${table}`));
  return new Client(running.url, running.generatedSecret ?? '', 'default');
}

test('a failure halfway through a mutation shows no stack or SQL, and writes nothing', async () => {
  const operator = await serverWithout('item_references');
  const input = { name: 'Child', parentId: await operator.account() };
  expect(await operator.call('accountCreate', { input }, 'account { id }')).toEqual({
    data: null,
    errors: [{ ...MASKED, path: ['result'] }],
  });
  expect(await operator.query('accounts', {}, 'totalCount')).toEqual({ totalCount: 1 });
});

test('nor does a failure before GraphQL starts', async () => {
  const operator = await serverWithout('api_keys');
  expect(await operator.send('{ viewer { id } }')).toEqual({ errors: [MASKED] });
});
