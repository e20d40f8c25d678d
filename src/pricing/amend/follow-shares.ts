import { priceFloating } from '../billing/price-anew.js';
import { earlier, later } from '../calendar/dates.js';
import { addMonths, monthsBetween } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Subscription } from '../model/contract.js';
import type { Relationship } from '../model/relationships.js';
import type { IsoDate } from '../model/values.js';
import { exact, isNegative, sum, ZERO, type Exact } from '../numbers/exact.js';
import { fromFraction, toFraction } from '../numbers/fraction.js';
import { monthsOf } from '../relationships/price-share.js';
import { matchesFilter } from '../relationships/product-filter.js';
import type { Slice } from '../waterfall/slice.js';
import type { Amending } from './amending.js';
import { sliceFor } from './price-stretch.js';
import type { Replan } from './stretches.js';

export const isShare = ({ segments }: Subscription): boolean => segments.some(({ basis }) => basis?.share);

/**
 * Moves each percent-of-total line by what its targets gained or lost in each of its stretches, from a date on. Time that
 * the line did not cover before takes its targets' whole total for that time.
 */
export function followShares(contract: Amending, previous: readonly Subscription[], from: IsoDate): void {
  const current = contract.all;
  for (const follower of current.filter(isShare)) {
    const earlierSelf = previous.find(({ id }) => id === follower.id);
    if (follower.charge === 'ONCE' && contract.isInherited(follower)) continue;
    if (follower.evergreen) {
      followEvergreen(contract, follower, previous, from);
      continue;
    }
    const coveredUntil = earlierSelf ? earlierSelf.endDate : follower.startDate;

    contract.replan(follower, earlier(from, coveredUntil ?? from), (plan) => {
      const { basis } = plan;
      if (!basis?.share) return null;
      const { relationship } = basis.share;
      const targets = (among: readonly Subscription[]): Subscription[] =>
        targetsOf(follower, relationship, among, contract);
      // A bundle that came whole has been priced with all its targets.
      if (!earlierSelf && !targets(current).some(({ id }) => previous.some((old) => old.id === id))) return null;

      const slice = sliceFor(follower, plan);
      const perMonth = (among: readonly Subscription[]): Exact =>
        sum(targets(among).map((target) => totalWithin(target, slice, contract.currency))).div(monthsOf(slice));
      const old = fromFraction(basis.share.base);
      const isFurther = coveredUntil !== null && plan.startDate >= coveredUntil;
      const moved = isFurther ? perMonth(current) : old.add(perMonth(current)).sub(perMonth(previous));
      const base = isNegative(moved) ? ZERO : moved;
      return base.equals(old)
        ? null
        : { ...plan, basis: { ...basis, share: { relationship, base: toFraction(base) } } };
    });
  }
}

/**
 * An evergreen line has no total to spread, so it takes its percentage of what its targets cost at each time. It is cut
 * wherever that moves on: at the end of a trial, a step of a ramp, or a one-time charge.
 */
export function followEvergreen(
  contract: Amending,
  follower: Subscription,
  previous: readonly Subscription[],
  from: IsoDate,
): void {
  const relationship = follower.segments.at(-1)?.basis?.share?.relationship;
  if (!relationship) return;
  const targets = targetsOf(follower, relationship, contract.all, contract);
  const known = new Set(targetsOf(follower, relationship, previous, contract));
  const isKnown = previous.some(({ id }) => id === follower.id);
  if (isKnown && targets.length === known.size && targets.every((target) => known.has(target))) return;

  const cuts = targets.flatMap((target) => turningPoints(target, follower));
  const replan: Replan = (plan) => {
    const { basis } = plan;
    if (!basis?.share) return null;
    const slice = sliceFor(follower, plan);
    const base = sum(targets.map((target) => totalWithin(target, slice, contract.currency))).div(monthsOf(slice));
    if (base.equals(fromFraction(basis.share.base))) return null;
    return { ...plan, basis: { ...basis, share: { relationship, base: toFraction(base) } } };
  };
  contract.replan(follower, from, replan, cuts);
}

function turningPoints(
  { charge, startDate, endDate, trialEndDate, anchorDay, segments }: Subscription,
  follower: Subscription,
): IsoDate[] {
  const after = (months: number): IsoDate | null => addMonths(startDate, months, anchorDay);
  const steps = segments
    .flatMap(({ basis }) => (basis?.floats ? basis.tags : []))
    .filter(({ basis, mode }) => basis === 'TERM' && mode !== 'VOLUME')
    .flatMap(({ tiers }) => tiers.map(({ upTo }) => (upTo == null ? null : after(Math.ceil(Number(upTo))))));
  const spreadUntil = charge === 'ONCE' ? after(MONTHS_IN_BILLING_PERIOD[follower.billingPeriod]) : null;
  return [...segments.map((stretch) => stretch.startDate), endDate, trialEndDate, spreadUntil, ...steps].filter(
    (date) => date !== null,
  );
}

function targetsOf(
  follower: Subscription,
  { scope, target }: Relationship,
  among: readonly Subscription[],
  contract: Amending,
): Subscription[] {
  const parents = new Map([...among, ...contract.all].map(({ id, parentId }) => [id, parentId]));
  const rootOf = (id: string): string => {
    const parentId = parents.get(id);
    return parentId == null ? id : rootOf(parentId);
  };
  return among.filter(
    (each) =>
      !isShare(each) &&
      matchesFilter(target, each.product) &&
      (scope === 'QUOTE' || rootOf(each.id) === rootOf(follower.id)),
  );
}

/** Unrounded. A slice that is charged once takes in everything from its start on. */
function totalWithin(target: Subscription, { startDate, time }: Slice, currency: string): Exact {
  const { charge, segments, anchorDay } = target;
  const until = time?.pricedUntil ?? null;
  return sum(
    segments.map((stretch) => {
      const start = later(stretch.startDate, startDate);
      if (charge === 'ONCE')
        return stretch.startDate === start && (until === null || start < until) ? exact(stretch.totalPrice) : ZERO;
      const end = stretch.endDate === null ? until : earlier(stretch.endDate, until ?? stretch.endDate);
      if (end === null) return exact(stretch.totalPrice);
      if (start >= end) return ZERO;
      const coversSlice = start === startDate && end === until && time?.timeline.evergreen;
      const months = monthsBetween(start, end, anchorDay);
      const { basis, quantity } = stretch;
      const floating =
        basis?.floats && priceFloating(target, basis, { startDate: start, endDate: end }, exact(quantity), currency);
      const monthly = floating
        ? sum(floating.map(({ exactTotal }) => exactTotal)).div(months)
        : fromFraction(stretch.monthly);
      return monthly.mul(coversSlice ? time.months : months);
    }),
  );
}
