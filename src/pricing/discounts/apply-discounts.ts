import type { DiscountSource } from '../model/priced.js';
import { formatMoney, toMoney } from '../money/money.js';
import { HUNDRED, isZero, ratio, ZERO, type Exact } from '../numbers/exact.js';
import { divideRounded } from '../numbers/rounding.js';
import type { Report } from '../report.js';
import { fieldOf, type AskedDiscount } from '../request/asked.js';
import type { ResolvedQuote } from '../resolve/resolved.js';
import { flatten, type SubtotalledLine } from '../subtotal-line.js';
import { isDiscountable, isFree, warnNotDiscountable, type Discount } from './discount.js';
import { overrideDiscount, overrideHolds } from './price-override.js';
import { spreadHeaderAmount } from './spread-header-amount.js';

/** A discount on its way down to the lines that take it. */
interface Offer {
  source: DiscountSource;
  rate: Exact;
  isAmount: boolean;
}

/** A line's own discount wins over its bundle's, which wins over the header's. */
export function applyDiscounts(
  quote: ResolvedQuote,
  lines: readonly SubtotalledLine[],
  report: Report,
): Map<SubtotalledLine, Discount> {
  const { currency } = quote;
  const header = quote.asked.terms.discount;
  const headerAmount = header?.kind === 'discountAmount' ? toMoney(header.value, currency) : 0n;
  const headerOffer: Offer | null =
    header?.kind === 'discountPercent' && !isZero(header.value)
      ? { source: 'QUOTE', rate: header.value.div(HUNDRED), isAmount: false }
      : null;

  const discounts = new Map<SubtotalledLine, Discount>();
  const withoutOffer: SubtotalledLine[] = [];
  const record = (line: SubtotalledLine, discount: Discount | null): void => {
    if (discount) discounts.set(line, discount);
  };
  const visit = (line: SubtotalledLine, inherited: Offer | null): void => {
    const { asked, share } = line.resolved;
    const own = asked.terms.discount;
    let handedDown = inherited;
    if (share !== null) {
      // It has no price yet, so only a percentage, or the 0 that shields them, can reach its children.
      if (own && (own.kind === 'discountPercent' || isZero(own.value)))
        handedDown = { source: 'BUNDLE', rate: own.value.div(HUNDRED), isAmount: false };
    } else if (overrideHolds(line, currency, report)) {
      if (headerOffer || headerAmount > 0n) warnOverride(line, 'priceOverride', report);
      record(line, overrideDiscount(line, currency, report));
    } else {
      if (own && (headerOffer || headerAmount > 0n)) warnOverride(line, own.kind, report);
      const offer = own ? ownOffer(line, own, currency, report) : inherited;
      record(line, offer && take(offer, line, report));
      if (offer === null) withoutOffer.push(line);
      if (own && offer) handedDown = { source: 'BUNDLE', rate: offer.rate, isAmount: false };
    }
    for (const child of line.children) visit(child, handedDown);
  };
  for (const line of lines) visit(line, headerOffer);

  if (headerAmount === 0n || report.failed) return discounts;
  const shares = spreadHeaderAmount(headerAmount, withoutOffer, discounts, quote, report);
  for (const [line, share] of shares) discounts.set(line, share);
  return discounts;
}

/** The discount that a line is given by itself, if any. */
export function ownDiscount(line: SubtotalledLine, currency: string, report: Report): Discount | null {
  if (overrideHolds(line, currency, report)) return overrideDiscount(line, currency, report);
  const own = line.resolved.asked.terms.discount;
  return own && take(ownOffer(line, own, currency, report), line, report);
}

function take({ source, rate, isAmount }: Offer, line: SubtotalledLine, report: Report): Discount | null {
  if (isFree(line)) return null;
  if (isDiscountable(line)) {
    return { source, rate, isAmount, amount: divideRounded(line.subtotal * rate.s * rate.n, rate.d) };
  }
  if (!isZero(rate)) warnNotDiscountable(line, report);
  return null;
}

function ownOffer(line: SubtotalledLine, own: AskedDiscount, currency: string, report: Report): Offer {
  const isAmount = own.kind === 'discountAmount';
  const rate = isAmount ? rateOfAmount(line, own.value, currency, report) : own.value.div(HUNDRED);
  return { source: 'LINE', rate, isAmount };
}

/** An amount comes off the line's own subtotal, and the rate that this makes is what its children inherit. */
function rateOfAmount(line: SubtotalledLine, value: Exact, currency: string, report: Report): Exact {
  const amount = toMoney(value, currency);
  if (amount === 0n) return ZERO;
  if (amount <= line.subtotal) return ratio(amount, line.subtotal);

  const { asked, product } = line.resolved;
  const costsNothing = line.listTotal === 0n && line.subtotal === 0n;
  const reachesChildren = flatten(line.children).some((child) => child.subtotal > 0n);
  if (!reachesChildren && costsNothing) return ZERO;
  if (!reachesChildren && !isDiscountable(line)) {
    warnNotDiscountable(line, report);
    return ZERO;
  }
  const message = costsNothing
    ? `${product.sku} has no price of its own to take an amount off. Use discountPercent, or discount its children.`
    : `discountAmount is more than the subtotal of ${product.sku}. Make it ${formatMoney(line.subtotal, currency)} at most.`;
  report.error('BUSINESS_LOGIC_ERROR', fieldOf(asked, 'discountAmount'), message);
  return ZERO;
}

function warnOverride({ resolved: { asked, product } }: SubtotalledLine, field: string, report: Report): void {
  const message = `${product.sku} has a discount of its own, so the quote's does not apply to it.`;
  report.warn('PRODUCT_DISCOUNT_OVERRIDES_HEADER', fieldOf(asked, field), message);
}
