import type { Work } from '../../access/context.js';
import { groupBy, indexBy, pluck } from '../../db/collections.js';
import type { Outcome } from '../../graphql/payload.js';
import {
  formatMoney,
  later,
  periodsOf,
  readMoney,
  taxOn,
  type IsoDate,
  type PricedLine,
  type Subscription,
} from '../../pricing/index.js';
import type { Amendment } from '../../quotes/amendment.js';
import { totalOf } from '../amounts.js';
import { previewItems } from '../invoices/preview-invoices.js';
import type { BillingCase, DueItem } from '../runs/due-items.js';
import type { ChargePreview, SubscriptionPreview, TaxedAmount } from './charge-preview.js';

export interface AmendedCase {
  amendment: Amendment;
  lines: readonly PricedLine[];
  billing: BillingCase;
}

/** Today's charge is what `contractAmend` would invoice with the same target date. */
export async function previewCharges(
  work: Work,
  { amendment, lines, billing }: AmendedCase,
  targetDate: IsoDate,
): Outcome<ChargePreview> {
  const { currency, state } = billing;
  const subscriptions = indexBy(billing.subscriptions, ({ id }) => id);
  const passed = later(targetDate, state.billedThrough ?? targetDate);
  const nextDates = new Map(billing.subscriptions.map((each) => [each.id, billingDateAfter(each, passed)]));
  const through = [...nextDates.values()].filter((date) => date !== null).reduce(later, passed);
  const bySubscription = (items: DueItem[]) => groupBy(items, ({ charge }) => charge.subscriptionId);
  const dueNow = await previewItems(work, billing, targetDate, []);
  const today = bySubscription(dueNow);
  const ahead = bySubscription(
    (await previewItems(work, billing, through, [])).filter(
      ({ billingDate, line }) => billingDate > targetDate && !line.isCorrection,
    ),
  );

  function previewOf({ id, changeState = 'NO_CHANGE', quantity, term, children }: PricedLine): SubscriptionPreview {
    const subscription = subscriptions.get(id ?? '');
    if (!subscription) throw new Error(`The line ${id} has no subscription.`);
    const coming = ahead.get(subscription.id) ?? [];
    // A line that is added to a contract billed far ahead has earlier periods open.
    const dates = [...pluck(coming, 'billingDate'), nextDates.get(subscription.id) ?? null];
    const [nextBillingDate = null] = dates.filter((date) => date !== null).sort();
    const next = coming.filter(({ billingDate }) => billingDate === nextBillingDate);
    return {
      subscription,
      changeState,
      changeIds: pluck(
        amendment.changes.filter((change) => names(change, subscription)),
        'id',
      ),
      quantity,
      term,
      cancellationDate: subscription.endedEarly ? subscription.endDate : null,
      todayCharge: sumOf(pluck(today.get(subscription.id) ?? [], 'line'), currency),
      nextBillingDate,
      nextPeriodCharge: nextBillingDate === null ? null : sumOf(pluck(next, 'line'), currency),
      total: taxedTotal(billing, subscription),
      children: children.map(previewOf),
    };
  }

  const totals = billing.subscriptions.map((each) => taxedTotal(billing, each));
  return {
    todayCharge: sumOf(pluck(dueNow, 'line'), currency),
    total: sumOf(totals, currency),
    subscriptions: lines.map(previewOf),
  };
}

function billingDateAfter(subscription: Subscription, day: IsoDate): IsoDate | null {
  const { charge, startDate, billingTiming, segments } = subscription;
  if (charge === 'ONCE') return segments.length > 0 && startDate > day ? startDate : null;
  for (const period of periodsOf(subscription)) {
    const date = billingTiming === 'IN_ADVANCE' ? period.startDate : period.endDate;
    if (date > day) return date;
  }
  return null;
}

function names({ subscriptionId, values }: Amendment['changes'][number], { id }: Subscription): boolean {
  const { lines, addOns } = values as Partial<Record<'lines' | 'addOns', { id?: string }[] | null>>;
  return subscriptionId === id || (lines ?? addOns ?? []).some((line) => line.id === id);
}

/** At today's tax rates, as its invoices would be. */
function taxedTotal({ currency, taxOf }: BillingCase, subscription: Subscription): TaxedAmount {
  const { totalPrice } = subscription;
  const { amount, total } = taxOn(readMoney(totalPrice, currency), taxOf(subscription));
  return { totalPrice, taxAmount: formatMoney(amount, currency), totalAmount: formatMoney(total, currency) };
}

function sumOf(parts: readonly TaxedAmount[], currency: string): TaxedAmount {
  const sum = (field: keyof TaxedAmount): string => formatMoney(totalOf(parts, field, currency), currency);
  return { totalPrice: sum('totalPrice'), taxAmount: sum('taxAmount'), totalAmount: sum('totalAmount') };
}
