/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** How an approval step stands. */
export type ApprovalStepStatus =
  /** It was granted. */
  | 'APPROVED'
  /** An owner set it aside. */
  | 'OVERRIDDEN'
  /** It is to be decided now. */
  | 'PENDING'
  /** It was refused. */
  | 'REJECTED'
  /** It no longer counts, after a recall, an edit or a rejection. */
  | 'VOIDED'
  /** An earlier step comes first. */
  | 'WAITING';

/** How often a line is billed. */
export type BillingPeriod =
  /** Every twelve months. */
  | 'ANNUAL'
  /** Every month. */
  | 'MONTHLY'
  /** Every three months. */
  | 'QUARTERLY'
  /** Every six months. */
  | 'SEMI_ANNUAL';

/** What happened to a line. */
export type ChangeState =
  /** It is new. */
  | 'ADDED'
  /** Nothing. */
  | 'NO_CHANGE'
  /** It is gone. */
  | 'REMOVED'
  /** Its quantity, dates, terms or price changed. */
  | 'UPDATED';

/** A range that includes both of its ends. */
export type DateRange = {
  /** The least value. */
  from?: string | null | undefined;
  /** The greatest value. */
  through?: string | null | undefined;
};

/** A range that includes both of its ends. */
export type DateTimeRange = {
  /** The least value. */
  from?: string | null | undefined;
  /** The greatest value. */
  through?: string | null | undefined;
};

/** A range that includes both of its ends. */
export type DecimalRange = {
  /** The least value. */
  from?: string | null | undefined;
  /** The greatest value. */
  through?: string | null | undefined;
};

/** Where a line's discretionary discount was given. */
export type DiscountSource =
  /** On a bundle that holds it. */
  | 'BUNDLE'
  /** On the line itself. */
  | 'LINE'
  /** By the line's price override. */
  | 'OVERRIDE'
  /** In the quote's header. */
  | 'QUOTE';

/** How serious a message on a quote is. */
export type MessageLevel =
  /** The quote can be saved, but must not go to the buyer like this. */
  | 'ERROR'
  /** For the record. */
  | 'INFO'
  /** Someone should look. */
  | 'WARNING';

/** When an invoice falls due. */
export type PaymentTerms =
  /** On its date. */
  | 'DUE_ON_RECEIPT'
  /** 15 days after its date. */
  | 'NET_15'
  /** 30 days after its date. */
  | 'NET_30'
  /** 45 days after its date. */
  | 'NET_45'
  /** 60 days after its date. */
  | 'NET_60'
  /** 90 days after its date. */
  | 'NET_90';

/** How a product earns. */
export type PriceModel =
  /** As credit that is bought ahead and then used up. */
  | 'CREDIT_BURNDOWN'
  /** As a least amount to spend each period. */
  | 'MINIMUM_COMMIT'
  /** Once. */
  | 'ONE_TIME'
  /** For each period of a term. */
  | 'RECURRING'
  /** By what is used. It costs nothing on a quote. */
  | 'USAGE';

/** Which quotes to list. */
export type QuoteFilter = {
  /** Their customer. */
  accountId?: string | null | undefined;
  /** The contract that they amend. */
  amendedContractId?: string | null | undefined;
  /** When they were created. */
  createdAt?: DateTimeRange | null | undefined;
  /** The user or key that created them. */
  createdById?: string | null | undefined;
  /** Any of these currencies. */
  currency?: Array<string> | null | undefined;
  /** Any of these numbers. */
  number?: Array<string> | null | undefined;
  /** Their deal in another system. */
  opportunityId?: string | null | undefined;
  /** The partner that created them. */
  partnerId?: string | null | undefined;
  /** Their start. */
  startDate?: DateRange | null | undefined;
  /** Any of these statuses. */
  status?: Array<QuoteStatus> | null | undefined;
  /** Their total, in whichever currency they have. */
  totalPrice?: DecimalRange | null | undefined;
  /** The end of their validity. */
  validUntil?: DateRange | null | undefined;
};

/** What a message on a quote is about. */
export type QuoteMessageCode =
  /** A relationship's minimum and maximum are in another currency. */
  | 'BOUNDS_NOT_APPLIED'
  /** A line is beside a product that it excludes. */
  | 'EXCLUDED_PRODUCT_PRESENT'
  /** A line's calculated price changed, and replaced its price override. */
  | 'OVERRIDE_REPLACED'
  /** A percent-of-total line costs more than its relationship's maximum. */
  | 'PRICE_ABOVE_MAXIMUM'
  /** A percent-of-total line costs less than its relationship gives. */
  | 'PRICE_BELOW_RELATIONSHIP'
  /** A line lacks a product that it requires. */
  | 'REQUIRED_PRODUCT_MISSING';

/** What to sort by. */
export type QuoteSort =
  /** By acv. */
  | 'ACV'
  /** By created at. */
  | 'CREATED_AT'
  /** By name. */
  | 'NAME'
  /** By number. */
  | 'NUMBER'
  /** By start date. */
  | 'START_DATE'
  /** By total price. */
  | 'TOTAL_PRICE'
  /** By updated at. */
  | 'UPDATED_AT'
  /** By valid until. */
  | 'VALID_UNTIL';

/** How far a quote has come. */
export type QuoteStatus =
  /** Accepted by the buyer. */
  | 'ACCEPTED'
  /** Ready to send. */
  | 'APPROVED'
  /** Turned into a contract. */
  | 'CONVERTED'
  /** Being edited. */
  | 'DRAFT'
  /** No longer on offer. */
  | 'EXPIRED'
  /** Waiting for approval. */
  | 'IN_REVIEW'
  /** Turned down by an approver or the buyer. */
  | 'REJECTED'
  /** With the buyer. */
  | 'SENT';

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

/** A step on the way from list price to total. */
export type WaterfallStage =
  /** The price's adjustment for this quantity. */
  | 'ADJUSTMENT'
  /** What a change took off a segment by ending it, or for an evergreen line the periods up to there. */
  | 'CUT'
  /** A discount tag. */
  | 'DISCOUNT_TAG'
  /** A discount on the line, its bundle or the quote. */
  | 'DISCRETIONARY'
  /** The free trial, which takes off all of its segment. */
  | 'FREE_TRIAL'
  /** The price's method, times the term, or a percentage of other lines. */
  | 'LIST'
  /** What a plugin did. */
  | 'PLUGIN'
  /** A tag that replaced the price. */
  | 'PRICE_TAG'
  /** A tier's own discount. */
  | 'TIER_MULTIPLIER'
  /** A renewal's rise on the old price. */
  | 'UPLIFT';

export type QuoteRowsFragment = { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string | null, number: string | null, name: string | null, status: QuoteStatus, currency: string, totalPrice: string, validUntil: string, updatedAt: string | null, account: { name: string } | null, prospect: { company: string } | null, metrics: { acv: string }, delta: { acv: string } | null, amendment: { contractNumber: string } | null }> };

export type QuoteListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: QuoteSort;
  direction: SortDirection;
  filter?: QuoteFilter | null | undefined;
  pending: boolean;
}>;


export type QuoteListQuery = { quotes?: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string | null, number: string | null, name: string | null, status: QuoteStatus, currency: string, totalPrice: string, validUntil: string, updatedAt: string | null, account: { name: string } | null, prospect: { company: string } | null, metrics: { acv: string }, delta: { acv: string } | null, amendment: { contractNumber: string } | null }> }, pendingApprovals?: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string | null, number: string | null, name: string | null, status: QuoteStatus, currency: string, totalPrice: string, validUntil: string, updatedAt: string | null, account: { name: string } | null, prospect: { company: string } | null, metrics: { acv: string }, delta: { acv: string } | null, amendment: { contractNumber: string } | null }> } };

export type QuotePipelineQueryVariables = Exact<{ [key: string]: never; }>;


export type QuotePipelineQuery = { all: { totalCount: number }, draft: { totalCount: number }, inReview: { totalCount: number }, approved: { totalCount: number }, sent: { totalCount: number }, quoteTotals: Array<{ currency: string, acv: string }> };

export type QuotePendingCountQueryVariables = Exact<{ [key: string]: never; }>;


export type QuotePendingCountQuery = { pendingApprovals: { totalCount: number } };

export type QuoteToDecideFragment = { id: string | null, version: number | null, number: string | null, name: string | null, currency: string, startDate: string, endDate: string | null, evergreen: boolean, validUntil: string, paymentTerms: PaymentTerms, billingPeriod: BillingPeriod | null, autoRenew: boolean | null, purchaseOrder: string | null, listTotalPrice: string, systemDiscountAmount: string, discountAmount: string, discountPercent: string, totalPrice: string, taxAmount: string, totalAmount: string, approvals: Array<{ status: ApprovalStepStatus, reasons: Array<{ message: string }> }> | null, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, messages: Array<{ level: MessageLevel, code: QuoteMessageCode, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }> };

export type QuoteApprovalQueueQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type QuoteApprovalQueueQuery = { pendingApprovals: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string | null, version: number | null, number: string | null, name: string | null, currency: string, startDate: string, endDate: string | null, evergreen: boolean, validUntil: string, paymentTerms: PaymentTerms, billingPeriod: BillingPeriod | null, autoRenew: boolean | null, purchaseOrder: string | null, listTotalPrice: string, systemDiscountAmount: string, discountAmount: string, discountPercent: string, totalPrice: string, taxAmount: string, totalAmount: string, approvals: Array<{ status: ApprovalStepStatus, reasons: Array<{ message: string }> }> | null, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, messages: Array<{ level: MessageLevel, code: QuoteMessageCode, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }> }> } };

export const QuoteRowsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteRows"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"prospect"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"company"}}]}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractNumber"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<QuoteRowsFragment, unknown>;
export const QuoteToDecideFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteToDecide"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteFigures"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"approvals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteFigures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"systemDiscountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}}]}}]} as unknown as DocumentNode<QuoteToDecideFragment, unknown>;
export const QuoteListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuoteList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"pending"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"skip"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"pending"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteRows"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pendingApprovals"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"pending"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteRows"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteRows"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"prospect"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"company"}}]}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractNumber"}}]}}]}}]}}]} as unknown as DocumentNode<QuoteListQuery, QuoteListQueryVariables>;
export const QuotePipelineDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuotePipeline"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"all"},"name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"draft"},"name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"DRAFT"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"inReview"},"name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"IN_REVIEW"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"approved"},"name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"APPROVED"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"sent"},"name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"SENT"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"quoteTotals"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"DRAFT"},{"kind":"EnumValue","value":"IN_REVIEW"},{"kind":"EnumValue","value":"APPROVED"},{"kind":"EnumValue","value":"SENT"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}}]}}]} as unknown as DocumentNode<QuotePipelineQuery, QuotePipelineQueryVariables>;
export const QuotePendingCountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuotePendingCount"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pendingApprovals"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}}]}}]} as unknown as DocumentNode<QuotePendingCountQuery, QuotePendingCountQueryVariables>;
export const QuoteApprovalQueueDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuoteApprovalQueue"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pendingApprovals"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"EnumValue","value":"UPDATED_AT"}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"EnumValue","value":"ASC"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteToDecide"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteFigures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"systemDiscountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteToDecide"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteFigures"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"approvals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<QuoteApprovalQueueQuery, QuoteApprovalQueueQueryVariables>;