/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** Changes to a bill group, for its later invoices. A field left out stays, and null resets it. */
export type BillGroupUpdateInput = {
  /** The code of the billing entity that invoices. The default one unless given. */
  billingEntityCode?: string | null | undefined;
  /** The payer's ID at the payment gateway. */
  gatewayCustomerId?: string | null | undefined;
  /** The ID of the saved payment method to collect from. */
  gatewayPaymentMethodId?: string | null | undefined;
  /** Its display name. The payer's unless given. */
  name?: string | null | undefined;
  /** When its invoices fall due. `NET_30` unless given. */
  paymentTerms?: PaymentTerms | null | undefined;
  /** The purchase order number on its invoices. */
  purchaseOrder?: string | null | undefined;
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

/** Which contracts to list. */
export type ContractFilter = {
  /** Their customer. */
  accountId?: string | null | undefined;
  /** Their bill group. */
  billGroupId?: string | null | undefined;
  /** Any of these currencies. */
  currency?: Array<string> | null | undefined;
  /** Their end. */
  endDate?: DateRange | null | undefined;
  /** Any of these numbers. */
  number?: Array<string> | null | undefined;
  /** The partner that sold them. */
  partnerId?: string | null | undefined;
  /** Their start. */
  startDate?: DateRange | null | undefined;
  /** Any of these statuses. */
  status?: Array<ContractStatus> | null | undefined;
  /** Their total, in whichever currency they have. */
  totalPrice?: DecimalRange | null | undefined;
};

/** What to sort by. */
export type ContractSort =
  /** By created at. */
  | 'CREATED_AT'
  /** By end date. */
  | 'END_DATE'
  /** By number. */
  | 'NUMBER'
  /** By start date. */
  | 'START_DATE'
  /** By total price. */
  | 'TOTAL_PRICE'
  /** By updated at. */
  | 'UPDATED_AT';

/** Whether a contract still has something running. */
export type ContractStatus =
  /** It runs, or has run, to its end. */
  | 'ACTIVE'
  /** Every subscription was ended early. It can still be amended. */
  | 'CANCELED';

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

export type ContractLineFragment = { id: string, parentId: string | null, name: string, sku: string, uom: string | null, priceModel: PriceModel, billingPeriod: BillingPeriod, billingTiming: BillingTiming, startDate: string, endDate: string | null, trialEndDate: string | null, autoRenew: boolean, endedEarly: boolean, bundled: boolean, includedQuantity: string | null, totalPrice: string, segments: Array<{ startDate: string, endDate: string | null, quantity: string, mrr: string, totalPrice: string }> };

export type ContractHistoryFragment = { version: number, effectiveDate: string, endDate: string | null, createdAt: string, totalPrice: string, metrics: { mrr: string, arr: string, acv: string }, quote: { id: string | null, number: string | null, name: string | null } | null };

export type ContractDetailsFragment = { id: string, number: string, name: string, status: ContractStatus, currency: string, startDate: string, renewsOn: string | null, billedThrough: string | null, purchaseOrder: string | null, account: { id: string, name: string } | null, versions: Array<{ version: number, effectiveDate: string, endDate: string | null, createdAt: string, totalPrice: string, subscriptions: Array<{ id: string, parentId: string | null, name: string, sku: string, uom: string | null, priceModel: PriceModel, billingPeriod: BillingPeriod, billingTiming: BillingTiming, startDate: string, endDate: string | null, trialEndDate: string | null, autoRenew: boolean, endedEarly: boolean, bundled: boolean, includedQuantity: string | null, totalPrice: string, segments: Array<{ startDate: string, endDate: string | null, quantity: string, mrr: string, totalPrice: string }> }>, metrics: { mrr: string, arr: string, acv: string }, quote: { id: string | null, number: string | null, name: string | null } | null }> };

export type ContractListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: ContractSort;
  direction: SortDirection;
  filter?: ContractFilter | null | undefined;
}>;


export type ContractListQuery = { contracts: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, number: string, name: string, status: ContractStatus, currency: string, startDate: string, endDate: string | null, totalPrice: string, metrics: { mrr: string }, account: { name: string } | null }> } };

export type ContractQueryVariables = Exact<{
  id: string;
}>;


export type ContractQuery = { contract: { id: string, number: string, name: string, status: ContractStatus, currency: string, startDate: string, renewsOn: string | null, billedThrough: string | null, purchaseOrder: string | null, account: { id: string, name: string } | null, versions: Array<{ version: number, effectiveDate: string, endDate: string | null, createdAt: string, totalPrice: string, subscriptions: Array<{ id: string, parentId: string | null, name: string, sku: string, uom: string | null, priceModel: PriceModel, billingPeriod: BillingPeriod, billingTiming: BillingTiming, startDate: string, endDate: string | null, trialEndDate: string | null, autoRenew: boolean, endedEarly: boolean, bundled: boolean, includedQuantity: string | null, totalPrice: string, segments: Array<{ startDate: string, endDate: string | null, quantity: string, mrr: string, totalPrice: string }> }>, metrics: { mrr: string, arr: string, acv: string }, quote: { id: string | null, number: string | null, name: string | null } | null }> } | null };

export type ContractOpenAmendmentsQueryVariables = Exact<{
  id: string;
}>;


export type ContractOpenAmendmentsQuery = { quotes: { nodes: Array<{ id: string | null, number: string | null, name: string | null, status: QuoteStatus, currency: string, delta: { mrr: string } | null, amendment: { effectiveDate: string, outdated: boolean } | null }> } };

export type ContractBillGroupFragment = { id: string, version: number, name: string, paymentTerms: PaymentTerms, purchaseOrder: string | null, gatewayCustomerId: string | null, gatewayPaymentMethodId: string | null };

export type ContractBillingQueryVariables = Exact<{
  id: string;
}>;


export type ContractBillingQuery = { contract: { billGroup: { id: string, version: number, name: string, paymentTerms: PaymentTerms, purchaseOrder: string | null, gatewayCustomerId: string | null, gatewayPaymentMethodId: string | null } } | null };

export type ContractBillGroupUpdateMutationVariables = Exact<{
  id: string;
  input: BillGroupUpdateInput;
  expectedVersion?: number | null | undefined;
}>;


export type ContractBillGroupUpdateMutation = { billGroupUpdate: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export const ContractHistoryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractHistory"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractVersion"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]} as unknown as DocumentNode<ContractHistoryFragment, unknown>;
export const ContractLineFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractSubscription"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parentId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"endedEarly"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}}]}}]} as unknown as DocumentNode<ContractLineFragment, unknown>;
export const ContractDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Contract"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"renewsOn"}},{"kind":"Field","name":{"kind":"Name","value":"billedThrough"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"versions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractHistory"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractLine"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractHistory"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractVersion"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractSubscription"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parentId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"endedEarly"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}}]}}]} as unknown as DocumentNode<ContractDetailsFragment, unknown>;
export const ContractBillGroupFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractBillGroup"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"BillGroup"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"gatewayCustomerId"}},{"kind":"Field","name":{"kind":"Name","value":"gatewayPaymentMethodId"}}]}}]} as unknown as DocumentNode<ContractBillGroupFragment, unknown>;
export const ContractListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ContractList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ContractSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ContractFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contracts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}}]}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<ContractListQuery, ContractListQueryVariables>;
export const ContractDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Contract"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contract"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractHistory"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractVersion"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"metrics"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"arr"}},{"kind":"Field","name":{"kind":"Name","value":"acv"}}]}},{"kind":"Field","name":{"kind":"Name","value":"quote"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractLine"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ContractSubscription"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"parentId"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"trialEndDate"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"endedEarly"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"includedQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}},{"kind":"Field","name":{"kind":"Name","value":"segments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"endDate"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}},{"kind":"Field","name":{"kind":"Name","value":"mrr"}},{"kind":"Field","name":{"kind":"Name","value":"totalPrice"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Contract"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"startDate"}},{"kind":"Field","name":{"kind":"Name","value":"renewsOn"}},{"kind":"Field","name":{"kind":"Name","value":"billedThrough"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"account"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"versions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractHistory"}},{"kind":"Field","name":{"kind":"Name","value":"subscriptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractLine"}}]}}]}}]}}]} as unknown as DocumentNode<ContractQuery, ContractQueryVariables>;
export const ContractOpenAmendmentsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ContractOpenAmendments"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"quotes"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"50"}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"amendedContractId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"DRAFT"},{"kind":"EnumValue","value":"IN_REVIEW"},{"kind":"EnumValue","value":"APPROVED"},{"kind":"EnumValue","value":"SENT"},{"kind":"EnumValue","value":"ACCEPTED"}]}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"delta"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mrr"}}]}},{"kind":"Field","name":{"kind":"Name","value":"amendment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"effectiveDate"}},{"kind":"Field","name":{"kind":"Name","value":"outdated"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ContractOpenAmendmentsQuery, ContractOpenAmendmentsQueryVariables>;
export const ContractBillingDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ContractBilling"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"contract"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"billGroup"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ContractBillGroup"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ContractBillGroup"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"BillGroup"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"paymentTerms"}},{"kind":"Field","name":{"kind":"Name","value":"purchaseOrder"}},{"kind":"Field","name":{"kind":"Name","value":"gatewayCustomerId"}},{"kind":"Field","name":{"kind":"Name","value":"gatewayPaymentMethodId"}}]}}]} as unknown as DocumentNode<ContractBillingQuery, ContractBillingQueryVariables>;
export const ContractBillGroupUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ContractBillGroupUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"BillGroupUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"billGroupUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ContractBillGroupUpdateMutation, ContractBillGroupUpdateMutationVariables>;