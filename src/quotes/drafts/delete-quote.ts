import type { Work } from '../../access/context.js';
import { forgetReferences } from '../../references/record-references.js';
import { StoredQuote } from '../stored-quote.js';
import type { OpenQuote } from './open-draft.js';

/** Its number is not given out again. */
export async function deleteQuote({ store }: Work, { row: { id } }: OpenQuote): Promise<void> {
  await store.delete(StoredQuote, { id });
  await forgetReferences(store, 'QUOTE', [id]);
}
