import type { Work } from '../../access/context.js';
import { editable, type ExpectedVersion } from '../../graphql/record.js';
import type { LineRequest } from '../../pricing/index.js';
import type { Draft, Locator } from '../pricing/draft.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { Quote } from '../quote.js';
import { QuoteContent, StoredQuote } from '../stored-quote.js';
import { checkAddedAgain } from './check-added-again.js';
import { checkPartnerEdit } from './check-partner-edit.js';
import { saveDraft } from './save-draft.js';

export interface OpenQuote {
  row: StoredQuote;
  content: QuoteContent;
}

/** Reads a quote, and keeps other writers off it until the transaction ends. */
export async function openQuote(
  { store, rows, report }: Work,
  id: string,
  expectedVersion: ExpectedVersion,
): Promise<OpenQuote> {
  await store.lock(`quote ${id}`);
  const row = editable(await store.findOne(StoredQuote, { id }), 'quote', expectedVersion, report);
  return { row, content: await rows.existing(QuoteContent, 'quoteId', id) };
}

export async function openDraft(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<OpenQuote> {
  const open = await openQuote(work, id, expectedVersion);
  if (open.row.status === 'DRAFT') return open;
  throw work.report.refusal('INVALID_TRANSITION', `The quote is ${open.row.status}. Only a draft can be changed.`, [
    'id',
  ]);
}

interface Revision extends Partial<Draft> {
  at: Locator;
  /** Lines that the edit adds. */
  added?: LineRequest[];
}

/** Prices an edited draft with its pinned inputs, and saves it. */
export async function reviseDraft(work: Work, { row, content }: OpenQuote, revision: Revision): Promise<Quote> {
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
  return saveDraft(work, row, await priceDraft(work, draft, { at, partnerId: row.partnerId, earlier }));
}
