/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** A new discretionary discount, as a percentage or as the price that it leaves. */
export type AdjustPriceInput = {
  /** From 0 to 100. Children without a discount of their own take it too. */
  discountPercent?: string | null | undefined;
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** The price of one unit for one period. */
  netUnitPrice?: string | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
};

/** How long an included quantity lasts. */
export type AllowancePeriod =
  /** For each billing period. */
  | 'PERIOD'
  /** For the whole term. */
  | 'TERM';

/** Invoices what an amended contract has due. It needs the `billing:write` permission. */
export type AmendBillingInput = {
  /** Whether the payer's credit goes toward the invoices, as in a run. True unless given. */
  applyCredit?: boolean | null | undefined;
  /** Takes what is open from the bill group's payment method. */
  collect?: boolean | null | undefined;
  /** Records the invoices as paid. It cannot go with `collect`. */
  externalPayment?: ExternalPaymentInput | null | undefined;
  /** Puts all on one invoice of this date. Otherwise each billing date has its own. */
  invoiceDate?: string | null | undefined;
  /** The last billing date to invoice. Today unless given. */
  targetDate?: string | null | undefined;
};

/** Changes to a contract, from its current version. */
export type AmendmentInput = {
  /** They apply in order, all or none. */
  changes: Array<ChangeInput>;
  /** Who the buyer should turn to. */
  contact?: ContactInput | null | undefined;
  /** The contract's ID. */
  contractId: string;
  /** Values by key. Input changes only the keys that it gives. */
  customFields?: unknown;
  /** A note for the buyer. */
  description?: string | null | undefined;
  /** Everything before this day stays as it was. It may be in the past. */
  effectiveDate: string;
  /** Its title. A saved quote needs one. */
  name?: string | null | undefined;
  /** The deal's ID in another system. */
  opportunityId?: string | null | undefined;
  /** The last day on which it can be accepted. 30 days from today unless given. */
  validUntil?: string | null | undefined;
};

/** Edits to an amendment. A field left out stays. */
export type AmendmentUpdateInput = {
  /** Changes to put at the end. */
  addChanges?: Array<ChangeInput> | null | undefined;
  /** Who the buyer should turn to. */
  contact?: ContactInput | null | undefined;
  /** Values by key. Input changes only the keys that it gives. */
  customFields?: unknown;
  /** A note for the buyer. */
  description?: string | null | undefined;
  /** Another effective date. */
  effectiveDate?: string | null | undefined;
  /** Its title. A saved quote needs one. */
  name?: string | null | undefined;
  /** The deal's ID in another system. */
  opportunityId?: string | null | undefined;
  /** Changes to take out. */
  removeChangeIds?: Array<string> | null | undefined;
  /** The last day on which it can be accepted. 30 days from today unless given. */
  validUntil?: string | null | undefined;
};

/** Tells apart prices of one product, such as by sales channel. */
export type AttributeInput = {
  /** Such as `channel`. */
  name: string;
  /** Such as `Partner`. */
  value: string;
};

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

/** When a period is billed. */
export type BillingTiming =
  /** On its first day. */
  | 'IN_ADVANCE'
  /** On its end date. */
  | 'IN_ARREARS';

/** A subscription to end, with its children. */
export type CancelInput = {
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
};

/** One change to a contract. Give exactly one field. */
export type ChangeInput = {
  /** A new line. It ends with the contract unless it says otherwise. */
  add?: LineInput | null | undefined;
  /** A new offering, likewise. */
  addOffering?: QuoteOfferingInput | null | undefined;
  /** Another discount. */
  adjustPrice?: AdjustPriceInput | null | undefined;
  /** Ends a line early. It shows as `UPDATED`. */
  cancel?: CancelInput | null | undefined;
  /** Another rate. */
  changeRate?: ChangeRateInput | null | undefined;
  /** Ends a line's free trial, so that charges start. */
  convertTrial?: CancelInput | null | undefined;
  /** An aligned end. */
  coterm?: CotermInput | null | undefined;
  /** Other options. */
  reconfigure?: ReconfigureInput | null | undefined;
  /** Takes a line out from the date on. It shows as `REMOVED`. */
  remove?: CancelInput | null | undefined;
  /** Another term. */
  renew?: RenewInput | null | undefined;
  /** Automatic renewal. */
  setAutoRenew?: SetAutoRenewInput | null | undefined;
  /** Another product. */
  swap?: SwapInput | null | undefined;
  /** More or fewer. */
  updateQuantity?: UpdateQuantityInput | null | undefined;
  /** A longer or shorter contract. */
  updateTerm?: UpdateTermInput | null | undefined;
};

/** Moves all the lines of an offering to another rate or offering, with their quantities. */
export type ChangeRateInput = {
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** Quantities that change too. */
  items?: Array<OfferingItemInput> | null | undefined;
  /** The code of its offering. The same offering unless given. */
  offeringCode?: string | null | undefined;
  /** The code of the new rate. */
  rateCode: string;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
};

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

/** A kind of change to a contract. */
export type ChangeType =
  /** Adds a product or an offering. */
  | 'ADD'
  /** Sets the discretionary discount. */
  | 'ADJUST_PRICE'
  /** Ends a line early. */
  | 'CANCEL'
  /** Ends a free trial early. */
  | 'CONVERT_TRIAL'
  /** Aligns a line's end with another. */
  | 'COTERM'
  /** Changes a bundle's options or an offering's items. */
  | 'RECONFIGURE'
  /** Takes a line out. */
  | 'REMOVE'
  /** Adds a term. */
  | 'RENEW'
  /** Turns automatic renewal on or off. */
  | 'SET_AUTO_RENEW'
  /** Ends a line or an offering, and starts another. */
  | 'SWAP'
  /** Sets a quantity or an allowance. */
  | 'UPDATE_QUANTITY'
  /** Moves the contract's end. */
  | 'UPDATE_TERM';

/** What a line of an invoice is for. */
export type ChargeKind =
  /** Usage that a minimum commit had paid for in advance. It is negative. */
  | 'DRAWDOWN'
  /** Something bought once. */
  | 'ONE_TIME'
  /** One period of a subscription. */
  | 'RECURRING'
  /** What usage fell short of a minimum commit. */
  | 'TRUE_UP'
  /** A period's use beyond its allowance. */
  | 'USAGE';

/** The seller's person for a deal. */
export type ContactInput = {
  /** Where the buyer's answers go. */
  email: string;
  /** Their full name. */
  name: string;
};

/** Gives a subscription the end of another, or the contract's. */
export type CotermInput = {
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
  /** The other subscription. */
  withSubscriptionId?: string | null | undefined;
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

/** Money that was received outside the gateway, for the invoices of an amendment. */
export type ExternalPaymentInput = {
  /** How much. It must equal what is open on them, after credit. */
  amount: string;
  /** How it was paid, such as `Bank transfer`. */
  method?: string | null | undefined;
  /** The day on which it was received. Today unless given. */
  paidOn?: string | null | undefined;
  /** The bank's ID for it. */
  reference?: string | null | undefined;
};

/** A product to quote, named by SKU, name or price ID. */
export type LineInput = {
  /** For a bundle: options to add, and required ones to configure. */
  addOns?: Array<LineInput> | null | undefined;
  /** What the price must match. */
  attributes?: Array<AttributeInput> | null | undefined;
  /** Whether it renews at its end. */
  autoRenew?: boolean | null | undefined;
  /** How often it is billed. This does not change the total. */
  billingPeriod?: BillingPeriod | null | undefined;
  /** When each period is billed. */
  billingTiming?: BillingTiming | null | undefined;
  /** A note for the buyer. */
  description?: string | null | undefined;
  /** A discretionary discount for the whole term. A percentage wins over it. */
  discountAmount?: string | null | undefined;
  /** A discretionary discount, from 0 to 100. On a line, 0 shields it from any other. */
  discountPercent?: string | null | undefined;
  /** The first day not served. */
  endDate?: string | null | undefined;
  /** Whether it runs without an end. */
  evergreen?: boolean | null | undefined;
  /** Makes the start of the term free, for as long as the product's trial lasts. */
  freeTrial?: boolean | null | undefined;
  /** How long the included quantity lasts. */
  includedPer?: AllowancePeriod | null | undefined;
  /** For usage: how much is included before charges start. */
  includedQuantity?: string | null | undefined;
  /** The subtotal that `priceOverride` was given for. With any other, it lapses. */
  overriddenSubtotal?: string | null | undefined;
  /** Values of the product's parameters, by name. An edit changes only those that it gives. */
  parameters?: unknown;
  /** Picks one price, in place of the unit and the attributes. */
  priceId?: string | null | undefined;
  /** The line's total price, in place of a discount. It lapses when the calculated price changes. */
  priceOverride?: string | null | undefined;
  /** Tags to apply, beside those attached in the catalog. */
  priceTags?: Array<PriceTagRefInput> | null | undefined;
  /** The name of the product, where no SKU is given. */
  productName?: string | null | undefined;
  /** How many. The product's or the option's default unless given. */
  quantity?: string | null | undefined;
  /** Later quantities, by rising date. */
  ramp?: Array<RampStepInput> | null | undefined;
  /** The length of a renewal. */
  renewalTerm?: string | null | undefined;
  /** The SKU of the product. */
  sku?: string | null | undefined;
  /** The first day served. Any two of start, end and term give the third. */
  startDate?: string | null | undefined;
  /** Its own length. */
  term?: string | null | undefined;
  /** What `term` and `renewalTerm` count. `MONTH` unless given. */
  termUnit?: TimeUnit | null | undefined;
  /** The unit. It may be left out where one price matches, or the product has a default. */
  uom?: string | null | undefined;
};

/** The kind of an error or a warning. */
export type MessageCode =
  /** A billing run had to leave an account out. The message says why. */
  | 'ACCOUNT_NOT_BILLED'
  /** The rate is for another account. */
  | 'ACCOUNT_RATE_MISMATCH'
  /** The SKU, code, name or slug is taken, or is given twice. */
  | 'ALREADY_EXISTS'
  /** Two prices of a product would match the same line. */
  | 'AMBIGUOUS_PRICE'
  /** The change would rewrite what a contract has settled. The message gives the reason. */
  | 'AMENDMENT_BLOCKED'
  /** Another self-service change could not be made. The message says why. */
  | 'AMENDMENT_FAILURE'
  /** The amendment matches an approval rule, so it must go through the workflow. */
  | 'APPROVAL_REQUIRED'
  /** A bundle would contain itself. */
  | 'BUNDLE_CYCLE'
  /** The values are fine one by one, but together they break a rule. */
  | 'BUSINESS_LOGIC_ERROR'
  /** The gateway may yet take a payment for the invoice, so its balance cannot change. */
  | 'COLLECTION_PENDING'
  /** The contract has changed since the amendment was made. */
  | 'CONTRACT_VERSION_CONFLICT'
  /** The acceptance is stored, but the contract is not made yet. The server tries again, and so can `quoteConvert`. */
  | 'CONVERSION_FAILED'
  /** A credit went to an invoice of another calendar quarter. */
  | 'CREDIT_CROSSES_QUARTER'
  /** The invoice was paid already, so the credit went to the next open one, or waits for it. */
  | 'CREDIT_FORWARDED'
  /** Prepaid credit covers usage only, and the invoice has none left to cover. */
  | 'CREDIT_TYPE_MISMATCH'
  /** A role is not built in, so it can only decide the approval steps that name it. */
  | 'CUSTOM_ROLE'
  /** A top-level line had no quantity, so it got the default. */
  | 'DEFAULT_VALUE_APPLIED'
  /** A tag reached a line twice and applied once. */
  | 'DUPLICATE_PRICE_TAG'
  /** A checkout names nothing to buy. */
  | 'EMPTY_OFFERINGS'
  /** A usage event has the ID of an earlier one but says something else. The earlier one counts. */
  | 'EVENT_ID_REUSED'
  /** A formula met a missing value or a division by zero, or gave a negative price. */
  | 'EXPRESSION_FAILED'
  /** The quote had both a percentage and an amount, and the percentage won. */
  | 'HEADER_DISCOUNT_APPLIED'
  /** The idempotency key was used before with other input. */
  | 'IDEMPOTENCY_KEY_REUSED'
  /** A checkout names an unknown account. */
  | 'INVALID_ACCOUNT'
  /** The product is not an option of the bundle, or is not sold by itself. */
  | 'INVALID_ADDON_PRODUCT'
  /** There is no such bill group. */
  | 'INVALID_BILL_GROUP'
  /** The bill group has no such active subscription. */
  | 'INVALID_BILL_GROUP_SUBSCRIPTIONS'
  /** A checkout's end is not after its start. */
  | 'INVALID_CONTRACT_END_DATE'
  /** A formula or condition has a syntax error or an unknown name. The message gives the position. */
  | 'INVALID_EXPRESSION'
  /** A value cannot be read, is out of range, or names something unknown. */
  | 'INVALID_INPUT'
  /** The offering is not published, or not on sale today. */
  | 'INVALID_OFFERINGS'
  /** The offering has no such published rate on sale today. */
  | 'INVALID_RATES'
  /** The timing is not one for this kind of change. */
  | 'INVALID_SUBSCRIPTION_TIMING'
  /** The quote's status does not allow this action. */
  | 'INVALID_TRANSITION'
  /** A preview names more than one thing to bill. */
  | 'INVOICE_PREVIEW_INVALID_PAYLOAD'
  /** A preview names nothing to bill. */
  | 'INVOICE_PREVIEW_MISSING_BODY'
  /** Something else depends on this. The message names it. */
  | 'IN_USE'
  /** The input is larger than a documented limit. */
  | 'LIMIT_EXCEEDED'
  /** No mail goes out, so pass the link on yourself. The message says why. */
  | 'MAIL_NOT_SENT'
  /** A required value is missing. */
  | 'MISSING_PARAMETER'
  /** Line discounts exceed the quote's target amount, so other lines cost more. */
  | 'NEGATIVE_DISCOUNT_SHARE'
  /** The quote was approved or sent, so the edit made a new draft revision and voided its approvals and links. */
  | 'NEW_REVISION'
  /** The thing to change does not exist, or the caller may not see it. */
  | 'NOT_FOUND'
  /** The bill group has no running contract to change. */
  | 'NO_ACTIVE_BILL_GROUP_CONTRACT'
  /** No payment gateway is set up for the tenant. */
  | 'NO_GATEWAY'
  /** The offering is in use or has active rates, so no product can be added to it. */
  | 'OFFERING_LOCKED'
  /** The gateway took no money. The message says why. */
  | 'PAYMENT_DECLINED'
  /** The gateway has not said yet whether the payment went through. The server asks again. */
  | 'PAYMENT_PENDING'
  /** A plugin threw an error, went over a limit or wrote what cannot be used. The message names it. */
  | 'PLUGIN_FAILED'
  /** A line that a plugin wrote to its console. */
  | 'PLUGIN_LOG'
  /** Something that a plugin read or wrote had no effect. The message says what to do instead. */
  | 'PLUGIN_MISTAKE'
  /** No price matches the book, unit, currency, attributes and date. */
  | 'PRICEBOOK_ENTRY_MISMATCH'
  /** A checkout could not be priced, or breaks a relationship. The message says why. */
  | 'PRICE_OFFERINGS_FAILED'
  /** A tag had no effect on a line. The message says why. */
  | 'PRICE_TAG_IGNORED'
  /** The billing period is unknown. */
  | 'PRODUCT_BILLINGPERIOD_INVALID'
  /** The billing timing is unknown. */
  | 'PRODUCT_BILLINGTIMING_INVALID'
  /** A line had both a percentage and an amount, and the percentage won. */
  | 'PRODUCT_DISCOUNT_APPLIED'
  /** A line's own discount replaced the quote's. */
  | 'PRODUCT_DISCOUNT_OVERRIDES_HEADER'
  /** A discount skipped a product that takes none. */
  | 'PRODUCT_NOT_DISCOUNTABLE'
  /** A quantity is not positive, or is outside what its price or option allows. */
  | 'PRODUCT_QUANTITY_INVALID'
  /** A renewal term is not a positive number of whole months or days. */
  | 'PRODUCT_RENEWALTERM_INVALID'
  /** A line names no product. */
  | 'PRODUCT_SKU_OR_NAME_REQUIRED'
  /** A line's term is not a positive number of whole months or days. */
  | 'PRODUCT_SUBSCRIPTIONTERM_INVALID'
  /** A product is on the storefront as part of a bundle, though not listed by itself. */
  | 'PUBLISHED_AS_COMPONENT'
  /** The quote is past its `validUntil`. */
  | 'QUOTE_EXPIRED'
  /** The quote has a message at the ERROR level. */
  | 'QUOTE_HAS_ERRORS'
  /** A saved quote needs a name. */
  | 'QUOTE_NAME_REQUIRED'
  /** The tenant requires an opportunity ID on saved quotes. */
  | 'QUOTE_OPPORTUNITYID_REQUIRED'
  /** The edit changed the currency or the price book, so the quote took current prices. */
  | 'QUOTE_REPRICED'
  /** The quote's term is not a positive number of whole months or days. */
  | 'QUOTE_SUBSCRIPTIONTERM_INVALID'
  /** A product would be both the base and a target of percent-of-total relationships, or a base twice. */
  | 'RELATIONSHIP_OVERLAP'
  /** A product has no price on sale today, so it renews at its old one. */
  | 'RENEWAL_PRICES_KEPT'
  /** This repeats an earlier request, and its secret is not stored. */
  | 'SECRET_ALREADY_SHOWN'
  /** Nobody decides on a quote that they created or submitted. An owner can override instead. */
  | 'SELF_APPROVAL'
  /** A self-service update could not be made. The message says why. */
  | 'SUBSCRIPTION_UPDATE_FAILURE'
  /** Someone changed this since `expectedVersion`. */
  | 'VERSION_CONFLICT';

/** How serious a message on a quote is. */
export type MessageLevel =
  /** The quote can be saved, but must not go to the buyer like this. */
  | 'ERROR'
  /** For the record. */
  | 'INFO'
  /** Someone should look. */
  | 'WARNING';

/** A product of an offering, with a quantity. */
export type OfferingItemInput = {
  /** In an offering, the starting quantity: 0 makes the product optional. */
  quantity: string;
  /** The SKU of the product. */
  sku: string;
};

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

/** Names a tag. The ID wins where both are given. */
export type PriceTagRefInput = {
  /** Its code. */
  code?: string | null | undefined;
  /** Its ID. */
  id?: string | null | undefined;
};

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

/** An offering to quote at one of its rates. Each item becomes a line, after the quote's other lines. */
export type QuoteOfferingInput = {
  /** A discretionary discount on each of its lines. */
  discountPercent?: string | null | undefined;
  /** The first day not served, where it is not the quote's. */
  endDate?: string | null | undefined;
  /** Quantities. Items left out keep their starting ones. */
  items?: Array<OfferingItemInput> | null | undefined;
  /** The code of the offering. */
  offeringCode: string;
  /** The code of the rate. */
  rateCode: string;
  /** The first day served, where it is not the quote's. */
  startDate?: string | null | undefined;
  /** Its own length. */
  term?: string | null | undefined;
};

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

/** A new quantity from a date on. */
export type RampStepInput = {
  /** The quantity. */
  quantity: string;
  /** The first day with this quantity. */
  startDate: string;
};

/** Changes to the options of a bundle, or to the items of the offering that a line came with. */
export type ReconfigureInput = {
  /** What to add. Naming the SKU of one that is there sets its quantity. */
  addOns?: Array<LineInput> | null | undefined;
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** What to take out. */
  removeSkus?: Array<string> | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
};

/** Another term from the end of a subscription, with its children. Tags and discount stay. */
export type RenewInput = {
  /** Keeps the old prices, in place of today's. */
  keepPrices?: boolean | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** In months. Its renewal term unless given. */
  term?: string | null | undefined;
  /** Keeps the old prices, and raises them by this percentage. */
  upliftPercent?: string | null | undefined;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
};

/** Whether a subscription and its children renew by themselves. */
export type SetAutoRenewInput = {
  /** On or off. */
  autoRenew: boolean;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
};

/** An upgrade or a downgrade. */
export type SwapInput = {
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
  /** What takes its place, by default with its quantity and billing. */
  to: LineInput;
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null | undefined;
};

/** Whether prices hold the tax. */
export type TaxMode =
  /** Tax comes on top. */
  | 'EXCLUSIVE'
  /** Tax is part of the price. */
  | 'INCLUSIVE';

/** A length of time. */
export type TimeUnit =
  /** A calendar day. */
  | 'DAY'
  /** A 24th of a day. */
  | 'HOUR'
  /** One step of the month grid. */
  | 'MONTH'
  /** Three months. */
  | 'QUARTER'
  /** Seven days. */
  | 'WEEK'
  /** Twelve months. */
  | 'YEAR';

/** A new quantity or a delta. For a usage line, both are of its allowance. */
export type UpdateQuantityInput = {
  /** What to add to each later segment. It may be negative. */
  delta?: string | null | undefined;
  /** When this change takes effect, where that is after the amendment's date. */
  effectiveDate?: string | null | undefined;
  /** The new total. For a linked child: that for each unit of its bundle. */
  quantity?: string | null | undefined;
  /** Limits the change to the segment that starts on this day. */
  segmentStartDate?: string | null | undefined;
  /** The subscription. It may be a line that an earlier change of this amendment added. */
  subscriptionId: string;
};

/** Moves the contract's end, and that of each line that ends with it or would outlast it. */
export type UpdateTermInput = {
  /** The first day not served. */
  endDate: string;
};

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

export type AmendmentDraftFragment = { id: string | null, version: number | null, number: string | null, name: string | null, description: string | null, status: QuoteStatus, actions: Array<QuoteAction>, currency: string, endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, delta: { mrr: string, arr: string, acv: string, tcv: string | null } | null, before: { endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null } } | null, amendment: { contractId: string, contractVersion: number, effectiveDate: string, outdated: boolean, changes: Array<{ id: string, type: ChangeType, subscriptionId: string | null, values: unknown }> } | null, messages: Array<{ level: MessageLevel, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, invoicePreview?: { invoices: Array<{ invoiceDate: string, currency: string, totalAmount: string, lines: Array<{ id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> }> }>, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } | null };

export type AmendedContractFragment = { id: string, number: string, name: string, startDate: string, endDate: string | null, accountId: string, account: { name: string } | null };

export type AmendmentContractQueryVariables = Exact<{
  id: string;
}>;


export type AmendmentContractQuery = { contract: { id: string, number: string, name: string, startDate: string, endDate: string | null, accountId: string, account: { name: string } | null } | null };

export type AmendmentPreviewQueryVariables = Exact<{
  input: AmendmentInput;
  billing: boolean;
}>;


export type AmendmentPreviewQuery = { amendmentPreview: { quote: { id: string | null, version: number | null, number: string | null, name: string | null, description: string | null, status: QuoteStatus, actions: Array<QuoteAction>, currency: string, endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, delta: { mrr: string, arr: string, acv: string, tcv: string | null } | null, before: { endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null } } | null, amendment: { contractId: string, contractVersion: number, effectiveDate: string, outdated: boolean, changes: Array<{ id: string, type: ChangeType, subscriptionId: string | null, values: unknown }> } | null, messages: Array<{ level: MessageLevel, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, invoicePreview?: { invoices: Array<{ invoiceDate: string, currency: string, totalAmount: string, lines: Array<{ id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> }> }>, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } | null } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type AmendmentEffectQueryVariables = Exact<{
  input: AmendmentInput;
}>;


export type AmendmentEffectQuery = { amendmentPreview: { quote: { totalPrice: string, delta: { mrr: string, tcv: string | null } | null } | null } };

export type AmendmentChargeQueryVariables = Exact<{
  input: AmendmentInput;
  targetDate?: string | null | undefined;
}>;


export type AmendmentChargeQuery = { amendmentPreview: { quote: { chargePreview: { todayCharge: { totalAmount: string } | null } | null } | null } };

export type AmendmentSavedQueryVariables = Exact<{
  id: string;
  billing: boolean;
}>;


export type AmendmentSavedQuery = { quote: { id: string | null, version: number | null, number: string | null, name: string | null, description: string | null, status: QuoteStatus, actions: Array<QuoteAction>, currency: string, endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null }, delta: { mrr: string, arr: string, acv: string, tcv: string | null } | null, before: { endDate: string | null, totalPrice: string, metrics: { mrr: string, arr: string, acv: string, tcv: string | null } } | null, amendment: { contractId: string, contractVersion: number, effectiveDate: string, outdated: boolean, changes: Array<{ id: string, type: ChangeType, subscriptionId: string | null, values: unknown }> } | null, messages: Array<{ level: MessageLevel, message: string }>, requiredApprovals: Array<{ role: string, reasons: Array<{ message: string }> }> | null, lines: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, children: Array<{ id: string | null, sku: string, name: string, description: string | null, quantity: string, uom: string | null, priceModel: PriceModel, bundled: boolean, startDate: string, endDate: string | null, trialEndDate: string | null, includedQuantity: string | null, listUnitPrice: string, netUnitPrice: string, listTotalPrice: string, subtotal: string, discountPercent: string, discountSource: DiscountSource | null, totalPrice: string, changeState: ChangeState | null, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, offering: { id: string | null, name: string, offeringCode: string, rateCode: string } | null, attributes: Array<{ name: string, value: string }>, before: { quantity: string, totalPrice: string, startDate: string, endDate: string | null } | null, delta: { mrr: string, tcv: string | null } | null, segments: Array<{ startDate: string, endDate: string | null, quantity: string, netUnitPrice: string, totalPrice: string }>, waterfall: Array<{ stage: WaterfallStage, description: string, amount: string, runningTotal: string, segmentStartDate: string | null }> }>, invoicePreview?: { invoices: Array<{ invoiceDate: string, currency: string, totalAmount: string, lines: Array<{ id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> }> }>, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } | null } | null };

export type AmendmentOfferingsQueryVariables = Exact<{
  currency: string;
  staff: boolean;
}>;


export type AmendmentOfferingsQuery = { offerings?: { nodes: Array<{ code: string, name: string, items: Array<{ sku: string, quantity: string }>, rates: Array<{ code: string, name: string | null }> }> }, publishedOfferings?: { nodes: Array<{ code: string, name: string, items: Array<{ sku: string, quantity: string }>, rates: Array<{ code: string, name: string | null }> }> } };

export type AmendmentCreateMutationVariables = Exact<{
  input: AmendmentInput;
  idempotencyKey?: string | null | undefined;
}>;


export type AmendmentCreateMutation = { amendmentCreate: { quote: { id: string | null } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type AmendmentUpdateMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
  input: AmendmentUpdateInput;
  idempotencyKey?: string | null | undefined;
}>;


export type AmendmentUpdateMutation = { amendmentUpdate: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type AmendmentRevertMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
  lineId: string;
}>;


export type AmendmentRevertMutation = { amendmentRevert: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type AmendmentBuilderRebaseMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
}>;


export type AmendmentBuilderRebaseMutation = { amendmentRebase: { quote: { id: string | null } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type AmendmentBuilderProcessMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
}>;


export type AmendmentBuilderProcessMutation = { amendmentProcess: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type ContractAmendMutationVariables = Exact<{
  input: AmendmentInput;
  billing?: AmendBillingInput | null | undefined;
  idempotencyKey?: string | null | undefined;
}>;


export type ContractAmendMutation = { contractAmend: { billing: { invoices: Array<{ number: string | null }>, credits: Array<{ number: string }> } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export const AmendmentDraftFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AmendmentDraft"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"actions"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"contractVersion"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptionId"}},{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}},{"kind":"Field","name":{"kind":"Name","value":"invoicePreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"periods"},"value":{"kind":"IntValue","value":"6"}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"billing"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"BilledLine"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentDraftFragment, unknown>;
export const AmendedContractFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AmendedContract"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Contract"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<AmendedContractFragment, unknown>;
export const AmendmentContractDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentContract"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contract"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AmendedContract"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AmendedContract"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Contract"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<AmendmentContractQuery, AmendmentContractQueryVariables>;
export const AmendmentPreviewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentPreview"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"billing"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentPreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AmendmentDraft"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AmendmentDraft"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"actions"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"contractVersion"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptionId"}},{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}},{"kind":"Field","name":{"kind":"Name","value":"invoicePreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"periods"},"value":{"kind":"IntValue","value":"6"}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"billing"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"BilledLine"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}}]} as unknown as DocumentNode<AmendmentPreviewQuery, AmendmentPreviewQueryVariables>;
export const AmendmentEffectDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentEffect"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentPreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}}]}}]}}]} as unknown as DocumentNode<AmendmentEffectQuery, AmendmentEffectQueryVariables>;
export const AmendmentChargeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentCharge"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"targetDate"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Date"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentPreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"chargePreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"targetDate"},"value":{"kind":"Variable","name":{"kind":"Name","value":"targetDate"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"todayCharge"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<AmendmentChargeQuery, AmendmentChargeQueryVariables>;
export const AmendmentSavedDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentSaved"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"billing"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AmendmentDraft"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"listUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"listTotalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"subtotal"}},{"kind":"Field","name":{"kind":"Name","value":"discountPercent"}},{"kind":"Field","name":{"kind":"Name","value":"discountSource"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"changeState"}},{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"offeringCode"}},{"kind":"Field","name":{"kind":"Name","value":"rateCode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"netUnitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"runningTotal"}},{"kind":"Field","name":{"kind":"Name","value":"segmentStartDate"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LineTree"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineFacts"}}]}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AmendmentDraft"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"actions"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"before"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}},{"kind":"Field","name":{"kind":"Name","value":"tcv"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"contractVersion"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptionId"}},{"kind":"Field","name":{"kind":"Name","value":"values"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"messages"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"requiredApprovals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"reasons"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LineTree"}}]}},{"kind":"Field","name":{"kind":"Name","value":"invoicePreview"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"periods"},"value":{"kind":"IntValue","value":"6"}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"billing"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"BilledLine"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}}]} as unknown as DocumentNode<AmendmentSavedQuery, AmendmentSavedQueryVariables>;
export const AmendmentOfferingsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AmendmentOfferings"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"currency"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"staff"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offerings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"ACTIVE"}]}}]}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"staff"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}}]}},{"kind":"Field","name":{"kind":"Name","value":"rates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"currency"},"value":{"kind":"Variable","name":{"kind":"Name","value":"currency"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"publishedOfferings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}}],"directives":[{"kind":"Directive","name":{"kind":"Name","value":"skip"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"staff"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}}]}},{"kind":"Field","name":{"kind":"Name","value":"rates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"currency"},"value":{"kind":"Variable","name":{"kind":"Name","value":"currency"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]} as unknown as DocumentNode<AmendmentOfferingsQuery, AmendmentOfferingsQueryVariables>;
export const AmendmentCreateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendmentCreate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentCreateMutation, AmendmentCreateMutationVariables>;
export const AmendmentUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendmentUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentUpdateMutation, AmendmentUpdateMutationVariables>;
export const AmendmentRevertDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendmentRevert"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"lineId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentRevert"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}},{"kind":"Argument","name":{"kind":"Name","value":"lineId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"lineId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentRevertMutation, AmendmentRevertMutationVariables>;
export const AmendmentBuilderRebaseDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendmentBuilderRebase"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentRebase"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentBuilderRebaseMutation, AmendmentBuilderRebaseMutationVariables>;
export const AmendmentBuilderProcessDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AmendmentBuilderProcess"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"amendmentProcess"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<AmendmentBuilderProcessMutation, AmendmentBuilderProcessMutationVariables>;
export const ContractAmendDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ContractAmend"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendmentInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"billing"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"AmendBillingInput"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contractAmend"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"billing"},"value":{"kind":"Variable","name":{"kind":"Name","value":"billing"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"billing"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}}]}},{"kind":"Field","name":{"kind":"Name","value":"credits"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ContractAmendMutation, ContractAmendMutationVariables>;