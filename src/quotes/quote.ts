import { ID, Int, ObjectType } from 'type-graphql';
import { DEFAULT_PAYMENT_TERMS, PaymentTermsEnum, type PaymentTerms } from '../accounts/payment-terms.js';
import type { CustomValues } from '../catalog/custom-fields/custom-values.js';
import { BillingPeriodEnum, BillingTimingEnum } from '../catalog/enums.js';
import { DEFAULT_BOOK } from '../catalog/price-books/price-book.js';
import { pick } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { Payload } from '../graphql/payload.js';
import { CalendarDate, DateTime, Decimal, Json } from '../graphql/scalars.js';
import type { BillingPeriod, BillingTiming, ContractState, DiscountAmountMode, PricedLine } from '../pricing/index.js';
import { Amendment, ContractBefore, viewOfAmendment } from './amendment.js';
import type { Deal } from './approvals/required-approvals.js';
import type { PricedDraft, QuoteHeader } from './pricing/draft.js';
import { Metrics, QuoteFigures } from './pricing/figures.js';
import { Contact, DiscountAmountModeEnum, PriceTagRef, Prospect } from './pricing/quote-input.js';
import { QuoteStatusEnum, type QuoteStatus } from './quote-status.js';
import type { QuoteSummary, StoredQuote } from './stored-quote.js';
import { Acceptance, ChangeRequest, Rejection } from './workflow/progress.js';

@ObjectType({ description: 'A priced offer. Once saved, it keeps its prices until someone reprices it.' })
export class Quote extends QuoteFigures {
  @Optional(() => ID, 'Null in a preview.') id?: string;
  @Optional(() => String, 'Such as `Q-2026-00042`. Null in a preview.') number?: string;
  @Optional(() => Int, 'Rises with each edit. Pass it as `expectedVersion`.') version?: number;
  @Required(() => QuoteStatusEnum, 'How far it has come.') status!: QuoteStatus;
  @Optional(() => DateTime, 'When it was created.') createdAt?: string;
  @Optional(() => DateTime, 'When it was last edited.') updatedAt?: string;
  @Optional(() => ID, 'The user or key that created it.') createdById?: string | null;
  @Optional(() => ID, 'The partner that created it.') partnerId?: string | null;
  @Optional(() => Int, 'Counted from 1. Editing an approved or sent quote makes the next.') revision?: number;
  @Required(() => CalendarDate, 'The last day on which it can be accepted.') validUntil!: string;
  @Optional(() => ID, 'The user or key that submitted this revision.') submittedById?: string | null;
  @Optional(() => String, 'The role whose decision it is waiting for.') pendingRole?: string | null;
  @Optional(() => DateTime, 'When this revision was submitted.') submittedAt?: string;
  @Optional(() => DateTime, 'When this revision was approved.') approvedAt?: string;
  @Optional(() => DateTime, 'When this revision was first sent.') sentAt?: string;
  @Optional(() => DateTime, 'When it was accepted.') acceptedAt?: string;
  @Optional(() => DateTime, 'When it was rejected or declined.') rejectedAt?: string;
  @Optional(() => DateTime, 'When it expired.') expiredAt?: string;
  @Optional(() => DateTime, 'When it became a contract.') convertedAt?: string;
  @Optional(() => Acceptance, 'The record of its acceptance.') acceptance?: Acceptance;
  @Optional(() => Rejection, 'Why it was turned down.') rejection?: Rejection;
  @Required(() => [ChangeRequest], 'What the buyer asked to have changed in this revision.')
  changeRequests!: ChangeRequest[];
  @Optional(() => ID, 'The ID of the contract that it became, or changed.') contractId?: string | null;
  @Optional(() => Amendment, "Set where it changes a contract. Its figures are then the contract's after the change.")
  amendment?: Amendment | null;
  @Optional(() => ContractBefore, 'For an amendment: the contract before it.') before?: ContractBefore;
  @Optional(() => Metrics, 'What an amendment changes.') delta?: Metrics;

  @Optional(() => String, 'Its title.') name?: string | null;
  @Optional(() => String, 'A note for the buyer.') description?: string | null;
  @Optional(() => ID, "The customer's ID.") accountId?: string | null;
  @Optional(() => Prospect, 'The buyer, where there is no account.') prospect?: Prospect | null;
  @Optional(() => String, "The deal's ID in another system.") opportunityId?: string | null;
  @Optional(() => Contact, 'Who the buyer should turn to.') contact?: Contact | null;
  @Optional(() => String, 'The code of the billing entity that sells, if one was named.')
  billingEntityCode?: string | null;
  @Required(() => PaymentTermsEnum, 'When invoices fall due.') paymentTerms!: PaymentTerms;
  @Optional(() => String, "The buyer's purchase order number.") purchaseOrder?: string | null;
  @Required(() => Json, 'Values by key.') customFields!: CustomValues;
  @Required(() => String, 'The book that it was priced from.') priceBookCode!: string;

  @Optional(() => Boolean, 'As given in the header, for lines that say nothing else.') autoRenew?: boolean | null;
  @Optional(() => Decimal, 'As given in the header, for lines that say nothing else.') renewalTerm?: string | null;
  @Optional(() => BillingPeriodEnum, 'As given in the header, for lines that say nothing else.')
  billingPeriod?: BillingPeriod | null;
  @Optional(() => BillingTimingEnum, 'As given in the header, for lines that say nothing else.')
  billingTiming?: BillingTiming | null;
  @Optional(() => Int, 'The day of the month on which periods start, if one was given.') billingDay?: number | null;
  @Optional(() => Decimal, 'The percentage given in the header.') headerDiscountPercent?: string | null;
  @Optional(() => Decimal, 'The amount given in the header.') headerDiscountAmount?: string | null;
  @Optional(() => DiscountAmountModeEnum, 'How that amount meets line discounts, if it was given.')
  discountAmountMode?: DiscountAmountMode | null;
  @Optional(() => [PriceTagRef], 'The tags given in the header.') priceTags?: PriceTagRef[] | null;

  /** Set where the lines are at hand. Otherwise they are read when asked for. */
  pricedLines?: PricedLine[];
  /** Set in a preview, which has no row to read this from. */
  previewed?: Deal;
  /** Set in the preview of an amendment: the contract as it would leave it. */
  amended?: ContractState;
}

@ObjectType({ description: 'How pricing or changing a quote went.' })
export class QuotePayload extends Payload {
  @Optional(() => Quote, 'The quote; null after an error.') quote?: Quote;
}

export function summaryOf({ priced, catalog }: PricedDraft): QuoteSummary {
  const { lines: _lines, ...figures } = priced;
  return { ...figures, priceBookCode: catalog.priceBookCodes[0] ?? DEFAULT_BOOK };
}

function draftView(header: QuoteHeader, summary: QuoteSummary): Quote {
  return {
    ...header,
    headerDiscountPercent: header.discountPercent,
    headerDiscountAmount: header.discountAmount,
    ...summary,
    status: 'DRAFT',
    paymentTerms: header.paymentTerms ?? DEFAULT_PAYMENT_TERMS,
    changeRequests: [],
  };
}

export function previewOf(draft: PricedDraft): Quote {
  const previewed = {
    header: draft.header,
    summary: summaryOf(draft),
    lines: draft.priced.lines,
    customer: draft.catalog.buyer.customer,
  };
  const amending = draft.amendment && {
    amendment: viewOfAmendment(draft.amendment.terms, false),
    amended: draft.amendment.after,
  };
  return { ...draftView(previewed.header, previewed.summary), ...amending, pricedLines: previewed.lines, previewed };
}

export function viewOfStored(row: StoredQuote): Quote {
  const saved = pick(row, ['id', 'number', 'version', 'status', 'createdAt', 'updatedAt', 'createdById', 'partnerId']);
  const standing = pick(row, ['revision', 'submittedById', 'pendingRole', 'accountId', 'contractId']);
  const amendment = row.amendment && viewOfAmendment(row.amendment, row.outdated);
  const { parties: _parties, ...progress } = row.progress;
  return { ...draftView(row.header, row.summary), ...saved, ...standing, ...progress, amendment };
}
