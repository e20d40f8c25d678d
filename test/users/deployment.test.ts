import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { linkIn, Mailbox } from '../documents/mailbox.js';
import { TestServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { Browser, invite, tokenOf } from './support.js';

const SECURE = /^__Host-pricewright_session=[\da-f]{64}; Max-Age=604800; Path=\/; HttpOnly; Secure; SameSite=Strict$/;

describe('behind a trusted proxy that sends mail', () => {
  const [server, mailbox] = [new TestServer(), new Mailbox()];
  beforeAll(async () => {
    const settings = { TRUSTED_PROXIES: '127.0.0.1', SMTP_URL: await mailbox.start(), MAIL_FROM: 'sales@example.com' };
    await server.start({ settings });
  });
  afterAll(async () => {
    await server.stop();
    await mailbox.stop();
  });
  async function mails() {
    await server.runJobs();
    return mailbox.take();
  }

  test('an invitation is mailed, and using its link voids the one that the admin saw', async () => {
    const owner = await server.newTenant({ name: 'Harbour Group' });
    const { id, link } = await invite(owner, 'VIEWER');
    const [mail, ...others] = await mails();
    expect([mail.recipients, mail.subject, others]).toEqual([
      ['viewer@example.com'],
      'You are invited to Harbour Group on Pricewright',
      [],
    ]);
    expect(mail.text).toContain('until 2026-03-17 12:00 UTC');
    expect(mail.text).toContain(`sign in as viewer@example.com, in the workspace "${owner.slug}"`);
    expect(await dumpTables(server)).not.toContain(tokenOf(linkIn(mail)));
    expect((await new Browser(owner).useLink(linkIn(mail))).status).toBe(200);
    expect((await new Browser(owner).useLink(link)).status).toBe(404);

    await owner.mutate('userLinkCreate', { id });
    const [reset] = await mails();
    expect(reset.subject).toBe('Choose a new password for Harbour Group on Pricewright');
    expect(reset.text).toContain('until 2026-03-11 12:00 UTC');
  });

  test('a link that was voided is not mailed, and a refused one stays out of the database', async () => {
    const owner = await server.newTenant();
    await owner.mutate('userDisable', { id: (await invite(owner, 'VIEWER')).id });
    expect(await mails()).toEqual([]);
    mailbox.refusals.push(550);
    await invite(owner, 'BILLING');
    await mails();
    const dump = await dumpTables(server);
    expect(dump).toContain('MAIL_FAILED');
    expect(dump).not.toContain(tokenOf(linkIn(mailbox.refused[0])));
  });

  test('the cookie is Secure where the proxy says https, and counts only with its prefix', async () => {
    const owner = await server.newTenant();
    const browser = new Browser(owner, { 'x-forwarded-proto': 'https' });
    const { headers } = await browser.useLink((await invite(owner, 'VIEWER')).link);
    expect(headers.get('set-cookie')).toMatch(SECURE);
    expect(await browser.isSignedIn()).toBe(true);
    browser.cookie = browser.cookie.replace('__Host-', '');
    expect(await browser.isSignedIn()).toBe(false);
  });
});

test('with an https PUBLIC_URL, links start with it and the cookie is Secure', async () => {
  // The server reports only its public URL, so the port is chosen here.
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = new TestServer();
  await server.start({ settings: { PORT: String(port), PUBLIC_URL: 'https://quotes.example.com' } });
  onTestFinished(() => server.stop());

  const link = server.running.ownerLink!;
  expect(link).toMatch(/^https:\/\/quotes\.example\.com\/console\/welcome#/);
  const browser = new Browser({ origin: `http://127.0.0.1:${port}`, slug: 'default' });
  expect((await browser.useLink(link)).headers.get('set-cookie')).toMatch(SECURE);
});
