import { AccountBalance } from '../../accounts/account-balance.js';
import { groupBy, pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { exact, formatAmount } from '../../pricing/index.js';
import { Credit } from '../credits/credit.js';
import { Invoice, OPEN } from '../invoices/invoice.js';

/** Adds up anew what the accounts of some documents owe and hold, so that no total can drift from its parts. */
export async function updateBalances(
  store: Store,
  documents: readonly Pick<AccountBalance, 'accountId' | 'currency'>[],
): Promise<void> {
  for (const [currency, own] of groupBy(documents, (document) => document.currency)) {
    const accountId = [...new Set(pluck(own, 'accountId'))];
    const owed = await store
      .list(Invoice, { equal: { accountId, currency, status: OPEN } })
      .sum('balance', 'accountId');
    const held = await store
      .list(Credit, { equal: { accountId, currency, status: 'AVAILABLE' } })
      .sum('balance', 'accountId');
    const sumOf = (sums: typeof owed, id: string): string =>
      formatAmount(exact(sums.find(({ group }) => group === id)?.sum ?? '0'), currency);
    await store.save(
      AccountBalance,
      accountId.map((id) => ({ accountId: id, currency, balance: sumOf(owed, id), unusedCredit: sumOf(held, id) })),
    );
  }
}
