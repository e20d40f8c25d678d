import type { Billable, Charge, Usage } from '../model/billing.js';
import type { IsoDate } from '../model/values.js';
import { fixedCharges } from './fixed-charges.js';
import { commitCharges, type Spending } from './minimum-commit.js';
import { spentBefore, usageCharges } from './usage-charges.js';

/** A contract, as billing sees it. */
export interface BillableContract {
  currency: string;
  subscriptions: readonly Billable[];
  /** By the ID of the subscription. */
  usage?: ReadonlyMap<string, Usage>;
}

/**
 * Every charge of the periods that start on or before a day, in the order of the subscriptions. It is a function of
 * the contract and its usage alone: what has been billed makes no difference.
 */
export function scheduleCharges({ currency, subscriptions, usage }: BillableContract, through: IsoDate): Charge[] {
  const usageOf = ({ id }: Billable): Usage => usage?.get(id) ?? { days: [] };
  const own = subscriptions.map((subscription) => ({
    subscription,
    charges:
      subscription.priceModel === 'USAGE'
        ? usageCharges(subscription, usageOf(subscription), through, currency)
        : fixedCharges(subscription, through, currency),
  }));
  const spending = own.flatMap(({ subscription, charges }): Spending[] =>
    subscription.priceModel === 'USAGE'
      ? charges.map((charge) => ({
          subscription,
          charge,
          before: (day) => spentBefore(subscription, usageOf(subscription), charge, day, currency),
        }))
      : [],
  );
  const isCommitment = ({ subscription }: (typeof own)[number]): boolean =>
    subscription.priceModel === 'MINIMUM_COMMIT';
  return [
    ...own.filter((each) => !isCommitment(each)).flatMap(({ charges }) => charges),
    // After the usage, which these lines answer.
    ...commitCharges(own.filter(isCommitment), spending, currency),
  ];
}
