import type { Work } from '../../access/context.js';
import { flattenLines, skusNamedBy, type QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import { indexBy } from '../../db/group-by.js';
import { pick } from '../../graphql/derived-types.js';
import { editable, type ExpectedVersion } from '../../graphql/record.js';
import type { LineRequest } from '../../pricing/index.js';
import type { Draft, Locator } from '../pricing/draft.js';
import { priceDraft, sourceFor } from '../pricing/price-draft.js';
import type { Quote } from '../quote.js';
import { QuoteContent, StoredQuote } from '../stored-quote.js';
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
  const earlier = { header: row.header, catalog: await withAvailability(work, content.catalog, added) };
  return saveDraft(work, row, await priceDraft(work, { header, lines }, { at, partnerId: row.partnerId, earlier }));
}

/** A product that is on the quote stays there when it is withdrawn or expires, but it cannot be added again. */
async function withAvailability(work: Work, pinned: QuoteCatalog, added: LineRequest[]): Promise<QuoteCatalog> {
  const source = sourceFor(work);
  const skus = new Set(await skusNamedBy(source, flattenLines(added)));
  const current = indexBy(await source.products([...skus]), ({ sku }) => sku);
  const products = pinned.products.map((product) => {
    if (!skus.has(product.sku)) return { ...product, effectiveFrom: null, effectiveThrough: null };
    const now = current.get(product.sku);
    return {
      ...product,
      ...(now ? pick(now, ['status', 'effectiveFrom', 'effectiveThrough']) : { status: 'INACTIVE' as const }),
    };
  });
  return { ...pinned, products };
}
