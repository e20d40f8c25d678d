import type { Context } from '../../access/context.js';
import { brandOf } from '../../documents/brand.js';
import { emblem } from '../../documents/html/document-html.js';
import { html } from '../../documents/html/html.js';
import { webPage, type WebPage } from '../../documents/html/page.js';
import { partiesOf } from '../acceptance/parties.js';
import type { StoredQuote } from '../stored-quote.js';
import { PAGE_STYLES } from './page-styles.js';
import { quoteBrand } from './quote-document.js';

const NOTICES = {
  ACCEPTED: ['Thank you. The quote is accepted', 'has your acceptance, and will be in touch about the next steps.'],
  DECLINED: ['You have declined the quote', 'has your answer. Thank you for letting them know.'],
  CHANGES_REQUESTED: ['Your request has been sent', 'has your message. Until they revise the quote, it stays open.'],
  EXPIRED: ['This link has expired', 'can send you a new one.'],
  CLOSED: ['This quote is no longer accepting responses', 'can tell you whether it was answered or revised.'],
} as const;

/** For the holder of a real link: the seller's brand and address, but nothing of the deal. */
export async function quoteNotice(
  context: Context,
  row: StoredQuote,
  notice: keyof typeof NOTICES,
  token: string,
): Promise<WebPage> {
  const [title, text] = NOTICES[notice];
  const { seller } = await partiesOf(context, row);
  const brand = await quoteBrand(context, row);
  const address = row.header.contact?.email ?? seller.email;
  const mailto = `mailto:${encodeURIComponent(address ?? '').replace('%40', '@')}`;
  const body = html`<section class="paper notice">
    ${emblem(seller.legalName, brand)}
    <h1>${title}</h1>
    <p>${seller.legalName} ${text}</p>
    <p>
      The quote’s number is <strong>${row.number}</strong>.
      ${address && html`With any questions, write to <a href="${mailto}">${address}</a>.`}
    </p>
    ${notice === 'CHANGES_REQUESTED' && html`<a class="button" href="${token}">Back to the quote</a>`}
  </section>`;
  return webPage(title, brand, body, PAGE_STYLES);
}

/** For anyone. */
export function plainNotice(title: string, text: string): WebPage {
  const body = html`<section class="paper notice">
    <h1>${title}</h1>
    <p>${text}</p>
  </section>`;
  return webPage(title, brandOf(null), body, PAGE_STYLES);
}
