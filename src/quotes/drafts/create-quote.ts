import type { Work } from '../../access/context.js';
import { locate } from '../../catalog/editing/item-type.js';
import type { LineRequest } from '../../pricing/index.js';
import { inInput, inSavedQuote, type Draft, type Locator, type PricedDraft } from '../pricing/draft.js';
import { withOfferings } from '../pricing/offering-lines.js';
import { priceDraft } from '../pricing/price-draft.js';
import type { QuoteInput } from '../pricing/quote-input.js';
import { previewOf, type Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import { checkSavable, editHeader, type StartingHeader } from './edit-header.js';
import { withNewIds } from './line-ids.js';
import { saveDraft } from './save-draft.js';

/** What input is laid over: nothing, or a template. */
export interface Beginning {
  header: StartingHeader;
  lines: LineRequest[];
}

const NOTHING: Beginning = { header: { customFields: {} }, lines: [] };

export async function priceInput(work: Work, input: QuoteInput): Promise<PricedDraft> {
  const { draft, at } = await draftOf(work, NOTHING, input, false);
  return priceDraft(work, draft, { at, partnerId: work.caller.partnerId });
}

export async function previewQuote(work: Work, input: QuoteInput): Promise<Quote> {
  return previewOf(await priceInput(work, input));
}

export async function createQuote(work: Work, input: QuoteInput, beginning = NOTHING): Promise<Quote> {
  const { draft, at } = await draftOf(work, beginning, input, true);
  return create(work, draft, at);
}

async function draftOf(
  work: Work,
  beginning: Beginning,
  { lines, offerings, ...input }: QuoteInput,
  withIds: boolean,
): Promise<{ draft: Draft; at: Locator }> {
  const header = await editHeader(work, beginning.header, input);
  const first = beginning.lines.length;
  const at: Locator = (field) => {
    const [list, index, ...rest] = field;
    if (list !== 'lines' || typeof index !== 'number') return inInput(field);
    return index < first ? ['template', ...field] : inInput([list, index - first, ...rest]);
  };
  const all = await withOfferings(
    work,
    [...beginning.lines, ...(lines ?? [])],
    locate(offerings, ['input', 'offerings']),
    { at, withIds },
  );
  return { draft: { header, lines: withIds ? withNewIds(all.lines) : all.lines }, at: all.at };
}

/** A clone is a new offer, so it has current prices and its own validity. */
export async function cloneQuote(work: Work, { row, content }: OpenQuote, name?: string | null): Promise<Quote> {
  const header = await editHeader(work, row.header, {
    name: name ?? undefined,
    accountId: row.accountId ?? undefined,
    validUntil: null,
  });
  return create(work, { header, lines: withNewIds(content.requestedLines) }, (field) =>
    field[0] === 'name' ? field : inSavedQuote(field),
  );
}

async function create(work: Work, draft: Draft, at: Locator): Promise<Quote> {
  checkSavable(work, draft.header, at);
  return saveDraft(work, undefined, await priceDraft(work, draft, { at, partnerId: work.caller.partnerId }));
}
