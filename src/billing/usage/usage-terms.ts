import { LRUCache } from 'lru-cache';
import { Contract, ContractVersion, SubscriptionIndex, versionId } from '../../contracts/contract.js';
import { pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { pick } from '../../graphql/derived-types.js';
import type { Subscription } from '../../pricing/index.js';

const FIELDS = ['id', 'sku', 'priceModel', 'startDate', 'endDate'] as const;

/** What it takes to accept an event for a subscription, as one version of its contract has it. */
export interface UsageTerms extends Pick<Subscription, (typeof FIELDS)[number]> {
  contractId: string;
  version: number;
}

/** By the subscription's ID. Reading whole contracts took half of the time of a batch. */
const remembered = new LRUCache<string, UsageTerms>({ max: 100_000 });

/** A version never changes, so remembered terms hold while the caller's store shows their contract at that version. */
export async function usageTermsOf(store: Store, ids: readonly string[]): Promise<Map<string, UsageTerms>> {
  const wanted = [...new Set(ids)];
  const known = wanted.flatMap((id) => remembered.get(id) ?? []);
  const contracts = await currentVersions(store, known);
  const versions = new Map(contracts.map(({ id, version }) => [id, version]));
  const terms = new Map(
    known.filter(({ contractId, version }) => versions.get(contractId) === version).map((each) => [each.id, each]),
  );

  const missing = wanted.filter((id) => !terms.has(id));
  for (const read of await readTerms(store, missing)) {
    remembered.set(read.id, read);
    terms.set(read.id, read);
  }
  return terms;
}

function currentVersions(
  store: Store,
  users: readonly { contractId: string }[],
): Promise<Pick<Contract, 'id' | 'version'>[]> {
  return store.pick(Contract, pluck(users, 'contractId'), ['id', 'version']);
}

async function readTerms(store: Store, ids: readonly string[]): Promise<UsageTerms[]> {
  const contracts = await currentVersions(store, await store.pick(SubscriptionIndex, ids, ['contractId']));
  const versions = await store.pick(ContractVersion, contracts.map(versionId), [
    'contractId',
    'version',
    'subscriptions',
  ]);
  const wanted = new Set(ids);
  return versions.flatMap(({ subscriptions, ...version }) =>
    subscriptions
      .filter(({ id }) => wanted.has(id))
      .map((subscription) => ({ ...pick(subscription, FIELDS), ...version })),
  );
}
