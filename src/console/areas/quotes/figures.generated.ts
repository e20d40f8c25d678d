/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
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

export type QuoteFiguresFragment = { currency: string, startDate: string, endDate: string | null, evergreen: boolean, validUntil: string, paymentTerms: PaymentTerms, billingPeriod: BillingPeriod | null, autoRenew: boolean | null, purchaseOrder: string | null, listTotalPrice: string, systemDiscountAmount: string, discountAmount: string, discountPercent: string, totalPrice: string, taxAmount: string, totalAmount: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, messages: Array<{ level: MessageLevel, code: QuoteMessageCode, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }> };

export const QuoteFiguresFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"QuoteFigures"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"validUntil"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"systemDiscountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountAmount"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<QuoteFiguresFragment, unknown>;