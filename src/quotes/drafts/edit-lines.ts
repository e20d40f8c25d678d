import type { Work } from '../../access/context.js';
import { findRate } from '../../catalog/sources/rate-inputs.js';
import type { LineRequest, Path, PricedLine } from '../../pricing/index.js';
import { inSavedQuote, type Locator } from '../pricing/draft.js';
import type { LineInput, LineUpdateInput } from '../pricing/quote-input.js';
import type { Quote } from '../quote.js';
import type { OpenQuote } from '../stored-quote.js';
import { withNewIds } from './line-ids.js';
import { mergeTerms } from './merge-terms.js';
import { reviseDraft } from './open-draft.js';

/** Where a line is in an editable copy of a quote's lines. */
interface Place {
  lines: LineRequest[];
  siblings: LineRequest[];
  index: number;
  line: LineRequest;
  priced: PricedLine;
  path: Path;
  parentSku?: string;
}

export function addLines(
  work: Work,
  open: OpenQuote,
  input: LineInput[],
  parentLineId?: string | null,
): Promise<Quote> {
  if (input.length === 0) throw work.report.refusal('MISSING_PARAMETER', 'Give at least one line.', ['lines']);
  const parent = parentLineId == null ? undefined : placeOf(work, open, parentLineId, 'parentLineId');
  const added = withNewIds(input, parent?.priced.children);
  const lines = parent?.lines ?? [...open.content.requestedLines];
  const siblings = parent ? childrenOf(parent.line) : lines;
  const list = parent ? [...parent.path, 'addOns'] : ['lines'];
  const first = siblings.length;
  siblings.push(...added);

  const at: Locator = (field) => {
    const [index, ...rest] = below(list, field) ?? [];
    return typeof index === 'number' && index >= first ? ['lines', index - first, ...rest] : inSavedQuote(field);
  };
  return reviseDraft(work, open, { lines, added, at });
}

export function updateLine(work: Work, open: OpenQuote, lineId: string, input: LineUpdateInput): Promise<Quote> {
  const { lines, siblings, index, line, path } = placeOf(work, open, lineId, 'lineId');
  const isPatch = typeof input.parameters === 'object' && input.parameters !== null && !Array.isArray(input.parameters);
  siblings[index] = mergeTerms(
    line,
    isPatch ? { ...input, parameters: { ...line.parameters, ...input.parameters } } : input,
  );
  const at: Locator = (field) => {
    const rest = below(path, field);
    return rest && rest[0] !== 'addOns' ? ['input', ...rest] : inSavedQuote(field);
  };
  return reviseDraft(work, open, { lines, at });
}

export function removeLine(work: Work, open: OpenQuote, lineId: string): Promise<Quote> {
  const { lines, siblings, index, line, parentSku } = placeOf(work, open, lineId, 'lineId');
  const bundle = open.content.catalog.products.find(({ sku }) => sku === parentSku);
  const option = bundle?.options?.find(({ sku }) => sku === line.sku);
  if (option && (option.required === true || option.bundled)) {
    throw work.report.refusal(
      'BUSINESS_LOGIC_ERROR',
      `"${option.sku}" always comes with "${parentSku}". Remove the bundle instead.`,
      ['lineId'],
    );
  }
  const rate = line.offering && findRate(open.content.catalog.rates, line.offering);
  if (rate?.items.some(({ sku, quantity }) => sku === line.sku && quantity !== '0')) {
    throw work.report.refusal(
      'BUSINESS_LOGIC_ERROR',
      `"${line.sku ?? ''}" always comes with "${rate.offeringCode}". Remove the offering instead.`,
      ['lineId'],
    );
  }
  siblings.splice(index, 1);
  if (lines.length === 0)
    throw work.report.refusal('BUSINESS_LOGIC_ERROR', 'A quote needs a line. Add another first, or delete the quote.', [
      'lineId',
    ]);
  return reviseDraft(work, open, { lines, at: inSavedQuote });
}

export function reorderLines(work: Work, open: OpenQuote, lineIds: string[]): Promise<Quote> {
  const current = new Map<unknown, LineRequest>(open.content.requestedLines.map((line) => [line.id, line]));
  const lines = [...new Set(lineIds)].flatMap((id) => current.get(id) ?? []);
  if (lines.length !== current.size || lineIds.length !== current.size) {
    throw work.report.refusal('INVALID_INPUT', `Give the ID of each of the ${current.size} top-level lines, once.`, [
      'lineIds',
    ]);
  }
  return reviseDraft(work, open, { lines, at: inSavedQuote });
}

/** Finds a line in a copy of the request. A child that was added unasked is written into the copy, so that it can be edited. */
function placeOf({ report }: Work, { content }: OpenQuote, id: string, argument: string): Place {
  const lines = structuredClone(content.requestedLines);
  let place: Place | undefined;
  for (const priced of wayTo(id, content.pricedLines)) {
    const siblings = place ? childrenOf(place.line) : lines;
    const line = siblings.find((sibling) => sibling.id === priced.id) ?? { id: priced.id, sku: priced.sku };
    if (!siblings.includes(line)) siblings.push(line);
    const index = siblings.indexOf(line);
    const path = place ? [...place.path, 'addOns', index] : ['lines', index];
    place = { lines, siblings, index, line, priced, path, parentSku: place?.line.sku ?? undefined };
  }
  if (!place) throw report.refusal('NOT_FOUND', 'The quote has no line with this ID.', [argument]);
  return place;
}

/** The line with this ID, after the bundles that hold it; empty if there is none. */
function wayTo(id: string, lines: readonly PricedLine[]): PricedLine[] {
  for (const line of lines) {
    const rest = line.id === id ? [] : wayTo(id, line.children);
    if (line.id === id || rest.length > 0) return [line, ...rest];
  }
  return [];
}

function childrenOf(line: LineRequest): LineRequest[] {
  const children = [...(line.addOns ?? [])];
  line.addOns = children;
  return children;
}

function below(prefix: Path, field: Path): Path | undefined {
  return prefix.every((step, i) => field[i] === step) ? field.slice(prefix.length) : undefined;
}
