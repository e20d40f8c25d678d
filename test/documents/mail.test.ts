import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { authenticate } from '../../src/access/caller.js';
import { transactAs } from '../../src/access/transact.js';
import { AuditEntry } from '../../src/events/audit/audit-entry.js';
import { sendQuote } from '../../src/quotes/workflow/send-quote.js';
import type { Client } from '../support/client.js';
import { START_OF_TESTS, TestServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { linkIn, Mailbox } from './mailbox.js';
import { acceptForm, draftQuote, get, pagesOf, post, PROSPECT, seller, sentQuote } from './support.js';

const mailbox = new Mailbox();
const server = new TestServer();
let owner: Client;

beforeAll(async () => {
  const settings = { MAIL_FROM: 'quotes@example.org', RATE_LIMIT: 'off', LOG_LEVEL: 'silent' };
  await server.start({ settings: { ...settings, SMTP_URL: await mailbox.start() } });
});
beforeEach(async () => {
  server.now = START_OF_TESTS;
  owner = await server.newTenant();
});
afterAll(() => server.stop().then(() => mailbox.stop()));

async function delivered(secondsFromStart = 0) {
  server.now = new Date(Date.parse(START_OF_TESTS) + secondsFromStart * 1000).toISOString();
  await server.runJobs();
  return mailbox.take();
}

async function mailEvents(subjectId: string) {
  const entries = await server.running.services.database.reader.findBy(AuditEntry, { subjectId });
  return entries.filter(({ type }) => type.startsWith('MAIL_'));
}

test('the buyer gets text, HTML and the PDF, and a link that works and is stored nowhere', async () => {
  await seller(owner);
  const { id, link } = await sentQuote(owner, {}, { message: 'As agreed.\n<b>Thanks</b>' });
  expect(await dumpTables(server)).not.toContain(link.slice(-64));
  const [mail, ...others] = await delivered();
  expect(others).toEqual([]);
  expect(mail).toMatchObject({
    recipients: ['buyer@example.com'],
    from: { value: [{ name: 'Sample Software GmbH', address: 'quotes@example.org' }] },
    replyTo: { text: 'sales@example.org' },
    subject: 'Quote Q-2026-00001 from Sample Software GmbH',
    text: expect.stringMatching(/As agreed\.\n<b>Thanks<\/b>.*Total: USD\s1,200\.00/s),
    html: expect.stringContaining('As agreed.<br />&lt;b&gt;Thanks&lt;/b&gt;'),
    attachments: [{ filename: 'Quote-Q-2026-00001.pdf', contentType: 'application/pdf' }],
  });
  expect(mail.html).toContain(`href="${linkIn(mail)}"`);
  expect((await pagesOf(mail.attachments[0].content))[0]).toContain('Total USD 1,200.00');
  expect((await get(linkIn(mail))).status).toBe(200);
  expect(await dumpTables(server)).not.toContain(linkIn(mail).slice(-64));
  expect(await mailEvents(id)).toMatchObject([{ type: 'MAIL_SENT' }]);
});

test('names cannot add a header or a recipient', async () => {
  const name = 'Ωμέγα" <other@example.net>,\r\nBcc: other@example.net';
  const oneLine = name.replace('\r\n', ' ');
  await seller(owner, { legalName: name });
  const { link } = await sentQuote(owner, { prospect: { ...PROSPECT, name, company: name } });
  const [offer] = await delivered();
  expect([offer.subject, offer.to.value]).toEqual([
    `Quote Q-2026-00001 from ${oneLine}`,
    [{ name: oneLine, address: 'buyer@example.com' }],
  ]);
  await post(link, await acceptForm(link));
  const all = [offer, ...(await delivered())];
  expect(all.flatMap(({ recipients }) => recipients).sort()).toEqual([
    'buyer@example.com',
    'buyer@example.com',
    'sales@example.org',
  ]);
  for (const { headers, from } of all) expect([headers.has('bcc'), from.value.length]).toEqual([false, 1]);
});

test("a temporary refusal is tried again after 5 seconds, then 5 minutes, at the buyer's address by then", async () => {
  const accountId = await owner.account({ email: 'old@example.com' });
  mailbox.refusals = [451, 451];
  await sentQuote(owner, { accountId });
  expect([await delivered(), await delivered(4), mailbox.refusals]).toEqual([[], [], [451]]);
  expect([await delivered(5), await delivered(304), mailbox.refusals]).toEqual([[], [], []]);
  await owner.mutate('accountUpdate', { id: accountId, input: { email: 'new@example.com' } });
  const [mail] = await delivered(305);
  expect([mail.recipients, (await get(linkIn(mail))).status]).toEqual([['new@example.com'], 200]);
});

test('a permanent refusal is audited without the link that it quotes, and not tried again', async () => {
  mailbox.refusals = [550];
  const { id } = await sentQuote(owner);
  expect([await delivered(), await delivered(3600)]).toEqual([[], []]);
  expect(await mailEvents(id)).toMatchObject([
    { type: 'MAIL_FAILED', details: { to: 'buyer@example.com', reason: expect.stringContaining('550 Blocked') } },
  ]);
  expect(await dumpTables(server)).not.toContain(linkIn(mailbox.refused.at(-1)).slice(-64));
});

test('the mailed link ends when it was told to, and one that has ended is not mailed', async () => {
  const sending = { linkExpiresAt: '2026-03-10T13:00:00.000Z' };
  await sentQuote(owner, {}, sending);
  const [mail] = await delivered();
  expect(mail.text).toMatch(/until 10\sMar\s2026, 13:00 UTC/);
  const { id } = await sentQuote(owner, {}, sending);
  expect([await delivered(3600), (await get(linkIn(mail))).status]).toEqual([[], 404]);
  expect(await mailEvents(id)).toMatchObject([{ type: 'MAIL_FAILED' }]);
});

test('the seller hears of each answer, and a buyer who accepts is welcomed once', async () => {
  const input = { contact: { name: 'Sales Desk', email: 'desk@example.org' } };
  const [first, second] = [await sentQuote(owner, input), await sentQuote(owner, input)];
  await delivered();
  await post(first.link, { choice: 'changes', message: 'Ten more seats, please.' });
  const form = await acceptForm(first.link);
  await Promise.all([post(first.link, form), post(first.link, form)]);
  await post(second.link, { choice: 'decline' });
  const mails = await delivered(60);
  expect(mails.map(({ recipients, subject }) => `${recipients}: ${subject}`).sort()).toEqual([
    `buyer@example.com: Your contract C-2026-00001 with ${owner.slug}`,
    'desk@example.org: Example Ltd accepted quote Q-2026-00001',
    'desk@example.org: Example Ltd asked for changes to quote Q-2026-00001',
    'desk@example.org: Example Ltd declined quote Q-2026-00002',
  ]);
  expect(mails.map(({ text }) => text).join()).toContain('Ten more seats, please.');
});

test('nothing is sent for an action that is rolled back, or for a revision that was replaced', async () => {
  const { id } = await draftQuote(owner);
  await owner.mutate('quoteSubmit', { id });
  const { services } = server.running;
  const identity = await authenticate(services.database.reader, owner.key, server.now);
  const failing = transactAs(
    services,
    identity!,
  )(async (work) => {
    expect(await sendQuote(work, { id })).toMatchObject({ mailQueued: true });
    throw new Error('Failed before the commit');
  });
  await expect(failing).rejects.toThrow('Failed before the commit');
  expect(await delivered()).toEqual([]);
  await owner.mutate('quoteSend', { id });
  await owner.mutate('quoteUpdate', { id, input: { name: 'Better deal' } });
  expect(await delivered()).toEqual([]);
});

test('without SMTP_URL the payload says so, and gives the link', async () => {
  const mute = new TestServer();
  await mute.start();
  onTestFinished(() => mute.stop());
  const client = await mute.newTenant();
  const { id } = await draftQuote(client);
  await client.mutate('quoteSubmit', { id });
  const payload = await client.mutate('quoteSend', { id }, 'acceptanceUrl mailQueued');
  expect(payload).toMatchObject({ mailQueued: false, warnings: [{ code: 'MAIL_NOT_SENT' }] });
  expect((await get(payload.acceptanceUrl)).status).toBe(200);
});
