import type { Term } from '../calendar/term.js';
import type { Value } from '../expressions/expression.js';
import type { Subjects } from '../formulas/subjects.js';
import type { BundleOption, OfferingRate, Price, PriceTag, Product } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import type { Relationship } from '../model/relationships.js';
import type { Customer } from '../model/request.js';
import type { BillingPeriod, BillingTiming, IsoDate } from '../model/values.js';
import type { Exact } from '../numbers/exact.js';
import type { Report } from '../report.js';
import type { AskedLine, AskedQuote } from '../request/asked.js';
import type { Budget } from '../request/budget.js';
import type { Slice, Timeline } from '../waterfall/slice.js';
import type { CatalogIndex } from './catalog-index.js';

/** What resolving any line of a quote draws on. */
export interface Context {
  quote: AskedQuote;
  quoteTags: readonly AttachedTag[];
  catalog: CatalogIndex;
  today: IsoDate;
  customer: Customer | null;
  /** What expressions read, but for the product. */
  subjects: Subjects;
  budget: Budget;
  report: Report;
}

export interface AttachedTag {
  tag: PriceTag;
  /** Where the request names it; null where the catalog attaches it. */
  namedAt: Path | null;
}

/** The dates of a quote or a line, as it hands them down. With no end and not evergreen, a product decides. */
export interface Period {
  startDate: IsoDate;
  anchorDay: number;
  endDate: IsoDate | null;
  /** Null unless the end came from a term, or the start did. */
  term: Term | null;
  /** Null until someone has said. */
  evergreen: boolean | null;
  /** The length is a product's default, which gives way to anything that the request says. */
  byDefault: boolean;
}

export interface QuantityStep {
  startDate: IsoDate;
  quantity: Exact;
  /** For a child that is linked to its bundle: the quantity before the bundle's multiplied it. */
  perBundle?: Exact;
  field: Path;
}

export type Charge = 'RECURRING' | 'ONCE' | 'USAGE';

/** A line of the request with the product that it names. */
export interface Selection {
  asked: AskedLine;
  product: Product;
  /** Null for a top-level line. */
  option: BundleOption | null;
  /** For a line of an offering, whose product has the rate's prices in place of its own. */
  rate?: OfferingRate;
}

/** What a line sells, and at which price. */
export interface Item extends Selection {
  price: Price | null;
  charge: Charge;
}

export interface Settings {
  autoRenew: boolean;
  renewalTerm: Term | null;
  billingPeriod: BillingPeriod;
  billingTiming: BillingTiming;
}

/** When a line runs and how it is billed. */
export interface Schedule {
  period: Period;
  settings: Settings;
  /** Null for a line that is charged once. */
  timeline: Timeline | null;
}

/** A line with every choice made. What is left is arithmetic. */
export interface ResolvedLine {
  asked: AskedLine;
  product: Product;
  /** Null for a bundled option that has none. */
  price: Price | null;
  rate: OfferingRate | null;
  option: BundleOption | null;
  namedTagCodes: readonly string[];
  parameters: ReadonlyMap<string, Value>;
  /** Those that the line is a base of. */
  relationships: readonly Relationship[];
  /** The one among them that prices it, as a percentage of other lines. */
  share: Relationship | null;
  trialEndDate: IsoDate | null;
  bundled: boolean;
  charge: Charge;
  period: Period;
  settings: Settings;
  /** In the order they run: the price tag, if there is one, then the discount tags. */
  tags: readonly PriceTag[];
  slices: readonly Slice[];
  children: readonly ResolvedLine[];
}

export interface ResolvedQuote {
  asked: AskedQuote;
  currency: string;
  period: Period;
  subjects: Subjects;
  lines: readonly ResolvedLine[];
}
