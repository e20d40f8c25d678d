import type {
  Attribute,
  BillingPeriod,
  BillingTiming,
  DecimalString,
  FieldValues,
  IsoDate,
  TimeUnit,
} from './values.js';

export type DiscountAmountMode = 'TARGET' | 'ADDITIONAL';
export type AllowancePeriod = 'TERM' | 'PERIOD';

/** Names a tag. The ID wins where both are given. */
export interface PriceTagRef {
  id?: string | null;
  code?: string | null;
}

/** What a quote and a line can both set. A line falls back on its bundle, the quote, then its product. */
export interface Terms {
  startDate?: IsoDate | null;
  /** The first day not served. */
  endDate?: IsoDate | null;
  term?: DecimalString | null;
  termUnit?: TimeUnit | null;
  evergreen?: boolean | null;
  autoRenew?: boolean | null;
  /** In `termUnit`. */
  renewalTerm?: DecimalString | null;
  billingPeriod?: BillingPeriod | null;
  billingTiming?: BillingTiming | null;
  discountPercent?: DecimalString | null;
  discountAmount?: DecimalString | null;
  priceTags?: readonly PriceTagRef[] | null;
}

export interface RampStep {
  startDate: IsoDate;
  quantity: DecimalString;
}

export interface OfferingRef {
  /** Passed through, to tell which lines came together. */
  id?: string | null;
  offeringCode: string;
  rateCode: string;
}

export interface LineRequest extends Terms {
  /** Passed through. A child added unasked gets its parent's ID, a slash and its own SKU. */
  id?: string | null;
  sku?: string | null;
  productName?: string | null;
  /** Picks one price directly, in place of SKU, unit and attributes. */
  priceId?: string | null;
  description?: string | null;
  uom?: string | null;
  quantity?: DecimalString | null;
  attributes?: readonly Attribute[] | null;
  ramp?: readonly RampStep[] | null;
  includedQuantity?: DecimalString | null;
  includedPer?: AllowancePeriod | null;
  parameters?: FieldValues | null;
  /** Makes the start of the term free, for as long as the product's trial lasts. */
  freeTrial?: boolean | null;
  /** The line's total price, in place of a discount. */
  priceOverride?: DecimalString | null;
  /** The subtotal for which the override was given. Once the subtotal is another, the override lapses. */
  overriddenSubtotal?: DecimalString | null;
  /** Prices a top-level line from an offering's rate, in place of the books. */
  offering?: OfferingRef | null;
  addOns?: readonly LineRequest[] | null;
}

export interface QuoteRequest extends Terms {
  currency: string;
  name?: string | null;
  customFields?: FieldValues | null;
  billingDay?: number | null;
  discountAmountMode?: DiscountAmountMode | null;
  lines?: readonly LineRequest[] | null;
}

/** The buyer, as tax, rates and expressions see it. */
export interface Customer {
  id?: string | null;
  name?: string | null;
  email?: string | null;
  country?: string | null;
  region?: string | null;
  externalId?: string | null;
  taxExempt?: boolean;
  customFields?: FieldValues;
}

/** What pricing needs to know of the world outside the request and the catalog. */
export interface Circumstances {
  /** The day against which product windows are checked. */
  today: IsoDate;
  customer?: Customer | null;
}
