import { beforeEach, expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { acceptForm, get, pagesOf, post, PROSPECT, seller, send, sentQuote, staffGet, wordsOf } from './support.js';

const server = useServer({ settings: { RATE_LIMIT: 'off' } });
let owner: Client;
beforeEach(async () => void (owner = await server.newTenant()));

const read = (id: string, selection = 'status') => owner.query('quote', { id }, selection);

test('the page and its PDF are private, run no script, and change nothing', async () => {
  const { link } = await sentQuote(owner);
  const before = await dumpTables(server);
  const { status, headers, html } = await get(link);
  expect(status).toBe(200);
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'x-robots-tag': 'noindex, nofollow',
    'content-security-policy': expect.stringMatching(
      /^default-src 'none'; style-src 'sha256-.*frame-ancestors 'none'$/,
    ),
  });
  expect(html).not.toMatch(/<script|https?:/);
  const download = await fetch(new URL(/href="([^"]*pdf)"/.exec(html)![1]!, link));
  expect((await pagesOf(download))[0]).toContain('Total USD 1,200.00');
  expect(await dumpTables(server)).toBe(before);
});

test("everyone's text stays text", async () => {
  const text = `"'></textarea><x-injected a=b>`;
  await seller(owner, { legalName: text, address: text, taxId: text, terms: text });
  await owner.products(monthly(text, 1));
  const { link } = await sentQuote(owner, {
    ...Object.fromEntries(['name', 'description', 'purchaseOrder'].map((field) => [field, text])),
    prospect: { ...PROSPECT, name: text, company: text, address: text },
    contact: { name: text, email: 'sales@example.org' },
    lines: [line(text, 1, { description: text })],
  });
  const pages = [
    await get(link),
    await post(link, { choice: 'accept', name: text }),
    await post(link, { choice: 'changes', message: text.repeat(200) }),
    await post(link, { choice: 'decline', message: text }),
  ];
  for (const { html } of pages) {
    expect(html).not.toContain('<x-injected');
    expect(html).toContain('&quot;&#39;&gt;&lt;/textarea&gt;&lt;x-injected a=b&gt;');
  }
});

test('accepting records who, when, from where and what was shown, and makes the contract', async () => {
  const { id, link } = await sentQuote(owner);
  const form = await acceptForm(link);
  server.now = '2026-03-12T08:30:00.000Z';
  const { status, html } = await post(link, form, { 'user-agent': 'Test/1.0', 'x-forwarded-for': '203.0.113.9' });
  expect([status, wordsOf(html)]).toEqual([200, expect.stringContaining('The quote is accepted')]);
  expect(
    await read(id, 'status contract { totalPrice } acceptance { at method name ip userAgent documentHash }'),
  ).toEqual({
    status: 'CONVERTED',
    contract: { totalPrice: '1200.00' },
    acceptance: {
      at: server.now,
      method: 'ONLINE',
      name: 'Purchasing Desk',
      ip: '127.0.0.1',
      userAgent: 'Test/1.0',
      documentHash: form.shown,
    },
  });
  const preview = await staffGet(owner, id, 'preview');
  expect([preview.headers.get('document-hash'), await preview.text()]).toEqual([form.shown, expect.any(String)]);
});

test('a double click is thanked each time and makes one contract, but a latecomer finds the link closed', async () => {
  const { link } = await sentQuote(owner);
  const form = await acceptForm(link);
  const replies = [
    ...(await Promise.all([post(link, form), post(link, form), post(link, form)])),
    await post(link, form),
  ];
  for (const { status, html } of replies) expect([status, html.includes('The quote is accepted')]).toEqual([200, true]);
  expect(await owner.query('contracts', {}, 'totalCount')).toEqual({ totalCount: 1 });
  expect((await post(link, { ...form, name: 'Legal Desk' })).status).toBe(404);
  expect((await post(link, { choice: 'decline' })).status).toBe(404);
});

test('of an acceptance and a refusal at once, one wins', async () => {
  const { id, link } = await sentQuote(owner);
  const form = await acceptForm(link);
  const [accepted, declined] = await Promise.all([post(link, form), post(link, { choice: 'decline' })]);
  const { status } = await read(id);
  expect([accepted.status, declined.status]).toEqual(status === 'CONVERTED' ? [200, 404] : [404, 200]);
});

test('a form for other content shows the quote again, with the box unticked', async () => {
  const { id, link } = await sentQuote(owner);
  const { status, html } = await post(link, { ...(await acceptForm(link)), shown: '0'.repeat(64) });
  expect([status, await read(id)]).toEqual([409, { status: 'SENT' }]);
  expect(html).toMatch(/1,200\.00.*has changed since you opened it.*value="Purchasing Desk"/s);
  expect(html).not.toContain('checked');
});

test.each([
  [{ agreed: '' }, /value="Purchasing Desk".*Tick the box/s],
  [{ name: ' ' }, /Enter your full name.*checked/s],
  [{ name: 'n'.repeat(256) }, /value="n{256}".*keep it to 255/s],
  [{ choice: 'changes', message: ' ' }, /<details open>.*Say what you would like changed/s],
  [{ choice: 'decline', message: 'm'.repeat(4001) }, /<details open>.*>m{4001}<.*keep it to 4000/s],
  [{ choice: 'decline', message: 'a\0b' }, /cannot be stored/],
  [{ choice: 'sign' }, /one of the buttons/],
])('fault %# shows the form again', async (fields, expected) => {
  const { id, link } = await sentQuote(owner);
  const { status, html } = await post(link, { ...(await acceptForm(link)), ...fields });
  expect([status, html, await read(id)]).toEqual([422, expect.stringMatching(expected), { status: 'SENT' }]);
});

test('a body that is missing, too large or no form gets a page', async () => {
  const { link } = await sentQuote(owner);
  const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
  const large = { method: 'POST', body: new URLSearchParams({ message: 'm'.repeat(70_000) }) };
  for (const [request, status] of [
    [{ method: 'POST' }, 422],
    [json, 415],
    [large, 413],
  ] as const) {
    const response = await fetch(link, request);
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining('<!doctype html>')]);
  }
});

test('declining keeps the reason, also when it is sent twice', async () => {
  const { id, link } = await sentQuote(owner);
  const form = { choice: 'decline', message: 'Too dear.\r\nSorry.' };
  expect([(await post(link, form)).status, (await post(link, form)).status]).toEqual([200, 200]);
  expect(await read(id, 'status rejection { by reason }')).toEqual({
    status: 'REJECTED',
    rejection: { by: 'BUYER', reason: 'Too dear.\nSorry.' },
  });
});

test('after 20 requests for changes the next is refused, and the quote can still be accepted', async () => {
  const { id, link } = await sentQuote(owner);
  const form = await acceptForm(link);
  for (let i = 0; i < 20; i++) expect((await post(link, { choice: 'changes', message: `No. ${i}` })).status).toBe(200);
  expect(await post(link, { choice: 'changes', message: 'One more' })).toMatchObject({
    status: 422,
    html: expect.stringMatching(/many requests already.*One more/s),
  });
  expect((await read(id, 'changeRequests { message }')).changeRequests).toHaveLength(20);
  expect((await post(link, form)).status).toBe(200);
});

const ENDINGS: [string, (id: string) => unknown, string][] = [
  ['its last valid day has passed', () => (server.now = '2026-04-10T00:00:00.000Z'), 'has expired'],
  ['its own time is up', () => (server.now = '2026-04-09T12:00:00.000Z'), 'has expired'],
  ['the quote is withdrawn', (id) => owner.mutate('quoteExpire', { id }), 'has expired'],
  ['the seller records an acceptance', (id) => owner.mutate('quoteAccept', { id }), 'no longer accepting'],
  [
    'the next revision is sent',
    (id) => owner.mutate('quoteUpdate', { id, input: { name: 'Better deal' } }).then(() => send(owner, id)),
    'no longer accepting',
  ],
];

test.each(ENDINGS)('a link answers 404 once %s', async (ending, end, words) => {
  await seller(owner);
  const linkExpiresAt = ending === 'its own time is up' ? '2026-04-09T12:00:00.000Z' : null;
  const { id, link } = await sentQuote(owner, {}, { linkExpiresAt });
  const form = await acceptForm(link);
  await end(id);
  const before = await dumpTables(server);
  for (const { status, html } of [await get(link), await get(`${link}/pdf`), await post(link, form)]) {
    expect([status, html]).toEqual([404, expect.stringContaining(words)]);
    expect(html).toContain('mailto:sales@example.org');
    expect(html).not.toContain('1,200.00');
  }
  expect(await dumpTables(server)).toBe(before);
});

test('every unknown link gets the same page', async () => {
  const { link } = await sentQuote(owner);
  const unknown = `${server.url}/quote/${'0'.repeat(64)}`;
  const urls = [unknown, `${unknown}/pdf`, link.slice(0, -1), `${link}/other`, link + 'f'.repeat(100), `${link}%00`];
  const replies = [...(await Promise.all(urls.map((url) => get(url)))), await post(unknown, { choice: 'decline' })];
  for (const { status, html } of replies) expect([status, html]).toEqual([404, replies[0]!.html]);
  expect(replies[0]!.html).toContain('Quote not found');
});
