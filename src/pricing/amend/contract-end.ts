import { later } from '../calendar/dates.js';
import type { ContractState, Subscription } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';

const timed = ({ subscriptions }: Pick<ContractState, 'subscriptions'>): Subscription[] =>
  subscriptions.filter(({ charge }) => charge !== 'ONCE');

/** Whether everything that runs over time has been ended early. */
export function isCancelled(contract: Pick<ContractState, 'subscriptions'>): boolean {
  return timed(contract).length > 0 && timed(contract).every(({ endedEarly }) => endedEarly);
}

/** The latest end of its subscriptions, and not before `atLeast`. Null while any is evergreen. */
export function latestEnd(contract: ContractState, atLeast: IsoDate | null): IsoDate | null {
  if (timed(contract).some(({ evergreen }) => evergreen)) return null;
  const ends = [atLeast, ...timed(contract).map(({ endDate }) => endDate)].filter((end) => end !== null);
  return ends.length === 0 ? null : ends.reduce(later);
}
