import { authorize } from '../../access/caller.js';
import type { Work } from '../../access/context.js';
import { locate } from '../../catalog/editing/item-type.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import { findRate } from '../../catalog/sources/rate-inputs.js';
import { pick } from '../../graphql/derived-types.js';
import { plain } from '../../graphql/record.js';
import type { LineRequest, PricedLine } from '../../pricing/index.js';
import { inInput } from '../pricing/draft.js';
import { withOfferings } from '../pricing/offering-lines.js';
import type { QuoteInput } from '../pricing/quote-input.js';
import { previewOf, type Quote } from '../quote.js';
import { QuoteContent, StoredQuote, type OpenQuote } from '../stored-quote.js';
import { TRANSITIONS } from '../workflow/transitions.js';
import { checkSavable, editHeader } from './edit-header.js';
import { flattenPriced, withNewIds } from './line-ids.js';
import { mergeTerms } from './merge-terms.js';
import { priceRevision, reviseDraft, withoutAmendment, type Revision } from './open-draft.js';

const OFFERING_TERMS = ['startDate', 'endDate', 'term', 'discountPercent'] as const;

/** The lines of one offering on a quote, and the terms that they all have. */
interface Group {
  offering: NonNullable<LineRequest['offering']>;
  lines: LineRequest[];
  terms: Pick<LineRequest, (typeof OFFERING_TERMS)[number]>;
}

function groupsOf(all: readonly LineRequest[]): Group[] {
  return all.flatMap((first) => {
    const { offering } = first;
    const lines = offering ? all.filter((line) => line.offering?.id === offering.id) : [];
    if (!offering || lines[0] !== first) return [];
    const agreed = OFFERING_TERMS.filter((name) => lines.every((line) => line[name] === first[name]));
    return [{ offering, lines, terms: pick(first, agreed) }];
  });
}

/** The input with which `replaceQuote` changes nothing. */
export function inputOf({ row, content: { requestedLines } }: OpenQuote): object {
  const { customFields: _customFields, ...header } = row.header;
  const withoutId = ({ id: _id, addOns, ...line }: LineRequest): LineRequest => ({
    ...line,
    addOns: addOns?.map(withoutId),
  });
  return plain({
    ...header,
    lines: requestedLines.filter(({ offering }) => !offering).map(withoutId),
    offerings: groupsOf(requestedLines).map(({ offering, lines, terms }) => ({
      ...pick(offering, ['offeringCode', 'rateCode']),
      ...terms,
      items: lines.map(({ sku, quantity }) => ({ sku, quantity })),
    })),
  });
}

export async function replaceQuote(work: Work, open: OpenQuote, input: QuoteInput): Promise<Quote> {
  const revision = await revisionOf(work, open, input);
  checkSavable(work, revision.header, inInput);
  return reviseDraft(work, open, revision);
}

export async function previewReplacement(work: Work, id: string, input: QuoteInput): Promise<Quote> {
  authorize(work.caller, 'quotes:read', 'quotePreview');
  const row = await work.rows.one(StoredQuote, 'id', id);
  if (!row) throw work.report.refusal('NOT_FOUND', 'There is no quote with this ID.', ['id']);
  if (!TRANSITIONS.EDIT.from.includes(row.status))
    throw work.report.refusal('INVALID_TRANSITION', `The quote is ${row.status}, so it cannot be edited.`, ['id']);
  const open = withoutAmendment(work, { row, content: await work.rows.existing(QuoteContent, 'quoteId', id) });
  return previewOf(await priceRevision(work, open, await revisionOf(work, open, input)));
}

async function revisionOf(
  work: Work,
  { row, content }: OpenQuote,
  { lines: given, offerings, ...terms }: QuoteInput,
): Promise<Required<Revision>> {
  // A validity that has run out may stay as it is.
  const header = await (terms.validUntil === row.header.validUntil
    ? editHeader(work, pick(row.header, ['customFields', 'validUntil']), { ...terms, validUntil: undefined })
    : editHeader(work, pick(row.header, ['customFields']), terms));
  const earlier = groupsOf(content.requestedLines);
  const own = keepIds(
    withNewIds(given),
    content.pricedLines.filter(({ offering }) => !offering),
  );
  // A withdrawn rate may stay on the quote, but not be added again.
  const kept = content.catalog.rates.filter(
    (rate) =>
      (offerings ?? []).filter((each) => findRate([rate], each)).length <=
      earlier.filter(({ offering }) => findRate([rate], offering)).length,
  );
  const expansion = { at: inInput, withIds: true, pinned: content.catalog.rates, kept };
  const expanded = await withOfferings(work, own, locate(offerings, ['input', 'offerings']), expansion);
  const offered = groupsOf(withNewIds(expanded.lines.slice(own.length))).flatMap((group) => {
    const { offeringCode, rateCode } = group.offering;
    const before = take(
      earlier,
      ({ offering }) => offering.offeringCode === offeringCode && offering.rateCode === rateCode,
    );
    return before ? layOver(before, group) : group.lines;
  });
  const lines = [...own, ...offered];
  const known = new Set<unknown>(flattenPriced(content.pricedLines).map(({ id }) => id));
  return { header, lines, added: flattenLines(lines).filter(({ id }) => !known.has(id)), at: expanded.at };
}

function keepIds(lines: readonly LineRequest[], earlier: readonly PricedLine[]): LineRequest[] {
  const unpaired = [...earlier];
  return lines.map((line) => {
    const same = take(unpaired, ({ sku }) => sku === line.sku);
    return same ? { ...line, id: same.id, ...(line.addOns && { addOns: keepIds(line.addOns, same.children) }) } : line;
  });
}

/** Input cannot say what was set on one line of an offering alone, so that stays. */
function layOver(before: Group, after: Group): LineRequest[] {
  const changed = OFFERING_TERMS.filter((name) => before.terms[name] !== after.terms[name]);
  const edit = Object.fromEntries(changed.map((name) => [name, after.terms[name] ?? null]));
  return after.lines.map((line) => {
    const same = before.lines.find(({ sku }) => sku === line.sku);
    return same ? mergeTerms(same, { ...edit, quantity: line.quantity }) : { ...line, offering: before.offering };
  });
}

/** Removes the first match from the list, and gives it. */
function take<Item>(items: Item[], matches: (item: Item) => boolean): Item | undefined {
  const index = items.findIndex(matches);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}
