import { Temporal } from 'temporal-polyfill';
import type { Work } from '../../access/context.js';
import { readDate, type LineRequest } from '../../pricing/index.js';
import { createQuote } from '../drafts/create-quote.js';
import type { QuoteInput } from '../pricing/quote-input.js';
import type { Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import type { QuoteTemplate } from './quote-template.js';

/** What a template keeps of a quote: not its buyer or validity, and no override, which was meant for one price. */
export function templateContentOf({ row, content }: OpenQuote): Pick<QuoteTemplate, 'skus' | 'draft'> {
  const {
    name: _name,
    accountId: _account,
    prospect: _prospect,
    opportunityId: _deal,
    validUntil: _valid,
    purchaseOrder: _order,
    contact: _contact,
    ...header
  } = row.header;
  // Tags are kept by code, which is how their use is recorded.
  const codes = new Map<unknown, string>(content.catalog.priceTags.map(({ id, code }) => [id, code]));
  const byCode = (refs: LineRequest['priceTags']): { code?: string | null }[] | undefined =>
    refs?.map(({ id, code }) => ({ code: codes.get(id) ?? code }));
  const general = ({
    priceOverride: _override,
    overriddenSubtotal: _subtotal,
    addOns,
    ...line
  }: LineRequest): LineRequest => ({ ...line, priceTags: byCode(line.priceTags), addOns: addOns?.map(general) });
  const lines = content.requestedLines.map(general);
  return {
    skus: lines.flatMap(({ sku }) => sku ?? []),
    draft: { header: { ...header, priceTags: byCode(header.priceTags) }, lines, startDate: row.startDate },
  };
}

/** Starts a quote today, or when the input says. Every date of the template moves along, by the same months and days. */
export function createFromTemplate(work: Work, { name, draft }: QuoteTemplate, input: QuoteInput): Promise<Quote> {
  const startDate = readDate(input.startDate) ?? work.today;
  const move = (date: string): string =>
    Temporal.PlainDate.from(startDate)
      .add(Temporal.PlainDate.from(draft.startDate).until(date, { largestUnit: 'months' }))
      .toString();
  const moved = <Dated extends Pick<LineRequest, 'startDate' | 'endDate'>>(dated: Dated): Dated => ({
    ...dated,
    ...(dated.startDate && { startDate: move(dated.startDate) }),
    ...(dated.endDate && { endDate: move(dated.endDate) }),
  });
  const moveLine = (line: LineRequest): LineRequest => ({
    ...moved(line),
    ramp: line.ramp?.map(moved),
    addOns: line.addOns?.map(moveLine),
  });

  return createQuote(work, input, { header: { ...moved(draft.header), name }, lines: draft.lines.map(moveLine) });
}
