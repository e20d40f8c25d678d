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

/** When a period is billed. */
export type BillingTiming =
  /** On its first day. */
  | 'IN_ADVANCE'
  /** On its end date. */
  | 'IN_ARREARS';

/** How a configurator should lay a bundle out. */
export type BundleTemplate =
  /** As options grouped by feature. */
  | 'ADVANCED'
  /** As one list of options. */
  | 'BASIC'
  /** As a search among the products that it admits. */
  | 'DYNAMIC_OPTIONS';

/** A range that includes both of its ends. */
export type DateTimeRange = {
  /** The least value. */
  from?: string | null | undefined;
  /** The greatest value. */
  through?: string | null | undefined;
};

/** Lets a bundle take any product that matches a filter. */
export type DynamicOptionInput = {
  /** The quantity of each where a line gives none. 1 unless set. */
  defaultQuantity?: string | null | undefined;
  /** The products that it admits. */
  filter: ProductFilterInput;
  /** Whether their quantities are multiplied by the bundle's. */
  linkToBundleQuantity?: boolean | null | undefined;
  /** How many different products one bundle may take through it. */
  maxProducts?: number | null | undefined;
  /** The greatest quantity of each. */
  maxQuantity?: string | null | undefined;
  /** The least quantity of each. */
  minQuantity?: string | null | undefined;
  /** Its display name, such as `Databases`. */
  name: string;
  /** Tags that apply to them in this bundle. */
  priceTagCodes?: Array<string> | null | undefined;
  /** Whether a line may give another quantity. True unless set. */
  quantityEditable?: boolean | null | undefined;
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

/** How a meter makes one figure of a period's events. */
export type MeterAggregation =
  /** It counts them. */
  | 'COUNT'
  /** It takes the largest quantity. */
  | 'MAX'
  /** It adds their quantities. */
  | 'SUM';

/** One way of measuring a usage product's events. A product's meters add up. */
export type MeterInput = {
  /** `SUM` unless given. */
  aggregation?: MeterAggregation | null | undefined;
  /** Unique in its product. */
  name: string;
  /** Which events it takes: a condition on their `quantity` and properties, such as `region == "eu"`. */
  where?: string | null | undefined;
};

/** An option of a bundle. */
export type OptionInput = {
  /** Whether it is added unasked and costs nothing. */
  bundled?: boolean | null | undefined;
  /** Its quantity where a line gives none. 1 by default. */
  defaultQuantity?: string | null | undefined;
  /** The bundle's feature that it is listed under. */
  featureCode?: string | null | undefined;
  /** Whether its quantity is multiplied by the bundle's. */
  linkToBundleQuantity?: boolean | null | undefined;
  /** The greatest quantity. */
  maxQuantity?: string | null | undefined;
  /** The least quantity. */
  minQuantity?: string | null | undefined;
  /** A display name in place of the product's. */
  name?: string | null | undefined;
  /** Tags that apply to it in this bundle. */
  priceTagCodes?: Array<string> | null | undefined;
  /** Whether a line may give another quantity. True by default. */
  quantityEditable?: boolean | null | undefined;
  /** Whether to suggest it to buyers. */
  recommended?: boolean | null | undefined;
  /** Whether it is added unasked. */
  required?: boolean | null | undefined;
  /** The SKU of the product on offer. */
  sku: string;
};

/** Something that a line says about the product, such as a disk size, for a formula to read. */
export type ParameterInput = {
  /** The only values that a line may give. Any, unless listed. */
  allowedValues?: Array<unknown> | null | undefined;
  /** Its value where a line gives none. */
  defaultValue?: unknown;
  /** What it means. */
  description?: string | null | undefined;
  /** Its display name. */
  label?: string | null | undefined;
  /** What formulas and lines call it, such as `disk_size`. */
  name: string;
  /** What it holds. */
  type: ParameterType;
  /** What a number counts, such as `GB`. */
  unit?: string | null | undefined;
};

/** What a parameter holds. */
export type ParameterType =
  /** True or false. */
  | 'BOOLEAN'
  /** A decimal, as a number or a string. */
  | 'NUMBER'
  /** Text. */
  | 'STRING';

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

/** A broad class of product. */
export type ProductCategory =
  /** Support plans. */
  | 'CUSTOMER_SUPPORT'
  /** Things that ship. */
  | 'PHYSICAL_GOODS'
  /** Consulting, setup and training. */
  | 'PROFESSIONAL_SERVICES'
  /** Subscriptions. */
  | 'RECURRING_SERVICES'
  /** Delivery charges. */
  | 'SHIPPING_AND_HANDLING';

/** Which products to list. */
export type ProductFilter = {
  /** Any of these categories. */
  category?: Array<ProductCategory> | null | undefined;
  /** A day inside their window. */
  effectiveOn?: string | null | undefined;
  /** Any of these price models. */
  priceModel?: Array<PriceModel> | null | undefined;
  /** Any of these publishing statuses. */
  publishStatus?: Array<PublishStatus> | null | undefined;
  /** Any of these sorts of product. */
  recordType?: Array<RecordType> | null | undefined;
  /** Any of these SKUs. */
  sku?: Array<string> | null | undefined;
  /** Only those that can be quoted outside a bundle, or only the others. */
  soldIndependently?: boolean | null | undefined;
  /** Any of these statuses. */
  status?: Array<Status> | null | undefined;
  /** When they were last edited. */
  updatedAt?: DateTimeRange | null | undefined;
};

/** Products by SKU, by a condition, or by either. */
export type ProductFilterInput = {
  /** These SKUs. */
  skus?: Array<string> | null | undefined;
  /** A condition on `product.*`, such as `like(product.sku, 'db/%')`. */
  where?: string | null | undefined;
};

/** A product. A new one needs a name and a price model, and starts unpublished. */
export type ProductInput = {
  /** Whether it renews unless a quote says otherwise. */
  autoRenew?: boolean | null | undefined;
  /** How often it is billed. `MONTHLY` by default. */
  billingPeriod?: BillingPeriod | null | undefined;
  /** When it is billed. `IN_ADVANCE` by default. */
  billingTiming?: BillingTiming | null | undefined;
  /** How a configurator should lay the bundle out. */
  bundleTemplate?: BundleTemplate | null | undefined;
  /** Its broad class. */
  category?: ProductCategory | null | undefined;
  /** Values by key. Input changes only the keys that it gives. */
  customFields?: unknown;
  /** The quantity of a line that gives none. 1 unless set. */
  defaultQuantity?: string | null | undefined;
  /** The term of a renewal, in the same period. */
  defaultRenewalTerm?: string | null | undefined;
  /** The term where a quote gives only a start, in the period of the price's unit. */
  defaultTerm?: string | null | undefined;
  /** The unit of a line that names none. */
  defaultUom?: string | null | undefined;
  /** Plain text for listings. */
  description?: string | null | undefined;
  /** Whether it takes discretionary discounts. True by default. */
  discountable?: boolean | null | undefined;
  /** Options that admit any product that matches a filter. */
  dynamicOptions?: Array<DynamicOptionInput> | null | undefined;
  /** The first day on which it can be quoted. */
  effectiveFrom?: string | null | undefined;
  /** The last day on which it can be quoted. */
  effectiveThrough?: string | null | undefined;
  /** Whether it runs without an end unless a quote gives one. */
  evergreen?: boolean | null | undefined;
  /** Its features, in display order. */
  featureCodes?: Array<string> | null | undefined;
  /** How long its free trial lasts. */
  freeTrialLength?: number | null | undefined;
  /** What `freeTrialLength` counts. */
  freeTrialUnit?: TrialUnit | null | undefined;
  /** Where its picture is. */
  imageUrl?: string | null | undefined;
  /** HTML for a detail page. Scripts, styles and unsafe links are removed on saving. */
  longDescription?: string | null | undefined;
  /** For usage: how events are measured. Without a meter, their quantities add up. */
  meters?: Array<MeterInput> | null | undefined;
  /** The name that buyers see. */
  name?: string | null | undefined;
  /** All of its options, in display order. */
  options?: Array<OptionInput> | null | undefined;
  /** What its lines can say, for its formulas to read. */
  parameters?: Array<ParameterInput> | null | undefined;
  /** How it earns. */
  priceModel?: PriceModel | null | undefined;
  /** Tags that apply to every line of it. */
  priceTagCodes?: Array<string> | null | undefined;
  /** All of its prices, in every book. */
  prices?: Array<PriceInput> | null | undefined;
  /** By default `BUNDLE` with options, and `PRODUCT` without. */
  recordType?: RecordType | null | undefined;
  /** The SKU of the product that this is a variant of. */
  referenceSku?: string | null | undefined;
  /** Whether the storefront lists the options that come with the bundle. True by default. */
  showIncludedOptions?: boolean | null | undefined;
  /** Unique. It never changes. */
  sku: string;
  /** Whether it can be quoted outside a bundle. True by default. */
  soldIndependently?: boolean | null | undefined;
  /** Only an active product can be quoted. `ACTIVE` by default. */
  status?: Status | null | undefined;
  /** Its VAT category, for outside systems. */
  taxCategory?: string | null | undefined;
  /** Its class for tax rates. */
  taxCode?: string | null | undefined;
  /** Whether its prices hold the tax. `EXCLUSIVE` by default. */
  taxMode?: TaxMode | null | undefined;
};

/** What to sort by. */
export type ProductSort =
  /** By created at. */
  | 'CREATED_AT'
  /** By name. */
  | 'NAME'
  /** By sku. */
  | 'SKU'
  /** By updated at. */
  | 'UPDATED_AT';

/** Changes to a product. A field left out stays, null resets it, and a list replaces the old one. */
export type ProductUpdateInput = {
  /** Whether it renews unless a quote says otherwise. */
  autoRenew?: boolean | null | undefined;
  /** How often it is billed. `MONTHLY` by default. */
  billingPeriod?: BillingPeriod | null | undefined;
  /** When it is billed. `IN_ADVANCE` by default. */
  billingTiming?: BillingTiming | null | undefined;
  /** How a configurator should lay the bundle out. */
  bundleTemplate?: BundleTemplate | null | undefined;
  /** Its broad class. */
  category?: ProductCategory | null | undefined;
  /** Values by key. Input changes only the keys that it gives. */
  customFields?: unknown;
  /** The quantity of a line that gives none. 1 unless set. */
  defaultQuantity?: string | null | undefined;
  /** The term of a renewal, in the same period. */
  defaultRenewalTerm?: string | null | undefined;
  /** The term where a quote gives only a start, in the period of the price's unit. */
  defaultTerm?: string | null | undefined;
  /** The unit of a line that names none. */
  defaultUom?: string | null | undefined;
  /** Plain text for listings. */
  description?: string | null | undefined;
  /** Whether it takes discretionary discounts. True by default. */
  discountable?: boolean | null | undefined;
  /** Options that admit any product that matches a filter. */
  dynamicOptions?: Array<DynamicOptionInput> | null | undefined;
  /** The first day on which it can be quoted. */
  effectiveFrom?: string | null | undefined;
  /** The last day on which it can be quoted. */
  effectiveThrough?: string | null | undefined;
  /** Whether it runs without an end unless a quote gives one. */
  evergreen?: boolean | null | undefined;
  /** Its features, in display order. */
  featureCodes?: Array<string> | null | undefined;
  /** How long its free trial lasts. */
  freeTrialLength?: number | null | undefined;
  /** What `freeTrialLength` counts. */
  freeTrialUnit?: TrialUnit | null | undefined;
  /** Where its picture is. */
  imageUrl?: string | null | undefined;
  /** HTML for a detail page. Scripts, styles and unsafe links are removed on saving. */
  longDescription?: string | null | undefined;
  /** For usage: how events are measured. Without a meter, their quantities add up. */
  meters?: Array<MeterInput> | null | undefined;
  /** The name that buyers see. */
  name?: string | null | undefined;
  /** All of its options, in display order. */
  options?: Array<OptionInput> | null | undefined;
  /** What its lines can say, for its formulas to read. */
  parameters?: Array<ParameterInput> | null | undefined;
  /** How it earns. */
  priceModel?: PriceModel | null | undefined;
  /** Tags that apply to every line of it. */
  priceTagCodes?: Array<string> | null | undefined;
  /** All of its prices, in every book. */
  prices?: Array<PriceInput> | null | undefined;
  /** By default `BUNDLE` with options, and `PRODUCT` without. */
  recordType?: RecordType | null | undefined;
  /** The SKU of the product that this is a variant of. */
  referenceSku?: string | null | undefined;
  /** Whether the storefront lists the options that come with the bundle. True by default. */
  showIncludedOptions?: boolean | null | undefined;
  /** Whether it can be quoted outside a bundle. True by default. */
  soldIndependently?: boolean | null | undefined;
  /** Only an active product can be quoted. `ACTIVE` by default. */
  status?: Status | null | undefined;
  /** Its VAT category, for outside systems. */
  taxCategory?: string | null | undefined;
  /** Its class for tax rates. */
  taxCode?: string | null | undefined;
  /** Whether its prices hold the tax. `EXCLUSIVE` by default. */
  taxMode?: TaxMode | null | undefined;
};

/** How a product stands with the storefront. */
export type PublishStatus =
  /** Listed as it was before its latest edits. */
  | 'OUTDATED'
  /** Listed as it is now. */
  | 'PUBLISHED'
  /** Not listed. */
  | 'UNPUBLISHED';

/** What sort of product it is. */
export type RecordType =
  /** Holds other products as options. */
  | 'BUNDLE'
  /** Sold as it is. */
  | 'PRODUCT'
  /** Work done for the customer. */
  | 'SERVICE';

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

/** Whether prices hold the tax. */
export type TaxMode =
  /** Tax comes on top. */
  | 'EXCLUSIVE'
  /** Tax is part of the price. */
  | 'INCLUSIVE';

/** What a free trial is measured in. */
export type TrialUnit =
  /** Days. */
  | 'DAY'
  /** Months. */
  | 'MONTH'
  /** Years. */
  | 'YEAR';

export type CatalogProductValuesFragment = { sku: string, name: string, description: string | null, longDescription: string | null, imageUrl: string | null, status: Status, recordType: RecordType, priceModel: PriceModel, category: ProductCategory | null, referenceSku: string | null, effectiveFrom: string | null, effectiveThrough: string | null, soldIndependently: boolean, discountable: boolean, defaultUom: string | null, defaultQuantity: string | null, defaultTerm: string | null, defaultRenewalTerm: string | null, billingPeriod: BillingPeriod, billingTiming: BillingTiming, autoRenew: boolean, evergreen: boolean, freeTrialLength: number | null, freeTrialUnit: TrialUnit | null, priceTagCodes: Array<string>, featureCodes: Array<string>, taxCode: string | null, taxCategory: string | null, taxMode: TaxMode, bundleTemplate: BundleTemplate | null, showIncludedOptions: boolean, customFields: unknown, meters: Array<{ name: string, aggregation: MeterAggregation | null, where: string | null }>, parameters: Array<{ name: string, label: string | null, description: string | null, type: ParameterType, unit: string | null, defaultValue: unknown, allowedValues: Array<unknown> | null }>, dynamicOptions: Array<{ name: string, maxProducts: number | null, defaultQuantity: string | null, minQuantity: string | null, maxQuantity: string | null, quantityEditable: boolean | null, linkToBundleQuantity: boolean | null, priceTagCodes: Array<string> | null, filter: { skus: Array<string> | null, where: string | null } }> };

export type CatalogProductQueryVariables = Exact<{
  id: string;
}>;


export type CatalogProductQuery = { item: { id: string, version: number, sku: string, name: string, description: string | null, longDescription: string | null, imageUrl: string | null, status: Status, recordType: RecordType, priceModel: PriceModel, category: ProductCategory | null, referenceSku: string | null, effectiveFrom: string | null, effectiveThrough: string | null, soldIndependently: boolean, discountable: boolean, defaultUom: string | null, defaultQuantity: string | null, defaultTerm: string | null, defaultRenewalTerm: string | null, billingPeriod: BillingPeriod, billingTiming: BillingTiming, autoRenew: boolean, evergreen: boolean, freeTrialLength: number | null, freeTrialUnit: TrialUnit | null, priceTagCodes: Array<string>, featureCodes: Array<string>, taxCode: string | null, taxCategory: string | null, taxMode: TaxMode, bundleTemplate: BundleTemplate | null, showIncludedOptions: boolean, customFields: unknown, meters: Array<{ name: string, aggregation: MeterAggregation | null, where: string | null }>, parameters: Array<{ name: string, label: string | null, description: string | null, type: ParameterType, unit: string | null, defaultValue: unknown, allowedValues: Array<unknown> | null }>, dynamicOptions: Array<{ name: string, maxProducts: number | null, defaultQuantity: string | null, minQuantity: string | null, maxQuantity: string | null, quantityEditable: boolean | null, linkToBundleQuantity: boolean | null, priceTagCodes: Array<string> | null, filter: { skus: Array<string> | null, where: string | null } }> } | null };

export type CatalogProductCreateMutationVariables = Exact<{
  input: ProductInput;
  idempotencyKey?: string | null | undefined;
}>;


export type CatalogProductCreateMutation = { result: { item: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogProductUpdateMutationVariables = Exact<{
  id: string;
  input: ProductUpdateInput;
  expectedVersion?: number | null | undefined;
}>;


export type CatalogProductUpdateMutation = { result: { item: { id: string } | null, errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogProductDeleteMutationVariables = Exact<{
  id: string;
  expectedVersion?: number | null | undefined;
}>;


export type CatalogProductDeleteMutation = { result: { errors: Array<{ code: MessageCode, message: string, field: Array<string> | null }>, warnings: Array<{ code: MessageCode, message: string, field: Array<string> | null }> } };

export type CatalogProductListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: ProductSort;
  direction: SortDirection;
  filter?: ProductFilter | null | undefined;
}>;


export type CatalogProductListQuery = { items: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, sku: string, name: string, recordType: RecordType, priceModel: PriceModel, status: Status, publishStatus: PublishStatus }> } };

export type CatalogProductPageQueryVariables = Exact<{
  id: string;
}>;


export type CatalogProductPageQuery = { product: { id: string, version: number, publishStatus: PublishStatus, lastPublishedAt: string | null, sku: string, name: string, description: string | null, longDescription: string | null, imageUrl: string | null, status: Status, recordType: RecordType, priceModel: PriceModel, category: ProductCategory | null, referenceSku: string | null, effectiveFrom: string | null, effectiveThrough: string | null, soldIndependently: boolean, discountable: boolean, defaultUom: string | null, defaultQuantity: string | null, defaultTerm: string | null, defaultRenewalTerm: string | null, billingPeriod: BillingPeriod, billingTiming: BillingTiming, autoRenew: boolean, evergreen: boolean, freeTrialLength: number | null, freeTrialUnit: TrialUnit | null, priceTagCodes: Array<string>, featureCodes: Array<string>, taxCode: string | null, taxCategory: string | null, taxMode: TaxMode, bundleTemplate: BundleTemplate | null, showIncludedOptions: boolean, customFields: unknown, priceTags: Array<{ id: string, name: string }>, features: Array<{ feature: { code: string, name: string } }>, prices: Array<{ id: string, priceBookCode: string, uom: string, currency: string, method: PricingMethod, listPrice: string | null, packageSize: string | null, formula: string | null, priceTagCodes: Array<string>, active: boolean, effectiveFrom: string | null, effectiveThrough: string | null, priceBook: { name: string }, tiers: Array<{ upTo: string | null, unitPrice: string | null, flatPrice: string | null, multiplier: string | null }>, adjustments: Array<{ upTo: string | null, percent: string | null, amount: string | null }>, attributes: Array<{ name: string, value: string }> }>, options: Array<{ id: string, sku: string, name: string | null, featureCode: string | null, required: boolean, bundled: boolean, recommended: boolean, defaultQuantity: string, minQuantity: string | null, maxQuantity: string | null, quantityEditable: boolean, linkToBundleQuantity: boolean, priceTagCodes: Array<string>, product: { name: string } }>, meters: Array<{ name: string, aggregation: MeterAggregation | null, where: string | null }>, parameters: Array<{ name: string, label: string | null, description: string | null, type: ParameterType, unit: string | null, defaultValue: unknown, allowedValues: Array<unknown> | null }>, dynamicOptions: Array<{ name: string, maxProducts: number | null, defaultQuantity: string | null, minQuantity: string | null, maxQuantity: string | null, quantityEditable: boolean | null, linkToBundleQuantity: boolean | null, priceTagCodes: Array<string> | null, filter: { skus: Array<string> | null, where: string | null } }> } | null };

export type CatalogProductNameQueryVariables = Exact<{
  id: string;
}>;


export type CatalogProductNameQuery = { product: { id: string, sku: string, name: string, defaultUom: string | null, features: Array<{ feature: { code: string, name: string } }> } | null };

export const CatalogProductValuesFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogProductValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Product"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"longDescription"}},{"kind":"Field","name":{"kind":"Name","value":"imageUrl"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"recordType"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"category"}},{"kind":"Field","name":{"kind":"Name","value":"referenceSku"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"soldIndependently"}},{"kind":"Field","name":{"kind":"Name","value":"discountable"}},{"kind":"Field","name":{"kind":"Name","value":"defaultUom"}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"defaultTerm"}},{"kind":"Field","name":{"kind":"Name","value":"defaultRenewalTerm"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialLength"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialUnit"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"featureCodes"}},{"kind":"Field","name":{"kind":"Name","value":"taxCode"}},{"kind":"Field","name":{"kind":"Name","value":"taxCategory"}},{"kind":"Field","name":{"kind":"Name","value":"taxMode"}},{"kind":"Field","name":{"kind":"Name","value":"bundleTemplate"}},{"kind":"Field","name":{"kind":"Name","value":"showIncludedOptions"}},{"kind":"Field","name":{"kind":"Name","value":"customFields"}},{"kind":"Field","name":{"kind":"Name","value":"meters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"aggregation"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"unit"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"allowedValues"}}]}},{"kind":"Field","name":{"kind":"Name","value":"dynamicOptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"maxProducts"}},{"kind":"Field","name":{"kind":"Name","value":"filter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"skus"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"minQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"maxQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"quantityEditable"}},{"kind":"Field","name":{"kind":"Name","value":"linkToBundleQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}}]}}]}}]} as unknown as DocumentNode<CatalogProductValuesFragment, unknown>;
export const CatalogProductDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogProduct"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"product"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogProductValues"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogProductValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Product"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"longDescription"}},{"kind":"Field","name":{"kind":"Name","value":"imageUrl"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"recordType"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"category"}},{"kind":"Field","name":{"kind":"Name","value":"referenceSku"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"soldIndependently"}},{"kind":"Field","name":{"kind":"Name","value":"discountable"}},{"kind":"Field","name":{"kind":"Name","value":"defaultUom"}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"defaultTerm"}},{"kind":"Field","name":{"kind":"Name","value":"defaultRenewalTerm"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialLength"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialUnit"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"featureCodes"}},{"kind":"Field","name":{"kind":"Name","value":"taxCode"}},{"kind":"Field","name":{"kind":"Name","value":"taxCategory"}},{"kind":"Field","name":{"kind":"Name","value":"taxMode"}},{"kind":"Field","name":{"kind":"Name","value":"bundleTemplate"}},{"kind":"Field","name":{"kind":"Name","value":"showIncludedOptions"}},{"kind":"Field","name":{"kind":"Name","value":"customFields"}},{"kind":"Field","name":{"kind":"Name","value":"meters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"aggregation"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"unit"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"allowedValues"}}]}},{"kind":"Field","name":{"kind":"Name","value":"dynamicOptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"maxProducts"}},{"kind":"Field","name":{"kind":"Name","value":"filter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"skus"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"minQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"maxQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"quantityEditable"}},{"kind":"Field","name":{"kind":"Name","value":"linkToBundleQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}}]}}]}}]} as unknown as DocumentNode<CatalogProductQuery, CatalogProductQueryVariables>;
export const CatalogProductCreateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogProductCreate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ProductInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"productCreate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"idempotencyKey"},"value":{"kind":"Variable","name":{"kind":"Name","value":"idempotencyKey"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"product"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogProductCreateMutation, CatalogProductCreateMutationVariables>;
export const CatalogProductUpdateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogProductUpdate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ProductUpdateInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"productUpdate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"item"},"name":{"kind":"Name","value":"product"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogProductUpdateMutation, CatalogProductUpdateMutationVariables>;
export const CatalogProductDeleteDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CatalogProductDelete"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"result"},"name":{"kind":"Name","value":"productDelete"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"expectedVersion"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expectedVersion"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"warnings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Problem"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Message"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CatalogProductDeleteMutation, CatalogProductDeleteMutationVariables>;
export const CatalogProductListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogProductList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ProductSort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ProductFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"items"},"name":{"kind":"Name","value":"products"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"recordType"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]} as unknown as DocumentNode<CatalogProductListQuery, CatalogProductListQueryVariables>;
export const CatalogProductPageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogProductPage"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"product"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"version"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogProductValues"}},{"kind":"Field","name":{"kind":"Name","value":"publishStatus"}},{"kind":"Field","name":{"kind":"Name","value":"lastPublishedAt"}},{"kind":"Field","name":{"kind":"Name","value":"priceTags"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"features"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"prices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogPriceValues"}},{"kind":"Field","name":{"kind":"Name","value":"priceBook"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"options"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"FragmentSpread","name":{"kind":"Name","value":"CatalogOptionValues"}},{"kind":"Field","name":{"kind":"Name","value":"product"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogProductValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Product"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"longDescription"}},{"kind":"Field","name":{"kind":"Name","value":"imageUrl"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"recordType"}},{"kind":"Field","name":{"kind":"Name","value":"priceModel"}},{"kind":"Field","name":{"kind":"Name","value":"category"}},{"kind":"Field","name":{"kind":"Name","value":"referenceSku"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}},{"kind":"Field","name":{"kind":"Name","value":"soldIndependently"}},{"kind":"Field","name":{"kind":"Name","value":"discountable"}},{"kind":"Field","name":{"kind":"Name","value":"defaultUom"}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"defaultTerm"}},{"kind":"Field","name":{"kind":"Name","value":"defaultRenewalTerm"}},{"kind":"Field","name":{"kind":"Name","value":"billingPeriod"}},{"kind":"Field","name":{"kind":"Name","value":"billingTiming"}},{"kind":"Field","name":{"kind":"Name","value":"autoRenew"}},{"kind":"Field","name":{"kind":"Name","value":"evergreen"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialLength"}},{"kind":"Field","name":{"kind":"Name","value":"freeTrialUnit"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"featureCodes"}},{"kind":"Field","name":{"kind":"Name","value":"taxCode"}},{"kind":"Field","name":{"kind":"Name","value":"taxCategory"}},{"kind":"Field","name":{"kind":"Name","value":"taxMode"}},{"kind":"Field","name":{"kind":"Name","value":"bundleTemplate"}},{"kind":"Field","name":{"kind":"Name","value":"showIncludedOptions"}},{"kind":"Field","name":{"kind":"Name","value":"customFields"}},{"kind":"Field","name":{"kind":"Name","value":"meters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"aggregation"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"parameters"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"unit"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"allowedValues"}}]}},{"kind":"Field","name":{"kind":"Name","value":"dynamicOptions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"maxProducts"}},{"kind":"Field","name":{"kind":"Name","value":"filter"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"skus"}},{"kind":"Field","name":{"kind":"Name","value":"where"}}]}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"minQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"maxQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"quantityEditable"}},{"kind":"Field","name":{"kind":"Name","value":"linkToBundleQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogPriceValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Price"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"priceBookCode"}},{"kind":"Field","name":{"kind":"Name","value":"uom"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"listPrice"}},{"kind":"Field","name":{"kind":"Name","value":"packageSize"}},{"kind":"Field","name":{"kind":"Name","value":"formula"}},{"kind":"Field","name":{"kind":"Name","value":"tiers"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"unitPrice"}},{"kind":"Field","name":{"kind":"Name","value":"flatPrice"}},{"kind":"Field","name":{"kind":"Name","value":"multiplier"}}]}},{"kind":"Field","name":{"kind":"Name","value":"adjustments"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"upTo"}},{"kind":"Field","name":{"kind":"Name","value":"percent"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"attributes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"value"}}]}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}},{"kind":"Field","name":{"kind":"Name","value":"active"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveFrom"}},{"kind":"Field","name":{"kind":"Name","value":"effectiveThrough"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"CatalogOptionValues"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Option"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"featureCode"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"bundled"}},{"kind":"Field","name":{"kind":"Name","value":"recommended"}},{"kind":"Field","name":{"kind":"Name","value":"defaultQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"minQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"maxQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"quantityEditable"}},{"kind":"Field","name":{"kind":"Name","value":"linkToBundleQuantity"}},{"kind":"Field","name":{"kind":"Name","value":"priceTagCodes"}}]}}]} as unknown as DocumentNode<CatalogProductPageQuery, CatalogProductPageQueryVariables>;
export const CatalogProductNameDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CatalogProductName"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"product"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sku"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"defaultUom"}},{"kind":"Field","name":{"kind":"Name","value":"features"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}}]}}]}}]}}]} as unknown as DocumentNode<CatalogProductNameQuery, CatalogProductNameQueryVariables>;