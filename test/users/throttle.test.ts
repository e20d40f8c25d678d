import { Semaphore } from 'async-mutex';
import { scryptSync } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { User } from '../../src/access/user.js';
import { isPassword } from '../../src/users/passwords.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Browser, invite, PASSWORD } from './support.js';

const server = useServer({ settings: { TRUSTED_PROXIES: '127.0.0.1' } });

/** A hash names its own cost, and fifty at the real one would take too long. */
const CHEAP_HASH = `scrypt$16$8$1$${btoa('salt')}$${scryptSync(PASSWORD, 'salt', 32, { N: 16 }).toString('base64')}`;

async function newUser(owner: Client, email: string) {
  const { id } = await invite(owner, 'VIEWER', { email });
  await server.running.services.database.transaction((manager) =>
    manager.update(User, { id }, { status: 'ACTIVE', passwordHash: CHEAP_HASH }),
  );
  return email;
}

test('an address, or an IPv6 network, may fail fifty times in 15 minutes, whatever succeeds in between', async () => {
  const owner = await server.newTenant();
  const from = (address: string) => new Browser(owner, { 'x-forwarded-for': address });
  const email = await newUser(owner, 'right@example.com');
  for (let i = 1; i <= 5; i++) {
    const other = await newUser(owner, `wrong${i}@example.com`);
    const browser = from(`2001:db8::${i}`);
    expect((await browser.signIn(email)).status).toBe(200);
    const answers = await Promise.all(times(10, () => browser.signIn(other, 'not the password')));
    expect(answers.map(({ status }) => status)).toEqual(times(10, () => 401));
  }
  const blocked = await from('2001:db8::ffff').signIn(email);
  expect([blocked.status, blocked.headers.get('retry-after')]).toEqual([429, '900']);
  expect((await from('2001:db8:0:1::1').signIn(email)).status).toBe(200);
  server.now = '2026-03-10T12:15:00.000Z';
  expect((await from('2001:db8::ffff').signIn(email)).status).toBe(200);
});

test('tries that a busy server turns away do not block the account', async () => {
  const owner = await server.newTenant();
  const [browser, email] = [new Browser(owner), await newUser(owner, 'patient@example.com')];
  await browser.signIn(email);

  // Holds the queue of hashes full. The database's mutex is built on the same class, so only these 32 are held.
  let release = () => undefined as unknown;
  const held = new Promise((resolve) => (release = () => resolve(Buffer.alloc(32))));
  onTestFinished(() => void release());
  const hold = vi.spyOn(Semaphore.prototype, 'runExclusive').mockReturnValue(held);
  const queue = times(32, () => isPassword('any', CHEAP_HASH));
  hold.mockRestore();

  const change = { currentPassword: PASSWORD, newPassword: 'another long password' };
  for (let i = 0; i < 10; i++) {
    const { status, headers } = await browser.signIn(email);
    expect([status, headers.get('retry-after')]).toEqual([429, '5']);
    expect(await browser.refusals('passwordChange', change)).toEqual(['LIMIT_EXCEEDED currentPassword']);
  }
  release();
  await Promise.all(queue);
  expect((await browser.signIn(email)).status).toBe(200);
});
