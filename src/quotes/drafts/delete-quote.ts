import type { Work } from '../../access/context.js';
import { forgetReferences } from '../../references/record-references.js';
import { StoredQuote, type OpenQuote } from '../stored-quote.js';
import { recordQuoteEvent } from '../workflow/advance.js';

/** Its number is not given out again. */
export async function deleteQuote(work: Work, { row }: OpenQuote): Promise<void> {
  const { store } = work;
  const { id } = row;
  await store.delete(StoredQuote, { id });
  await forgetReferences(store, 'QUOTE', [id]);
  await recordQuoteEvent(work, 'QUOTE_DELETED', row);
}
