import { readMoney } from '../billing/charge.js';
import { monthsBetween } from '../calendar/month-grid.js';
import type { Stretch, Subscription } from '../model/contract.js';
import type { PriceBasis } from '../model/priced.js';
import { formatMoney, fromMoney, sumMoney, type Money } from '../money/money.js';
import { ONE, ratio, sum, ZERO, type Exact } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import { lineMetrics, type Revenue } from '../present/metrics.js';
import { presentTerm } from '../present/present-term.js';
import { formatPercent, formatQuotient, presentTotals } from '../present/totals.js';
import { taxOn } from '../tax/tax.js';
import { sliceFor } from './price-stretch.js';

type Figure = 'listTotalPrice' | 'subtotal' | 'totalPrice';

export function totalOf(parts: readonly Record<Figure, string>[], figure: Figure, currency: string): Money {
  return sumMoney(parts.map((part) => readMoney(part[figure], currency)));
}

export const rateOf = (basis: PriceBasis): Exact => fromFraction(basis.pluginDiscount?.rate ?? basis.discountRate);

/** Works a subscription's figures out again from its stretches. */
export function settle(given: Subscription, currency: string): Subscription {
  const { segments, charge, startDate, anchorDay, termUnit } = given;
  const last = segments.at(-1);
  const endDate = last ? last.endDate : charge === 'ONCE' ? null : startDate;
  const subscription = { ...given, endDate, evergreen: charge !== 'ONCE' && endDate === null };

  const listTotal = totalOf(segments, 'listTotalPrice', currency);
  const subtotal = totalOf(segments, 'subtotal', currency);
  const total = totalOf(segments, 'totalPrice', currency);
  const totals = presentTotals(listTotal, subtotal, subtotal - total, currency);
  const slices = segments.map((stretch) => sliceFor(subscription, stretch));
  const unitPeriods = sum(slices.map(({ quantity, periods }) => quantity.mul(periods)));
  const tax = taxOn(total, subscription.tax);
  const price = last?.basis?.price;
  return {
    ...subscription,
    ...totals,
    ...(price && { priceId: price.id, priceBookCode: price.priceBookCode ?? null, method: price.method ?? 'UNIT' }),
    quantity: segments[0]?.quantity ?? '0',
    includedQuantity: last?.includedQuantity ?? null,
    includedPer: last?.includedQuantity == null ? given.includedPer : (given.includedPer ?? 'TERM'),
    term: charge === 'ONCE' ? null : presentTerm({ startDate, endDate, anchorDay, term: null }, termUnit),
    listUnitPrice:
      charge === 'USAGE' ? given.listUnitPrice : formatQuotient(fromMoney(listTotal, currency), unitPeriods),
    netUnitPrice: formatQuotient(fromMoney(total, currency), unitPeriods),
    systemDiscountPercent: formatPercent(ratio(listTotal - subtotal), ratio(listTotal)),
    discountPercent: discountPercentOf(segments, subtotal, total),
    taxAmount: formatMoney(tax.amount, currency),
    totalAmount: formatMoney(tax.total, currency),
    metrics: lineMetrics(revenueOf(subscription), subscription.evergreen ? null : totals.totalPrice, currency),
  };
}

/** One rate throughout is shown as it was agreed, and not as the cents have rounded it. */
function discountPercentOf(segments: readonly Stretch[], subtotal: Money, total: Money): string {
  const rates = segments.map(({ basis }) => (basis ? rateOf(basis) : ZERO));
  const last = rates.at(-1) ?? ZERO;
  return subtotal === 0n || rates.every((rate) => rate.equals(last))
    ? formatPercent(last, ONE)
    : formatPercent(ratio(subtotal - total), ratio(subtotal));
}

/** Null for what does not recur. What ended early counts for nothing in the MRR. */
export function revenueOf({
  charge,
  segments,
  startDate,
  endDate,
  anchorDay,
  endedEarly,
}: Subscription): Revenue | null {
  if (charge !== 'RECURRING') return null;
  const lengths = segments.map((stretch) =>
    stretch.endDate === null
      ? fromFraction(stretch.pricedAs.months ?? ['1', '1'])
      : monthsBetween(stretch.startDate, stretch.endDate, anchorDay),
  );
  const segmentMrrs = segments.map(({ monthly }) => fromFraction(monthly));
  const mrr = endedEarly ? ZERO : (segmentMrrs.at(-1) ?? ZERO);
  const total = sum(segmentMrrs.map((monthly, i) => monthly.mul(lengths[i] ?? ZERO)));
  return { startDate, endDate, months: sum(lengths), total, segmentMrrs, mrr, arr: mrr.mul(12) };
}
