import { priceFloating } from '../billing/price-anew.js';
import { earlier, later } from '../calendar/dates.js';
import { addMonths, monthsBetween } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Subscription } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';
import { exact, isNegative, sum, ZERO, type Exact } from '../numbers/exact.js';
import { fromFraction, toFraction } from '../numbers/fraction.js';
import { monthsOf } from '../relationships/price-share.js';
import type { Slice } from '../waterfall/slice.js';
import type { Amending } from './amending.js';
import { sliceFor } from './price-stretch.js';
import { Scopes } from './scopes.js';
import type { Replan } from './stretches.js';

export const isShare = ({ segments }: Subscription): boolean => segments.some(({ basis }) => basis?.share);

/**
 * Moves each percent-of-total line by what its targets gained or lost in each of its stretches, from a date on. Time that
 * the line did not cover before takes its targets' whole total for that time.
 */
export function followShares(contract: Amending, previous: readonly Subscription[], from: IsoDate): void {
  const current = contract.all;
  const followers = current.filter(isShare);
  if (followers.length === 0) return;
  const earlierById = new Map(previous.map((each) => [each.id, each]));
  const gone = previous.filter(({ id }) => !contract.has(id));
  const whole = [...current, ...gone];
  const [now, before] = [targetsAmong(current, whole), targetsAmong(previous, whole)];
  const touched = targetsAmong([...current.filter((each) => each !== earlierById.get(each.id)), ...gone], whole);

  for (const follower of followers) {
    const earlierSelf = earlierById.get(follower.id);
    const relationship = follower.segments.findLast(({ basis }) => basis?.share)?.basis?.share?.relationship;
    if (!relationship || (follower.charge === 'ONCE' && contract.isInherited(follower))) continue;
    const onlyFollows = earlierSelf === follower || (earlierSelf !== undefined && follower.evergreen);
    if (onlyFollows && touched.targetsOf(follower, relationship).length === 0) continue;
    if (follower.evergreen) {
      followEvergreen(contract, follower, now, from);
      continue;
    }
    const coveredUntil = earlierSelf ? earlierSelf.endDate : follower.startDate;

    contract.replan(follower, earlier(from, coveredUntil ?? from), (plan) => {
      const { basis } = plan;
      if (!basis?.share) return null;
      // A bundle that came whole has been priced with all its targets.
      if (!earlierSelf && !now.targetsOf(follower, relationship).some(({ id }) => earlierById.has(id))) return null;

      const slice = sliceFor(follower, plan);
      const perMonth = (scopes: Scopes): Exact =>
        perMonthOf(scopes.targetsOf(follower, relationship), slice, contract.currency);
      const old = fromFraction(basis.share.base);
      const isFurther = coveredUntil !== null && plan.startDate >= coveredUntil;
      const moved = isFurther ? perMonth(now) : old.add(perMonth(now)).sub(perMonth(before));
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
export function followEvergreen(contract: Amending, follower: Subscription, scopes: Scopes, from: IsoDate): void {
  const relationship = follower.segments.at(-1)?.basis?.share?.relationship;
  if (!relationship) return;
  const targets = scopes.targetsOf(follower, relationship);
  const cuts = targets.flatMap((target) => turningPoints(target, follower));
  const replan: Replan = (plan) => {
    const { basis } = plan;
    if (!basis?.share) return null;
    const base = perMonthOf(targets, sliceFor(follower, plan), contract.currency);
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

/** One percent-of-total line is never the target of another. */
export function targetsAmong(subscriptions: readonly Subscription[], whole = subscriptions): Scopes {
  return new Scopes(
    subscriptions.filter((each) => !isShare(each)),
    whole,
  );
}

function perMonthOf(targets: readonly Subscription[], slice: Slice, currency: string): Exact {
  return sum(targets.map((target) => totalWithin(target, slice, currency))).div(monthsOf(slice));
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
