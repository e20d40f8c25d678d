import type { Work } from '../../access/context.js';
import type { ExpectedVersion } from '../../graphql/record.js';
import type { LineRequest } from '../../pricing/index.js';
import type { Draft, Locator, PricedDraft } from '../pricing/draft.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { Quote } from '../quote.js';
import { QuoteContent, type OpenQuote } from '../stored-quote.js';
import { lockQuote, requireAction } from '../workflow/advance.js';
import type { QuoteAction } from '../workflow/transitions.js';
import { checkAddedAgain } from './check-added-again.js';
import { checkPartnerEdit } from './check-partner-edit.js';
import { saveDraft } from './save-draft.js';

/** Reads a quote for an action, and keeps other writers off it until the transaction ends. */
export async function openQuote(
  work: Work,
  id: string,
  action: QuoteAction,
  expectedVersion: ExpectedVersion,
): Promise<OpenQuote> {
  const row = await lockQuote(work, id);
  requireAction(work, row, action, expectedVersion);
  return { row, content: await work.rows.existing(QuoteContent, 'quoteId', id) };
}

export async function openDraft(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<OpenQuote> {
  const open = await openQuote(work, id, 'EDIT', expectedVersion);
  return withoutAmendment(work, open);
}

export function withoutAmendment(work: Work, open: OpenQuote): OpenQuote {
  if (!open.row.amendment) return open;
  const message = 'This quote is an amendment. Edit it with amendmentUpdate, amendmentLineUpdate or amendmentRebase.';
  throw work.report.refusal('AMENDMENT_BLOCKED', message, ['id']);
}

export interface Revision extends Partial<Draft> {
  at: Locator;
  /** Lines that the edit adds. */
  added?: LineRequest[];
}

/** Prices an edited draft with its pinned inputs, and saves it. */
export async function reviseDraft(work: Work, open: OpenQuote, revision: Revision): Promise<Quote> {
  return saveDraft(work, open, await priceRevision(work, open, revision));
}

export async function priceRevision(work: Work, { row, content }: OpenQuote, revision: Revision): Promise<PricedDraft> {
  const { header = row.header, lines = content.requestedLines, added = [], at } = revision;
  const draft = { header, lines };
  if (work.caller.partnerId)
    await checkPartnerEdit(
      work,
      { header: row.header, lines: content.requestedLines, catalog: content.catalog },
      draft,
      added,
      at,
    );
  await checkAddedAgain(work, content.catalog, draft, added, at);
  // A product that is on the quote stays there when it is withdrawn or expires.
  const products = content.catalog.products.map((product) => ({
    ...product,
    effectiveFrom: null,
    effectiveThrough: null,
  }));
  const earlier = { header: row.header, catalog: { ...content.catalog, products } };
  return priceDraft(work, draft, { at, partnerId: row.partnerId, earlier });
}
