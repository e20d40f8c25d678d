import { readMoney } from '../billing/charge.js';
import { stretchOn } from '../billing/stretch-on.js';
import type { Amended, Cause } from '../model/changes.js';
import type { AmendedLine, AmendedQuote, ContractState, Subscription } from '../model/contract.js';
import type { ChangeState, Metrics, PricedLine, PricedQuote } from '../model/priced.js';
import { formatMoney, sumMoney } from '../money/money.js';
import { ONE, ratio, ZERO } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import { quoteMetrics } from '../present/metrics.js';
import { presentTerm } from '../present/present-term.js';
import { formatPercent, presentTotals } from '../present/totals.js';
import { amendmentMessages } from './contract-messages.js';
import { lineOf, segmentOf } from './line-of.js';
import { agreedOn } from './override-prices.js';
import { revenueOf, totalOf } from './settle.js';

const NOTHING: Metrics = { mrr: '0', arr: '0', acv: '0', tcv: '0' };

/** The contract after the changes, as a quote whose lines tell how each differs. */
export function presentAmendment(amended: Amended): AmendedQuote {
  const { before, after } = amended;
  const [was, is] = [figuresOf(before), figuresOf(after)];
  const inherited = new Map(before.subscriptions.map((subscription) => [subscription.id, subscription]));
  return {
    ...is,
    messages: amendmentMessages(amended),
    before: { endDate: was.endDate, totalPrice: was.totalPrice, metrics: was.metrics },
    delta: differenceOf(is.metrics, was.metrics, after.currency),
    lines: treeOf<AmendedLine>(after, (subscription) =>
      amendedLine(subscription, inherited.get(subscription.id), amended),
    ),
  };
}

/** A new quote again, after `quoteAsAmended` and overrides. Lines that none reached stay as they were. */
export function presentOverridden(quote: PricedQuote, start: Amended, { after }: Amended): PricedQuote {
  const untouched = new Set(start.after.subscriptions);
  if (after.subscriptions.every((subscription) => untouched.has(subscription))) return quote;
  const flatten = (lines: readonly PricedLine[]): PricedLine[] =>
    lines.flatMap((line) => [line, ...flatten(line.children)]);
  const originals = new Map(flatten(quote.lines).map((line, i) => [after.subscriptions[i]?.id, line]));
  const lines = treeOf<PricedLine>(after, (subscription) => {
    const original = originals.get(subscription.id);
    if (!original?.workings) throw new TypeError('The overrides are those of another quote.');
    const { id, term, subtotal, discountPercent, discountAmount } = original;
    const granted = { subtotal, discountPercent, discountAmount };
    if (untouched.has(subscription)) return { ...original, granted };
    const segments = subscription.segments.map(({ pricedAs, monthly, perBundle, basis }) => ({
      months: pricedAs.months,
      monthly,
      perBundle,
      basis,
    }));
    const line = lineOf(subscription, after.currency);
    // The engine divides the unrounded total, which a subscription does not keep.
    const isListedAlike = subscription.charge !== 'USAGE' && line.listTotalPrice === original.listTotalPrice;
    const { listUnitPrice } = isListedAlike ? original : line;
    return { ...line, id, term, listUnitPrice, granted, workings: { ...original.workings, segments } };
  });
  const { startDate, endDate, term, termUnit, evergreen, messages } = quote;
  return { ...figuresOf({ ...after, startDate, endDate }), term, termUnit, evergreen, messages, lines };
}

function treeOf<Line extends { children: Line[] }>(
  { subscriptions }: ContractState,
  present: (subscription: Subscription) => Omit<Line, 'children'>,
): Line[] {
  const top: Line[] = [];
  const childrenOf = new Map<string | null, Line[]>([[null, top]]);
  for (const subscription of subscriptions) {
    const children: Line[] = [];
    childrenOf.set(subscription.id, children);
    childrenOf.get(subscription.parentId)?.push({ ...present(subscription), children } as Line);
  }
  return top;
}

function figuresOf(contract: ContractState): Omit<PricedQuote, 'lines' | 'messages'> {
  const { currency, startDate, endDate, anchorDay, subscriptions } = contract;
  const [subtotal, total] = [
    totalOf(subscriptions, 'subtotal', currency),
    totalOf(subscriptions, 'totalPrice', currency),
  ];
  const totals = presentTotals(
    totalOf(subscriptions, 'listTotalPrice', currency),
    subtotal,
    subtotal - total,
    currency,
  );
  const summed = (figure: 'taxAmount' | 'totalAmount'): string =>
    formatMoney(sumMoney(subscriptions.map((each) => readMoney(each[figure], currency))), currency);
  const evergreen = subscriptions.some((subscription) => subscription.evergreen);
  const termUnit = contract.defaults.termUnit ?? 'MONTH';
  const revenues = subscriptions.flatMap((subscription) => revenueOf(subscription) ?? []);
  return {
    currency,
    startDate,
    endDate,
    term: presentTerm({ startDate, endDate, anchorDay, term: null }, termUnit),
    termUnit,
    evergreen,
    ...totals,
    discountPercent: formatPercent(ratio(subtotal - total), ratio(subtotal)),
    taxAmount: summed('taxAmount'),
    totalAmount: summed('totalAmount'),
    metrics: quoteMetrics(revenues, contract, evergreen ? null : totals.totalPrice, currency),
  };
}

/** Its quantity is the one that the amendment gives it, and `before` has the one that it had on that day. */
function amendedLine(
  subscription: Subscription,
  old: Subscription | undefined,
  amended: Amended,
): Omit<AmendedLine, 'children'> {
  const { currency } = amended.after;
  const day = subscription.segments.find(({ isNew }) => isNew)?.startDate ?? amended.effectiveDate;
  const quantityOf = (each: Subscription): string => stretchOn(each, day)?.quantity ?? '0';
  return {
    ...lineOf(subscription, currency),
    quantity: quantityOf(subscription),
    changeState: stateOf(subscription, old, amended.causes.get(subscription.id) ?? []),
    before: old
      ? {
          quantity: quantityOf(old),
          startDate: old.startDate,
          endDate: old.endDate,
          totalPrice: old.totalPrice,
          metrics: old.metrics,
          segments: old.segments.map(segmentOf),
        }
      : null,
    delta: differenceOf(subscription.metrics, old?.metrics ?? NOTHING, currency),
    granted: grantedOn(subscription, currency),
  };
}

function stateOf(subscription: Subscription, old: Subscription | undefined, causes: readonly Cause[]): ChangeState {
  if (!old) return 'ADDED';
  if (old === subscription) return 'NO_CHANGE';
  const takenOut = causes.some(({ change }) => ['REMOVE', 'SWAP', 'RECONFIGURE'].includes(change.type));
  return subscription.endedEarly && (takenOut || subscription.segments.length === 0) ? 'REMOVED' : 'UPDATED';
}

/** What a plugin takes off is the tenant's own policy. A discount that it overrides counts, since it may build on it. */
function grantedOn({ segments }: Subscription, currency: string): AmendedLine['granted'] {
  const fresh = segments.filter(({ isNew }) => isNew);
  if (fresh.length === 0) return null;
  const rates = fresh.map(({ basis }) => (basis ? fromFraction(basis.discountRate) : ZERO));
  const agreed = fresh.map(agreedOn);
  const subtotal = totalOf(agreed, 'subtotal', currency);
  return {
    subtotal: formatMoney(subtotal, currency),
    discountPercent: formatPercent(
      rates.reduce((most, rate) => (rate.gt(most) ? rate : most), ZERO),
      ONE,
    ),
    discountAmount: formatMoney(subtotal - totalOf(agreed, 'totalPrice', currency), currency),
  };
}

function differenceOf(after: Metrics, before: Metrics, currency: string): Metrics {
  const less = (a: string, b: string): string => formatMoney(readMoney(a, currency) - readMoney(b, currency), currency);
  return {
    mrr: less(after.mrr, before.mrr),
    arr: less(after.arr, before.arr),
    acv: less(after.acv, before.acv),
    tcv: after.tcv === null || before.tcv === null ? null : less(after.tcv, before.tcv),
  };
}
