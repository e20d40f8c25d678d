import { expect, test } from 'vitest';
import { COMMAND_LINE, findTenant } from '../../src/access/caller.js';
import { transactAs } from '../../src/access/transact.js';
import { Counter } from '../../src/db/counter.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('what a failed action left running cannot write into the next transaction', async () => {
  const { services } = server.running;
  const transact = transactAs(services, {
    tenant: await findTenant(services.database.reader, 'default'),
    caller: COMMAND_LINE,
  });
  let leftBehind;
  const failing = transact(({ store }) => {
    leftBehind = async () => store.insert(Counter, [{ series: 'stray', value: 1 }]);
    throw new Error('Refused');
  });
  await expect(failing).rejects.toThrow('Refused');

  await transact(() => expect(leftBehind()).rejects.toThrow('Refused'));
  expect(await transact(({ store }) => store.find(Counter, { series: 'stray' }))).toEqual([]);
});
