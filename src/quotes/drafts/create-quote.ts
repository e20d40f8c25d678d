import type { Work } from '../../access/context.js';
import { locate } from '../../catalog/editing/item-type.js';
import { inInput, inSavedQuote, type Draft, type Locator } from '../pricing/draft.js';
import { withOfferings } from '../pricing/offering-lines.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { QuoteInput } from '../pricing/quote-input.js';
import { previewOf, type Quote } from '../quote.js';
import { checkSavable, editHeader, EMPTY_HEADER } from './edit-header.js';
import { withNewIds } from './line-ids.js';
import type { OpenQuote } from './open-draft.js';
import { saveDraft } from './save-draft.js';

export async function previewQuote(work: Work, input: QuoteInput): Promise<Quote> {
  const { draft, at } = await draftOf(work, input, false);
  return previewOf(await priceDraft(work, draft, { at, partnerId: work.caller.partnerId }));
}

export async function createQuote(work: Work, input: QuoteInput): Promise<Quote> {
  const { draft, at } = await draftOf(work, input, true);
  return create(work, draft, at);
}

async function draftOf(
  work: Work,
  { lines, offerings, ...input }: QuoteInput,
  withIds: boolean,
): Promise<{ draft: Draft; at: Locator }> {
  const header = await editHeader(work, EMPTY_HEADER, input);
  const all = await withOfferings(work, lines ?? [], locate(offerings, ['input', 'offerings']), {
    at: inInput,
    withIds,
  });
  return { draft: { header, lines: withIds ? withNewIds(all.lines) : all.lines }, at: all.at };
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
