import { groupBy, indexBy } from '../../db/collections.js';
import type { IsoDate, Subscription } from '../../pricing/index.js';

/** A line, a bundle or an offering that renews as one. */
export interface Renewal {
  /** The ID of the offering on the contract, or else of the subscription. */
  key: string;
  date: IsoDate;
  skus: string[];
  changes: { subscriptionId: string; wholeOffering: boolean }[];
}

/** What is set to renew by itself, earliest first. */
export function comingRenewals(subscriptions: readonly Subscription[]): Renewal[] {
  const byId = indexBy(subscriptions, ({ id }) => id);
  const lineageOf = (each: Subscription | undefined): Subscription[] =>
    each ? [each, ...lineageOf(byId.get(each.parentId ?? ''))] : [];
  const offeringOf = (each: Subscription): string | null => lineageOf(each).at(-1)?.offering?.id ?? null;
  const running = subscriptions.filter(({ charge, endedEarly }) => charge !== 'ONCE' && !endedEarly);
  // A child that ends with its bundle shares the bundle's fate, whatever its own setting.
  const heads = running.filter((each) =>
    lineageOf(each)
      .slice(1)
      .every(({ charge, endDate }) => charge === 'ONCE' || endDate !== each.endDate),
  );
  const offerings = groupBy(running, offeringOf);

  return [...groupBy(heads, (each) => `${each.endDate} ${offeringOf(each) ?? each.id}`).values()]
    .flatMap((members): Renewal[] => {
      const [first] = members;
      if (first?.endDate == null || !members.some(({ autoRenew }) => autoRenew)) return [];
      const offeringId = offeringOf(first);
      // An offering takes the end and the term of its first line.
      const wholeOffering = first.parentId === null && offeringId !== null && offerings.get(offeringId)?.[0] === first;
      const changes = (wholeOffering ? [first] : members).map(({ id }) => ({ subscriptionId: id, wholeOffering }));
      return [{ key: offeringId ?? first.id, date: first.endDate, skus: members.map(({ sku }) => sku), changes }];
    })
    .sort((a, b) => a.date.localeCompare(b.date));
}
