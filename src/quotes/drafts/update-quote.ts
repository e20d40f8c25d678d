import type { Work } from '../../access/context.js';
import { inInput, inSavedQuote } from '../pricing/draft.js';
import type { QuoteHeaderInput } from '../pricing/quote-input.js';
import type { Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import { checkSavable, editHeader } from './edit-header.js';
import { reviseDraft } from './open-draft.js';

export async function updateQuote(work: Work, open: OpenQuote, input: QuoteHeaderInput): Promise<Quote> {
  const header = await editHeader(work, open.row.header, input);
  checkSavable(work, header, inInput);
  return reviseDraft(work, open, {
    header,
    at: (field) => (field[0] === 'lines' ? inSavedQuote(field) : inInput(field)),
  });
}
