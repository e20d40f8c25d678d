import { expect, test } from 'vitest';
import { authenticate } from '../../src/access/caller.js';
import { createRowCache } from '../../src/db/loaders.js';
import { setUpOperator } from '../../src/tenants/set-up-operator.js';
import { START_OF_TESTS } from '../support/server.js';
import { useDatabase } from '../support/services.js';

const db = useDatabase();

const start = async (options = {}) => {
  const services = { database: db.database, catalogCache: createRowCache(), clock: () => new Date(START_OF_TESTS) };
  return (await setUpOperator(services, options)).generatedSecret;
};
const isOperator = async (secret = '') =>
  (await authenticate(db.database.reader, secret, START_OF_TESTS))?.caller.permissions.has('tenants:manage') ?? false;

test("the operator's key is generated once, and lasts until a setting or a reset replaces it", async () => {
  const generated = (await Promise.all([start(), start()])).filter(Boolean);
  expect(generated).toHaveLength(1);
  expect(await isOperator(generated[0])).toBe(true);

  expect(await start({ secret: 'chosen-in-the-settings' })).toBeUndefined();
  await start();
  expect([await isOperator(generated[0]), await isOperator('chosen-in-the-settings')]).toEqual([false, true]);

  const renewed = await start({ renew: true });
  expect([await isOperator('chosen-in-the-settings'), await isOperator(renewed)]).toEqual([false, true]);
});
