import { earnedOver } from '../billing/fixed-charges.js';
import { earlier } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import type { Stretch, Subscription } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';
import { formatDecimal } from '../numbers/rounding.js';
import { presentTotals } from '../present/totals.js';
import { pricePlan, type Plan } from './price-stretch.js';

/** What lies before a date. It keeps what billing charges for that time, to the cent. */
export function stretchesBefore(subscription: Subscription, date: IsoDate, currency: string): Stretch[] {
  return subscription.segments
    .filter(({ startDate }) => startDate < date)
    .map((stretch) => {
      const { startDate } = stretch;
      const endDate = earlier(stretch.endDate ?? date, date);
      // The closed stretches of an evergreen line were quoted, and billing may have made another cent of them.
      if (endDate === stretch.endDate && !subscription.evergreen) return stretch;
      const { listTotal, subtotal, total } = earnedOver(subscription, stretch, { startDate, endDate }, currency);
      const months = formatDecimal(monthsBetween(startDate, endDate, subscription.anchorDay));
      return { ...stretch, endDate, months, ...presentTotals(listTotal, subtotal, subtotal - total, currency) };
    });
}

/** Says what a stretch becomes from a date on. Null leaves it as it is. */
export type Replan = (plan: Plan) => Plan | null;

/**
 * Prices what lies on or after a date anew. `cuts` are further dates on which the answer of `replan` may change.
 * It gives back the same subscription where nothing is to change.
 */
export function replanFrom(
  subscription: Subscription,
  from: IsoDate,
  currency: string,
  replan: Replan,
  cuts: readonly IsoDate[] = [],
): Subscription {
  const segments = subscription.segments.flatMap((stretch) => {
    const { startDate, endDate } = stretch;
    if (subscription.charge === 'ONCE') {
      const plan = replan(stretch);
      return plan ? pricePlan(subscription, plan, currency) : [stretch];
    }
    if (endDate !== null && endDate <= from) return [stretch];
    const inside = (date: IsoDate): boolean => date > startDate && date >= from && (endDate === null || date < endDate);
    const starts = [...new Set([...(startDate >= from ? [startDate] : []), ...[from, ...cuts].filter(inside)])].sort();
    const parts = starts.map((start, i) => ({ ...stretch, startDate: start, endDate: starts[i + 1] ?? endDate }));
    const plans = parts.map(replan);
    const first = plans.findIndex((plan) => plan !== null);
    const cutOn = starts[first];
    if (cutOn === undefined) return [stretch];
    return [
      ...stretchesBefore({ ...subscription, segments: [stretch] }, cutOn, currency),
      ...parts.slice(first).flatMap((part, i) => pricePlan(subscription, plans[first + i] ?? part, currency)),
    ];
  });
  const isSame =
    segments.length === subscription.segments.length && segments.every((each, i) => each === subscription.segments[i]);
  return isSame ? subscription : { ...subscription, segments };
}
