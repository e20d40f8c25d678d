/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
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

/** How a product stands with the storefront. */
export type PublishStatus =
  /** Listed as it was before its latest edits. */
  | 'OUTDATED'
  /** Listed as it is now. */
  | 'PUBLISHED'
  /** Not listed. */
  | 'UNPUBLISHED';

/** Whether something in the catalog is in use. */
export type Status =
  /** In use. */
  | 'ACTIVE'
  /** Being prepared. */
  | 'DRAFT'
  /** Withdrawn. Saved quotes keep it. */
  | 'INACTIVE';

export type CatalogProductPublicationsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  publishStatus?: Array<PublishStatus> | PublishStatus | null | undefined;
  status?: Array<Status> | Status | null | undefined;
}>;


export type CatalogProductPublicationsQuery = { items: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, status: Status, publishStatus: PublishStatus, lastPublishedAt: string | null, code: string }> } };

export type CatalogProductsPublishMutationVariables = Exact<{
  codes: Array<string> | string;
}>;


export type CatalogProductsPublishMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogProductsUnpublishMutationVariables = Exact<{
  codes: Array<string> | string;
}>;


export type CatalogProductsUnpublishMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogOfferingPublicationsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  publishStatus?: Array<PublishStatus> | PublishStatus | null | undefined;
  status?: Array<Status> | Status | null | undefined;
}>;


export type CatalogOfferingPublicationsQuery = { items: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, code: string, name: string, status: Status, publishStatus: PublishStatus, lastPublishedAt: string | null }> } };

export type CatalogOfferingsPublishMutationVariables = Exact<{
  codes: Array<string> | string;
}>;


export type CatalogOfferingsPublishMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogOfferingsUnpublishMutationVariables = Exact<{
  codes: Array<string> | string;
}>;


export type CatalogOfferingsUnpublishMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };


export const CatalogProductPublicationsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogProductPublications"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"publishStatus"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PublishStatus"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Status"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"items"},"name":{"kind":"Name","value":"products"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"publishStatus"},"value":{"kind":"Variable","name":{"kind":"Name","value":"publishStatus"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","alias":{"kind":"Name","value":"code"},"name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}},{"kind":"Field","name":{"kind":"Name","value":"lastPublishedAt"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<CatalogProductPublicationsQuery, CatalogProductPublicationsQueryVariables>;
export const CatalogProductsPublishDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogProductsPublish"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"codes"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"productsPublish"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"skus"},"value":{"kind":"Variable","name":{"kind":"Name","value":"codes"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogProductsPublishMutation, CatalogProductsPublishMutationVariables>;
export const CatalogProductsUnpublishDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogProductsUnpublish"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"codes"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"productsUnpublish"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"skus"},"value":{"kind":"Variable","name":{"kind":"Name","value":"codes"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogProductsUnpublishMutation, CatalogProductsUnpublishMutationVariables>;
export const CatalogOfferingPublicationsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogOfferingPublications"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"publishStatus"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PublishStatus"}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Status"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"items"},"name":{"kind":"Name","value":"offerings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"publishStatus"},"value":{"kind":"Variable","name":{"kind":"Name","value":"publishStatus"}}},{"kind":"ObjectField","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}},{"kind":"Field","name":{"kind":"Name","value":"lastPublishedAt"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<CatalogOfferingPublicationsQuery, CatalogOfferingPublicationsQueryVariables>;
export const CatalogOfferingsPublishDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingsPublish"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"codes"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringsPublish"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"codes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"codes"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingsPublishMutation, CatalogOfferingsPublishMutationVariables>;
export const CatalogOfferingsUnpublishDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingsUnpublish"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"codes"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringsUnpublish"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"codes"},"value":{"kind":"Variable","name":{"kind":"Name","value":"codes"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingsUnpublishMutation, CatalogOfferingsUnpublishMutationVariables>;