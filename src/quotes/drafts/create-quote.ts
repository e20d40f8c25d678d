import type { Work } from '../../access/context.js';
import { inInput, inSavedQuote, type Draft, type Locator } from '../pricing/draft.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { QuoteInput } from '../pricing/quote-input.js';
import { previewOf, type Quote } from '../quote.js';
import { checkSavable, editHeader, EMPTY_HEADER } from './edit-header.js';
import { withNewIds } from './line-ids.js';
import type { OpenQuote } from './open-draft.js';
import { saveDraft } from './save-draft.js';

export async function previewQuote(work: Work, { lines, ...input }: QuoteInput): Promise<Quote> {
  const draft = { header: await editHeader(work, EMPTY_HEADER, input), lines: lines ?? [] };
  return previewOf(await priceDraft(work, draft, { at: inInput, partnerId: work.caller.partnerId }));
}

export async function createQuote(work: Work, { lines, ...input }: QuoteInput): Promise<Quote> {
  return create(work, { header: await editHeader(work, EMPTY_HEADER, input), lines: withNewIds(lines) }, inInput);
}

/** A clone is a new offer, so it has current prices. */
export function cloneQuote(work: Work, { row, content }: OpenQuote, name?: string | null): Promise<Quote> {
  const draft = { header: { ...row.header, name: name ?? row.header.name }, lines: withNewIds(content.requestedLines) };
  return create(work, draft, (field) => (field[0] === 'name' ? field : inSavedQuote(field)));
}

async function create(work: Work, draft: Draft, at: Locator): Promise<Quote> {
  checkSavable(work, draft.header, at);
  return saveDraft(work, undefined, await priceDraft(work, draft, { at, partnerId: work.caller.partnerId }));
}
