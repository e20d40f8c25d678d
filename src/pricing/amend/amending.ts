import { earlier, later } from '../calendar/dates.js';
import { LIMITS } from '../limits.js';
import type { ContractState, Shape, Subscription } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';
import { blocked, ChangeRefused } from './refusal.js';
import { settle } from './settle.js';
import { replanFrom, type Replan } from './stretches.js';

/** More changes than this to one line between two billing runs share the date of a later one. */
const SHAPES_KEPT = 3;

function shapesOf({ superseded = [], changedOn, endDate, trialEndDate, extendedOn, segments }: Subscription): Shape[] {
  if (changedOn === null) return superseded;
  const unexplained = segments.map((stretch) => ({ ...stretch, steps: [] }));
  return [...superseded, { changedOn, endDate, trialEndDate, extendedOn, segments: unexplained }];
}

/** A contract while changes are made to it. It gives each changed subscription a new object. */
export class Amending {
  endDate: IsoDate | null;
  readonly currency: string;
  private readonly byId = new Map<string, Subscription>();
  private readonly inherited: ReadonlyMap<string, Subscription>;
  private readonly childIds = new Map<string | null, Set<string>>();

  constructor(
    readonly before: ContractState,
    current: ContractState = before,
  ) {
    this.currency = before.currency;
    this.endDate = current.endDate;
    this.inherited = new Map(before.subscriptions.map((subscription) => [subscription.id, subscription]));
    for (const subscription of current.subscriptions) this.add(subscription);
  }

  get all(): Subscription[] {
    return [...this.byId.values()];
  }

  get contract(): ContractState {
    return { ...this.before, endDate: this.endDate, subscriptions: this.all };
  }

  get(id: string, field = 'subscriptionId'): Subscription {
    const subscription = this.byId.get(id);
    if (subscription) return subscription;
    throw new ChangeRefused('INVALID_INPUT', [field], 'The contract has no subscription with this ID.');
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  /** Whether it was on the contract before this amendment. */
  isInherited({ id }: Subscription): boolean {
    return this.inherited.has(id);
  }

  put(subscription: Subscription): void {
    if (this.byId.get(subscription.id) === subscription) return;
    if (subscription.segments.length > LIMITS.segmentsPerLine) {
      const message = `${subscription.sku} would have over ${LIMITS.segmentsPerLine} segments. Swap it for a new line.`;
      throw new ChangeRefused('LIMIT_EXCEEDED', [], message);
    }
    this.byId.set(subscription.id, settle(subscription, this.currency));
  }

  add(subscription: Subscription): void {
    const { id, parentId } = subscription;
    this.byId.set(id, subscription);
    this.childIds.set(parentId, (this.childIds.get(parentId) ?? new Set<string>()).add(id));
  }

  drop({ id, parentId }: Subscription): void {
    this.byId.delete(id);
    this.childIds.get(parentId)?.delete(id);
  }

  /** Prices a subscription anew from a date on. */
  replan(subscription: Subscription, from: IsoDate, replan: Replan, cuts?: readonly IsoDate[]): void {
    const changed = replanFrom(subscription, from, this.currency, replan, cuts);
    if (changed === subscription) return;
    const first = changed.segments.find(
      (stretch) => stretch.isNew && stretch.startDate >= from && !subscription.segments.includes(stretch),
    );
    this.put(this.changedOn(changed, first?.startDate ?? from));
  }

  /** Notes the day from which charges differ. Corrections to what is billed get that date. */
  changedOn(subscription: Subscription, date: IsoDate): Subscription {
    const old = this.inherited.get(subscription.id);
    if (!old || (old.endDate !== null && date >= old.endDate)) return subscription;
    const day = later(date, subscription.startDate);
    const isFirst = subscription.changedOn === old.changedOn || subscription.changedOn === null;
    const changedOn = isFirst ? day : earlier(subscription.changedOn ?? day, day);
    const superseded = shapesOf(old).filter((shape) => shape.changedOn < changedOn);
    return { ...subscription, changedOn, superseded: superseded.slice(-SHAPES_KEPT) };
  }

  childrenOf({ id }: Subscription): Subscription[] {
    return [...(this.childIds.get(id) ?? [])].map((childId) => this.get(childId));
  }

  /** It and all that is inside it, each bundle before its children. */
  treeOf(subscription: Subscription): Subscription[] {
    return [subscription, ...this.childrenOf(subscription).flatMap((child) => this.treeOf(child))];
  }

  /** The top-level lines that came with the same offering, or it alone. */
  offeringOf(subscription: Subscription): Subscription[] {
    const id = subscription.offering?.id;
    return id == null ? [subscription] : this.all.filter(({ offering }) => offering?.id === id);
  }

  /** What a change names, with its children. */
  groupOf({
    subscriptionId,
    wholeOffering,
  }: {
    subscriptionId: string;
    wholeOffering?: boolean | null;
  }): Subscription[] {
    const named = this.get(subscriptionId);
    return (wholeOffering ? this.offeringOf(named) : [named]).flatMap((each) => this.treeOf(each));
  }

  /** Why a subscription cannot be changed from a date on; null if it can. */
  obstacleTo(subscription: Subscription, date: IsoDate): string | null {
    const { sku, charge, endDate, segments } = subscription;
    if (charge === 'ONCE') {
      return this.isInherited(subscription)
        ? `${sku} is a one-time charge of the contract, which is history. Add a new line instead.`
        : null;
    }
    if (segments.length === 0) return `${sku} has been removed. Add it again instead.`;
    return endDate !== null && endDate <= date
      ? `${sku} ends on ${endDate}, so nothing of it lies after ${date}.`
      : null;
  }

  /** Those of a group that can be changed from a date on. It refuses a group that has none. */
  changeable(group: readonly Subscription[], date: IsoDate): Subscription[] {
    const open = group.filter((subscription) => this.obstacleTo(subscription, date) === null);
    const [first] = group;
    if (open.length === 0 && first) throw blocked(this.obstacleTo(first, date) ?? '');
    return open;
  }
}
