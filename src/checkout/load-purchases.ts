import type { Context } from '../access/context.js';
import { oldestFirst } from '../billing/ledger/ledger-row.js';
import { Contract, ContractVersion, versionId } from '../contracts/contract.js';
import { indexBy } from '../db/collections.js';
import { purchasesOf, type Purchase } from './purchase.js';

type Owner = Pick<Contract, 'id'> | Pick<Contract, 'accountId'> | Pick<Contract, 'billGroupId'>;

/** Oldest first. It goes past the loaders, so that it sees what its transaction has written. */
export async function loadPurchases({ store }: Context, owner: Owner): Promise<Purchase[]> {
  const contracts = oldestFirst(await store.find(Contract, owner));
  const versions = indexBy(
    await store.findIn(ContractVersion, 'id', contracts.map(versionId)),
    ({ contractId }) => contractId,
  );
  return contracts.flatMap((contract) => purchasesOf(contract, versions.get(contract.id)?.subscriptions ?? []));
}
