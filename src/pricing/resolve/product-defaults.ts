import { addTerm, TERM_FORM, toTerm, type Term } from '../calendar/term.js';
import type { Price, Product } from '../model/catalog.js';
import type { DecimalString } from '../model/values.js';
import { exact } from '../numbers/exact.js';
import type { Report } from '../report.js';
import { fieldOf, type AskedTerms } from '../request/asked.js';
import { OUT_OF_RANGE } from './resolve-period.js';
import type { Charge, Item, Period, Settings } from './resolved.js';

const USUAL_TERM: Term = { count: 12, of: 'MONTH' };

/** The settings that the request gives a line, itself or through its bundles and quote. */
export type AskedSettings = Pick<AskedTerms, keyof Settings>;

export function inheritSettings(own: AskedSettings, parent: AskedSettings): AskedSettings {
  return {
    autoRenew: own.autoRenew ?? parent.autoRenew,
    renewalTerm: own.renewalTerm ?? parent.renewalTerm,
    billingPeriod: own.billingPeriod ?? parent.billingPeriod,
    billingTiming: own.billingTiming ?? parent.billingTiming,
  };
}

export function chargeOf({ priceModel }: Product, price: Price | null): Charge {
  if (priceModel === 'RECURRING' || priceModel === 'USAGE') return priceModel;
  return priceModel !== 'ONE_TIME' && price?.unit.termDimension ? 'RECURRING' : 'ONCE';
}

/** Lets the product decide how long a line runs where the request has not. */
export function completePeriod(period: Period, item: Item, settings: AskedSettings, report: Report): Period | null {
  const { asked, product, charge } = item;
  if (period.endDate !== null) {
    if (period.endDate > period.startDate || charge === 'ONCE') return period;
    const message = `${product.sku} would start on or after the end that it inherits, ${period.endDate}. Start it earlier, or give it a term.`;
    return report.error('INVALID_INPUT', fieldOf(asked, 'startDate'), message);
  }
  if (period.evergreen && !period.byDefault) {
    if (!asked.terms.autoRenew) return period;
    const message = `${product.sku} inherits evergreen, so it never renews. Give it a term, or leave out autoRenew.`;
    return report.error('BUSINESS_LOGIC_ERROR', fieldOf(asked, 'autoRenew'), message);
  }
  if ((period.evergreen ?? product.evergreen) && !settings.autoRenew) {
    return { ...period, evergreen: true, byDefault: true };
  }
  // A one-time bundle has no length to hand down, so each child takes its own default.
  if (charge === 'ONCE' && product.defaultTerm == null) return period;

  const badTerm = (message: string) =>
    report.error('PRODUCT_SUBSCRIPTIONTERM_INVALID', fieldOf(asked, 'term'), message);
  const term = product.defaultTerm == null ? USUAL_TERM : productTerm(product.defaultTerm, item);
  if (term === null) return badTerm(`The default term of ${product.sku} is not ${TERM_FORM}. Give a term.`);
  const endDate = addTerm(period.startDate, term, period.anchorDay);
  return endDate === null ? badTerm(OUT_OF_RANGE) : { ...period, endDate, term, evergreen: false, byDefault: true };
}

export function completeSettings(settings: AskedSettings, item: Item, period: Period): Settings {
  const { product, charge } = item;
  const renews = charge !== 'ONCE' && !period.evergreen;
  const usualRenewal = product.defaultRenewalTerm == null ? null : productTerm(product.defaultRenewalTerm, item);
  return {
    autoRenew: renews && (settings.autoRenew ?? product.autoRenew ?? false),
    renewalTerm: renews ? (settings.renewalTerm ?? usualRenewal) : null,
    billingPeriod: settings.billingPeriod ?? product.billingPeriod ?? 'MONTHLY',
    // Usage is not known until its period is over.
    billingTiming:
      charge === 'USAGE' ? 'IN_ARREARS' : (settings.billingTiming ?? product.billingTiming ?? 'IN_ADVANCE'),
  };
}

function productTerm(length: DecimalString, { price }: Item): Term | null {
  return toTerm(exact(length), price?.unit.termDimension ?? 'MONTH');
}
