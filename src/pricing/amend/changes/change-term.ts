import { earlier } from '../../calendar/dates.js';
import { monthsBetween } from '../../calendar/month-grid.js';
import { LIMITS } from '../../limits.js';
import type { CotermChange, UpdateTermChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { Path } from '../../model/notices.js';
import type { PriceBasis } from '../../model/priced.js';
import type { IsoDate } from '../../model/values.js';
import { toFraction } from '../../numbers/fraction.js';
import type { Amending } from '../amending.js';
import { pricePlan } from '../price-stretch.js';
import { blocked, ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';
import { endOn } from './end-lines.js';

const runsOn = ({ charge, endedEarly }: Subscription): boolean => charge !== 'ONCE' && !endedEarly;

/** Moves the contract's end, and that of every line that ends with it or would outlast it. */
export function updateTerm({ contract, date, fields }: Step, change: UpdateTermChange): void {
  fields.require('endDate');
  const endDate = fields.date('endDate');
  if (endDate === null) return;
  checkEnd(contract.before.startDate, endDate, date, ['endDate']);
  const moves = (each: Subscription): boolean =>
    each.endDate === null || each.endDate === contract.endDate || each.endDate > endDate;
  const moved = contract.all.filter((each) => runsOn(each) && moves(each) && !change.exceptIds?.includes(each.id));
  for (const subscription of moved.toReversed()) moveEnd(contract, subscription, endDate, date);
  contract.endDate = endDate;
}

/** Gives a line the end of another, or of the contract. */
export function coterm({ contract, date }: Step, change: CotermChange): void {
  const { withSubscriptionId: otherId } = change;
  const field = [otherId == null ? 'subscriptionId' : 'withSubscriptionId'];
  const endDate = otherId == null ? contract.endDate : contract.get(otherId, 'withSubscriptionId').endDate;
  if (endDate === null) throw blocked('There is no end to align with: it is evergreen, or charged once.', field);
  const group = runningGroup(contract, change, date);
  for (const subscription of group.toReversed()) {
    checkEnd(subscription.startDate, endDate, date, field);
    moveEnd(contract, subscription, endDate, date);
  }
}

/** Those of a group that end with the line that a change names. */
export function runningGroup(
  contract: Amending,
  change: Parameters<Amending['groupOf']>[0],
  date: IsoDate,
): Subscription[] {
  const group = contract.groupOf(change);
  const lead = group.find(runsOn);
  if (lead) return group.filter((each) => runsOn(each) && each.endDate === lead.endDate);
  const named = contract.get(change.subscriptionId);
  throw blocked(
    named.charge === 'ONCE'
      ? (contract.obstacleTo(named, date) ?? `${named.sku} is charged once, so it has no term.`)
      : `${named.sku} was ended early, and stays ended. Add it again instead.`,
  );
}

export function checkEnd(startDate: IsoDate, endDate: IsoDate, date: IsoDate, field: Path): void {
  if (endDate < date) throw blocked(`The end ${endDate} lies before the change does, on ${date}.`, field);
  if (endDate <= startDate)
    throw new ChangeRefused(
      'INVALID_INPUT',
      field,
      `The end is the first day not served, so it must be after ${startDate}.`,
    );
  if (monthsBetween(startDate, endDate, 1).gt(LIMITS.termMonths))
    throw new ChangeRefused('LIMIT_EXCEEDED', field, `Keep the term within ${LIMITS.termMonths} months.`);
}

/** A tag that goes by the length of the term sees the new one from the date of the change on. */
function moveEnd(contract: Amending, subscription: Subscription, endDate: IsoDate, date: IsoDate): void {
  const { id, endDate: oldEnd } = subscription;
  if (oldEnd === endDate) return;
  if (oldEnd !== null && oldEnd < endDate) extend(contract, subscription, endDate, (basis) => basis);
  else endOn(contract, subscription, endDate, false);
  if (!contract.has(id)) return;
  // What a shorter term gives back is due when the change takes effect, and not only at the new end.
  if (oldEnd === null || endDate < oldEnd) contract.put(contract.changedOn(contract.get(id), date));

  const termMonths = wholeTerm(subscription, endDate);
  const from = earlier(date, oldEnd ?? date);
  const moved = contract.get(id);
  const goesByTerm = (basis?: PriceBasis): boolean =>
    basis?.tags.some((tag) => tag.basis === 'TERM' && tag.mode === 'VOLUME') ?? false;
  contract.replan(moved, from, (plan) =>
    plan.basis && goesByTerm(plan.basis) ? { ...plan, basis: { ...plan.basis, termMonths } } : null,
  );
}

function wholeTerm({ startDate, anchorDay }: Subscription, endDate: IsoDate): PriceBasis['termMonths'] {
  return toFraction(monthsBetween(startDate, endDate, anchorDay));
}

/** Adds time at the last quantity. A billing period starts at the old end, so that none before it changes. */
export function extend(
  contract: Amending,
  subscription: Subscription,
  endDate: IsoDate,
  rebase: (basis: PriceBasis) => PriceBasis,
): void {
  const last = subscription.segments.at(-1);
  if (last?.endDate == null) return;
  if (subscription.priceModel === 'MINIMUM_COMMIT') checkNoCommitStarts(contract, last.endDate, endDate);
  const basis = last.basis && { ...rebase(last.basis), termMonths: wholeTerm(subscription, endDate) };
  const added = pricePlan(subscription, { ...last, basis, startDate: last.endDate, endDate }, contract.currency);
  const { segments, extendedOn } = subscription;
  contract.put({ ...subscription, segments: [...segments, ...added], extendedOn: [...extendedOn, last.endDate] });
}

function checkNoCommitStarts(contract: Amending, from: IsoDate, until: IsoDate): void {
  const next = contract.all.find(
    ({ priceModel, segments, startDate }) =>
      priceModel === 'MINIMUM_COMMIT' && segments.length > 0 && startDate >= from && startDate < until,
  );
  if (!next) return;
  const message = `A contract has one minimum commit at a time, and ${next.sku} starts on ${next.startDate}.`;
  throw new ChangeRefused('BUSINESS_LOGIC_ERROR', [], message);
}
