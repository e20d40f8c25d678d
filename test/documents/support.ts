import { PNG } from 'pngjs';
import { extractText } from 'unpdf';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';

export const PROSPECT = { email: 'buyer@example.com', name: 'Purchasing Desk', company: 'Example Ltd' };

/** A ring and two bars on a transparent ground. */
export function logo(width = 360, height = 96) {
  const image = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const radius = Math.hypot(x - height / 2, y - height / 2) / height;
      const isBar = x > height * 1.2 && ((y > 22 && y < 46) || (y > 56 && y < 72 && x < width * 0.75));
      image.data.set([11, 122, 107, (radius > 0.28 && radius < 0.48) || isBar ? 255 : 0], 4 * (y * width + x));
    }
  }
  return `data:image/png;base64,${PNG.sync.write(image).toString('base64')}`;
}

export async function seller(owner: Client, more = {}) {
  const input = { code: 'MAIN', legalName: 'Sample Software GmbH', email: 'sales@example.org', ...more };
  return (await owner.mutate('billingEntityCreate', { input }, 'billingEntity { id }')).billingEntity.id as string;
}

/** Submits and sends a draft, and gives its link. */
export async function send(owner: Client, id: string, more = {}): Promise<string> {
  await owner.mutate('quoteSubmit', { id });
  return (await owner.mutate('quoteSend', { id, ...more }, 'acceptanceUrl')).acceptanceUrl;
}

/** One seat at 100 a month for 2025, so 1,200. */
export async function draftQuote(owner: Client, input = {}) {
  await owner.products(monthly('SEAT', 100));
  const buyer = 'accountId' in input ? {} : { prospect: PROSPECT };
  return (await owner.quote({ ...buyer, lines: [line('SEAT')], ...input }, 'number')) as { id: string; number: string };
}

export async function sentQuote(owner: Client, input = {}, sending = {}) {
  const quote = await draftQuote(owner, input);
  return { ...quote, link: await send(owner, quote.id, sending) };
}

export function staffGet(client: Client, id: string, what: 'pdf' | 'preview') {
  return fetch(`${client.origin}/quotes/${id}/${what}`, { headers: { authorization: `Bearer ${client.key}` } });
}

export async function get(url: string, headers = {}) {
  const response = await fetch(url, { headers });
  return { status: response.status, headers: response.headers, html: await response.text() };
}

export async function post(url: string, fields: Record<string, string>, headers = {}) {
  const response = await fetch(url, { method: 'POST', headers, body: new URLSearchParams(fields) });
  return { status: response.status, headers: response.headers, html: await response.text() };
}

/** The accept form of the page as it is now, filled in. */
export async function acceptForm(link: string) {
  const shown = /name="shown" value="(\w+)"/.exec((await get(link)).html)![1]!;
  return { choice: 'accept', name: 'Purchasing Desk', agreed: 'yes', shown };
}

/** The words of a page, with one space wherever markup or white space was. */
export function wordsOf(html: string) {
  return html
    .replace(/<head>.*<\/head>/s, '')
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .trim();
}

/** The words of each page of a PDF, likewise. */
export async function pagesOf(pdf: Response | Buffer) {
  const { text } = await extractText(new Uint8Array(pdf instanceof Response ? await pdf.arrayBuffer() : pdf));
  return text.map((page) => page.replace(/\s+/g, ' '));
}
