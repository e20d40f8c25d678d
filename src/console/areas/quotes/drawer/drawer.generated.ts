/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** How a quote was accepted. */
export type AcceptanceMethod =
  /** By the buyer, on the acceptance page. */
  | 'ONLINE'
  /** Somewhere else. The seller entered it. */
  | 'RECORDED';

/** Who did something. */
export type ActorKind =
  /** Someone without a key, such as a buyer on the acceptance page. */
  | 'BUYER'
  /** Whoever ran the `pricewright` command. */
  | 'COMMAND_LINE'
  /** The holder of an API key. */
  | 'KEY'
  /** A job of the server. */
  | 'SYSTEM'
  /** A signed-in user. */
  | 'USER';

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

/** Something that happened. A webhook writes `QUOTE_SENT` as `quote.sent`. */
export type EventType =
  /** An account was added. */
  | 'ACCOUNT_CREATED'
  /** An account was deleted. */
  | 'ACCOUNT_DELETED'
  /** An account was changed. */
  | 'ACCOUNT_UPDATED'
  /** A billing run had to leave an account out. */
  | 'BILLING_FAILED'
  /** Catalog items were added. */
  | 'CATALOG_CREATED'
  /** A catalog item was deleted. */
  | 'CATALOG_DELETED'
  /** Products or offerings were copied to the storefront. */
  | 'CATALOG_PUBLISHED'
  /** Products or offerings were taken off the storefront. */
  | 'CATALOG_UNPUBLISHED'
  /** Catalog items were changed. */
  | 'CATALOG_UPDATED'
  /** A contract has a new version. This is the signal to change what is provisioned. */
  | 'CONTRACT_AMENDED'
  /** A contract began. This is the signal to provision its subscriptions. */
  | 'CONTRACT_CREATED'
  /** A contract moved to another bill group. */
  | 'CONTRACT_REGROUPED'
  /** An automatic renewal is due and could not be made. The server keeps trying. */
  | 'CONTRACT_RENEWAL_FAILED'
  /** Subscriptions renewed by themselves. */
  | 'CONTRACT_RENEWED'
  /** Credit was put toward an invoice. */
  | 'CREDIT_APPLIED'
  /** What was left of a credit lapsed. */
  | 'CREDIT_EXPIRED'
  /** An account was given credit. */
  | 'CREDIT_ISSUED'
  /** An application of credit was undone. */
  | 'CREDIT_REVERSED'
  /** Prepaid credit was given a day to expire. */
  | 'CREDIT_UPDATED'
  /** An invoice was cancelled. */
  | 'INVOICE_CANCELED'
  /** An invoice was issued. */
  | 'INVOICE_CREATED'
  /** Payments or credits brought an invoice's balance to zero. */
  | 'INVOICE_PAID'
  /** An invoice was credited and replaced. */
  | 'INVOICE_REBILLED'
  /** An API key was made. */
  | 'KEY_CREATED'
  /** An API key was revoked. */
  | 'KEY_REVOKED'
  /** A message was given up on. */
  | 'MAIL_FAILED'
  /** The mail server took a message. */
  | 'MAIL_SENT'
  /** The gateway took no money. */
  | 'PAYMENT_FAILED'
  /** A payment was put toward an invoice. */
  | 'PAYMENT_RECORDED'
  /** The gateway is about to be asked for a payment. */
  | 'PAYMENT_REQUESTED'
  /** Someone must check a collection against the gateway's records. */
  | 'PAYMENT_UNRESOLVED'
  /** The buyer accepted a quote. */
  | 'QUOTE_ACCEPTED'
  /** A quote needs no more approval. */
  | 'QUOTE_APPROVED'
  /** The buyer asked for changes. */
  | 'QUOTE_CHANGES_REQUESTED'
  /** An accepted quote is still without its contract, after a second try. */
  | 'QUOTE_CONVERSION_FAILED'
  /** An accepted quote became a contract. */
  | 'QUOTE_CONVERTED'
  /** A quote was saved for the first time. */
  | 'QUOTE_CREATED'
  /** The buyer turned a quote down. */
  | 'QUOTE_DECLINED'
  /** A draft was deleted. */
  | 'QUOTE_DELETED'
  /** A quote ran out, or was withdrawn. */
  | 'QUOTE_EXPIRED'
  /** Someone took another link to a sent quote. */
  | 'QUOTE_LINK_CREATED'
  /** An owner set the remaining approval steps aside. */
  | 'QUOTE_OVERRIDDEN'
  /** An amendment or a checkout was applied without being sent to the buyer. */
  | 'QUOTE_PROCESSED'
  /** A quote was taken back from review. */
  | 'QUOTE_RECALLED'
  /** An approver turned a quote down. */
  | 'QUOTE_REJECTED'
  /** An approved or sent quote was edited, which made a new draft revision. */
  | 'QUOTE_REVISED'
  /** A quote was offered to the buyer, or offered again. */
  | 'QUOTE_SENT'
  /** One step of an approval was granted. */
  | 'QUOTE_STEP_APPROVED'
  /** A draft was submitted. */
  | 'QUOTE_SUBMITTED'
  /** A draft was edited or repriced. */
  | 'QUOTE_UPDATED'
  /** An approval rule, billing entity, bill group, plugin, template or webhook was added. */
  | 'SETTING_CREATED'
  /** An approval rule, billing entity, bill group, plugin, template or webhook was deleted. */
  | 'SETTING_DELETED'
  /** The tenant, or an approval rule, billing entity, bill group, plugin, template or webhook, was changed. */
  | 'SETTING_UPDATED'
  /** A batch of usage events was counted. */
  | 'USAGE_RECORDED'
  /** A subscription's unbilled usage took the current prices. */
  | 'USAGE_REPRICED'
  /** A user was invited, or the first owner was set up. */
  | 'USER_CREATED'
  /** A user was kept from signing in. */
  | 'USER_DISABLED'
  /** A disabled user was let in again. */
  | 'USER_ENABLED'
  /** A user was given a new link to set a password. */
  | 'USER_LINK_CREATED'
  /** A user chose a password. */
  | 'USER_PASSWORD_SET'
  /** A user was signed out everywhere. */
  | 'USER_SESSIONS_REVOKED'
  /** A user signed in. */
  | 'USER_SIGNED_IN'
  /** A user's name, email address or roles were changed. */
  | 'USER_UPDATED';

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

/** Something that can be done to a saved quote. */
export type QuoteAction =
  /** `quoteAccept` */
  | 'ACCEPT'
  /** `quoteApprove` */
  | 'APPROVE'
  /** `quoteClone` */
  | 'CLONE'
  /** `quoteConvert` */
  | 'CONVERT'
  /** `quoteLinkCreate` */
  | 'COPY_LINK'
  /** `quoteDecline` */
  | 'DECLINE'
  /** `quoteDelete` */
  | 'DELETE'
  /** Change or reprice it. */
  | 'EDIT'
  /** `quoteExpire` */
  | 'EXPIRE'
  /** `quoteOverride` */
  | 'OVERRIDE'
  /** `amendmentProcess` */
  | 'PROCESS'
  /** `quoteRecall` */
  | 'RECALL'
  /** `quoteReject` */
  | 'REJECT'
  /** `quoteResend` */
  | 'RESEND'
  /** `quoteSend` */
  | 'SEND'
  /** `quoteSubmit` */
  | 'SUBMIT';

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

/** Who turned a quote down. */
export type Rejector =
  /** An approver. */
  | 'APPROVER'
  /** The buyer. */
  | 'BUYER';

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

export type QuoteDetailsFragment = { id: string | null, version: number | null, number: string | null, name: string | null, description: string | null, status: QuoteStatus, revision: number | null, actions: Array<QuoteAction>, opportunityId: string | null, createdAt: string | null, contractId: string | null, pendingRole: string | null, customFields: unknown, currency: string, startDate: string, endDate: string | null, evergreen: boolean, validUntil: string, paymentTerms: PaymentTerms, billingPeriod: BillingPeriod | null, autoRenew: boolean | null, purchaseOrder: string | null, listTotalPrice: string, systemDiscountAmount: string, discountAmount: string, discountPercent: string, totalPrice: string, taxAmount: string, totalAmount: string, account: { id: string, name: string, email: string | null } | null, prospect: { company: string, name: string, email: string } | null, contact: { name: string, email: string } | null, rejection: { by: Rejector, reason: string | null } | null, changeRequests: Array<{ at: string, message: string }>, acceptance: { at: string, name: string | null, method: AcceptanceMethod, reference: string | null } | null, amendment: { contractId: string, contractNumber: string, effectiveDate: string, outdated: boolean } | null, before: { totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null } } | null, delta: { mrr: string, arr: string, acv: string, tcv: string | null } | null, approvals: Array<{ id: string, role: string, status: ApprovalStepStatus, revision: number, requestedAt: string, decidedAt: string | null, decidedByName: string | null, comment: string | null, reasons: Array<{ message: string }> }> | null, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, messages: Array<{ level: MessageLevel, code: QuoteMessageCode, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }> };

export type QuoteDrawerQueryVariables = Exact<{
  id: string;
}>;


export type QuoteDrawerQuery = { quote: { id: string | null, version: number | null, number: string | null, name: string | null, description: string | null, status: QuoteStatus, revision: number | null, actions: Array<QuoteAction>, opportunityId: string | null, createdAt: string | null, contractId: string | null, pendingRole: string | null, customFields: unknown, currency: string, startDate: string, endDate: string | null, evergreen: boolean, validUntil: string, paymentTerms: PaymentTerms, billingPeriod: BillingPeriod | null, autoRenew: boolean | null, purchaseOrder: string | null, listTotalPrice: string, systemDiscountAmount: string, discountAmount: string, discountPercent: string, totalPrice: string, taxAmount: string, totalAmount: string, account: { id: string, name: string, email: string | null } | null, prospect: { company: string, name: string, email: string } | null, contact: { name: string, email: string } | null, rejection: { by: Rejector, reason: string | null } | null, changeRequests: Array<{ at: string, message: string }>, acceptance: { at: string, name: string | null, method: AcceptanceMethod, reference: string | null } | null, amendment: { contractId: string, contractNumber: string, effectiveDate: string, outdated: boolean } | null, before: { totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null } } | null, delta: { mrr: string, arr: string, acv: string, tcv: string | null } | null, approvals: Array<{ id: string, role: string, status: ApprovalStepStatus, revision: number, requestedAt: string, decidedAt: string | null, decidedByName: string | null, comment: string | null, reasons: Array<{ message: string }> }> | null, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, messages: Array<{ level: MessageLevel, code: QuoteMessageCode, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }> } | null };

export type QuoteChangeFragment = { name: string, before: unknown, after: unknown };

export type QuoteActivityQueryVariables = Exact<{
  id: string;
}>;


export type QuoteActivityQuery = { quote: { activity: Array<{ id: string, type: EventType, at: string, actorKind: ActorKind, actorName: string | null, details: unknown, changes: Array<{ name: string, before: unknown, after: unknown }> }> | null, revisions: Array<{ revision: number, status: QuoteStatus, replacedAt: string, totalPrice: string, currency: string }> } | null };

export type QuoteComparisonQueryVariables = Exact<{
  id: string;
  from?: number | null | undefined;
  to?: number | null | undefined;
}>;


export type QuoteComparisonQuery = { quote: { comparison: { totalPriceDelta: string | null, changes: Array<{ name: string, before: unknown, after: unknown }>, lines: Array<{ sku: string, changeState: ChangeState, changes: Array<{ name: string, before: unknown, after: unknown }>, before: { name: string, totalPrice: string } | null, after: { name: string, totalPrice: string } | null }> } | null } | null };

export const QuoteDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteFigures"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"revision"}},{"kind":"Field","name":{"kind":"Name","value":"actions"}},{"kind":"Field","name":{"kind":"Name","value":"opportunityId"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"pendingRole"}},{"kind":"Field","name":{"kind":"Name","value":"customFields"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"prospect"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"company"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"contact"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"rejection"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"by"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changeRequests"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"acceptance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"contractNumber"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"approvals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"revision"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"decidedAt"}},{"kind":"Field","name":{"kind":"Name","value":"decidedByName"}},{"kind":"Field","name":{"kind":"Name","value":"comment"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteFigures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"systemDiscountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}}]}}]} as unknown as DocumentNode<QuoteDetailsFragment, unknown>;
export const QuoteChangeFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteChange"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FieldChange"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<QuoteChangeFragment, unknown>;
export const QuoteDrawerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuoteDrawer"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteFigures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"systemDiscountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteFigures"}},{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"revision"}},{"kind":"Field","name":{"kind":"Name","value":"actions"}},{"kind":"Field","name":{"kind":"Name","value":"opportunityId"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"pendingRole"}},{"kind":"Field","name":{"kind":"Name","value":"customFields"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"prospect"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"company"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"contact"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"email"}}]}},{"kind":"Field","name":{"kind":"Name","value":"rejection"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"by"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}},{"kind":"Field","name":{"kind":"Name","value":"changeRequests"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"acceptance"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"contractNumber"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"approvals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"revision"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"decidedAt"}},{"kind":"Field","name":{"kind":"Name","value":"decidedByName"}},{"kind":"Field","name":{"kind":"Name","value":"comment"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}}]}}]} as unknown as DocumentNode<QuoteDrawerQuery, QuoteDrawerQueryVariables>;
export const QuoteActivityDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuoteActivity"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"activity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"actorKind"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}},{"kind":"Field","name":{"kind":"Name","value":"details"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteChange"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"revisions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revision"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"replacedAt"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteChange"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FieldChange"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<QuoteActivityQuery, QuoteActivityQueryVariables>;
export const QuoteComparisonDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"QuoteComparison"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"comparison"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalPriceDelta"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteChange"}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"QuoteChange"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"after"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteChange"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"FieldChange"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]} as unknown as DocumentNode<QuoteComparisonQuery, QuoteComparisonQueryVariables>;