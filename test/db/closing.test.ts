import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Counter } from '../../src/db/counter.js';
import { Store } from '../../src/db/store.js';
import { openServices } from '../../src/server/services.js';
import { scratchDatabase } from '../support/database.js';

test('closing waits for a transaction that is under way', async () => {
  const scratch = await scratchDatabase();
  onTestFinished(() => scratch.drop());
  const { database } = await openServices(scratch.url);
  let closed;
  await database.transaction(
    async (manager) => {
      closed = database.close();
      await setTimeout(50);
      await new Store(manager, { tenantId: 'late' }).nextNumber('series');
    },
    { sharesCommit: true },
  );
  await closed;

  const reopened = (await openServices(scratch.url)).database;
  expect(await new Store(reopened.reader, { tenantId: 'late' }).find(Counter, {})).toMatchObject([{ value: 1 }]);
  await reopened.close();
});
