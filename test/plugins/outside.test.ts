import { expect, test } from 'vitest';
import { findTenant, SYSTEM } from '../../src/access/caller.js';
import { transactAs } from '../../src/access/transact.js';
import { useServer } from '../support/server.js';

const server = useServer();

async function transaction() {
  const { services } = server.running;
  return transactAs(services, { tenant: (await findTenant(services.database.reader, 'default'))!, caller: SYSTEM });
}

test('an action that catches the interruption is still rolled back, and made again', async () => {
  const transact = await transaction();
  const result = await transact(async ({ store, outside }) => [
    await store.nextNumber('caught'),
    await outside('key', async () => 'done').catch(() => 'interrupted'),
  ]);
  expect(result).toEqual([1, 'done']);
});

test('an action whose key never settles is refused, and writes nothing', async () => {
  const transact = await transaction();
  let attempts = 0;
  const restless = transact(async ({ store, outside }) => {
    await store.nextNumber('restless');
    await outside(`${++attempts}`, async () => null);
  });
  await expect(restless).rejects.toMatchObject({ errors: [{ code: 'VERSION_CONFLICT' }] });
  expect(attempts).toBe(12);
  expect(await transact(({ store }) => store.nextNumber('restless'))).toBe(1);
});

test('an action may take more tasks in a row than that, each of which runs once', async () => {
  const transact = await transaction();
  let runs = 0;
  const sum = await transact(async ({ outside }) => {
    let total = 0;
    for (let i = 0; i < 20; i++) total += await outside(`${i}`, async () => ++runs);
    return total;
  });
  expect([runs, sum]).toEqual([20, 210]);
});
