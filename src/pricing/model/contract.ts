import type { Product } from './catalog.js';
import type {
  ChangeState,
  LineWorkings,
  Metrics,
  PriceBasis,
  PricedLine,
  PricedQuote,
  Rule,
  Segment,
  WaterfallStep,
} from './priced.js';
import type { QuoteRequest } from './request.js';
import type { DecimalString, Fraction, IsoDate } from './values.js';

/** A segment of a subscription, with all that it takes to cut it or to price it again. */
export interface Stretch extends Segment {
  /** Absent for what a bundle includes at no cost. */
  basis?: PriceBasis;
  /** For a child that is linked to its bundle: its quantity for each unit of the bundle. */
  perBundle?: DecimalString;
  includedQuantity: DecimalString | null;
  /** The unrounded total for each month. */
  monthly: Fraction;
  /** Its figures before any change cut it short. Billing goes by these, so a cut moves no earlier charge. */
  pricedAs: Pick<Segment, 'listTotalPrice' | 'subtotal' | 'totalPrice'> & { months: Fraction | null };
  /** They add up to the total that it was priced as. */
  steps: Omit<WaterfallStep, 'segmentStartDate' | 'runningTotal'>[];
  selectedRule: Rule | null;
  /** Whether the latest amendment priced it. */
  isNew?: boolean;
  /** Where a plugin has overridden it: its figures before that, for approval rules. */
  agreed?: Pick<Segment, 'listTotalPrice' | 'subtotal' | 'totalPrice'>;
}

type OfLineAlone =
  'children' | 'basis' | 'workings' | 'waterfall' | 'appliedPriceTags' | 'selectedRule' | 'changeState' | 'granted';

/** One product under a contract. Its figures are those of its stretches. */
export interface Subscription
  extends Omit<PricedLine, 'id' | 'segments' | OfLineAlone>, Omit<LineWorkings, 'segments'> {
  id: string;
  parentId: string | null;
  /** The line of the quote that it began as. */
  lineId: string | null;
  product: Omit<Product, 'prices'>;
  segments: Stretch[];
  /** Cancelled, removed or swapped out. No longer term revives it. */
  endedEarly: boolean;
  /** When the latest change to its earlier periods took effect. */
  changedOn: IsoDate | null;
  /** How the last few changes before that one left it, oldest first, so that each correction gets its own date. */
  superseded?: Shape[];
  /** The ends that it has been taken past. A billing period starts on each. */
  extendedOn: IsoDate[];
  /** Those among them on which a new term began. */
  renewedOn: IsoDate[];
}

export type Shape = Pick<Subscription, 'endDate' | 'trialEndDate' | 'extendedOn' | 'segments'> & { changedOn: IsoDate };

/** What a line that is added later falls back on. */
export type ContractDefaults = Pick<
  QuoteRequest,
  'name' | 'customFields' | 'billingPeriod' | 'billingTiming' | 'autoRenew' | 'renewalTerm' | 'termUnit'
>;

/** A contract at one version. */
export interface ContractState {
  currency: string;
  startDate: IsoDate;
  /** Null while anything is evergreen. */
  endDate: IsoDate | null;
  /** The day of the month on which its grid falls. */
  anchorDay: number;
  defaults: ContractDefaults;
  /** Oldest first, so each bundle comes before its children. */
  subscriptions: readonly Subscription[];
}

/** A subscription, as an amendment leaves it. Its ID is the subscription's. */
export interface AmendedLine extends PricedLine {
  changeState: ChangeState;
  /** Null for an added line. */
  before: Pick<PricedLine, 'quantity' | 'startDate' | 'endDate' | 'totalPrice' | 'metrics' | 'segments'> | null;
  delta: Metrics;
  children: AmendedLine[];
}

/** The contract after an amendment, shown as a quote. */
export interface AmendedQuote extends PricedQuote {
  before: Pick<PricedQuote, 'endDate' | 'totalPrice' | 'metrics'>;
  delta: Metrics;
  lines: AmendedLine[];
}
