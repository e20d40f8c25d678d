import { stretchOn } from '../../billing/stretch-on.js';
import type { EndChange, SwapChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { Path } from '../../model/notices.js';
import type { LineRequest } from '../../model/request.js';
import type { IsoDate } from '../../model/values.js';
import type { Amending } from '../amending.js';
import { blocked } from '../refusal.js';
import type { Step } from '../step.js';
import { stretchesBefore } from '../stretches.js';
import { addLines } from './add-lines.js';

/** What is left of a subscription keeps what was charged for it. One that this amendment added, and never ran, goes. */
export function endOn(contract: Amending, subscription: Subscription, date: IsoDate, endedEarly: boolean): void {
  const segments = subscription.charge === 'ONCE' ? [] : stretchesBefore(subscription, date, contract.currency);
  if (segments.length === 0 && !contract.isInherited(subscription) && contract.childrenOf(subscription).length === 0) {
    contract.drop(subscription);
    return;
  }
  const before = (day: IsoDate): boolean => day < date;
  contract.put({
    ...contract.changedOn(subscription, date),
    segments,
    endedEarly: endedEarly || segments.length === 0,
    autoRenew: subscription.autoRenew && !endedEarly,
    extendedOn: subscription.extendedOn.filter(before),
    renewedOn: subscription.renewedOn.filter(before),
  });
}

export function endGroup(contract: Amending, group: readonly Subscription[], date: IsoDate, field?: Path): void {
  const [first] = group;
  if (first?.option?.required || first?.option?.bundled)
    throw blocked(`${first.sku} always comes with its bundle. End the bundle instead.`, field);
  // Ending a line on its last day still stops its renewal.
  const due = group.filter(({ endDate, endedEarly }) => endDate === date && !endedEarly);
  const open =
    due.length > 0
      ? group.filter((each) => contract.obstacleTo(each, date) === null)
      : contract.changeable(group, date);
  for (const subscription of [...open, ...due].toReversed()) endOn(contract, subscription, date, true);
}

export function endLines({ contract, date }: Step, change: EndChange): void {
  if (change.type === 'REMOVE' && !contract.has(change.subscriptionId))
    throw blocked('This is neither on the contract nor added by the amendment, so it cannot be removed.');
  endGroup(contract, contract.groupOf(change), date);
}

/** Ends one thing and starts another, which takes over its quantity, billing and renewal unless it says otherwise. */
export function swap(step: Step, change: SwapChange): void {
  const { contract, date } = step;
  const old = contract.get(change.subscriptionId);
  if (old.parentId !== null) throw blocked(`${old.sku} is part of a bundle. Reconfigure the bundle instead.`);
  const { billingPeriod, billingTiming } = old;
  const running = contract.groupOf(change).filter(({ charge, endedEarly }) => charge !== 'ONCE' && !endedEarly);
  const renews = running.some(({ parentId, autoRenew }) => autoRenew && (parentId === null || old.charge === 'ONCE'));
  const autoRenewOf = (line: LineRequest): boolean | null =>
    line.autoRenew ?? (running.length === 0 || contract.endDate === null || line.evergreen ? null : renews);
  const quantity = old.charge === 'USAGE' ? null : stretchOn(old, date)?.quantity;
  const takeOver = (line: LineRequest): LineRequest =>
    line.offering
      ? { ...line, autoRenew: autoRenewOf(line) }
      : {
          ...line,
          quantity: line.quantity ?? quantity,
          billingPeriod: line.billingPeriod ?? billingPeriod,
          billingTiming: line.billingTiming ?? (old.charge === 'USAGE' ? null : billingTiming),
          autoRenew: autoRenewOf(line),
        };
  // Ending the last evergreen line must not make the new one termed.
  const evergreen = old.evergreen ? { evergreen: true } : {};
  const lines = change.lines
    .map(takeOver)
    .map((line) => (line.term == null && line.endDate == null ? { ...evergreen, ...line } : line));
  endGroup(contract, contract.groupOf(change), date);
  addLines(step, lines);
}
