/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** How long an included quantity lasts. */
export type AllowancePeriod =
  /** For each billing period. */
  | 'PERIOD'
  /** For the whole term. */
  | 'TERM';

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

/** The seller's person for a deal. */
export type ContactInput = {
  /** Where the buyer's answers go. */
  email: string;
  /** Their full name. */
  name: string;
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
  discountAmount?: string | number | null | undefined;
  /** A discretionary discount, from 0 to 100. On a line, 0 shields it from any other. */
  discountPercent?: string | number | null | undefined;
  /** The first day not served. */
  endDate?: string | null | undefined;
  /** Whether it runs without an end. */
  evergreen?: boolean | null | undefined;
  /** Makes the start of the term free, for as long as the product's trial lasts. */
  freeTrial?: boolean | null | undefined;
  /** How long the included quantity lasts. */
  includedPer?: AllowancePeriod | null | undefined;
  /** For usage: how much is included before charges start. */
  includedQuantity?: string | number | null | undefined;
  /** The subtotal that `priceOverride` was given for. With any other, it lapses. */
  overriddenSubtotal?: string | number | null | undefined;
  /** Values of the product's parameters, by name. An edit changes only those that it gives. */
  parameters?: unknown;
  /** Picks one price, in place of the unit and the attributes. */
  priceId?: string | number | null | undefined;
  /** The line's total price, in place of a discount. It lapses when the calculated price changes. */
  priceOverride?: string | number | null | undefined;
  /** Tags to apply, beside those attached in the catalog. */
  priceTags?: Array<PriceTagRefInput> | null | undefined;
  /** The name of the product, where no SKU is given. */
  productName?: string | null | undefined;
  /** How many. The product's or the option's default unless given. */
  quantity?: string | number | null | undefined;
  /** Later quantities, by rising date. */
  ramp?: Array<RampStepInput> | null | undefined;
  /** The length of a renewal. */
  renewalTerm?: string | number | null | undefined;
  /** The SKU of the product. */
  sku?: string | null | undefined;
  /** The first day served. Any two of start, end and term give the third. */
  startDate?: string | null | undefined;
  /** Its own length. */
  term?: string | number | null | undefined;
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
  quantity: string | number;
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

/** Names a tag. The ID wins where both are given. */
export type PriceTagRefInput = {
  /** Its code. */
  code?: string | null | undefined;
  /** Its ID. */
  id?: string | number | null | undefined;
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
  accountId?: string | number | null | undefined;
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
  discountAmount?: string | number | null | undefined;
  /** `TARGET` unless given. */
  discountAmountMode?: DiscountAmountMode | null | undefined;
  /** A discretionary discount, from 0 to 100. On a line, 0 shields it from any other. */
  discountPercent?: string | number | null | undefined;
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
  renewalTerm?: string | number | null | undefined;
  /** The first day served. Any two of start, end and term give the third. */
  startDate?: string | null | undefined;
  /** Its length. */
  term?: string | number | null | undefined;
  /** What `term` and `renewalTerm` count. `MONTH` unless given. */
  termUnit?: TimeUnit | null | undefined;
  /** The last day on which it can be accepted. 30 days from today unless given. */
  validUntil?: string | null | undefined;
};

/** An offering to quote at one of its rates. Each item becomes a line, after the quote's other lines. */
export type QuoteOfferingInput = {
  /** A discretionary discount on each of its lines. */
  discountPercent?: string | number | null | undefined;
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
  term?: string | number | null | undefined;
};

/** A new quantity from a date on. */
export type RampStepInput = {
  /** The quantity. */
  quantity: string | number;
  /** The first day with this quantity. */
  startDate: string;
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

export type CreateQuoteMutationVariables = Exact<{
  input: QuoteInput;
  idempotencyKey?: string | null | undefined;
}>;


export type CreateQuoteMutation = { quoteCreate: { quote: { id: string | null, version: number | null, number: string | null, currency: string, totalPrice: string } | null, errors: Array<{ code: MessageCode, message: string }> } };

export type DiscountQuoteMutationVariables = Exact<{
  id: string | number;
  percent: string | number;
  expectedVersion?: number | null | undefined;
}>;


export type DiscountQuoteMutation = { quoteUpdate: { quote: { id: string | null, version: number | null, number: string | null, currency: string, totalPrice: string } | null, errors: Array<{ code: MessageCode, message: string }> } };

export type SummaryFragment = { id: string | null, version: number | null, number: string | null, currency: string, totalPrice: string };

export type RefusalFragment = { code: MessageCode, message: string };

export const SummaryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Summary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}}]} as unknown as DocumentNode<SummaryFragment, unknown>;
export const RefusalFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<RefusalFragment, unknown>;
export const CreateQuoteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateQuote"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"QuoteInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quoteCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Summary"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Summary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<CreateQuoteMutation, CreateQuoteMutationVariables>;
export const DiscountQuoteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DiscountQuote"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"percent"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Decimal"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quoteUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"discountPercent"},"value":{"kind":"Variable","name":{"kind":"Name","value":"percent"}}}]}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Summary"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Refusal"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Summary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Quote"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Refusal"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}}]} as unknown as DocumentNode<DiscountQuoteMutation, DiscountQuoteMutationVariables>;