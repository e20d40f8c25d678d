import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { brief, Client } from '../support/client.js';
import { errorCodes } from '../support/outcomes.js';
import { START_OF_TESTS, useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';

const server = useServer();
const signIn = async (client: Client) => errorCodes(await client.send('{ viewer { id } }'));
const keyOf = (client: Client) => client.query('viewer', {}, 'id');

test.each([
  ['apiKeyCreate', { name: 'Reports', roles: ['VIEWER'] }],
  ['tenantCreate', { slug: 'secretive', name: 'Secretive' }],
])('the secret of %s is shown once, and only its hash is stored', async (field, input) => {
  const create = () => server.operator.mutate(field, { input, idempotencyKey: field }, 'secret apiKey { id hint }');
  const { secret, apiKey } = await create();
  expect(apiKey.hint).toBe(secret.slice(-4));

  const again = await create();
  expect([again.secret, again.apiKey, brief(again.warnings)]).toEqual([
    null,
    apiKey,
    ['SECRET_ALREADY_SHOWN idempotencyKey'],
  ]);
  expect(await signIn(new Client(server.url, secret, ''))).toEqual([]);

  const stored = await dumpTables(server);
  expect(stored).toContain(createHash('sha256').update(secret).digest('hex'));
  expect(stored).not.toContain(secret);
  expect(stored).not.toContain(server.operatorKey);
});

test('a key works until the instant that it expires', async () => {
  const key = await (await server.newTenant()).as('VIEWER', { expiresAt: '2026-03-10T14:00:00+01:00' });
  server.now = '2026-03-10T12:59:59.999Z';
  expect(await signIn(key)).toEqual([]);
  server.now = '2026-03-10T13:00:00.000Z';
  expect(await signIn(key)).toEqual(['UNAUTHENTICATED']);
});

test('a revoked key stops at once, and revoking it again changes nothing', async () => {
  const owner = await server.newTenant();
  const viewer = await owner.as('VIEWER');
  const key = await keyOf(viewer);
  await owner.mutate('apiKeyRevoke', key);
  expect(await signIn(viewer)).toEqual(['UNAUTHENTICATED']);
  server.now = '2026-04-01T00:00:00.000Z';
  expect((await owner.mutate('apiKeyRevoke', key, 'apiKey { revokedAt }')).apiKey).toEqual({
    revokedAt: START_OF_TESTS,
  });
});

test("an admin cannot make or revoke an owner's key", async () => {
  const owner = await server.newTenant();
  const [admin, second] = [await owner.as('ADMIN'), await owner.as('OWNER')];
  const input = { name: 'Mine', roles: ['VIEWER', 'OWNER'] };
  expect(errorCodes(await admin.call('apiKeyCreate', { input }, 'secret'))).toEqual(['FORBIDDEN']);
  expect(errorCodes(await admin.call('apiKeyRevoke', await keyOf(second), 'apiKey { id }'))).toEqual(['FORBIDDEN']);
  expect(await signIn(second)).toEqual([]);
});

test("neither the last working owner's key nor the operator's can be revoked", async () => {
  const owner = await server.newTenant();
  await owner.as('OWNER', { expiresAt: '2026-03-11T00:00:00Z' });
  server.now = '2026-03-12T00:00:00.000Z';
  await server.operator.as('OWNER');
  for (const client of [owner, server.operator]) {
    expect(await client.refusals('apiKeyRevoke', await keyOf(client))).toEqual(['BUSINESS_LOGIC_ERROR id']);
  }
});

test.each([
  [{ roles: [] }, 'MISSING_PARAMETER input.roles'],
  [{ roles: ['admin'] }, 'INVALID_INPUT input.roles.0'],
  [{ roles: ['PARTNER', 'VIEWER'] }, 'INVALID_INPUT input.roles'],
  [{ roles: ['PARTNER'], partnerAccountId: 'none' }, 'INVALID_INPUT input.partnerAccountId'],
  [{ expiresAt: START_OF_TESTS }, 'INVALID_INPUT input.expiresAt'],
  [{ expiresAt: '2027-02-30T00:00:00Z' }, 'INVALID_INPUT input.expiresAt'],
  [{ expiresAt: '2027-01-01T00:00:00' }, 'INVALID_INPUT input.expiresAt'],
])('a key with %j is refused', async (fields, error) => {
  const input = { name: 'Key', roles: ['VIEWER'], ...fields };
  expect(await server.operator.refusals('apiKeyCreate', { input })).toEqual([error]);
});

test('a role that is not built in is taken with a warning', async () => {
  const { warnings } = await server.operator.mutate('apiKeyCreate', {
    input: { name: 'Key', roles: ['VIEWER', 'LEGAL'] },
  });
  expect(brief(warnings)).toEqual(['CUSTOM_ROLE input.roles.1']);
});

test.each([
  ['ASC', ['Soon', 'Later', 'Owner', 'Never']],
  ['DESC', ['Later', 'Soon', 'Never', 'Owner']],
])('pages by expiry, %s, end with the keys that never expire', async (direction, expected) => {
  const owner = await server.newTenant();
  await owner.as('VIEWER', { name: 'Later', expiresAt: '2028-01-01T00:00:00Z' });
  await owner.as('VIEWER', { name: 'Never' });
  await owner.as('VIEWER', { name: 'Soon', expiresAt: '2027-01-01T00:00:00Z' });
  let after: string | undefined;
  for (const name of expected) {
    const { edges } = await owner.query(
      'apiKeys',
      { sortBy: 'EXPIRES_AT', direction, first: 1, after },
      'edges { cursor node { name } }',
    );
    expect(edges).toMatchObject([{ node: { name } }]);
    after = edges[0].cursor;
  }
});
