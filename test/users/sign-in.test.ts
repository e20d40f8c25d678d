import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { errorCodes, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { Browser, invite, PASSWORD, signedIn, tokenOf } from './support.js';

const server = useServer();
const VIEWER = { query: '{ viewer { id } }' };

test('an invited user chooses a password, signs out, and signs in again', async () => {
  const owner = await server.newTenant({ currency: 'EUR', timeZone: 'Europe/Berlin' });
  const { id, link } = await invite(owner, 'METERING', { email: 'Meters@Example.com' });
  expect(link).toMatch(new RegExp(`^${server.url}/console/welcome#[\\da-f]{64}$`));
  const browser = new Browser(owner);
  const email = 'meters@example.com';
  expect((await browser.post('/auth/link', { token: tokenOf(link) })).body).toEqual({
    email,
    name: email,
    tenant: owner.slug,
  });

  const { headers, body } = await browser.useLink(link, {
    name: ' Operations ',
    password: 'cafe\u0301 au lait, please',
  });
  expect(headers.get('set-cookie')).toMatch(
    /^pricewright_session=[\da-f]{64}; Max-Age=604800; Path=\/; HttpOnly; SameSite=Strict$/,
  );
  expect(await (await browser.fetch('/auth/session')).json()).toEqual({ csrfToken: body.csrfToken });
  expect(
    await browser.query('viewer', {}, 'kind id name email roles permissions tenant { currency timeZone }'),
  ).toEqual({
    ...{ kind: 'USER', id, name: 'Operations', email, roles: ['METERING'], permissions: ['self:read', 'usage:write'] },
    tenant: { currency: 'EUR', timeZone: 'Europe/Berlin' },
  });

  const { cookie } = browser;
  expect((await browser.post('/auth/sign-out', {}, { 'x-csrf-token': '' })).status).toBe(403);
  expect((await browser.post('/auth/sign-out')).headers.get('set-cookie')).toContain('Max-Age=0');
  browser.cookie = cookie;
  expect((await browser.post('/graphql', VIEWER)).status).toBe(401);
  expect((await browser.signIn(' METERS@example.com', 'caf\u00e9 au lait, please')).status).toBe(200);
  expect(await browser.query('viewer', {}, 'id')).toEqual({ id });
});

test('a link works once, even when it is used twice at once', async () => {
  const owner = await server.newTenant();
  const { link } = await invite(owner, 'VIEWER');
  const answers = await Promise.all(times(2, () => new Browser(owner).useLink(link)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 404]);
});

test('invitations and sessions last seven days, and their rows are then dropped', async () => {
  const owner = await server.newTenant();
  const [{ link }, user] = [await invite(owner, 'VIEWER'), await signedIn(owner, 'ADMIN')];
  const state = async () => [(await user.post('/auth/link', { token: tokenOf(link) })).status, await user.isSignedIn()];
  server.now = '2026-03-17T11:59:59.000Z';
  expect(await state()).toEqual([200, true]);
  server.now = '2026-03-17T12:00:00.000Z';
  expect(await state()).toEqual([404, false]);
  server.now = '2026-03-17T12:00:01.000Z';
  await server.runJobs();
  const { reader } = server.running.services.database;
  expect(await reader.query('SELECT id FROM user_sessions UNION SELECT id FROM user_links')).toEqual([]);
});

test('bad input is refused at its field, and leaves the link unused', async () => {
  const owner = await server.newTenant();
  const { link } = await invite(owner, 'VIEWER');
  const browser = new Browser(owner);
  const faults = ({ status, body }: Awaited<ReturnType<Browser['post']>>) => [
    status,
    ...body.errors.map(({ extensions }: { extensions: object }) => Object.values(extensions).join(' ')),
  ];
  expect(faults(await browser.useLink(link, { password: 'eleven char', name: ' ' }))).toEqual([
    400,
    'INVALID_INPUT password',
    'INVALID_INPUT name',
  ]);
  expect(faults(await browser.post('/auth/sign-in', { email: 'a\0', password: 1 }))).toEqual([
    400,
    'INVALID_INPUT email',
    'INVALID_INPUT password',
  ]);
  expect(faults(await browser.post('/auth/sign-in', []))).toEqual([400, 'BAD_REQUEST']);
  expect(faults(await browser.useLink(`${link}0`))).toEqual([404, 'NOT_FOUND token']);
  expect((await browser.useLink(link, { password: 'twelve chars' })).status).toBe(200);
});

test('every failed sign-in gets the same answer', async () => {
  const owner = await server.newTenant();
  const [active, disabled] = [await signedIn(owner, 'VIEWER'), await signedIn(owner, 'BILLING')];
  await owner.mutate('userDisable', { id: disabled.id });
  const browser = new Browser(owner);
  const answers = await Promise.all([
    browser.signIn(active.email, 'not the password'),
    browser.signIn('nobody@example.com'),
    browser.signIn(disabled.email),
    browser.signIn((await invite(owner, 'ADMIN')).email),
    browser.post('/auth/sign-in', { email: active.email, password: PASSWORD }),
    browser.post('/auth/sign-in', { email: active.email, password: PASSWORD, tenant: 'unknown' }),
  ]);
  const errors = [{ message: 'The email address or the password is wrong.', extensions: { code: 'UNAUTHENTICATED' } }];
  expect(answers.map(({ status, body }) => [status, body])).toEqual(times(6, () => [401, { errors }]));
});

test('the cookie needs the CSRF token of its own session, except for a download', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10));
  const { id } = await owner.quote({ lines: [line('SEAT')] });
  const [admin, other] = [await signedIn(owner, 'ADMIN'), await signedIn(owner, 'METERING')];
  for (const path of ['/graphql', '/catalog/import']) {
    const body = path === '/graphql' ? VIEWER : { products: [monthly('DESK', 5)] };
    expect((await admin.fetch(path, { method: 'POST', body: JSON.stringify(body) })).status).toBe(403);
    expect((await admin.post(path, body, { 'x-csrf-token': other.csrfToken })).status).toBe(403);
    expect((await admin.post(path, body)).status).toBe(200);
  }
  expect((await admin.fetch('/graphql?query={viewer{id}}')).status).toBe(403);

  for (const path of ['/catalog/export', `/quotes/${id}/pdf`, `/quotes/${id}/preview`]) {
    const { status, headers } = await admin.fetch(path);
    expect([status, headers.get('cache-control')]).toEqual([200, 'no-store']);
    expect((await other.fetch(path)).status).toBe(403);
    expect((await admin.fetch(path, { headers: { 'sec-fetch-site': 'same-site' } })).status).toBe(403);
  }
  expect(errorCodes((await admin.post('/graphql', VIEWER, { authorization: 'Bearer wrong' })).body)).toEqual([
    'UNAUTHENTICATED',
  ]);
});

test('CORS allows no credentials anywhere, and nothing under /auth', async () => {
  const browser = new Browser(server.operator, {
    origin: 'https://shop.example',
    'access-control-request-method': 'POST',
  });
  const allowed = async (method: string, path: string) => {
    const { headers } = await browser.fetch(path, { method });
    return [headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')];
  };
  expect(await allowed('OPTIONS', '/graphql')).toEqual(['*', null]);
  expect(await allowed('OPTIONS', '/auth/sign-in')).toEqual([null, null]);
  expect(await allowed('GET', '/auth/session')).toEqual([null, null]);
  expect((await browser.post('/auth/sign-in', {}, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
});

test('the database holds no password, token or session secret', async () => {
  const owner = await server.newTenant();
  const [user, { link }] = [await signedIn(owner, 'VIEWER'), await invite(owner, 'ADMIN')];
  const dump = await dumpTables(server);
  expect(dump).toContain('"passwordHash":"scrypt$131072$8$1$');
  for (const secret of [PASSWORD, tokenOf(link), user.cookie.split('=')[1], user.csrfToken])
    expect(dump).not.toContain(secret);
});
