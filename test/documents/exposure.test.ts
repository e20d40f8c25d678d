import { expect, onTestFinished, test, vi } from 'vitest';
import { TestServer } from '../support/server.js';
import { acceptForm, get, post, sentQuote } from './support.js';

async function start(settings = {}) {
  const server = new TestServer();
  await server.start({ settings });
  onTestFinished(() => server.stop());
  const owner = await server.newTenant();
  return { server, owner, ...(await sentQuote(owner)) };
}

const from = (address: string) => ({ 'x-forwarded-for': address });

test('an address has ten requests a minute over all links, whatever it claims to forward', async () => {
  const { server, owner, id, link } = await start();
  const form = await acceptForm(link);
  expect((await get(`${link}/pdf`)).status).toBe(200);
  for (let i = 0; i < 8; i++) expect((await get(`${server.url}/quote/${i}`, from(`203.0.113.${i}`))).status).toBe(404);

  const { status, headers, html } = await post(link, form);
  expect([status, html]).toEqual([429, expect.stringContaining('Please wait a minute')]);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await owner.query('quote', { id }, 'status')).toEqual({ status: 'SENT' });

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect((await post(link, form)).status).toBe(200);
});

test('behind a trusted proxy, the forwarded address is counted and recorded', async () => {
  const { owner, id, link } = await start({ TRUSTED_PROXIES: '127.0.0.1' });
  for (let i = 0; i < 10; i++) await get(link, from('203.0.113.1'));
  expect((await get(link, from('203.0.113.1'))).status).toBe(429);
  await post(link, await acceptForm(link), from('198.51.100.7, 203.0.113.2'));
  expect(await owner.query('quote', { id }, 'acceptance { ip }')).toEqual({ acceptance: { ip: '203.0.113.2' } });
});

test('no token reaches the log, and a failed conversion still thanks the buyer', async () => {
  const lines: string[] = [];
  const output = vi.spyOn(process.stdout, 'write').mockImplementation((text) => lines.push(String(text)) > 0);
  onTestFinished(() => output.mockRestore());
  const { server, owner, id, link } = await start({ LOG_LEVEL: 'debug', RATE_LIMIT: 'off' });
  const token = link.slice(-64);
  const drop = (table: string) =>
    server.running.services.database.transaction((manager) => manager.query(`DROP TABLE ${table}`));

  const encoded = token.replace(/./g, (digit) => `%${digit.charCodeAt(0).toString(16)}`);
  for (const url of [`${link}/pdf`, `${link}/x`, `${link}%zz`, `${link}?a=b`, link.replace(token, encoded)])
    await get(url);
  for (const path of [`/Quote/${token}`, `/?next=${token}`, `/quotes/${token}/pdf`]) await get(server.url + path);
  await (await fetch(link, { method: 'PUT' })).text();
  await drop('contract_versions');
  expect((await post(link, await acceptForm(link))).status).toBe(200);
  expect(await owner.query('quote', { id }, 'status')).toEqual({ status: 'ACCEPTED' });
  await drop('acceptance_links');
  expect(await get(link)).toMatchObject({ status: 500, html: expect.stringContaining('Something went wrong') });

  const log = lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n');
  expect(log).toMatch(/"url":"\/quote\/\[hidden\]".*could not be converted.*A request failed/s);
  expect(log).not.toContain(token.slice(0, 16));
  expect(log).not.toContain(encoded.slice(0, 48));
});
