import { later } from '../../calendar/dates.js';
import type { ConvertTrialChange } from '../../model/changes.js';
import { blocked } from '../refusal.js';
import type { Step } from '../step.js';

/** Ends a free trial early, so that charges start on the date of the change. */
export function convertTrial({ contract, date }: Step, change: ConvertTrialChange): void {
  const inTrial = contract
    .changeable(contract.groupOf(change), date)
    .filter(({ trialEndDate }) => trialEndDate !== null && trialEndDate > date);
  if (inTrial.length === 0)
    throw blocked(`${contract.get(change.subscriptionId).sku} has no free trial left on ${date}.`);

  for (const subscription of inTrial) {
    const { startDate, trialEndDate: oldEnd } = subscription;
    const from = later(date, startDate);
    const converted = { ...subscription, trialEndDate: from === startDate ? null : from };
    contract.put(converted);
    contract.replan(contract.get(subscription.id), from, (plan) => (plan.startDate < (oldEnd ?? from) ? plan : null));
  }
}
