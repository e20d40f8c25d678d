/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** How the delivery of a webhook stands. */
export type DeliveryStatus =
  /** The address answered with a 2xx status. */
  | 'DELIVERED'
  /** It was given up on. It can be redelivered. */
  | 'FAILED'
  /** It will be tried, or tried again. */
  | 'PENDING';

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

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

/** Which deliveries to list. */
export type WebhookDeliveryFilter = {
  /** Any of these statuses. */
  status?: Array<DeliveryStatus> | null | undefined;
  /** Any of these events. */
  type?: Array<EventType> | null | undefined;
  /** Their webhook. */
  webhookId?: string | null | undefined;
};

/** What to sort by. */
export type WebhookDeliverySort =
  /** By time. */
  | 'TIME';

/** A webhook. */
export type WebhookInput = {
  /** Whether it gets any. True by default, and false after it answers 410. */
  active?: boolean | null | undefined;
  /** What it is for. */
  description?: string | null | undefined;
  /** The events that it gets. Empty means all. */
  events?: Array<EventType> | null | undefined;
  /** Where to POST. Redirects are not followed. */
  url: string;
};

/** What to sort by. */
export type WebhookSort =
  /** By created at. */
  | 'CREATED_AT'
  /** By name. */
  | 'NAME'
  /** By updated at. */
  | 'UPDATED_AT';

/** Changes to a webhook. A field left out stays, and null resets it. */
export type WebhookUpdateInput = {
  /** Whether it gets any. True by default, and false after it answers 410. */
  active?: boolean | null | undefined;
  /** What it is for. */
  description?: string | null | undefined;
  /** The events that it gets. Empty means all. */
  events?: Array<EventType> | null | undefined;
  /** Replaces the secret, and returns the new one. */
  renewSecret?: boolean | null | undefined;
  /** Where to POST. Redirects are not followed. */
  url?: string | null | undefined;
};

export type SettingsWebhookDetailsFragment = { id: string, version: number, url: string, description: string | null, events: Array<EventType>, active: boolean };

export type SettingsWebhookQueryVariables = Exact<{
  id: string;
}>;


export type SettingsWebhookQuery = { webhook: { id: string, version: number, url: string, description: string | null, events: Array<EventType>, active: boolean } | null };

export type SettingsWebhookListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: WebhookSort;
  direction: SortDirection;
}>;


export type SettingsWebhookListQuery = { webhooks: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, version: number, url: string, description: string | null, events: Array<EventType>, active: boolean }> } };

export type SettingsWebhookCreateMutationVariables = Exact<{
  input: WebhookInput;
  idempotencyKey?: string | null | undefined;
}>;


export type SettingsWebhookCreateMutation = { webhookCreate: { secret: string | null, webhook: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsWebhookUpdateMutationVariables = Exact<{
  id: string;
  input: WebhookUpdateInput;
  expectedVersion?: number | null | undefined;
}>;


export type SettingsWebhookUpdateMutation = { webhookUpdate: { secret: string | null, webhook: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsWebhookDeleteMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
}>;


export type SettingsWebhookDeleteMutation = { webhookDelete: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type SettingsDeliveryFragment = { id: string, type: EventType, status: DeliveryStatus, createdAt: string, nextAttemptAt: string | null, body: string, attempts: Array<{ at: string, statusCode: number | null, error: string | null }> };

export type SettingsDeliveryListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: WebhookDeliverySort;
  direction: SortDirection;
  filter?: WebhookDeliveryFilter | null | undefined;
}>;


export type SettingsDeliveryListQuery = { webhookDeliveries: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, type: EventType, status: DeliveryStatus, createdAt: string, nextAttemptAt: string | null, body: string, attempts: Array<{ at: string, statusCode: number | null, error: string | null }> }> } };

export type SettingsWebhookRedeliverMutationVariables = Exact<{
  id: string;
}>;


export type SettingsWebhookRedeliverMutation = { webhookRedeliver: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export const SettingsWebhookDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsWebhookDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Webhook"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"events"}},{"kind":"Field","name":{"kind":"Name","value":"active"}}]}}]} as unknown as DocumentNode<SettingsWebhookDetailsFragment, unknown>;
export const SettingsDeliveryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsDelivery"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookDelivery"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"nextAttemptAt"}},{"kind":"Field","name":{"kind":"Name","value":"body"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"statusCode"}},{"kind":"Field","name":{"kind":"Name","value":"error"}}]}}]}}]} as unknown as DocumentNode<SettingsDeliveryFragment, unknown>;
export const SettingsWebhookDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsWebhook"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhook"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsWebhookDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsWebhookDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Webhook"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"events"}},{"kind":"Field","name":{"kind":"Name","value":"active"}}]}}]} as unknown as DocumentNode<SettingsWebhookQuery, SettingsWebhookQueryVariables>;
export const SettingsWebhookListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsWebhookList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhooks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsWebhookDetails"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsWebhookDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Webhook"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"events"}},{"kind":"Field","name":{"kind":"Name","value":"active"}}]}}]} as unknown as DocumentNode<SettingsWebhookListQuery, SettingsWebhookListQueryVariables>;
export const SettingsWebhookCreateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsWebhookCreate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhook"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsWebhookCreateMutation, SettingsWebhookCreateMutationVariables>;
export const SettingsWebhookUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsWebhookUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhook"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsWebhookUpdateMutation, SettingsWebhookUpdateMutationVariables>;
export const SettingsWebhookDeleteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsWebhookDelete"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookDelete"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsWebhookDeleteMutation, SettingsWebhookDeleteMutationVariables>;
export const SettingsDeliveryListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsDeliveryList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookDeliverySort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookDeliveryFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookDeliveries"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsDelivery"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsDelivery"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"WebhookDelivery"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"nextAttemptAt"}},{"kind":"Field","name":{"kind":"Name","value":"body"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"statusCode"}},{"kind":"Field","name":{"kind":"Name","value":"error"}}]}}]}}]} as unknown as DocumentNode<SettingsDeliveryListQuery, SettingsDeliveryListQueryVariables>;
export const SettingsWebhookRedeliverDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SettingsWebhookRedeliver"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookRedeliver"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<SettingsWebhookRedeliverMutation, SettingsWebhookRedeliverMutationVariables>;