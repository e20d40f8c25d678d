import type { Contract } from '../contracts/contract.js';
import { groupsOf, nextPeriodEnd, type IsoDate, type Subscription } from '../pricing/index.js';

/** What a customer knows as one subscription: an offering, or a top-level line, with all that is inside it. */
export interface Purchase {
  /** That of its first line, so it lasts. */
  id: string;
  contract: Contract;
  first: Subscription;
  members: Subscription[];
}

export function purchasesOf(contract: Contract, subscriptions: readonly Subscription[]): Purchase[] {
  return [...new Set(groupsOf(subscriptions).values())].flatMap((members) =>
    members.slice(0, 1).map((first) => ({ id: first.id, contract, first, members })),
  );
}

/** Its lines that run over time, and have something left on or after a day. */
export function openOn({ members }: Pick<Purchase, 'members'>, day: IsoDate): Subscription[] {
  return members.filter(
    ({ charge, segments, endDate }) => charge !== 'ONCE' && segments.length > 0 && (endDate === null || endDate > day),
  );
}

/** The line whose periods and renewal stand for the whole; undefined once all have ended. */
export function leadOn(purchase: Purchase, day: IsoDate): Subscription | undefined {
  const open = openOn(purchase, day);
  return open.find(({ endedEarly }) => !endedEarly) ?? open[0];
}

/** The day on which the period under way gives way to the next. For what has not begun, that is its first. */
export function turnOfPeriod(lead: Subscription, today: IsoDate): IsoDate {
  return lead.startDate > today ? lead.startDate : (nextPeriodEnd(lead, today) ?? today);
}
