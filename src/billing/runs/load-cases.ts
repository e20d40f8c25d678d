import type { Context } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { taxRatesOf } from '../../catalog/sources/pricing-inputs.js';
import { ContractVersion, versionId, type Contract } from '../../contracts/contract.js';
import { groupBy, indexBy, pluck } from '../../db/collections.js';
import { taxRates, type Subscription } from '../../pricing/index.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { loadUsage } from '../usage/load-usage.js';
import { BilledCharges } from './billed-charges.js';
import type { BillingCase } from './due-items.js';

/** A case for each contract, in their order, with the same few statements for any number. It keeps no row beyond them. */
export async function loadCases(
  { store, catalog }: Pick<Context, 'store' | 'catalog'>,
  contracts: readonly Contract[],
  /** For a preview of one contract: what an amendment would make of its subscriptions. */
  amended?: readonly Subscription[],
): Promise<BillingCase[]> {
  const versions = indexBy(
    await store.findIn(ContractVersion, 'id', contracts.map(versionId)),
    ({ contractId }) => contractId,
  );
  const customers = indexBy(await store.findIn(Account, 'id', pluck(contracts, 'accountId')), ({ id }) => id);
  const billed = groupBy(
    oldestFirst(await store.findIn(BilledCharges, 'contractId', pluck(contracts, 'id'))),
    ({ contractId }) => contractId,
  );
  const all = amended ?? [...versions.values()].flatMap(({ subscriptions }) => subscriptions);
  const usage = await loadUsage(store, all);
  // Tax is owed at the rates of the day on which it is billed, whatever the quote estimated.
  const rates = await taxRatesOf(
    catalog,
    all.flatMap(({ product }) => product.taxCode ?? []),
  );

  return contracts.map(({ id, accountId, currency, billedThrough }) => {
    const rateOf = taxRates(rates, customers.get(accountId) ?? null);
    return {
      contractId: id,
      currency,
      subscriptions: amended ?? versions.get(id)?.subscriptions ?? [],
      usage,
      state: { billed: (billed.get(id) ?? []).flatMap(({ charges }) => charges), billedThrough },
      taxOf: ({ product }) => rateOf(product),
    };
  });
}
