import type { ProductFilter, Relationship } from './relationships.js';
import type {
  Attribute,
  BillingPeriod,
  BillingTiming,
  DecimalString,
  EffectiveWindow,
  FieldValues,
  Status,
  TimeUnit,
} from './values.js';

export type QuantityRounding = 'UP' | 'DOWN' | 'NEAREST';
export type PriceModel = 'RECURRING' | 'ONE_TIME' | 'USAGE' | 'CREDIT_BURNDOWN' | 'MINIMUM_COMMIT';
export type PricingMethod = 'UNIT' | 'VOLUME' | 'TIERED' | 'BLOCK' | 'PACKAGE' | 'FORMULA';
export type PriceTagKind = 'PRICE' | 'DISCOUNT';
export type PriceTagMode = 'VOLUME' | 'TIERED' | 'RAMP';
export type PriceTagBasis = 'QUANTITY' | 'TERM';
export type ChargeModel = 'PER_UNIT' | 'FLAT';
export type ParameterType = 'NUMBER' | 'STRING' | 'BOOLEAN';
export type TaxMode = 'EXCLUSIVE' | 'INCLUSIVE';

/** Everything that pricing reads. It is plain JSON, so a quote can pin it. */
export interface Catalog {
  products: readonly Product[];
  /** The tags that products, prices, options and the request name. */
  priceTags?: readonly PriceTag[];
  /** The books to look in, first choice first. Left out, every price is a candidate. */
  priceBookCodes?: readonly string[];
  /** The active ones. */
  relationships?: readonly Relationship[];
  /** The rates that lines name. */
  rates?: readonly OfferingRate[];
  taxRates?: readonly TaxRate[];
}

export interface Unit {
  name: string;
  quantityDimension: string;
  /** The period that a price in this unit pays for. */
  termDimension?: TimeUnit | null;
  /** 0 unless given. */
  decimalScale?: number;
  /** `UP` unless given. */
  roundingMode?: QuantityRounding;
}

/** A step of a staircase. The bound belongs to the step, and the last step may have none. */
export interface Tier {
  upTo?: DecimalString | null;
}

export interface PriceTier extends Tier {
  unitPrice?: DecimalString | null;
  flatPrice?: DecimalString | null;
  multiplier?: DecimalString | null;
}

/** A signed change to each unit's price, chosen by volume. */
export interface Adjustment extends Tier {
  percent?: DecimalString | null;
  amount?: DecimalString | null;
}

/** Something in the catalog whose tags apply unasked. */
export interface Tagged {
  /** Tags of the catalog. */
  priceTagCodes?: readonly string[];
  /** Tags given in full, for an item that has its own version of them. */
  priceTags?: readonly PriceTag[];
}

export interface Price extends EffectiveWindow, Tagged {
  id: string;
  priceBookCode?: string | null;
  unit: Unit;
  currency: string;
  /** `UNIT` unless given. */
  method?: PricingMethod;
  listPrice?: DecimalString | null;
  tiers?: readonly PriceTier[];
  packageSize?: DecimalString | null;
  /** Gives the whole line's price for one period. */
  formula?: string | null;
  adjustments?: readonly Adjustment[];
  attributes?: readonly Attribute[];
}

export interface PriceTagTier extends Tier {
  unitPrice?: DecimalString | null;
  discountPercent?: DecimalString | null;
  discountAmount?: DecimalString | null;
  /** `PER_UNIT` unless given. */
  chargeModel?: ChargeModel | null;
}

export interface PriceTag extends EffectiveWindow {
  id: string;
  code: string;
  name: string;
  kind: PriceTagKind;
  mode: PriceTagMode;
  basis: PriceTagBasis;
  /** Lower runs first; tags without one run last. */
  sequence?: number | null;
  /** `ACTIVE` unless given. */
  status?: Status;
  /** Limits the tag to quotes in this currency. */
  currency?: string | null;
  /** Limits the tag to lines whose unit has this quantity dimension. */
  uomDimension?: string | null;
  /** Picks the tier in place of the line's quantity. */
  tierExpression?: string | null;
  tiers: readonly PriceTagTier[];
}

export interface BundleOption extends Tagged {
  sku: string;
  required?: boolean;
  bundled?: boolean;
  linkToBundleQuantity?: boolean;
  /** 1 unless given. */
  defaultQuantity?: DecimalString | null;
  minQuantity?: DecimalString | null;
  maxQuantity?: DecimalString | null;
  /** True unless given. */
  quantityEditable?: boolean;
}

/** Lets a bundle take any product that matches a filter. */
export interface DynamicOption extends Omit<BundleOption, 'sku' | 'required' | 'bundled'> {
  name: string;
  filter: ProductFilter;
  /** How many different products it admits to one bundle. */
  maxProducts?: number | null;
}

/** Something that a line says about the product, for a formula to read. */
export interface Parameter {
  name: string;
  type: ParameterType;
  defaultValue?: unknown;
  /** Empty allows any value of the type. */
  allowedValues?: readonly unknown[] | null;
}

export interface Product extends EffectiveWindow, Tagged {
  id: string;
  sku: string;
  name: string;
  priceModel: PriceModel;
  /** `ACTIVE` unless given. */
  status?: Status;
  /** True unless given. */
  discountable?: boolean;
  /** True unless given. */
  soldIndependently?: boolean;
  defaultUom?: string | null;
  /** 1 unless given. */
  defaultQuantity?: DecimalString | null;
  /** In the period of the price's unit, or in months where it has none. */
  defaultTerm?: DecimalString | null;
  /** In the same period as `defaultTerm`. */
  defaultRenewalTerm?: DecimalString | null;
  billingPeriod?: BillingPeriod;
  billingTiming?: BillingTiming;
  autoRenew?: boolean;
  evergreen?: boolean;
  freeTrialLength?: number | null;
  freeTrialUnit?: TimeUnit | null;
  prices: readonly Price[];
  options?: readonly BundleOption[];
  dynamicOptions?: readonly DynamicOption[];
  parameters?: readonly Parameter[];
  /** Those that it is a base of, in place of the catalog's, for a product that has its own version of them. */
  relationships?: readonly Relationship[];
  taxCode?: string | null;
  /** `EXCLUSIVE` unless given. */
  taxMode?: TaxMode;
  recordType?: string;
  category?: string | null;
  customFields?: FieldValues;
}

/** One version of the prices of an offering. */
export interface OfferingRate {
  id: string;
  offeringCode: string;
  offeringName: string;
  code: string;
  version: number;
  currency: string;
  billingPeriod?: BillingPeriod | null;
  /** The one customer that may have it. */
  accountId?: string | null;
  prices: readonly { sku: string; price: Price }[];
  /** Prices the offering's lines as a percentage of the total of `scopeSkus`, or of all recurring lines. */
  percent?: DecimalString | null;
  scopeSkus?: readonly string[];
}

export interface TaxRate {
  taxCode: string;
  /** Left out, the rate applies everywhere. */
  country?: string | null;
  region?: string | null;
  percent: DecimalString;
}
