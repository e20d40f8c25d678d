import type { ProblemFragment } from '../../../shared/api/problem.generated.js';
import type { CustomValues } from '../../../shared/inputs/use-custom-fields.js';
import type { DraftLine, ErrorAt, PricedLine } from '../../../shared/lines/line.js';
import type { QuoteFiguresFragment } from '../figures.generated.js';
import type { QuoteInput, QuoteOfferingInput, QuoteSettingsQuery } from './wizard.generated.js';

/** The quote as the wizard holds it. */
export interface Draft extends QuoteInput {
  lines: DraftLine[];
  offerings: QuoteOfferingInput[];
  customFields?: CustomValues;
}

export interface StepProps {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
  currency: string;
  /** The last preview that had no errors. */
  quote: QuoteFiguresFragment | undefined;
  errorAt: ErrorAt;
  settings: QuoteSettingsQuery | undefined;
}

export const STEPS = ['Customer', 'Configure', 'Price', 'Terms', 'Review'] as const;

export interface Fault {
  /** Such as `lines.0.quantity`. */
  path: string;
  message: string;
}

export function faultsOf(errors: ProblemFragment[] = []): Fault[] {
  return errors.map(({ field, message }) => ({ path: (field ?? []).slice(1).join('.'), message }));
}

/** The step that has the field. */
export function stepOf({ path }: Fault): number {
  if (/^(name|accountId|prospect|opportunityId|currency|priceBookCode)\b/.test(path)) return 0;
  if (/(^|\.)(discount\w+|priceOverride)$|^priceTags/.test(path)) return 2;
  return /^(lines|offerings|$)/.test(path) ? 1 : 3;
}

/** What saving needs and a preview does not ask for. */
export function missingFrom(draft: Draft, needsOpportunity = false): Fault[] {
  const { name, accountId, prospect, opportunityId, lines, offerings } = draft;
  const checks: [path: string, isMissing: unknown, message: string][] = [
    ['accountId', !accountId && !prospect, 'Choose a customer.'],
    ['prospect.company', prospect && !prospect.company.trim(), "Enter the prospect's company."],
    ['prospect.name', prospect && !prospect.name.trim(), "Enter the buyer's name."],
    ['prospect.email', prospect && !prospect.email.trim(), "Enter the buyer's email address."],
    ['name', !name?.trim(), 'Give the quote a name.'],
    ['opportunityId', needsOpportunity && !opportunityId?.trim(), 'Enter the ID of the opportunity.'],
    ['lines', lines.length + offerings.length === 0, 'Add a product or an offering.'],
  ];
  return checks.filter(([, isMissing]) => isMissing).map(([path, , message]) => ({ path, message }));
}

/** A preview lists an offering's lines last. The others are found by SKU, since it may be a step behind the draft. */
export function pricedLineOf(
  { lines }: Draft,
  index: number,
  quote: QuoteFiguresFragment | undefined,
): PricedLine | undefined {
  const sku = lines[index]?.sku;
  return quote?.lines.filter((line) => !line.offering && line.sku === sku)[occurrenceOf(lines, index)];
}

/** How many earlier lines have the same product. */
export function occurrenceOf(lines: DraftLine[], index: number): number {
  return lines.slice(0, index).filter(({ sku }) => sku === lines[index]?.sku).length;
}

/** The list with another item at the index, or without one. */
export function replaced<Item>(items: Item[], index: number, item?: Item): Item[] {
  return items.flatMap((each, i) => (i !== index ? [each] : item ? [item] : []));
}
