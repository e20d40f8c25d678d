import { dayOf, earlier, later } from '../calendar/dates.js';
import { addMonths } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Catalog, Product } from '../model/catalog.js';
import type { Amended } from '../model/changes.js';
import type { ContractState, Stretch, Subscription } from '../model/contract.js';
import type { LineWorkings, PricedLine, PricedQuote } from '../model/priced.js';
import type { QuoteRequest } from '../model/request.js';
import { negate } from '../money/money.js';
import { Amending } from './amending.js';
import { followEvergreen, isShare, targetsAmong } from './follow-shares.js';

/** Names the subscription that a line becomes. */
export type SubscriptionId = (line: PricedLine, parentId: string | null) => string;

type Priced = Pick<PricedQuote, 'currency' | 'startDate' | 'endDate'> & { lines: readonly PricedLine[] };
type Header = Omit<QuoteRequest, 'currency' | 'lines'>;

/** The contract that a quote becomes. A line may start before its quote, or outlast it. */
export function contractOf(quote: Priced, header: Header, catalog: Catalog, idOf: SubscriptionId): ContractState {
  const quoted = asQuoted(quote, header, catalog, idOf);
  const followers = quoted.subscriptions.filter((subscription) => subscription.evergreen && isShare(subscription));
  if (followers.length === 0) return quoted;

  // An evergreen line was quoted for one period, after which its targets may cost something else.
  const contract = new Amending({ ...quoted, subscriptions: [] }, quoted);
  const scopes = targetsAmong(quoted.subscriptions);
  for (const follower of followers) {
    const { startDate, billingPeriod, anchorDay } = follower;
    const quotedUntil = addMonths(startDate, MONTHS_IN_BILLING_PERIOD[billingPeriod], anchorDay);
    if (quotedUntil !== null) followEvergreen(contract, follower, scopes, quotedUntil);
  }
  return contract.contract;
}

function asQuoted(quote: Priced, header: Header, catalog: Catalog, idOf: SubscriptionId): ContractState {
  const subscriptions = subscriptionsOf(quote.lines, catalog, idOf);
  const ends = [quote, ...subscriptions].flatMap(({ endDate }) => endDate ?? []);
  const { name, customFields, billingPeriod, billingTiming, autoRenew, renewalTerm, termUnit } = header;
  const derivedFrom = header.startDate == null ? header.endDate : null;
  return {
    currency: quote.currency,
    startDate: subscriptions.map(({ startDate }) => startDate).reduce(earlier, quote.startDate),
    endDate: ends.length === 0 || subscriptions.some(({ evergreen }) => evergreen) ? null : ends.reduce(later),
    anchorDay: header.billingDay ?? dayOf(derivedFrom ?? quote.startDate),
    defaults: { name, customFields, billingPeriod, billingTiming, autoRenew, renewalTerm, termUnit },
    subscriptions,
  };
}

/** A new quote as an amendment of nothing, so that its prices can be overridden in the same way. */
export function quoteAsAmended(quote: PricedQuote, header: Header, catalog: Catalog): Amended {
  let count = 0;
  const contract = asQuoted(quote, header, catalog, () => String(++count));
  const after = { ...contract, subscriptions: contract.subscriptions.map(asNew) };
  const cause = { change: { type: 'ADD', lines: [] }, date: after.startDate } as const;
  return {
    before: { ...after, subscriptions: [] },
    after,
    effectiveDate: after.startDate,
    causes: new Map(after.subscriptions.map(({ id, startDate }) => [id, [{ ...cause, date: startDate }]])),
  };
}

export function asNew(subscription: Subscription): Subscription {
  return { ...subscription, segments: subscription.segments.map((stretch) => ({ ...stretch, isNew: true })) };
}

/** A subscription for each line, each bundle before its children. */
export function subscriptionsOf(
  lines: readonly PricedLine[],
  catalog: Catalog,
  idOf: SubscriptionId,
  parentId: string | null = null,
): Subscription[] {
  const products = new Map(catalog.products.map((product) => [product.sku, product]));
  const under = (siblings: readonly PricedLine[], parent: string | null): Subscription[] =>
    siblings.flatMap((line) => {
      const subscription = subscriptionOf(line, products.get(line.sku), idOf(line, parent), parent);
      return [subscription, ...under(line.children, subscription.id)];
    });
  return under(lines, parentId);
}

function subscriptionOf(
  line: PricedLine,
  sold: Product | undefined,
  id: string,
  parentId: string | null,
): Subscription {
  const { children: _c, basis: _b, waterfall: _w, appliedPriceTags: _t, selectedRule: _r, workings, ...rest } = line;
  const { granted: _granted, ...figures } = rest;
  if (!workings || !sold) throw new TypeError(`${line.sku} was not priced from this catalog.`);
  const { prices: _prices, relationships: _relationships, ...product } = sold;
  return {
    ...figures,
    ...workings,
    id,
    parentId,
    lineId: line.id,
    product,
    segments: stretchesOf(line, workings),
    endedEarly: false,
    changedOn: null,
    extendedOn: [],
    renewedOn: [],
  };
}

function stretchesOf(line: PricedLine, workings: LineWorkings): Stretch[] {
  const rows = line.waterfall.map(({ runningTotal: _runningTotal, ...row }) => row);
  const discount = rows.find(({ segmentStartDate }) => segmentStartDate === null);
  return line.segments.map((segment, i) => {
    const { months = null, monthly = ['0', '1'], perBundle, basis = line.basis } = workings.segments[i] ?? {};
    const { listTotalPrice, subtotal, totalPrice, discountAmount, startDate } = segment;
    const own = rows.filter(({ segmentStartDate }) => segmentStartDate === startDate);
    if (discount && subtotal !== totalPrice) own.push({ ...discount, amount: negate(discountAmount) });
    return {
      ...segment,
      basis,
      perBundle,
      includedQuantity: line.includedQuantity,
      monthly,
      pricedAs: { months, listTotalPrice, subtotal, totalPrice },
      steps: own.map(({ segmentStartDate: _start, ...step }) => step),
      selectedRule: line.selectedRule,
    };
  });
}
