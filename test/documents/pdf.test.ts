import { crc32, deflateSync } from 'node:zlib';
import { beforeEach, expect, test } from 'vitest';
import { BillingEntity } from '../../src/accounts/billing-entities/billing-entity.js';
import { line, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { draftQuote, logo, pagesOf, seller, staffGet } from './support.js';

const server = useServer();
let owner: Client;
beforeEach(async () => void (owner = await server.newTenant()));

/** Line n is n kits at 10. */
async function quoteOf(count: number) {
  await owner.products(oneTime('KIT', 10));
  const lines = Array.from({ length: count }, (_, i) => line('KIT', i + 1, { description: `Site #${i + 1}.` }));
  return (await owner.quote({ lines })).id;
}

test('is a private download, named after the quote whatever its title', async () => {
  const { id } = await draftQuote(owner, { name: '"\r\nSet-Cookie: a=b' });
  const response = await staffGet(owner, id, 'pdf');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': 'attachment; filename="Quote-Q-2026-00001.pdf"',
    'cache-control': 'no-store',
  });
  expect(await pagesOf(response)).toEqual([expect.stringContaining('" Set-Cookie: a=b')]);
});

test.each(['pdf', 'preview'] as const)('the %s is for keys that can read that quote', async (what) => {
  const { id } = await draftQuote(owner);
  await owner.publish('SEAT');
  const partner = await owner.as('PARTNER');
  const own = await partner.quote({ lines: [line('SEAT')] });
  const responses = await Promise.all([
    staffGet(await owner.as('VIEWER'), id, what),
    staffGet(partner, own.id, what),
    fetch(`${server.url}/quotes/${id}/${what}`),
    staffGet(await owner.as('CATALOG_MANAGER'), id, what),
    staffGet(partner, id, what),
    staffGet(await server.newTenant(), id, what),
    staffGet(owner, '%00', what),
  ]);
  await Promise.all(responses.map((response) => response.arrayBuffer()));
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 401, 403, 404, 404, 404]);
});

test('each page of 200 lines has the header, its number and the draft mark, and no line is lost', async () => {
  const pages = await pagesOf(await staffGet(owner, await quoteOf(200), 'pdf'));
  expect(pages.length).toBeGreaterThan(5);
  pages.forEach((page, i) => {
    expect(page).toContain('Item Quantity Net unit price Amount (USD)');
    expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
    expect(page).toContain('not approved');
  });
  expect(pages.join(' ').match(/Site #\d+/g)).toEqual(Array.from({ length: 200 }, (_, i) => `Site #${i + 1}`));
  // 10 × 200 × 201 ÷ 2
  for (const page of [pages[0], pages.at(-1)]) expect(page).toContain('Total USD 201,000.00');
});

test('text that is longer than a page flows on', async () => {
  const numbered = (word: string) => Array.from({ length: 150 }, (_, i) => `${word}${i}`);
  await seller(owner, { terms: numbered('clause').join('\n') });
  const { id } = await draftQuote(owner, { lines: [line('SEAT', 1, { description: numbered('note').join('\n') })] });
  const text = (await pagesOf(await staffGet(owner, id, 'pdf'))).join(' ');
  expect(text.match(/(note|clause)\d+/g)).toEqual([...numbered('note'), ...numbered('clause')]);
});

test('the server keeps answering while it renders 5,000 lines', async () => {
  const [long, short] = [await quoteOf(5000), await quoteOf(1)];
  let isDone = false;
  const rendering = staffGet(owner, long, 'pdf').finally(() => (isDone = true));
  await (await staffGet(owner, short, 'pdf')).arrayBuffer();
  let answered = 0;
  for (; !isDone; answered++) await (await fetch(`${server.url}/health`)).text();
  expect(answered).toBeGreaterThan(10);
  expect(Buffer.from(await (await rendering).arrayBuffer()).toString('latin1')).toMatch(/%%EOF\n$/);
});

test('with four long PDFs in line, a fifth is refused until there is room', async () => {
  const id = await quoteOf(1001);
  const statusOf = async () => {
    const response = await staffGet(owner, id, 'pdf');
    return response.arrayBuffer().then(() => response.status);
  };
  expect((await Promise.all(Array.from({ length: 5 }, statusOf))).sort()).toEqual([200, 200, 200, 200, 429]);
  expect(await statusOf()).toBe(200);
});

function png(width: number, height: number, pixels: Buffer, interlace = 0) {
  const uint = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type: string, ...parts: Buffer[]) => {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([uint(body.length - 4), body, uint(crc32(body))]);
  };
  const header = chunk('IHDR', uint(width), uint(height), Buffer.from([8, 6, 0, 0, interlace]));
  const file = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), header, chunk('IDAT', pixels), chunk('IEND')]);
  return `data:image/png;base64,${file.toString('base64')}`;
}

const jpeg = (hex: string) => `data:image/jpeg;base64,${Buffer.from(hex, 'hex').toString('base64')}`;

test.each([
  ['a PNG', png(1, 1, deflateSync(Buffer.alloc(5)))],
  ['the frame of a JPEG', jpeg('ffd8ffc0000b080001000101011100ffd9')],
])('%s is embedded', async (_, picture) => {
  await seller(owner, { logo: picture });
  const { id } = await draftQuote(owner);
  expect(await (await staffGet(owner, id, 'pdf')).text()).toContain('/Subtype /Image');
  expect(await (await staffGet(owner, id, 'preview')).text()).toContain(`src="${picture}"`);
});

const DAMAGED = [
  ['cut short', logo().slice(0, 402)],
  ['with pixels that do not unpack', png(1, 1, Buffer.from('not deflated'))],
  ['with an unknown filter', png(1, 1, deflateSync(Buffer.alloc(5, 9)))],
  ['of 900 megapixels', png(30_000, 30_000, deflateSync(Buffer.alloc(5)))],
  ['that unpacks to far more than its size', png(1, 1, deflateSync(Buffer.alloc(20_000_000)), 1)],
  ['in JPEG without a frame', jpeg('ffd8ffe000040000ffd9')],
];

test.each(DAMAGED)('a logo %s is refused, and left out if it is stored already', async (_, picture) => {
  const id = await seller(owner);
  expect(await owner.refusals('billingEntityUpdate', { id, input: { logo: picture } })).toEqual([
    'INVALID_INPUT input.logo',
  ]);
  const { database } = server.running.services;
  await database.transaction((manager) => manager.update(BillingEntity, { id }, { logo: picture }));
  const [page] = await pagesOf(await staffGet(owner, (await draftQuote(owner)).id, 'pdf'));
  expect(page).toContain('Sample Software GmbH');
});
