import type { Term } from '../calendar/term.js';
import type { Path } from '../model/notices.js';
import type { AllowancePeriod, DiscountAmountMode, OfferingRef } from '../model/request.js';
import type { Attribute, BillingPeriod, BillingTiming, FieldValues, IsoDate, TimeUnit } from '../model/values.js';
import type { Exact } from '../numbers/exact.js';

// The request once it has been read. A field is null if it was left out or could not be read.

export interface AskedDiscount {
  kind: 'discountPercent' | 'discountAmount';
  value: Exact;
}

export interface AskedTag {
  by: 'id' | 'code';
  key: string;
  path: Path;
}

export interface AskedTerms {
  path: Path;
  /** The fields that were given but refused. What depends on one is skipped, so that one mistake makes one error. */
  unreadable: readonly string[];
  startDate: IsoDate | null;
  endDate: IsoDate | null;
  term: Term | null;
  /** Already inherited, since a term cannot be read without it. */
  termUnit: TimeUnit;
  evergreen: boolean | null;
  autoRenew: boolean | null;
  renewalTerm: Term | null;
  billingPeriod: BillingPeriod | null;
  billingTiming: BillingTiming | null;
  discount: AskedDiscount | null;
  priceTags: readonly AskedTag[];
}

export interface AskedRampStep {
  startDate: IsoDate;
  quantity: Exact;
  path: Path;
}

export interface AskedLine {
  /** False for an option that its bundle adds unasked, whose path is that of the nearest line in the request. */
  inRequest: boolean;
  terms: AskedTerms;
  id: string | null;
  sku: string | null;
  productName: string | null;
  priceId: string | null;
  description: string | null;
  uom: string | null;
  quantity: Exact | null;
  attributes: readonly Attribute[];
  ramp: readonly AskedRampStep[];
  includedQuantity: Exact | null;
  includedPer: AllowancePeriod | null;
  parameters: FieldValues;
  freeTrial: boolean | null;
  override: { total: Exact; subtotal: Exact | null } | null;
  offering: OfferingRef | null;
  addOns: readonly AskedLine[];
}

export interface AskedQuote {
  terms: AskedTerms;
  currency: string | null;
  name: string | null;
  customFields: FieldValues;
  billingDay: number | null;
  discountAmountMode: DiscountAmountMode;
  lines: readonly AskedLine[];
}

/** Where a notice about one of a line's fields points. */
export function fieldOf(line: AskedLine, name: string): Path {
  return line.inRequest ? [...line.terms.path, name] : line.terms.path;
}

export function anyUnreadable(terms: AskedTerms, names: readonly string[]): boolean {
  return terms.unreadable.some((name) => names.includes(name));
}

/** The line that a bundle adds for an option that the request does not name. */
export function unaskedLine(bundle: AskedLine, sku: string): AskedLine {
  return {
    inRequest: false,
    terms: {
      path: bundle.terms.path,
      unreadable: [],
      startDate: null,
      endDate: null,
      term: null,
      termUnit: bundle.terms.termUnit,
      evergreen: null,
      autoRenew: null,
      renewalTerm: null,
      billingPeriod: null,
      billingTiming: null,
      discount: null,
      priceTags: [],
    },
    id: bundle.id === null ? null : `${bundle.id}/${sku}`,
    sku,
    productName: null,
    priceId: null,
    description: null,
    uom: null,
    quantity: null,
    attributes: [],
    ramp: [],
    includedQuantity: null,
    includedPer: null,
    parameters: {},
    freeTrial: null,
    override: null,
    offering: null,
    addOns: [],
  };
}
