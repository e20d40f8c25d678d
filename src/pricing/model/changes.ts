import type { PriceTag } from './catalog.js';
import type { ContractState } from './contract.js';
import type { Notice, PricingErrorCode, PricingWarningCode } from './notices.js';
import type { LineRequest } from './request.js';
import type { DecimalString, IsoDate } from './values.js';

interface Dated {
  /** The amendment's date unless given, and never before it. */
  effectiveDate?: IsoDate | null;
}

interface OfSubscription extends Dated {
  subscriptionId: string;
}

interface OfGroup extends OfSubscription {
  /** Takes in the other lines that came with the same offering. */
  wholeOffering?: boolean | null;
}

/** Each line needs an ID, from which its subscription's follows. */
export interface AddChange extends Dated {
  type: 'ADD';
  lines: readonly LineRequest[];
}

export interface UpdateQuantityChange extends OfSubscription {
  type: 'UPDATE_QUANTITY';
  quantity?: DecimalString | null;
  delta?: DecimalString | null;
  /** Limits the change to one segment of a ramp. */
  segmentStartDate?: IsoDate | null;
}

export interface AdjustPriceChange extends OfGroup {
  type: 'ADJUST_PRICE';
  discountPercent?: DecimalString | null;
  netUnitPrice?: DecimalString | null;
}

export interface SwapChange extends OfGroup {
  type: 'SWAP';
  lines: readonly LineRequest[];
}

export interface ReconfigureChange extends OfSubscription {
  type: 'RECONFIGURE';
  addOns?: readonly LineRequest[] | null;
  removeSkus?: readonly string[] | null;
}

export interface EndChange extends OfGroup {
  type: 'CANCEL' | 'REMOVE';
}

export interface UpdateTermChange extends Dated {
  type: 'UPDATE_TERM';
  endDate: IsoDate;
  /** Subscriptions that keep their end. */
  exceptIds?: readonly string[] | null;
}

export interface CotermChange extends OfGroup {
  type: 'COTERM';
  /** The contract's end unless given. */
  withSubscriptionId?: string | null;
}

export interface RenewChange extends Omit<OfGroup, 'effectiveDate'> {
  type: 'RENEW';
  /** In months. The subscription's renewal term unless given. */
  term?: DecimalString | null;
  keepPrices?: boolean | null;
  upliftPercent?: DecimalString | null;
}

export interface SetAutoRenewChange extends Omit<OfGroup, 'effectiveDate'> {
  type: 'SET_AUTO_RENEW';
  autoRenew: boolean;
}

export interface ConvertTrialChange extends OfGroup {
  type: 'CONVERT_TRIAL';
}

export type ContractChange =
  | AddChange
  | UpdateQuantityChange
  | AdjustPriceChange
  | SwapChange
  | ReconfigureChange
  | EndChange
  | UpdateTermChange
  | CotermChange
  | RenewChange
  | SetAutoRenewChange
  | ConvertTrialChange;

export interface Amendment {
  effectiveDate: IsoDate;
  /** Applied in order, all or none. */
  changes: readonly ContractChange[];
}

/** A contract with changes applied. A new quote is one too, in which everything is added. */
export interface Amended {
  before: ContractState;
  after: ContractState;
  effectiveDate: IsoDate;
  /** The changes that moved each subscription, by its ID, each with the date that it took effect. */
  causes: ReadonlyMap<string, readonly Cause[]>;
}

export interface Cause {
  change: ContractChange;
  date: IsoDate;
}

export interface AmendmentResult {
  /** Null if there are errors. */
  amended: Amended | null;
  errors: Notice<PricingErrorCode>[];
  warnings: Notice<PricingWarningCode>[];
}

/** New inputs for all that an amendment priced of one subscription. */
export interface InputOverride {
  subscriptionId: string;
  /** Whoever asks for it, for the waterfall. */
  by: string;
  netUnitPrice?: DecimalString;
  listPrice?: DecimalString;
  tags?: readonly PriceTag[];
}

/** A new result for one stretch that an amendment priced. The first of the four figures that is given counts. */
export interface ResultOverride {
  subscriptionId: string;
  /** Counts the subscription's new stretches from 0. */
  index: number;
  by: string;
  netUnitPrice?: DecimalString;
  discountPercent?: DecimalString;
  discountAmount?: DecimalString;
  totalPrice?: DecimalString;
}
