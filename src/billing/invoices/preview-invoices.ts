import { ID, InputType, Int } from 'type-graphql';
import { authorize } from '../../access/caller.js';
import type { Work } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { DEFAULT_PAYMENT_TERMS } from '../../accounts/payment-terms.js';
import { AmendmentInput } from '../../contracts/amendments/amendment-input.js';
import { priceAmendmentInput } from '../../contracts/amendments/create-amendment.js';
import { Contract } from '../../contracts/contract.js';
import { pluck } from '../../db/collections.js';
import { newId } from '../../db/row.js';
import { Optional } from '../../graphql/fields.js';
import { between } from '../../graphql/input-rules.js';
import { CalendarDate } from '../../graphql/scalars.js';
import {
  addDays,
  addMonths,
  contractOf,
  ExpressionError,
  MONTHS_IN_BILLING_PERIOD,
  periodsOf,
  taxRates,
  type Billable,
  type ContractState,
  type IsoDate,
  type Path,
  type PricedQuote,
} from '../../pricing/index.js';
import type { QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import { taxRatesOf } from '../../catalog/sources/pricing-inputs.js';
import { priceInput } from '../../quotes/drafts/create-quote.js';
import type { QuoteHeader } from '../../quotes/pricing/draft.js';
import { QuoteInput } from '../../quotes/pricing/quote-input.js';
import { QuoteContent, StoredQuote } from '../../quotes/stored-quote.js';
import { OUTDATED } from '../../quotes/workflow/obstacles.js';
import { previewTakeBack } from '../credits/take-back-prepaid.js';
import { byDate, dueItems, type BillingCase, type DueItem } from '../runs/due-items.js';
import { loadCases } from '../runs/load-cases.js';
import { draftInvoice, type InvoiceDraft, type InvoiceTerms } from './draft-invoice.js';

export const PREVIEW_LIMITS = { periods: 240, lines: 50_000 };

const SOURCES = ['quote', 'amendment', 'quoteId', 'contractId'] as const;

@InputType({ description: 'Exactly one thing to bill. The preview runs to the end of its term unless limited.' })
export class InvoicePreviewInput {
  @Optional(() => QuoteInput, 'A quote that is not saved.') quote?: QuoteInput | null;
  @Optional(() => AmendmentInput, 'Changes that are not saved: what would be unbilled of their contract.')
  amendment?: AmendmentInput | null;
  @Optional(() => ID, 'A saved quote or amendment.') quoteId?: string | null;
  @Optional(() => ID, 'A contract: what is not billed of it yet, with the usage so far.') contractId?: string | null;
  @Optional(() => CalendarDate, 'The last billing date to show. It wins over `periods`.') targetDate?: string | null;
  @Optional(() => Int, 'How many invoices to show.', between(1, PREVIEW_LIMITS.periods)) periods?: number | null;
}

export const NO_CHANGES = 'The amendment has no changes. Give one, or preview the contract.';

export interface Previewed {
  billing: BillingCase;
  terms: InvoiceTerms;
}

export async function previewInvoices(work: Work, input: InvoicePreviewInput): Promise<InvoiceDraft[]> {
  const { report } = work;
  const [source, another] = SOURCES.filter((name) => input[name] != null);
  const choices = SOURCES.join(', ');
  if (!source) throw report.refusal('INVOICE_PREVIEW_MISSING_BODY', `Give one of ${choices}.`, ['input']);
  if (another)
    throw report.refusal('INVOICE_PREVIEW_INVALID_PAYLOAD', `Give only one of ${choices}.`, ['input', another]);
  const previewed = await (input.quote
    ? ofInput(work, input.quote)
    : input.amendment
      ? ofAmendment(work, input.amendment)
      : input.quoteId != null
        ? ofSavedQuote(work, input.quoteId)
        : ofContract(work, input.contractId));
  report.throwIfRefused();
  return draftsOf(work, previewed, input, ['input', source]);
}

export async function draftsOf(
  work: Work,
  { billing, terms }: Previewed,
  limits: Pick<InvoicePreviewInput, 'targetDate' | 'periods'>,
  source: Path,
): Promise<InvoiceDraft[]> {
  const periods = limits.targetDate == null ? limits.periods : null;
  const lastDate = limits.targetDate ?? lastDateOf(work, billing, periods);
  let drafts: InvoiceDraft[] = [];
  for (const targetDate of [...(periods == null ? [] : nearerDates(billing, periods, lastDate)), lastDate]) {
    const items = await previewItems(work, billing, targetDate, source);
    drafts = byDate(items).map(([date, own]) => draftInvoice(terms, date, pluck(own, 'line')));
    if (periods != null && drafts.length >= periods) return drafts.slice(0, periods);
  }
  return drafts;
}

/** What a run would bill by a date. `source` is where the caller named what to bill. */
export async function previewItems(
  work: Work,
  billing: BillingCase,
  targetDate: IsoDate,
  source: Path,
): Promise<DueItem[]> {
  checkSize(work, billing.subscriptions, targetDate);
  try {
    const items = dueItems(billing, targetDate);
    const refunding = await previewTakeBack(work, pluck(items, 'line'), billing.currency);
    return items.map((item) => ({ ...item, line: refunding(item.line) }));
  } catch (error) {
    throw error instanceof ExpressionError
      ? work.report.refusal('EXPRESSION_FAILED', 'A formula failed for one of the periods.', source)
      : error;
  }
}

/** Where the periods asked for may have ended, so that the first invoices of a long term do not need all the others. */
function nearerDates({ subscriptions, state }: BillingCase, periods: number, lastDate: IsoDate): IsoDate[] {
  const [start] = pluck(subscriptions, 'startDate').sort();
  if (start === undefined) return [];
  return Object.values(MONTHS_IN_BILLING_PERIOD)
    .flatMap((months) => addMonths(state.billedThrough ?? start, months * periods) ?? [])
    .filter((date) => date < lastDate);
}

async function ofInput(work: Work, input: QuoteInput): Promise<Previewed> {
  const { header, priced, catalog } = await work.report.within(['input'], ['input', 'quote'], (report) =>
    priceInput({ ...work, report }, input),
  );
  return ofQuote(header, priced, catalog);
}

async function ofAmendment(work: Work, input: AmendmentInput): Promise<Previewed> {
  authorize(work.caller, 'billing:read', 'the preview of an amendment');
  if (input.changes.length === 0)
    throw work.report.refusal('INVOICE_PREVIEW_MISSING_BODY', NO_CHANGES, ['input', 'amendment', 'changes']);
  const { amendment } = await work.report.within(['input'], ['input', 'amendment'], (report) =>
    priceAmendmentInput({ ...work, report }, input),
  );
  return ofContract(work, input.contractId, amendment?.after);
}

async function ofSavedQuote(work: Work, id: string): Promise<Previewed> {
  const { rows, report, caller } = work;
  authorize(caller, 'quotes:read', 'the preview of a saved quote');
  const row = await rows.one(StoredQuote, 'id', id);
  if (!row) throw report.refusal('NOT_FOUND', 'There is no quote with this ID.', ['input', 'quoteId']);
  const { pricedLines, catalog, amended } = await rows.existing(QuoteContent, 'quoteId', id);
  if (row.outdated) throw report.refusal('CONTRACT_VERSION_CONFLICT', OUTDATED, ['input', 'quoteId']);
  if (row.amendment) return ofContract(work, row.amendment.contractId, row.status === 'CONVERTED' ? null : amended);
  const { billing, terms } = ofQuote(row.header, { ...row.summary, lines: pricedLines }, catalog);
  // The quote pinned its tax rates, and a run takes those of its own day.
  const rateOf = taxRates(
    await taxRatesOf(
      work.catalog,
      billing.subscriptions.flatMap(({ product }) => product.taxCode ?? []),
    ),
    (await rows.one(Account, 'id', row.accountId)) ?? catalog.buyer.customer,
  );
  return { billing: { ...billing, taxOf: ({ product }) => rateOf(product) }, terms };
}

function ofQuote(header: QuoteHeader, quote: PricedQuote, catalog: QuoteCatalog): Previewed {
  const { paymentTerms, purchaseOrder } = header;
  const { currency, subscriptions } = contractOf(quote, header, catalog, () => newId());
  return {
    billing: {
      contractId: null,
      currency,
      subscriptions,
      state: { billed: [], billedThrough: null },
      taxOf: ({ tax }) => tax,
    },
    terms: { currency, paymentTerms: paymentTerms ?? DEFAULT_PAYMENT_TERMS, purchaseOrder: purchaseOrder ?? null },
  };
}

export async function ofContract(
  work: Work,
  id: string | null | undefined,
  amended?: ContractState | null,
): Promise<Previewed> {
  authorize(work.caller, 'billing:read', 'the preview of a contract');
  const contract = await work.rows.one(Contract, 'id', id);
  const [billing] = await loadCases(work, contract ? [contract] : [], amended?.subscriptions);
  if (!contract || !billing)
    throw work.report.refusal('NOT_FOUND', 'There is no contract with this ID.', ['input', 'contractId']);
  return { billing, terms: await work.rows.existing(BillGroup, 'id', contract.billGroupId) };
}

/** A date by which the term has ended, or by which an evergreen line has had the periods asked for. */
function lastDateOf(
  { report }: Work,
  { subscriptions, state }: BillingCase,
  periods: number | null | undefined,
): IsoDate {
  const ends = subscriptions.map((subscription) => {
    if (!subscription.evergreen) return subscription.endDate ?? subscription.startDate;
    if (periods == null)
      throw report.refusal('MISSING_PARAMETER', 'An evergreen line has no end, so give a targetDate or periods.', [
        'input',
        'periods',
      ]);
    const from =
      [subscription.startDate, subscription.trialEndDate, state.billedThrough]
        .filter((day) => day !== null)
        .sort()
        .at(-1) ?? '';
    let left = periods;
    for (const { startDate, endDate } of periodsOf(subscription)) if (startDate >= from && --left === 0) return endDate;
    return from;
  });
  const afterLastRun = state.billedThrough && addDays(state.billedThrough, 1);
  return [...ends, afterLastRun ?? '', ...subscriptions.map(({ changedOn }) => changedOn ?? '')].sort().at(-1) ?? '';
}

function checkSize({ report }: Work, subscriptions: readonly Billable[], targetDate: IsoDate): void {
  let lines = 0;
  for (const subscription of subscriptions.filter(({ segments }) => segments.some(({ months }) => months !== null))) {
    for (const { startDate } of periodsOf(subscription)) {
      if (startDate > targetDate) break;
      if (++lines > PREVIEW_LIMITS.lines)
        throw report.refusal(
          'LIMIT_EXCEEDED',
          `The preview would have more than ${PREVIEW_LIMITS.lines} lines. Give an earlier targetDate.`,
          ['input', 'targetDate'],
        );
    }
  }
}
