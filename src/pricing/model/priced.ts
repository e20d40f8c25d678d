import type {
  BundleOption,
  Price,
  PriceModel,
  PriceTag,
  PriceTagKind,
  PriceTagMode,
  PricingMethod,
  TaxMode,
} from './catalog.js';
import type { Notice, PricingErrorCode, PricingWarningCode } from './notices.js';
import type { QuoteMessage, Relationship } from './relationships.js';
import type { AllowancePeriod } from './request.js';
import type {
  Attribute,
  BillingPeriod,
  BillingTiming,
  DecimalString,
  FieldValues,
  Fraction,
  IsoDate,
  TimeUnit,
} from './values.js';

export type WaterfallStage =
  | 'LIST'
  | 'TIER_MULTIPLIER'
  | 'PRICE_TAG'
  | 'ADJUSTMENT'
  | 'DISCOUNT_TAG'
  | 'UPLIFT'
  | 'PLUGIN'
  | 'FREE_TRIAL'
  | 'DISCRETIONARY'
  | 'CUT';
export type ChangeState = 'NO_CHANGE' | 'ADDED' | 'UPDATED' | 'REMOVED';
export type DiscountSource = 'LINE' | 'BUNDLE' | 'QUOTE' | 'OVERRIDE';

/** A price, a tag or a relationship, and the tier of it that was used. */
export interface Rule {
  id: string;
  /** Null for a price. */
  code: string | null;
  /** Counted from 1; null where the rule has no tiers. */
  tier: number | null;
}

export interface WaterfallStep {
  stage: WaterfallStage;
  description: string;
  /** Null for a discretionary discount. */
  rule: Rule | null;
  /** The units that the row covers, where it covers units. */
  quantity: DecimalString | null;
  /** The price of one of those units for one period, where there is one. */
  unitPrice: DecimalString | null;
  /** The start of the segment that the row belongs to; null where it covers the whole line. */
  segmentStartDate: IsoDate | null;
  amount: DecimalString;
  runningTotal: DecimalString;
}

export interface AppliedPriceTag {
  id: string;
  code: string;
  name: string;
  kind: PriceTagKind;
  mode: PriceTagMode;
  /** What the tag did to the line: negative for a discount. */
  amount: DecimalString;
}

export interface Totals {
  listTotalPrice: DecimalString;
  systemDiscountAmount: DecimalString;
  subtotal: DecimalString;
  discountAmount: DecimalString;
  totalPrice: DecimalString;
}

export interface Segment extends Totals {
  startDate: IsoDate;
  endDate: IsoDate | null;
  quantity: DecimalString;
  /** The months priced; null for a one-time line. */
  months: DecimalString | null;
  netUnitPrice: DecimalString;
  mrr: DecimalString;
}

export interface Metrics {
  mrr: DecimalString;
  arr: DecimalString;
  acv: DecimalString;
  /** Null where anything is evergreen. */
  tcv: DecimalString | null;
}

export interface LineOffering {
  id: string | null;
  offeringCode: string;
  name: string;
  rateCode: string;
  rateVersion: number;
}

/** The rate that taxed a line. */
export interface LineTax {
  taxCode: string;
  country: string | null;
  region: string | null;
  percent: DecimalString;
  mode: TaxMode;
}

/** All that it takes to price a line again, for a quantity or a time that its quote did not cover. */
export interface PriceBasis {
  price: Price;
  /** In the order they run. */
  tags: readonly PriceTag[];
  /** What its expressions read, by name as written: `disk_size`, `customer.country`. */
  values: FieldValues;
  /** The discretionary discount as a fraction, since one that came from an amount may have no decimal form. */
  discountRate: Fraction;
  /** The whole term, as term tags see it. Absent for a charge made once. */
  termMonths?: Fraction;
  /** Set for an evergreen line whose periods differ in price, so that billing prices each by itself. */
  floats?: boolean;
  /** For a percent-of-total line. `base` is its targets' total for each of its own months. */
  share?: { relationship: Relationship; base: Fraction };
  /** What renewals and plugins did to the price after its tags, in order. */
  revisions?: readonly Revision[];
  /** Takes the place of the discretionary discount. */
  pluginDiscount?: { by: string; rate: Fraction };
}

export type Revision = { upliftPercent: DecimalString } | { by: string; netUnitPrice: Fraction };

/** What a line's subscription needs beyond the line's figures. */
export interface LineWorkings {
  charge: 'RECURRING' | 'ONCE' | 'USAGE';
  /** Null for a top-level line. */
  option: BundleOption | null;
  /** The tags that the request named on the line or its quote. */
  namedTagCodes: readonly string[];
  /** Those that the line is a base of. */
  relationships: readonly Relationship[];
  /** For a minimum commit: the usage products that count toward it. Empty means all. */
  scopeSkus?: readonly string[];
  segments: {
    months: Fraction | null;
    monthly: Fraction;
    perBundle?: DecimalString;
    /** Where it is not the line's. */
    basis?: PriceBasis;
  }[];
}

export interface PricedLine extends Totals {
  id: string | null;
  productId: string;
  sku: string;
  name: string;
  description: string | null;
  priceModel: PriceModel;
  /** Null for a bundled option without a price, like the unit and the method. */
  priceId: string | null;
  priceBookCode: string | null;
  uom: string | null;
  method: PricingMethod | null;
  attributes: Attribute[];
  /** As given or by default, with numbers as decimal strings. */
  parameters: Record<string, string | boolean>;
  offering: LineOffering | null;
  bundled: boolean;
  /** Of the first segment. */
  quantity: DecimalString;
  includedQuantity: DecimalString | null;
  includedPer: AllowancePeriod | null;
  startDate: IsoDate;
  endDate: IsoDate | null;
  term: DecimalString | null;
  termUnit: TimeUnit;
  /** The first day after its free trial. */
  trialEndDate: IsoDate | null;
  /** The day of the month on which the line's grid falls. */
  anchorDay: number;
  evergreen: boolean;
  autoRenew: boolean;
  renewalTerm: DecimalString | null;
  billingPeriod: BillingPeriod;
  billingTiming: BillingTiming;
  listUnitPrice: DecimalString;
  systemDiscountPercent: DecimalString;
  discountPercent: DecimalString;
  discountSource: DiscountSource | null;
  tax: LineTax | null;
  netUnitPrice: DecimalString;
  taxAmount: DecimalString;
  totalAmount: DecimalString;
  metrics: Metrics;
  selectedRule: Rule | null;
  appliedPriceTags: AppliedPriceTag[];
  waterfall: WaterfallStep[];
  segments: Segment[];
  children: PricedLine[];
  /** For billing and amendments, like `workings`. It may hold values that the buyer is not meant to see. */
  basis?: PriceBasis;
  workings?: LineWorkings;
  /** In an amendment. */
  changeState?: ChangeState;
  /** The discretionary discount on what an amendment priced, if anything. Also set where plugins changed a new quote. */
  granted?: Pick<PricedLine, 'subtotal' | 'discountPercent' | 'discountAmount'> | null;
}

export interface PricedQuote extends Totals {
  currency: string;
  startDate: IsoDate;
  endDate: IsoDate | null;
  term: DecimalString | null;
  termUnit: TimeUnit;
  evergreen: boolean;
  /** The discretionary discount as a share of the subtotal. */
  discountPercent: DecimalString;
  taxAmount: DecimalString;
  totalAmount: DecimalString;
  metrics: Metrics;
  /** Errors first, then warnings. */
  messages: QuoteMessage[];
  lines: PricedLine[];
}

export interface PricingResult {
  /** Null if there are errors. */
  quote: PricedQuote | null;
  errors: Notice<PricingErrorCode>[];
  /** Empty if there are errors. */
  warnings: Notice<PricingWarningCode>[];
}
