/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** What to bill. */
export type BillingRunInput = {
  /** Only the bill groups that this account pays, or that carry its contracts. */
  accountId?: string | null | undefined;
  /** The last billing date to invoice. */
  targetDate: string;
};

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

/** How a request to the gateway went. */
export type CollectionStatus =
  /** No money was taken. */
  | 'DECLINED'
  /** It is not known yet. */
  | 'PENDING'
  /** The money was taken, and is recorded as a payment. */
  | 'SUCCEEDED';

/** The right price of one line. */
export type CorrectionInput = {
  /** The ID of the line. */
  lineId: string;
  /** Its price, without exclusive tax. It is taxed at the rate that it had. */
  totalPrice: string;
};

/** What happened to a part of a credit. */
export type CreditEntryKind =
  /** It went toward an invoice. */
  | 'APPLICATION'
  /** It lapsed, or was taken back because less of it is bought now. */
  | 'EXPIRY'
  /** An application was undone. Its amount is negative. */
  | 'REVERSAL';

/** A range that includes both of its ends. */
export type DateRange = {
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

/** Which invoices to list. */
export type InvoiceFilter = {
  /** The account that pays them. */
  accountId?: string | null | undefined;
  /** What is still to pay, in whichever currency they have. */
  balance?: DecimalRange | null | undefined;
  /** Their bill group. */
  billGroupId?: string | null | undefined;
  /** A contract that they have a line of. */
  contractId?: string | null | undefined;
  /** Any of these currencies. */
  currency?: Array<string> | null | undefined;
  /** Their last day to pay. */
  dueDate?: DateRange | null | undefined;
  /** Their date. */
  invoiceDate?: DateRange | null | undefined;
  /** Any of these numbers. */
  number?: Array<string> | null | undefined;
  /** Any of these statuses. */
  status?: Array<InvoiceStatus> | null | undefined;
};

/** What to sort by. */
export type InvoiceSort =
  /** By balance. */
  | 'BALANCE'
  /** By created at. */
  | 'CREATED_AT'
  /** By due date. */
  | 'DUE_DATE'
  /** By invoice date. */
  | 'INVOICE_DATE'
  /** By total amount. */
  | 'TOTAL_AMOUNT';

/** Where an invoice stands. Once issued, it follows the balance. */
export type InvoiceStatus =
  /** It was withdrawn. It keeps its number, and the next run bills its charges again. */
  | 'CANCELED'
  /** It is a preview, and is not stored. */
  | 'DRAFT'
  /** Nothing is open. */
  | 'PAID'
  /** Payments or credits cover a part of it. */
  | 'PARTIALLY_PAID'
  /** All of it is open. */
  | 'UNPAID';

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

/** Money that was received outside the gateway. */
export type PaymentInput = {
  /** How much, in the invoice's currency. At most its balance. */
  amount: string;
  /** The ID of the invoice. */
  invoiceId: string;
  /** How it was paid, such as `Bank transfer`. */
  method?: string | null | undefined;
  /** The day on which it was received. Today unless given. */
  paidOn?: string | null | undefined;
  /** The bank's ID for it. */
  reference?: string | null | undefined;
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

/** An invoice to credit and issue again. */
export type RebillInput = {
  /** The lines whose price changes. The others are billed in full again, even if an earlier credit note lowered them. */
  corrections: Array<CorrectionInput>;
  /** The ID of the wrong invoice. */
  invoiceId: string;
  /** What was wrong. */
  reason: string;
};

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

/** Whether prices hold the tax. */
export type TaxMode =
  /** Tax comes on top. */
  | 'EXCLUSIVE'
  /** Tax is part of the price. */
  | 'INCLUSIVE';

export type BilledLineFragment = { id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> };

export type InvoiceRowFragment = { id: string | null, number: string | null, status: InvoiceStatus, invoiceDate: string, dueDate: string, currency: string, totalAmount: string, balance: string, replacedById: string | null, account: { id: string, name: string } | null };

export type InvoiceDetailsFragment = { startDate: string, endDate: string | null, paymentTerms: PaymentTerms, purchaseOrder: string | null, totalPrice: string, taxAmount: string, paidAmount: string, creditedAmount: string, replacesId: string | null, id: string | null, number: string | null, status: InvoiceStatus, invoiceDate: string, dueDate: string, currency: string, totalAmount: string, balance: string, replacedById: string | null, lines: Array<{ id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> }>, payments: Array<{ id: string, paidOn: string, amount: string, method: string | null, reference: string | null, actorName: string | null }>, collections: Array<{ id: string, createdAt: string, status: CollectionStatus, amount: string, message: string | null, reference: string | null }>, creditEntries: Array<{ id: string, kind: CreditEntryKind, amount: string, currency: string, reason: string, actorName: string | null, createdAt: string, reversesId: string | null, credit: { id: string, number: string }, invoice: { id: string | null, number: string | null } | null }>, account: { id: string, name: string } | null };

export type InvoiceListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: InvoiceSort;
  direction: SortDirection;
  filter?: InvoiceFilter | null | undefined;
}>;


export type InvoiceListQuery = { invoices: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string | null, number: string | null, status: InvoiceStatus, invoiceDate: string, dueDate: string, currency: string, totalAmount: string, balance: string, replacedById: string | null, account: { id: string, name: string } | null }> } };

export type InvoiceQueryVariables = Exact<{
  id: string;
}>;


export type InvoiceQuery = { invoice: { startDate: string, endDate: string | null, paymentTerms: PaymentTerms, purchaseOrder: string | null, totalPrice: string, taxAmount: string, paidAmount: string, creditedAmount: string, replacesId: string | null, id: string | null, number: string | null, status: InvoiceStatus, invoiceDate: string, dueDate: string, currency: string, totalAmount: string, balance: string, replacedById: string | null, lines: Array<{ id: string | null, contractId: string | null, name: string, kind: ChargeKind, isCorrection: boolean, startDate: string | null, endDate: string | null, quantity: string, totalPrice: string, taxAmount: string, totalAmount: string, tax: { percent: string, mode: TaxMode } | null, explanation: Array<{ description: string, amount: string, part: { startDate: string, endDate: string } | null }> }>, payments: Array<{ id: string, paidOn: string, amount: string, method: string | null, reference: string | null, actorName: string | null }>, collections: Array<{ id: string, createdAt: string, status: CollectionStatus, amount: string, message: string | null, reference: string | null }>, creditEntries: Array<{ id: string, kind: CreditEntryKind, amount: string, currency: string, reason: string, actorName: string | null, createdAt: string, reversesId: string | null, credit: { id: string, number: string }, invoice: { id: string | null, number: string | null } | null }>, account: { id: string, name: string } | null } | null };

export type InvoiceCancelMutationVariables = Exact<{
  id: string;
  reason: string;
}>;


export type InvoiceCancelMutation = { invoiceCancel: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type InvoiceRebillMutationVariables = Exact<{
  input: RebillInput;
  idempotencyKey?: string | null | undefined;
}>;


export type InvoiceRebillMutation = { invoiceRebill: { invoice: { id: string | null } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type PaymentRecordMutationVariables = Exact<{
  input: PaymentInput;
  idempotencyKey?: string | null | undefined;
}>;


export type PaymentRecordMutation = { paymentRecord: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type InvoiceCollectMutationVariables = Exact<{
  invoiceId: string;
  amount?: string | null | undefined;
  idempotencyKey?: string | null | undefined;
}>;


export type InvoiceCollectMutation = { invoiceCollect: { collection: { status: CollectionStatus } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CollectionResolveMutationVariables = Exact<{
  id: string;
  succeeded: boolean;
  reference?: string | null | undefined;
}>;


export type CollectionResolveMutation = { collectionResolve: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type BillingRunMutationVariables = Exact<{
  input: BillingRunInput;
}>;


export type BillingRunMutation = { billingRun: { invoiceCount: number, creditCount: number, invoices: Array<{ id: string | null, number: string | null, status: InvoiceStatus, invoiceDate: string, dueDate: string, currency: string, totalAmount: string, balance: string, replacedById: string | null, account: { id: string, name: string } | null }>, credits: Array<{ id: string, number: string, reason: string, amount: string, currency: string, account: { name: string } }>, failures: Array<{ accountId: string, message: string }>, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export const InvoiceRowFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"dueDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"replacedById"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<InvoiceRowFragment, unknown>;
export const BilledLineFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}}]} as unknown as DocumentNode<BilledLineFragment, unknown>;
export const InvoiceDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"InvoiceRow"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"paidAmount"}},{"kind":"Field","name":{"kind":"Name","value":"creditedAmount"}},{"kind":"Field","name":{"kind":"Name","value":"replacesId"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"BilledLine"}}]}},{"kind":"Field","name":{"kind":"Name","value":"payments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"paidOn"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"collections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}}]}},{"kind":"Field","name":{"kind":"Name","value":"creditEntries"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LedgerEntry"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"dueDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"replacedById"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CreditEntry"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"reversesId"}},{"kind":"Field","name":{"kind":"Name","value":"credit"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}}]}},{"kind":"Field","name":{"kind":"Name","value":"invoice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}}]}}]}}]} as unknown as DocumentNode<InvoiceDetailsFragment, unknown>;
export const InvoiceListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"InvoiceList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"InvoiceRow"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"dueDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"replacedById"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<InvoiceListQuery, InvoiceListQueryVariables>;
export const InvoiceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Invoice"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoice"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"InvoiceDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"dueDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"replacedById"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"BilledLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"InvoiceLine"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"contractId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"isCorrection"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"tax"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"mode"}}]}},{"kind":"Field","name":{"kind":"Name","value":"explanation"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"part"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CreditEntry"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"reversesId"}},{"kind":"Field","name":{"kind":"Name","value":"credit"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}}]}},{"kind":"Field","name":{"kind":"Name","value":"invoice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"InvoiceRow"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"taxAmount"}},{"kind":"Field","name":{"kind":"Name","value":"paidAmount"}},{"kind":"Field","name":{"kind":"Name","value":"creditedAmount"}},{"kind":"Field","name":{"kind":"Name","value":"replacesId"}},{"kind":"Field","name":{"kind":"Name","value":"lines"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"BilledLine"}}]}},{"kind":"Field","name":{"kind":"Name","value":"payments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"paidOn"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}}]}},{"kind":"Field","name":{"kind":"Name","value":"collections"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"reference"}}]}},{"kind":"Field","name":{"kind":"Name","value":"creditEntries"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LedgerEntry"}}]}}]}}]} as unknown as DocumentNode<InvoiceQuery, InvoiceQueryVariables>;
export const InvoiceCancelDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"InvoiceCancel"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"reason"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceCancel"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"reason"},"value":{"kind":"Variable","name":{"kind":"Name","value":"reason"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<InvoiceCancelMutation, InvoiceCancelMutationVariables>;
export const InvoiceRebillDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"InvoiceRebill"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RebillInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceRebill"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoice"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<InvoiceRebillMutation, InvoiceRebillMutationVariables>;
export const PaymentRecordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"PaymentRecord"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PaymentInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"paymentRecord"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<PaymentRecordMutation, PaymentRecordMutationVariables>;
export const InvoiceCollectDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"InvoiceCollect"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"invoiceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"amount"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Decimal"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceCollect"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"invoiceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"invoiceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"amount"},"value":{"kind":"Variable","name":{"kind":"Name","value":"amount"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"collection"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<InvoiceCollectMutation, InvoiceCollectMutationVariables>;
export const CollectionResolveDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CollectionResolve"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"succeeded"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"reference"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"collectionResolve"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"succeeded"},"value":{"kind":"Variable","name":{"kind":"Name","value":"succeeded"}}},{"kind":"Argument","name":{"kind":"Name","value":"reference"},"value":{"kind":"Variable","name":{"kind":"Name","value":"reference"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CollectionResolveMutation, CollectionResolveMutationVariables>;
export const BillingRunDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"BillingRun"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"BillingRunInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"billingRun"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"invoiceCount"}},{"kind":"Field","name":{"kind":"Name","value":"creditCount"}},{"kind":"Field","name":{"kind":"Name","value":"invoices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"InvoiceRow"}}]}},{"kind":"Field","name":{"kind":"Name","value":"credits"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"failures"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"message"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"InvoiceRow"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Invoice"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"invoiceDate"}},{"kind":"Field","name":{"kind":"Name","value":"dueDate"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"totalAmount"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"replacedById"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<BillingRunMutation, BillingRunMutationVariables>;