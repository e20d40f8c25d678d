import { expect, test } from 'vitest';
import { Client } from '../support/client.js';
import { errorCodes, race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('the operator creates a tenant with an owner, a default book and dollars', async () => {
  const { secret } = await server.operator.mutate(
    'tenantCreate',
    { input: { slug: 'north', name: 'North' } },
    'secret',
  );
  const owner = new Client(server.url, secret, 'north');
  expect(await owner.query('viewer', {}, 'roles tenant { slug currency timeZone }')).toEqual({
    roles: ['OWNER'],
    tenant: { slug: 'north', currency: 'USD', timeZone: 'UTC' },
  });
  expect(await owner.query('priceBooks', {}, 'totalCount')).toEqual({ totalCount: 1 });
  expect(await server.operator.query('tenants', { search: 'nor' }, 'nodes { name }')).toEqual({
    nodes: [{ name: 'North' }],
  });
});

test('another owner of the default tenant is not the operator', async () => {
  const owner = await server.operator.as('OWNER');
  expect(errorCodes(await owner.call('tenantCreate', { input: { slug: 'x', name: 'X' } }, 'secret'))).toEqual([
    'FORBIDDEN',
  ]);
});

test('a slug goes to one of those who race for it', async () => {
  const attempts = times(2, () => server.operator.attempt('tenantCreate', { input: { slug: 'prize', name: 'Prize' } }));
  expect(await race(attempts)).toEqual(['ALREADY_EXISTS input.slug', 'ok']);
});

test('every bad field is reported at once', async () => {
  const input = { currency: 'ZZZ', name: '', slug: 'Not A Slug', timeZone: 'Mars/Olympus' };
  expect((await server.operator.refusals('tenantCreate', { input })).sort()).toEqual(
    Object.keys(input).map((name) => `INVALID_INPUT input.${name}`),
  );
});

test.each(['PST', 'ACT', '+01:00', '2026-01-01T00:00Z', ''])(
  'the time zone "%s" is refused, and the tenant still works',
  async (timeZone) => {
    const owner = await server.newTenant();
    expect(await owner.refusals('tenantUpdate', { input: { timeZone } })).toEqual(['INVALID_INPUT input.timeZone']);
    expect(await owner.query('viewer', {}, 'tenant { timeZone }')).toEqual({ tenant: { timeZone: 'UTC' } });
  },
);

test('a setting left out stays, and null resets it', async () => {
  const owner = await server.newTenant({ currency: 'EUR', timeZone: 'Europe/Berlin' });
  await owner.mutate('tenantUpdate', { input: { name: 'Renamed', currency: null }, expectedVersion: 1 });
  expect((await owner.query('viewer', {}, 'tenant { name currency timeZone version }')).tenant).toEqual({
    name: 'Renamed',
    currency: 'USD',
    timeZone: 'Europe/Berlin',
    version: 2,
  });
  expect(await owner.refusals('tenantUpdate', { input: {}, expectedVersion: 1 })).toEqual([
    'VERSION_CONFLICT expectedVersion',
  ]);
  expect(await owner.refusals('tenantUpdate', { input: { name: null } })).toEqual(['MISSING_PARAMETER input.name']);
});

test("the viewer's day is that of the tenant's time zone", async () => {
  const dayIn = async (timeZone: string) =>
    (await (await server.newTenant({ timeZone })).query('viewer', {}, 'today')).today;
  // The two are 25 hours apart, so their days always differ.
  expect(await dayIn('UTC')).toBe('2026-03-10');
  expect((await dayIn('Pacific/Kiritimati')) > (await dayIn('Pacific/Pago_Pago'))).toBe(true);
});
