import type { Context, Work } from '../../access/context.js';
import { Contract, ContractVersion, SubscriptionIndex, versionId } from '../../contracts/contract.js';
import { groupBy, pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import type { Usage, Subscription } from '../../pricing/index.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { UsageRepricing, UsageTotal } from './usage.js';

export interface Subscribed {
  contract: Contract;
  version: ContractVersion;
  subscription: Subscription;
}

/** The usage of those subscriptions that have any to measure, by their ID. */
export async function loadUsage(store: Store, subscriptions: readonly Subscription[]): Promise<Map<string, Usage>> {
  const ids = pluck(
    subscriptions.filter(({ priceModel }) => priceModel === 'USAGE'),
    'id',
  );
  const totals = groupBy(await store.findIn(UsageTotal, 'subscriptionId', ids), ({ subscriptionId }) => subscriptionId);
  const repricings = groupBy(
    oldestFirst(await store.findIn(UsageRepricing, 'subscriptionId', ids)),
    ({ subscriptionId }) => subscriptionId,
  );
  return new Map(
    ids.map((id) => [
      id,
      {
        days: totals.get(id) ?? [],
        repricings: repricings.get(id)?.map(({ startDate, basis }) => ({ from: startDate, basis })),
      },
    ]),
  );
}

/** Every subscription of some contracts, as it is now. */
export async function subscribedUnder({ rows }: Context, contracts: readonly Contract[]): Promise<Subscribed[]> {
  const each = await Promise.all(
    contracts.map(async (contract) => {
      const version = await rows.existing(ContractVersion, 'id', versionId(contract));
      return version.subscriptions.map((subscription) => ({ contract, version, subscription }));
    }),
  );
  return each.flat();
}

/** Refuses an ID that no subscription has. */
export async function findSubscription(work: Work, id: string): Promise<Subscribed> {
  const { rows, report } = work;
  const contract = await rows.one(Contract, 'id', (await rows.one(SubscriptionIndex, 'id', id))?.contractId);
  const found = (await subscribedUnder(work, contract ? [contract] : [])).find((each) => each.subscription.id === id);
  if (!found) throw report.refusal('NOT_FOUND', 'There is no subscription with this ID.', ['subscriptionId']);
  return found;
}
