import type { Work } from '../../access/context.js';
import { inSavedQuote } from '../pricing/draft.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import { saveDraft } from './save-draft.js';

/** Drops the pinned inputs, and prices the quote from the catalog and the account as they are now. */
export async function repriceQuote(work: Work, { row, content }: OpenQuote): Promise<Quote> {
  const draft = { header: row.header, lines: content.requestedLines };
  return saveDraft(
    work,
    { row, content },
    await priceDraft(work, draft, { at: inSavedQuote, partnerId: row.partnerId }),
  );
}
