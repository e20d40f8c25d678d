/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** A change to the price of each unit, chosen by quantity. With neither percent nor amount, it changes nothing. */
export type AdjustmentInput = {
  /** An amount for each unit and period. Negative lowers the price. */
  amount?: string | null | undefined;
  /** A percentage. Negative lowers the price. */
  percent?: string | null | undefined;
  /** The greatest quantity in the tier. The last tier may leave it open. */
  upTo?: string | null | undefined;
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

/** Which offerings to list. */
export type OfferingFilter = {
  /** Any of these codes. */
  code?: Array<string> | null | undefined;
  /** A day inside their window. */
  effectiveOn?: string | null | undefined;
  /** Any of these publishing statuses. */
  publishStatus?: Array<PublishStatus> | null | undefined;
  /** Any of these statuses. */
  status?: Array<Status> | null | undefined;
  /** Any of these types. */
  type?: Array<OfferingType> | null | undefined;
};

/** An offering. A new one needs a name and items. */
export type OfferingInput = {
  /** Unique. It never changes. */
  code: string;
  /** Plain text for buyers. */
  description?: string | null | undefined;
  /** The first day on which it can be quoted. */
  effectiveFrom?: string | null | undefined;
  /** The last day on which it can be quoted. */
  effectiveThrough?: string | null | undefined;
  /** Its products, in display order. */
  items?: Array<OfferingItemInput> | null | undefined;
  /** The name that buyers see. */
  name?: string | null | undefined;
  /** All of its rates. One that differs gets a new version. */
  rates?: Array<RateInput> | null | undefined;
  /** The usage products that a minimum commit covers, or the recurring ones that a percentage is of. Empty means all. */
  scopeSkus?: Array<string> | null | undefined;
  /** Only an active offering can be quoted. `ACTIVE` by default. */
  status?: Status | null | undefined;
  /** Which products it may hold. `SUBSCRIPTION` by default. */
  type?: OfferingType | null | undefined;
};

/** A product of an offering, with a quantity. */
export type OfferingItemInput = {
  /** In an offering, the starting quantity: 0 makes the product optional. */
  quantity: string;
  /** The SKU of the product. */
  sku: string;
};

/** What to sort by. */
export type OfferingSort =
  /** By code. */
  | 'CODE'
  /** By created at. */
  | 'CREATED_AT'
  /** By name. */
  | 'NAME'
  /** By updated at. */
  | 'UPDATED_AT';

/** Which products an offering may hold. */
export type OfferingType =
  /** Exactly one minimum-commit product. */
  | 'MINIMUM_COMMIT'
  /** One-time products only. */
  | 'ONE_TIME'
  /** Exactly one recurring product, priced as a percentage of others. */
  | 'PERCENT_OF_TOTAL'
  /** At least one recurring product, and any recurring, usage and one-time ones. */
  | 'SUBSCRIPTION';

/** Changes to an offering. A field left out stays, null resets it, and a list replaces the old one. */
export type OfferingUpdateInput = {
  /** Plain text for buyers. */
  description?: string | null | undefined;
  /** The first day on which it can be quoted. */
  effectiveFrom?: string | null | undefined;
  /** The last day on which it can be quoted. */
  effectiveThrough?: string | null | undefined;
  /** Its products, in display order. */
  items?: Array<OfferingItemInput> | null | undefined;
  /** The name that buyers see. */
  name?: string | null | undefined;
  /** All of its rates. One that differs gets a new version. */
  rates?: Array<RateInput> | null | undefined;
  /** The usage products that a minimum commit covers, or the recurring ones that a percentage is of. Empty means all. */
  scopeSkus?: Array<string> | null | undefined;
  /** Only an active offering can be quoted. `ACTIVE` by default. */
  status?: Status | null | undefined;
  /** Which products it may hold. `SUBSCRIPTION` by default. */
  type?: OfferingType | null | undefined;
};

/** A price. */
export type PriceInput = {
  /** Whether it can be quoted. True by default. */
  active?: boolean | null | undefined;
  /** Changes by quantity, with rising bounds. */
  adjustments?: Array<AdjustmentInput> | null | undefined;
  /** What a line must ask for to get this price. */
  attributes?: Array<AttributeInput> | null | undefined;
  /** An ISO 4217 code. The tenant's by default. */
  currency?: string | null | undefined;
  /** The first start date of a line that it prices. */
  effectiveFrom?: string | null | undefined;
  /** The last start date of a line that it prices. */
  effectiveThrough?: string | null | undefined;
  /** For `FORMULA`: the line's price for one period. It reads `listPrice` as `base_price`. */
  formula?: string | null | undefined;
  /** The price of one unit or package, for one period. */
  listPrice?: string | null | undefined;
  /** `UNIT` by default. */
  method?: PricingMethod | null | undefined;
  /** For `PACKAGE`: the units in a package. */
  packageSize?: string | null | undefined;
  /** The code of its book. The default book by default. */
  priceBookCode?: string | null | undefined;
  /** Tags that apply to every line with this price. */
  priceTagCodes?: Array<string> | null | undefined;
  /** For `VOLUME`, `TIERED` and `BLOCK`: the steps, with rising bounds. */
  tiers?: Array<PriceTierInput> | null | undefined;
  /** The name of its unit. */
  uom: string;
};

/** One step of a price. */
export type PriceTierInput = {
  /** A price for reaching the tier, whatever the quantity. */
  flatPrice?: string | null | undefined;
  /** The tier's own discount, as a factor: 0.9 takes 10% off. */
  multiplier?: string | null | undefined;
  /** The price of each unit. */
  unitPrice?: string | null | undefined;
  /** The greatest quantity in the tier. The last tier may leave it open. */
  upTo?: string | null | undefined;
};

/** How a quantity becomes the price of one period. */
export type PricingMethod =
  /** One tier's flat price. */
  | 'BLOCK'
  /** An expression gives the whole line's price. */
  | 'FORMULA'
  /** The list price for each started package. */
  | 'PACKAGE'
  /** Each tier prices its own units. */
  | 'TIERED'
  /** The list price times the quantity. */
  | 'UNIT'
  /** One tier prices every unit. */
  | 'VOLUME';

/** How a product stands with the storefront. */
export type PublishStatus =
  /** Listed as it was before its latest edits. */
  | 'OUTDATED'
  /** Listed as it is now. */
  | 'PUBLISHED'
  /** Not listed. */
  | 'UNPUBLISHED';

/** A rate, in full. A field left out has its default. */
export type RateInput = {
  /** The one account that may have it. */
  accountId?: string | null | undefined;
  /** How often its lines are billed, whatever the quote's header says. */
  billingPeriod?: BillingPeriod | null | undefined;
  /** The sales channel that it is meant for. */
  channel?: string | null | undefined;
  /** Unique in its offering. */
  code: string;
  /** An ISO 4217 code. */
  currency: string;
  /** The first day on which it can be quoted. */
  effectiveFrom?: string | null | undefined;
  /** The last day on which it can be quoted. */
  effectiveThrough?: string | null | undefined;
  /** Its display name. */
  name?: string | null | undefined;
  /** For a percent-of-total offering: the percentage. Its price then gives only the unit. */
  percent?: string | null | undefined;
  /** The prices of the offering's products. */
  prices: Array<RatePriceInput>;
  /** Whether it is published with its offering. False by default. */
  public?: boolean | null | undefined;
  /** Only an active rate can be quoted. `ACTIVE` by default. */
  status?: Status | null | undefined;
};

/** What one of an offering's products costs at a rate. */
export type RatePriceInput = {
  /** Its price, in the rate's currency and in no book. */
  price: PriceInput;
  /** The SKU of the product. */
  sku: string;
};

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

/** Whether something in the catalog is in use. */
export type Status =
  /** In use. */
  | 'ACTIVE'
  /** Being prepared. */
  | 'DRAFT'
  /** Withdrawn. Saved quotes keep it. */
  | 'INACTIVE';

export type CatalogOfferingValuesFragment = { code: string, name: string, description: string | null, type: OfferingType, status: Status, effectiveFrom: string | null, effectiveThrough: string | null, scopeSkus: Array<string>, items: Array<{ sku: string, quantity: string }> };

export type CatalogOfferingQueryVariables = Exact<{
  id: string;
}>;


export type CatalogOfferingQuery = { item: { id: string, version: number, code: string, name: string, description: string | null, type: OfferingType, status: Status, effectiveFrom: string | null, effectiveThrough: string | null, scopeSkus: Array<string>, items: Array<{ sku: string, quantity: string }> } | null };

export type CatalogOfferingCreateMutationVariables = Exact<{
  input: OfferingInput;
  idempotencyKey?: string | null | undefined;
}>;


export type CatalogOfferingCreateMutation = { result: { item: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogOfferingUpdateMutationVariables = Exact<{
  id: string;
  input: OfferingUpdateInput;
  expectedVersion?: number | null | undefined;
}>;


export type CatalogOfferingUpdateMutation = { result: { item: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogOfferingDeleteMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
}>;


export type CatalogOfferingDeleteMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogOfferingListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: OfferingSort;
  direction: SortDirection;
  filter?: OfferingFilter | null | undefined;
}>;


export type CatalogOfferingListQuery = { items: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, code: string, name: string, type: OfferingType, status: Status, publishStatus: PublishStatus, items: Array<{ sku: string }> }> } };

export type CatalogRateValuesFragment = { code: string, name: string | null, currency: string, billingPeriod: BillingPeriod | null, channel: string | null, accountId: string | null, public: boolean, status: Status, percent: string | null, effectiveFrom: string | null, effectiveThrough: string | null, prices: Array<{ sku: string, price: { uom: string, currency: string, method: PricingMethod, listPrice: string | null, packageSize: string | null, formula: string | null, priceTagCodes: Array<string>, active: boolean, effectiveFrom: string | null, effectiveThrough: string | null, tiers: Array<{ upTo: string | null, unitPrice: string | null, flatPrice: string | null, multiplier: string | null }>, adjustments: Array<{ upTo: string | null, percent: string | null, amount: string | null }>, attributes: Array<{ name: string, value: string }> } }> };

export type CatalogOfferingPageQueryVariables = Exact<{
  id: string;
}>;


export type CatalogOfferingPageQuery = { offering: { id: string, version: number, publishStatus: PublishStatus, lastPublishedAt: string | null, code: string, name: string, description: string | null, type: OfferingType, status: Status, effectiveFrom: string | null, effectiveThrough: string | null, scopeSkus: Array<string>, rates: Array<{ version: number, code: string, name: string | null, currency: string, billingPeriod: BillingPeriod | null, channel: string | null, accountId: string | null, public: boolean, status: Status, percent: string | null, effectiveFrom: string | null, effectiveThrough: string | null, prices: Array<{ sku: string, price: { uom: string, currency: string, method: PricingMethod, listPrice: string | null, packageSize: string | null, formula: string | null, priceTagCodes: Array<string>, active: boolean, effectiveFrom: string | null, effectiveThrough: string | null, tiers: Array<{ upTo: string | null, unitPrice: string | null, flatPrice: string | null, multiplier: string | null }>, adjustments: Array<{ upTo: string | null, percent: string | null, amount: string | null }>, attributes: Array<{ name: string, value: string }> } }> }>, items: Array<{ sku: string, quantity: string }> } | null };

export type CatalogOfferingProductsQueryVariables = Exact<{
  skus?: Array<string> | string | null | undefined;
}>;


export type CatalogOfferingProductsQuery = { products: { nodes: Array<{ id: string, sku: string, name: string }> } };

export type CatalogRateVersionsQueryVariables = Exact<{
  id: string;
  code: string;
}>;


export type CatalogRateVersionsQuery = { offering: { id: string, name: string, version: number, rateVersions: Array<{ version: number, current: boolean, createdAt: string, code: string, name: string | null, currency: string, billingPeriod: BillingPeriod | null, channel: string | null, accountId: string | null, public: boolean, status: Status, percent: string | null, effectiveFrom: string | null, effectiveThrough: string | null, prices: Array<{ sku: string, price: { uom: string, currency: string, method: PricingMethod, listPrice: string | null, packageSize: string | null, formula: string | null, priceTagCodes: Array<string>, active: boolean, effectiveFrom: string | null, effectiveThrough: string | null, tiers: Array<{ upTo: string | null, unitPrice: string | null, flatPrice: string | null, multiplier: string | null }>, adjustments: Array<{ upTo: string | null, percent: string | null, amount: string | null }>, attributes: Array<{ name: string, value: string }> } }> }> } | null };

export type CatalogOfferingCloneMutationVariables = Exact<{
  id: string;
  input: OfferingInput;
  idempotencyKey?: string | null | undefined;
}>;


export type CatalogOfferingCloneMutation = { offeringClone: { offering: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogRateSaveMutationVariables = Exact<{
  id: string;
  input: RateInput;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
}>;


export type CatalogRateSaveMutation = { offeringRateSave: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogRateRemoveMutationVariables = Exact<{
  id: string;
  code: string;
  expectedVersion?: number | null | undefined;
}>;


export type CatalogRateRemoveMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogRateEditQueryVariables = Exact<{
  id: string;
}>;


export type CatalogRateEditQuery = { offering: { id: string, name: string, type: OfferingType, version: number, items: Array<{ sku: string }>, rates: Array<{ code: string, name: string | null, currency: string, billingPeriod: BillingPeriod | null, channel: string | null, accountId: string | null, public: boolean, status: Status, percent: string | null, effectiveFrom: string | null, effectiveThrough: string | null, prices: Array<{ sku: string, price: { uom: string, currency: string, method: PricingMethod, listPrice: string | null, packageSize: string | null, formula: string | null, priceTagCodes: Array<string>, active: boolean, effectiveFrom: string | null, effectiveThrough: string | null, tiers: Array<{ upTo: string | null, unitPrice: string | null, flatPrice: string | null, multiplier: string | null }>, adjustments: Array<{ upTo: string | null, percent: string | null, amount: string | null }>, attributes: Array<{ name: string, value: string }> } }> }> } | null };

export const CatalogOfferingValuesFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogOfferingValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Offering"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"scopeSkus"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}}]}}]}}]} as unknown as DocumentNode<CatalogOfferingValuesFragment, unknown>;
export const CatalogRateValuesFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogRateValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Rate"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"public"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"prices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"price"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"listPrice"}},{"kind":"Field","name":{"kind":"Name","value":"packageSize"}},{"kind":"Field","name":{"kind":"Name","value":"formula"}},{"kind":"Field","name":{"kind":"Name","value":"tiers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"unitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"flatPrice"}},{"kind":"Field","name":{"kind":"Name","value":"multiplier"}}]}},{"kind":"Field","name":{"kind":"Name","value":"adjustments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}}]}}]}}]}}]} as unknown as DocumentNode<CatalogRateValuesFragment, unknown>;
export const CatalogOfferingDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogOffering"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"offering"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogOfferingValues"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogOfferingValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Offering"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"scopeSkus"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}}]}}]}}]} as unknown as DocumentNode<CatalogOfferingQuery, CatalogOfferingQueryVariables>;
export const CatalogOfferingCreateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingCreate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"OfferingInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingCreateMutation, CatalogOfferingCreateMutationVariables>;
export const CatalogOfferingUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"OfferingUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingUpdateMutation, CatalogOfferingUpdateMutationVariables>;
export const CatalogOfferingDeleteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingDelete"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringDelete"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingDeleteMutation, CatalogOfferingDeleteMutationVariables>;
export const CatalogOfferingListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogOfferingList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"OfferingSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"OfferingFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"items"},"name":{"kind":"Name","value":"offerings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<CatalogOfferingListQuery, CatalogOfferingListQueryVariables>;
export const CatalogOfferingPageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogOfferingPage"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offering"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogOfferingValues"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}},{"kind":"Field","name":{"kind":"Name","value":"lastPublishedAt"}},{"kind":"Field","name":{"kind":"Name","value":"rates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogRateValues"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogOfferingValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Offering"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"scopeSkus"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"quantity"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogRateValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Rate"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"public"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"prices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"price"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"listPrice"}},{"kind":"Field","name":{"kind":"Name","value":"packageSize"}},{"kind":"Field","name":{"kind":"Name","value":"formula"}},{"kind":"Field","name":{"kind":"Name","value":"tiers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"unitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"flatPrice"}},{"kind":"Field","name":{"kind":"Name","value":"multiplier"}}]}},{"kind":"Field","name":{"kind":"Name","value":"adjustments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}}]}}]}}]}}]} as unknown as DocumentNode<CatalogOfferingPageQuery, CatalogOfferingPageQueryVariables>;
export const CatalogOfferingProductsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogOfferingProducts"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"skus"}},"type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"products"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"sku"},"value":{"kind":"Variable","name":{"kind":"Name","value":"skus"}}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"250"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]} as unknown as DocumentNode<CatalogOfferingProductsQuery, CatalogOfferingProductsQueryVariables>;
export const CatalogRateVersionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogRateVersions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offering"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"rateVersions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"current"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogRateValues"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogRateValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Rate"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"public"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"prices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"price"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"listPrice"}},{"kind":"Field","name":{"kind":"Name","value":"packageSize"}},{"kind":"Field","name":{"kind":"Name","value":"formula"}},{"kind":"Field","name":{"kind":"Name","value":"tiers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"unitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"flatPrice"}},{"kind":"Field","name":{"kind":"Name","value":"multiplier"}}]}},{"kind":"Field","name":{"kind":"Name","value":"adjustments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}}]}}]}}]}}]} as unknown as DocumentNode<CatalogRateVersionsQuery, CatalogRateVersionsQueryVariables>;
export const CatalogOfferingCloneDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogOfferingClone"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"OfferingInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offeringClone"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offering"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogOfferingCloneMutation, CatalogOfferingCloneMutationVariables>;
export const CatalogRateSaveDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogRateSave"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offeringRateSave"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogRateSaveMutation, CatalogRateSaveMutationVariables>;
export const CatalogRateRemoveDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogRateRemove"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"offeringRateRemove"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogRateRemoveMutation, CatalogRateRemoveMutationVariables>;
export const CatalogRateEditDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogRateEdit"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"offering"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"Field","name":{"kind":"Name","value":"items"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}}]}},{"kind":"Field","name":{"kind":"Name","value":"rates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogRateValues"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogRateValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Rate"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"public"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"prices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"price"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"listPrice"}},{"kind":"Field","name":{"kind":"Name","value":"packageSize"}},{"kind":"Field","name":{"kind":"Name","value":"formula"}},{"kind":"Field","name":{"kind":"Name","value":"tiers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"unitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"flatPrice"}},{"kind":"Field","name":{"kind":"Name","value":"multiplier"}}]}},{"kind":"Field","name":{"kind":"Name","value":"adjustments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}}]}}]}}]}}]} as unknown as DocumentNode<CatalogRateEditQuery, CatalogRateEditQueryVariables>;