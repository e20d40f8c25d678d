import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('an account is created, changed and deleted', async () => {
  const shop = await server.newTenant();
  const input = {
    name: 'Example GmbH',
    email: 'ap@example.com',
    country: 'DE',
    currency: 'EUR',
    customFields: { a: 1 },
  };
  const selection = 'name email country currency customFields version';
  const id = await shop.account(input);
  expect(await shop.query('account', { id }, selection)).toEqual({ ...input, version: 1 });

  await shop.mutate('accountUpdate', { id, input: { email: null, country: 'AT', customFields: { b: 2 } } });
  expect(await shop.query('account', { id }, selection)).toEqual({
    ...input,
    email: null,
    country: 'AT',
    customFields: { a: 1, b: 2 },
    version: 2,
  });

  expect(await shop.refusals('accountDelete', { id, expectedVersion: 1 })).toEqual([
    'VERSION_CONFLICT expectedVersion',
  ]);
  expect(await shop.mutate('accountDelete', { id }, 'deletedId')).toMatchObject({ deletedId: id });
  expect(await shop.query('account', { id }, 'id')).toBeNull();
  expect(await shop.refusals('accountUpdate', { id, input: {} })).toEqual(['NOT_FOUND id']);
});

test('every bad field is reported at once', async () => {
  const shop = await server.newTenant();
  const input = {
    name: ' ',
    email: 'a@b',
    country: 'UK',
    currency: 'usd',
    parentId: 'none',
    priceBookCode: 'NONE',
    customFields: [],
  };
  expect((await shop.refusals('accountCreate', { input })).sort()).toEqual(
    Object.keys(input)
      .map((name) => `INVALID_INPUT input.${name}`)
      .sort(),
  );
  expect(await shop.query('accounts', {}, 'totalCount')).toEqual({ totalCount: 0 });
});

test('a name cannot be cleared', async () => {
  const shop = await server.newTenant();
  const args = { id: await shop.account(), input: { name: null } };
  expect(await shop.refusals('accountUpdate', args)).toEqual(['MISSING_PARAMETER input.name']);
});

test('of racing edits that expect one version, one wins', async () => {
  const shop = await server.newTenant();
  const args = { id: await shop.account(), input: { name: 'New' }, expectedVersion: 1 };
  expect(await race(times(2, () => shop.attempt('accountUpdate', args)))).toEqual([
    'VERSION_CONFLICT expectedVersion',
    'ok',
  ]);
});

test('deleting an account that is in use is refused, naming what uses it', async () => {
  const shop = await server.newTenant();
  await shop.products(monthly('SEAT', 10));
  const [customer, parent, partner] = [await shop.account(), await shop.account(), await shop.account()];
  const quote = await shop.quote({ accountId: customer, lines: [line('SEAT')] });
  const child = await shop.account({ name: 'Subsidiary', parentId: parent });
  await shop.as('PARTNER', { name: 'Reseller key', partnerAccountId: partner });

  for (const [id, user] of [
    [customer, 'quote "Q-2026-00001"'],
    [parent, 'account "Subsidiary"'],
    [partner, 'API key "Reseller key"'],
  ]) {
    expect((await shop.attempt('accountDelete', { id })).errors).toEqual([
      { code: 'IN_USE', field: ['id'], message: expect.stringContaining(user) },
    ]);
  }

  await shop.mutate('quoteUpdate', { id: quote.id, input: { accountId: child } });
  await shop.mutate('accountUpdate', { id: child, input: { parentId: null } });
  for (const id of [customer, parent]) expect(await shop.refusals('accountDelete', { id })).toEqual([]);
});

test("a partner's account can be deleted once its key is revoked and its work is gone", async () => {
  const shop = await server.newTenant();
  const id = await shop.account();
  const partner = await shop.as('PARTNER', { partnerAccountId: id });
  const customer = await partner.account();
  await shop.mutate('apiKeyRevoke', await partner.query('viewer', {}, 'id'));
  expect(await shop.refusals('accountDelete', { id })).toEqual(['IN_USE id']);
  await shop.mutate('accountDelete', { id: customer });
  expect(await shop.refusals('accountDelete', { id })).toEqual([]);
});

test('an account that is quoted and deleted at once ends up one or the other', async () => {
  const shop = await server.newTenant();
  await shop.products(monthly('SEAT', 10));
  const id = await shop.account();
  const input = { name: 'Deal', accountId: id, startDate: '2025-01-01', term: 12, lines: [line('SEAT')] };
  const [refusal, winner] = await race([shop.attempt('quoteCreate', { input }), shop.attempt('accountDelete', { id })]);
  expect(['IN_USE id', 'INVALID_INPUT input.accountId']).toContain(refusal);
  expect(winner).toBe('ok');
});

test('accounts are sorted, searched and filtered', async () => {
  const shop = await server.newTenant();
  const parentId = await shop.account({ name: 'Zeta', country: 'US' });
  await shop.account({ name: 'Éclair', country: 'FR', parentId, externalId: 'CRM-7' });
  await shop.account({ name: 'alpha', country: 'US', email: 'billing@example.com' });
  const names = async (args: object) =>
    (await shop.query('accounts', args, 'nodes { name }')).nodes.map(({ name }) => name);

  expect(await names({})).toEqual(['alpha', 'Éclair', 'Zeta']);
  expect(await names({ sortBy: 'CREATED_AT', direction: 'DESC', first: 2 })).toEqual(['alpha', 'Éclair']);
  expect(await names({ search: 'eclair crm-7' })).toEqual(['Éclair']);
  expect(await names({ search: 'billing@' })).toEqual(['alpha']);
  expect(await names({ filter: { country: ['US'] } })).toEqual(['alpha', 'Zeta']);
  expect(await shop.query('accounts', { filter: { parentId } }, 'nodes { parent { name } }')).toEqual({
    nodes: [{ parent: { name: 'Zeta' } }],
  });
});
