import type { Work } from '../../access/context.js';
import type { OfferingItem } from '../../catalog/offerings/offering.js';
import { findRate, type RateInputs } from '../../catalog/sources/rate-inputs.js';
import { pick } from '../../graphql/derived-types.js';
import type { LineRequest } from '../../pricing/index.js';
import { inSavedQuote, type Locator } from '../pricing/draft.js';
import { quantitiesOf, withOfferings } from '../pricing/offering-lines.js';
import type { QuoteOfferingInput } from '../pricing/quote-input.js';
import type { Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import { withNewIds } from './line-ids.js';
import { reviseDraft } from './open-draft.js';

const TERMS = ['startDate', 'endDate', 'term', 'termUnit', 'discountPercent'] as const;

export async function addOffering(work: Work, open: OpenQuote, input: QuoteOfferingInput): Promise<Quote> {
  const { requestedLines, catalog } = open.content;
  const expansion = { at: inSavedQuote, withIds: true, pinned: catalog.rates };
  const { lines, at } = await withOfferings(work, requestedLines, [{ value: input, path: ['input'] }], expansion);
  const added = withNewIds(lines.slice(requestedLines.length));
  return reviseDraft(work, open, { lines: [...requestedLines, ...added], added, at });
}

/** Sets quantities. An optional item gets its line with a quantity, and loses it with 0. */
export function updateOffering(work: Work, open: OpenQuote, offeringId: string, items: OfferingItem[]): Promise<Quote> {
  const { first, group, rate } = groupOf(work, open, offeringId);
  const wanted = quantitiesOf(rate, group, { value: items, path: ['items'] }, work.report);
  // What was set on one line alone is not the offering's, so a new line takes only what they all have.
  const agreed = TERMS.filter((name) => group.every((line) => line[name] === first[name]));
  const shared = pick(first, ['offering', ...agreed]);
  const added = withNewIds(
    wanted.filter(({ sku }) => !group.some((line) => line.sku === sku)).map((item) => ({ ...shared, ...item })),
  );
  const lines = open.content.requestedLines.flatMap((line) => {
    if (!group.includes(line)) return [line];
    const item = wanted.find(({ sku }) => sku === line.sku);
    return [...(item ? [{ ...line, ...item }] : []), ...(line === group.at(-1) ? added : [])];
  });

  const at: Locator = (field) => {
    const line = field[0] === 'lines' ? lines[Number(field[1])] : undefined;
    const index = line?.offering?.id === offeringId ? items.findIndex(({ sku }) => sku === line.sku) : -1;
    return index < 0 ? inSavedQuote(field) : ['items', index, field[2] === 'quantity' ? 'quantity' : 'sku'];
  };
  return reviseDraft(work, open, { lines, added, at });
}

export function removeOffering(work: Work, open: OpenQuote, offeringId: string): Promise<Quote> {
  const { group } = groupOf(work, open, offeringId);
  const lines = open.content.requestedLines.filter((line) => !group.includes(line));
  if (lines.length === 0)
    throw work.report.refusal('BUSINESS_LOGIC_ERROR', 'A quote needs a line. Add another first, or delete the quote.', [
      'offeringId',
    ]);
  return reviseDraft(work, open, { lines, at: inSavedQuote });
}

function groupOf(
  { report }: Work,
  { content }: OpenQuote,
  id: string,
): { first: LineRequest; group: LineRequest[]; rate: RateInputs } {
  const group = content.requestedLines.filter(({ offering }) => offering?.id === id);
  const [first] = group;
  const rate = first?.offering && findRate(content.catalog.rates, first.offering);
  if (!first || !rate)
    throw report.refusal('NOT_FOUND', 'No line of the quote has an offering with this ID.', ['offeringId']);
  return { first, group, rate };
}
