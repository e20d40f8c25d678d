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

/** How a quote's discount amount meets line discounts. */
export type DiscountAmountMode =
  /** It comes on top of line discounts. */
  | 'ADDITIONAL'
  /** It is the total discount, so line discounts count toward it. */
  | 'TARGET';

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

/** A product of an offering, with a quantity. */
export type OfferingItemInput = {
  /** In an offering, the starting quantity: 0 makes the product optional. */
  quantity: string;
  /** The SKU of the product. */
  sku: string;
};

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

/** A pricing plugin. */
export type PluginInput = {
  /** Only an active plugin runs. True by default. */
  active?: boolean | null | undefined;
  /** JavaScript. Its syntax is checked when it is saved. */
  code: string;
  /** What it is for. */
  description?: string | null | undefined;
  /** Its name in waterfalls, which buyers see. */
  name: string;
  /** Lower runs first, and equals in the order that they were made. 0 by default. */
  sequence?: number | null | undefined;
  /** When it runs. */
  trigger: PluginTrigger;
  /** `CHANGE_ORDER` by default. */
  type?: PluginType | null | undefined;
};

/** What to sort by. */
export type PluginSort =
  /** By created at. */
  | 'CREATED_AT'
  /** By name. */
  | 'NAME'
  /** By sequence. */
  | 'SEQUENCE'
  /** By updated at. */
  | 'UPDATED_AT';

/** A plugin's code, and exactly one sample to try it on. */
export type PluginTrialInput = {
  /** Changes to a contract. */
  amendment?: AmendmentInput | null | undefined;
  /** JavaScript. */
  code: string;
  /** A new quote. */
  quote?: QuoteInput | null | undefined;
  /** When it runs. */
  trigger: PluginTrigger;
};

/** When a plugin runs. */
export type PluginTrigger =
  /** It overrides calculated results. The last plugin to override one wins. */
  | 'AFTER_CALCULATION'
  /** It sets a line's prices or tags, and sees what earlier plugins set. */
  | 'BEFORE_CALCULATION';

/** What a plugin prices. */
export type PluginType =
  /** Amendments, renewals among them. */
  | 'CHANGE_ORDER'
  /** Quotes for new contracts. */
  | 'NEW_QUOTE';

/** Changes to a plugin. A field left out stays, and null resets it. */
export type PluginUpdateInput = {
  /** Only an active plugin runs. True by default. */
  active?: boolean | null | undefined;
  /** JavaScript. Its syntax is checked when it is saved. */
  code?: string | null | undefined;
  /** What it is for. */
  description?: string | null | undefined;
  /** Its name in waterfalls, which buyers see. */
  name?: string | null | undefined;
  /** Lower runs first, and equals in the order that they were made. 0 by default. */
  sequence?: number | null | undefined;
  /** When it runs. */
  trigger?: PluginTrigger | null | undefined;
  /** `CHANGE_ORDER` by default. */
  type?: PluginType | null | undefined;
};

/** Names a tag. The ID wins where both are given. */
export type PriceTagRefInput = {
  /** Its code. */
  code?: string | null | undefined;
  /** Its ID. */
  id?: string | null | undefined;
};

/** A buyer who has no account yet. */
export type ProspectInput = {
  /** Its postal address, as the lines to print. */
  address?: string | null | undefined;
  /** Their company. */
  company: string;
  /** An ISO 3166 code, for tax. */
  country?: string | null | undefined;
  /** Where to write to them. */
  email: string;
  /** Their full name. */
  name: string;
  /** Their state or province, for tax. */
  region?: string | null | undefined;
};

/** A quote to price. */
export type QuoteInput = {
  /** The customer. A saved quote needs this or a prospect. */
  accountId?: string | null | undefined;
  /** Whether it renews at its end. */
  autoRenew?: boolean | null | undefined;
  /** The day of the month on which periods start. Each line's start day unless given. */
  billingDay?: number | null | undefined;
  /** The code of the billing entity that sells. The default one unless given. */
  billingEntityCode?: string | null | undefined;
  /** How often it is billed. This does not change the total. */
  billingPeriod?: BillingPeriod | null | undefined;
  /** When each period is billed. */
  billingTiming?: BillingTiming | null | undefined;
  /** Who the buyer should turn to. */
  contact?: ContactInput | null | undefined;
  /** An ISO 4217 code. The account's or the tenant's unless given. */
  currency?: string | null | undefined;
  /** Values by key. Input changes only the keys that it gives. */
  customFields?: unknown;
  /** A note for the buyer. */
  description?: string | null | undefined;
  /** A discretionary discount for the whole term. A percentage wins over it. */
  discountAmount?: string | null | undefined;
  /** `TARGET` unless given. */
  discountAmountMode?: DiscountAmountMode | null | undefined;
  /** A discretionary discount, from 0 to 100. On a line, 0 shields it from any other. */
  discountPercent?: string | null | undefined;
  /** The first day not served. */
  endDate?: string | null | undefined;
  /** Whether it runs without an end. */
  evergreen?: boolean | null | undefined;
  /** Products to quote. A quote needs a line or an offering. */
  lines?: Array<LineInput> | null | undefined;
  /** Its title. A saved quote needs one. */
  name?: string | null | undefined;
  /** Offerings to quote. */
  offerings?: Array<QuoteOfferingInput> | null | undefined;
  /** The deal's ID in another system. */
  opportunityId?: string | null | undefined;
  /** When invoices fall due. `NET_30` unless given. */
  paymentTerms?: PaymentTerms | null | undefined;
  /** The book to price from. The account's or the default unless given. */
  priceBookCode?: string | null | undefined;
  /** Tags to apply, beside those attached in the catalog. */
  priceTags?: Array<PriceTagRefInput> | null | undefined;
  /** The buyer, where there is no account. */
  prospect?: ProspectInput | null | undefined;
  /** The buyer's purchase order number. */
  purchaseOrder?: string | null | undefined;
  /** The length of a renewal. */
  renewalTerm?: string | null | undefined;
  /** The first day served. Any two of start, end and term give the third. */
  startDate?: string | null | undefined;
  /** Its length. */
  term?: string | null | undefined;
  /** What `term` and `renewalTerm` count. `MONTH` unless given. */
  termUnit?: TimeUnit | null | undefined;
  /** The last day on which it can be accepted. 30 days from today unless given. */
  validUntil?: string | null | undefined;
};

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

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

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

export type SettingsPluginDetailsFragment = { id: string, version: number, name: string, description: string | null, type: PluginType, trigger: PluginTrigger, sequence: number, active: boolean, code: string };

export type SettingsPluginQueryVariables = Exact<{
  id: string;
}>;


export type SettingsPluginQuery = { plugin: { id: string, version: number, name: string, description: string | null, type: PluginType, trigger: PluginTrigger, sequence: number, active: boolean, code: string } | null };

export type SettingsPluginListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: PluginSort;
  direction: SortDirection;
}>;


export type SettingsPluginListQuery = { plugins: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, description: string | null, type: PluginType, trigger: PluginTrigger, sequence: number, active: boolean }> } };

export type SettingsPluginCreateMutationVariables = Exact<{
  input: PluginInput;
  idempotencyKey?: string | null | undefined;
}>;


export type SettingsPluginCreateMutation = { pluginCreate: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsPluginUpdateMutationVariables = Exact<{
  id: string;
  input: PluginUpdateInput;
  expectedVersion?: number | null | undefined;
}>;


export type SettingsPluginUpdateMutation = { pluginUpdate: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsPluginDeleteMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
}>;


export type SettingsPluginDeleteMutation = { pluginDelete: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsPluginTryQueryVariables = Exact<{
  input: PluginTrialInput;
}>;


export type SettingsPluginTryQuery = { pluginTry: { logs: Array<string>, headerObject: unknown, quote: { currency: string, totalPrice: string, lines: Array<{ name: string, totalPrice: string, children: Array<{ name: string, totalPrice: string, waterfall: Array<{ stage: WaterfallStage, amount: string }> }>, waterfall: Array<{ stage: WaterfallStage, amount: string }> }> } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsTrialLineFragment = { name: string, totalPrice: string, waterfall: Array<{ stage: WaterfallStage, amount: string }> };

export type SettingsSampleContractsQueryVariables = Exact<{
  search?: string | null | undefined;
}>;


export type SettingsSampleContractsQuery = { contracts: { nodes: Array<{ id: string, number: string, name: string }> } };

export type SettingsSampleContractQueryVariables = Exact<{
  id: string;
}>;


export type SettingsSampleContractQuery = { contract: { id: string, number: string, name: string, subscriptions: Array<{ id: string, name: string }> } | null };

export const SettingsPluginDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsPluginDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Plugin"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"trigger"}},{"kind":"Field","name":{"kind":"Name","value":"sequence"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]} as unknown as DocumentNode<SettingsPluginDetailsFragment, unknown>;
export const SettingsTrialLineFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsTrialLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}}]}}]} as unknown as DocumentNode<SettingsTrialLineFragment, unknown>;
export const SettingsPluginDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsPlugin"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugin"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsPluginDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsPluginDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Plugin"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"trigger"}},{"kind":"Field","name":{"kind":"Name","value":"sequence"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"code"}}]}}]} as unknown as DocumentNode<SettingsPluginQuery, SettingsPluginQueryVariables>;
export const SettingsPluginListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsPluginList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PluginSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"plugins"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"trigger"}},{"kind":"Field","name":{"kind":"Name","value":"sequence"}},{"kind":"Field","name":{"kind":"Name","value":"active"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<SettingsPluginListQuery, SettingsPluginListQueryVariables>;
export const SettingsPluginCreateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsPluginCreate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PluginInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pluginCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsPluginCreateMutation, SettingsPluginCreateMutationVariables>;
export const SettingsPluginUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsPluginUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PluginUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pluginUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsPluginUpdateMutation, SettingsPluginUpdateMutationVariables>;
export const SettingsPluginDeleteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsPluginDelete"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pluginDelete"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsPluginDeleteMutation, SettingsPluginDeleteMutationVariables>;
export const SettingsPluginTryDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsPluginTry"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PluginTrialInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"pluginTry"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"logs"}},{"kind":"Field","name":{"kind":"Name","value":"headerObject"}},{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsTrialLine"}},{"kind":"Field","name":{"kind":"Name","value":"children"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsTrialLine"}}]}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsTrialLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"waterfall"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"stage"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsPluginTryQuery, SettingsPluginTryQueryVariables>;
export const SettingsSampleContractsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsSampleContracts"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contracts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"20"}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"EnumValue","value":"CREATED_AT"}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"EnumValue","value":"DESC"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<SettingsSampleContractsQuery, SettingsSampleContractsQueryVariables>;
export const SettingsSampleContractDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsSampleContract"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contract"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<SettingsSampleContractQuery, SettingsSampleContractQueryVariables>;