import { anniversaryDay } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import { ExpressionError } from '../expressions/expression.js';
import type { Stretch, Subscription } from '../model/contract.js';
import { formatAmount, formatMoney, fromMoney } from '../money/money.js';
import { exact, ONE, ZERO } from '../numbers/exact.js';
import { fromFraction, toFraction } from '../numbers/fraction.js';
import { formatDecimal } from '../numbers/rounding.js';
import { selectedRule } from '../present/explain-line.js';
import { formatQuotient, presentTotals } from '../present/totals.js';
import { rampDates } from '../resolve/cut-slices.js';
import { OUT_OF_RANGE } from '../resolve/resolve-period.js';
import { BY_USAGE, IN_BUNDLE } from '../subtotal-line.js';
import { priceByBasis, type WorkedSlice } from '../waterfall/price-by-basis.js';
import { freeSegment } from '../waterfall/price-segment.js';
import { evergreenTimeline, oneTimeSlice, sliceOf, type Slice, type Timeline } from '../waterfall/slice.js';
import { ChangeRefused } from './refusal.js';

/** What a stretch is priced from. */
export type Plan = Pick<Stretch, 'startDate' | 'endDate' | 'quantity' | 'perBundle' | 'includedQuantity' | 'basis'>;

/** Prices a plan anew, in several stretches where a trial ends or a ramp tag moves on within it. */
export function pricePlan(subscription: Subscription, plan: Plan, currency: string): Stretch[] {
  const { charge, trialEndDate } = subscription;
  if (charge !== 'RECURRING' || !plan.basis) return [priceStretch(subscription, plan, currency)];
  const ramps = plan.basis.tags
    .filter(({ mode }) => mode === 'RAMP')
    .flatMap((tag) => rampDates(tag, { ...timelineOf(subscription, plan), anchorDay: subscription.anchorDay }));
  const cuts = [...ramps, trialEndDate ?? ''].filter(
    (date) => date > plan.startDate && (plan.endDate === null || date < plan.endDate),
  );
  return [plan.startDate, ...new Set(cuts)]
    .sort()
    .map((startDate, i, all) =>
      priceStretch(subscription, { ...plan, startDate, endDate: all[i + 1] ?? plan.endDate }, currency),
    );
}

export function priceStretch(subscription: Subscription, plan: Plan, currency: string): Stretch {
  const { startDate, endDate, quantity, perBundle, includedQuantity } = plan;
  // With an end, a stretch has one total that its periods share.
  const basis = plan.basis?.floats && endDate !== null ? { ...plan.basis, floats: false } : plan.basis;
  const slice = sliceFor(subscription, plan);
  const worked = work(subscription, { ...plan, basis }, slice, currency);
  const totals = presentTotals(worked.listTotal, worked.subtotal, worked.subtotal - worked.total, currency);
  const months = slice.time?.months ?? null;
  const monthly = subscription.charge === 'RECURRING' ? worked.exactTotal.div(months ?? ONE) : ZERO;
  const { listTotalPrice, subtotal, totalPrice } = totals;
  return {
    startDate,
    endDate,
    quantity,
    months: months && formatDecimal(months),
    ...totals,
    netUnitPrice: formatQuotient(fromMoney(worked.total, currency), slice.quantity.mul(slice.periods)),
    mrr: formatAmount(monthly, currency),
    basis,
    perBundle,
    includedQuantity,
    monthly: toFraction(monthly),
    pricedAs: { months: months && toFraction(months), listTotalPrice, subtotal, totalPrice },
    steps: worked.rows.map(({ change: { stage, description, rule, quantity: units, unitPrice }, amount }) => ({
      stage,
      description,
      rule,
      quantity: units,
      unitPrice,
      amount: formatMoney(amount, currency),
    })),
    selectedRule: selectedRule({ segments: [worked] }),
    isNew: true,
  };
}

/** Takes a slice of a subscription through the waterfall, and refuses what has no price. */
export function work({ sku, charge }: Subscription, { basis }: Plan, slice: Slice, currency: string): WorkedSlice {
  if (!basis || charge === 'USAGE')
    return { ...freeSegment(slice, basis?.price ?? null, basis ? BY_USAGE : IN_BUNDLE), exactTotal: ZERO, total: 0n };
  const most = basis.share ? null : basis.price.tiers?.at(-1)?.upTo;
  if (most != null && slice.quantity.gt(exact(most)))
    throw new ChangeRefused('PRODUCT_QUANTITY_INVALID', [], `${sku} is priced up to ${most} only. Lower the quantity.`);
  try {
    return priceByBasis(basis, slice, currency);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new ChangeRefused('EXPRESSION_FAILED', [], `A formula of ${sku} failed. ${error.message}`);
  }
}

export function sliceFor(subscription: Subscription, plan: Plan): Slice {
  const { startDate, endDate } = plan;
  if (subscription.charge === 'ONCE') return oneTimeSlice(startDate, exact(plan.quantity));
  const slice = sliceOf(timelineOf(subscription, plan), startDate, endDate, exact(plan.quantity));
  return { ...slice, inTrial: !plan.basis?.share && startDate < (subscription.trialEndDate ?? startDate) };
}

/** Ramp months count from the subscription's start. A stretch without an end is priced for one billing period. */
function timelineOf({ startDate, anchorDay, billingPeriod }: Subscription, plan: Plan): Timeline {
  const pricePeriod = plan.basis?.price.unit.termDimension ?? 'MONTH';
  const termMonths = fromFraction(plan.basis?.termMonths ?? ['0', '1']);
  if (plan.endDate !== null)
    return { startDate, pricedUntil: plan.endDate, evergreen: false, anchorDay, termMonths, pricePeriod };
  const day = anniversaryDay(plan.startDate, anchorDay);
  const period = evergreenTimeline(plan.startDate, MONTHS_IN_BILLING_PERIOD[billingPeriod], day, pricePeriod);
  if (period === null) throw new ChangeRefused('INVALID_INPUT', [], OUT_OF_RANGE);
  return { ...period, startDate, termMonths };
}
