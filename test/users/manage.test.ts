import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { errorCodes, race } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Browser, invite, PASSWORD, signedIn } from './support.js';

const server = useServer();

test('an admin can neither make nor manage an owner', async () => {
  const owner = await server.newTenant();
  const [admin, { id }, viewer] = [
    await owner.as('ADMIN'),
    await invite(owner, 'OWNER'),
    await invite(owner, 'VIEWER'),
  ];
  const promotion = { id: viewer.id, input: { roles: ['OWNER'] } };
  const calls: [string, object][] = [
    ['userInvite', { input: { email: 'new@example.com', roles: ['OWNER'] } }],
    ['userUpdate', promotion],
    ['userUpdate', { id, input: { email: 'new@example.com' } }],
    ['userLinkCreate', { id }],
    ['userDisable', { id }],
    ['userSessionsRevoke', { id }],
  ];
  for (const [field, args] of calls)
    expect(errorCodes(await admin.call(field, args, '__typename'))).toEqual(['FORBIDDEN']);
  await owner.mutate('userUpdate', promotion);
  expect((await new Browser(owner).useLink(viewer.link)).status).toBe(404);
  expect(await owner.refusals('userInvite', { input: { email: 'VIEWER@example.com', roles: [] } })).toEqual([
    'MISSING_PARAMETER input.roles',
    'ALREADY_EXISTS input.email',
  ]);
  expect(await server.operator.refusals('userDisable', { id })).toEqual(['NOT_FOUND id']);
});

test('one owner stays, even when two are removed at once', async () => {
  const owner = await server.newTenant();
  const users = [await signedIn(owner, 'OWNER'), await signedIn(owner, 'OWNER', { email: 'second@example.com' })];
  const demotions = users.map(({ id }) => owner.attempt('userUpdate', { id, input: { roles: ['ADMIN'] } }));
  expect(await race(demotions)).toEqual(['BUSINESS_LOGIC_ERROR input.roles', 'ok']);
  expect(await race(users.map(({ id }) => owner.attempt('userDisable', { id })))).toEqual([
    'BUSINESS_LOGIC_ERROR id',
    'ok',
  ]);
});

test('disabling, revoking and a new password end sessions', async () => {
  const owner = await server.newTenant();
  const [user, other] = [await signedIn(owner, 'VIEWER'), new Browser(owner)];
  const { id, email } = user;
  await owner.mutate('userDisable', { id });
  await owner.mutate('userEnable', { id });
  expect(await user.isSignedIn()).toBe(false);
  await Promise.all([user.signIn(email), other.signIn(email)]);
  const newPassword = 'another long password';
  expect(await user.refusals('passwordChange', { currentPassword: 'wrong', newPassword })).toEqual([
    'INVALID_INPUT currentPassword',
  ]);
  expect(await user.refusals('passwordChange', { currentPassword: PASSWORD, newPassword: 'short' })).toEqual([
    'INVALID_INPUT newPassword',
  ]);
  await user.mutate('passwordChange', { currentPassword: PASSWORD, newPassword });
  expect([await user.isSignedIn(), await other.isSignedIn()]).toEqual([true, false]);
  expect((await other.signIn(email, newPassword)).status).toBe(200);
  await owner.mutate('userSessionsRevoke', { id });
  expect([await user.isSignedIn(), await other.isSignedIn()]).toEqual([false, false]);
});

test('ten failures block an account, until a new link is used', async () => {
  const owner = await server.newTenant();
  const { id, email } = await invite(owner, 'VIEWER');
  const browser = new Browser(owner);
  const answers = await Promise.all(Array.from({ length: 12 }, () => browser.signIn(email)));
  expect(answers.filter(({ status }) => status === 429).map(({ headers }) => headers.get('retry-after'))).toEqual([
    '900',
    '900',
  ]);
  await browser.useLink((await owner.mutate('userLinkCreate', { id }, 'link')).link);
  expect((await browser.signIn(email)).status).toBe(200);
});

test('a user cannot approve their own quote', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10));
  await owner.mutate('approvalRuleCreate', {
    input: { name: 'All', type: 'TOTAL_ACV', threshold: 1, role: 'SALES_REP' },
  });
  const rep = await signedIn(owner, 'SALES_REP');
  const { id, createdById } = await rep.quote({ lines: [line('SEAT')] }, 'createdById');
  await rep.mutate('quoteSubmit', { id });
  expect([createdById, await rep.refusals('quoteApprove', { id })]).toEqual([rep.id, ['SELF_APPROVAL id']]);
});

test("a partner's users share their work with each other, and see nobody else's", async () => {
  const owner = await server.newTenant();
  const partnerAccountId = await owner.account({ name: 'Reseller' });
  const first = await signedIn(owner, 'PARTNER', { partnerAccountId });
  const second = await signedIn(owner, 'PARTNER', { partnerAccountId, email: 'second@example.com' });
  await owner.account({ name: 'Direct customer' });
  const resoldId = await first.account({ name: 'Resold customer' });
  const seen = async () => (await second.query('accounts', {}, 'nodes { name }')).nodes.map(({ name }) => name);
  expect(await seen()).toEqual(['Resold customer']);
  expect(errorCodes(await second.call('users', {}, 'totalCount'))).toEqual(['FORBIDDEN']);
  const change = (input: object) => owner.refusals('userUpdate', { id: second.id, input });
  expect(await change({ roles: ['PARTNER', 'VIEWER'] })).toEqual(['INVALID_INPUT input.roles']);
  expect(await change({ partnerAccountId: null })).toEqual([]);
  expect(await seen()).toEqual([]);

  await first.mutate('accountDelete', { id: resoldId });
  expect(await owner.refusals('accountDelete', { id: partnerAccountId })).toEqual(['IN_USE id']);
  await owner.mutate('userDisable', { id: first.id });
  await owner.mutate('accountDelete', { id: partnerAccountId });
  expect(await owner.refusals('userEnable', { id: first.id })).toEqual(['BUSINESS_LOGIC_ERROR id']);
});

test("a password's length is counted in characters", async () => {
  const owner = await server.newTenant();
  const { link } = await invite(owner, 'VIEWER');
  const statusOf = async (length: number) =>
    (await new Browser(owner).useLink(link, { password: '🔑'.repeat(length) })).status;
  expect([await statusOf(11), await statusOf(257), await statusOf(256)]).toEqual([400, 400, 200]);
});
