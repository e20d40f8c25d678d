import type { Subscription } from './contract.js';
import type { LineTax, PriceBasis } from './priced.js';
import type { DecimalString, IsoDate } from './values.js';

export type MeterAggregation = 'SUM' | 'COUNT' | 'MAX';
export type ChargeKind = 'ONE_TIME' | 'RECURRING' | 'USAGE' | 'TRUE_UP' | 'DRAWDOWN';

/** A subscription, as billing sees it. */
export type Billable = Pick<
  Subscription,
  | 'id'
  | 'sku'
  | 'priceModel'
  | 'startDate'
  | 'endDate'
  | 'trialEndDate'
  | 'anchorDay'
  | 'billingPeriod'
  | 'billingTiming'
  | 'segments'
  | 'includedPer'
  | 'scopeSkus'
  | 'changedOn'
  | 'superseded'
  | 'extendedOn'
  | 'renewedOn'
>;

/** What one meter measured on one day. */
export interface DailyUsage {
  day: IsoDate;
  meter: string;
  aggregation: MeterAggregation;
  quantity: DecimalString;
}

export interface Usage {
  days: readonly DailyUsage[];
  /** Each gives the price and tags of the periods that start on or after its date, until a renewal. Oldest first. */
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
  /** The date of the latest change to its subscription that it takes in. */
  changedOn?: IsoDate;
}

/** What is due and not yet billed, for one charge. */
export interface DueLine extends BilledCharge, Pick<Charge, 'explanation' | 'billingDate'> {
  totalAmount: DecimalString;
  isCorrection: boolean;
}
