import type { PriceModel } from './catalog.js';
import type { LineTax, PriceBasis } from './priced.js';
import type { AllowancePeriod } from './request.js';
import type { BillingPeriod, BillingTiming, DecimalString, IsoDate } from './values.js';

export type MeterAggregation = 'SUM' | 'COUNT' | 'MAX';
export type ChargeKind = 'ONE_TIME' | 'RECURRING' | 'USAGE' | 'TRUE_UP' | 'DRAWDOWN';

export interface BillableSegment {
  startDate: IsoDate;
  endDate: IsoDate | null;
  quantity: DecimalString;
  listTotalPrice: DecimalString;
  totalPrice: DecimalString;
  /** Null for a charge made once. */
  months: DecimalString | null;
}

/** A subscription, as billing sees it. */
export interface Billable {
  id: string;
  sku: string;
  priceModel: PriceModel;
  startDate: IsoDate;
  endDate: IsoDate | null;
  trialEndDate: IsoDate | null;
  anchorDay: number;
  billingPeriod: BillingPeriod;
  billingTiming: BillingTiming;
  segments: readonly BillableSegment[];
  includedQuantity: DecimalString | null;
  includedPer: AllowancePeriod | null;
  /** For usage, and for an evergreen line whose periods differ in price. */
  basis?: PriceBasis;
  /** For a minimum commit: the usage products that count toward it. Empty means all. */
  scopeSkus?: readonly string[];
}

/** What one meter measured on one day. */
export interface DailyUsage {
  day: IsoDate;
  meter: string;
  aggregation: MeterAggregation;
  quantity: DecimalString;
}

export interface Usage {
  days: readonly DailyUsage[];
  /** Each takes the place of the subscription's basis, for the periods that start on or after its date. Oldest first. */
  repricings?: readonly { from: IsoDate; basis: PriceBasis }[];
}

export interface UsagePeriod {
  startDate: IsoDate;
  endDate: IsoDate;
  quantity: DecimalString;
  includedQuantity: DecimalString;
  overageQuantity: DecimalString;
  cumulativeQuantity: DecimalString;
}

export interface ExplanationRow {
  description: string;
  amount: DecimalString;
  /** For a segment's share of a period. */
  part?: { startDate: IsoDate; endDate: IsoDate; quantity: DecimalString };
}

/** What one subscription owes for one period. */
export interface Charge {
  /** The same for the same charge, however the contract changes. */
  key: string;
  subscriptionId: string;
  kind: ChargeKind;
  startDate: IsoDate;
  endDate: IsoDate | null;
  billingDate: IsoDate;
  quantity: DecimalString;
  amount: DecimalString;
  /** Rows that add up to the amount. */
  explanation: ExplanationRow[];
  /** For credit that is bought: what it is worth, which is its list price. */
  faceValue?: DecimalString;
}

/** A charge or a correction, as it was put on an invoice or a credit note. */
export interface BilledCharge extends Omit<Charge, 'explanation' | 'billingDate'> {
  taxAmount: DecimalString;
  tax: LineTax | null;
}

/** What is due and not yet billed, for one charge. */
export interface DueLine extends BilledCharge, Pick<Charge, 'explanation' | 'billingDate'> {
  totalAmount: DecimalString;
  isCorrection: boolean;
}
