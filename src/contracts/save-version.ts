import type { Work } from '../access/context.js';
import { Account } from '../accounts/account.js';
import type { QuoteCatalog } from '../catalog/sources/gather-catalog.js';
import { recordEvent } from '../events/record-events.js';
import { pick } from '../graphql/derived-types.js';
import { isCancelled, type ContractState } from '../pricing/index.js';
import type { StoredQuote } from '../quotes/stored-quote.js';
import { recordReferences } from '../references/record-references.js';
import { Contract, ContractVersion, SubscriptionIndex, versionId } from './contract.js';
import { comingRenewals } from './renewals/coming-renewals.js';
import { publicPartOf } from './subscription.js';

type Following = 'status' | 'startDate' | 'endDate' | 'renewsOn' | 'totalPrice' | 'metrics';

interface Content {
  /** The quote that makes the version. */
  quote: StoredQuote;
  state: ContractState;
  catalog: QuoteCatalog;
}

/** Stores a contract at its first or next version, and tells of it. */
export async function saveVersion(
  work: Work,
  terms: Omit<Contract, Following>,
  { quote, state, catalog }: Content,
): Promise<Contract> {
  const { store } = work;
  const { subscriptions, ...header } = state;
  const { id: contractId, version, number } = terms;
  const figures = { ...pick(state, ['startDate', 'endDate']), ...pick(quote.summary, ['totalPrice', 'metrics']) };
  const contract: Contract = {
    ...terms,
    ...figures,
    status: isCancelled(state) ? 'CANCELED' : 'ACTIVE',
    renewsOn: comingRenewals(subscriptions)[0]?.date ?? null,
  };
  const effectiveDate = quote.amendment?.effectiveDate ?? state.startDate;

  await store.save(Contract, [contract]);
  await store.insert(ContractVersion, [
    {
      ...pick(figures, ['endDate', 'totalPrice', 'metrics']),
      id: versionId(contract),
      contractId,
      version,
      quoteId: quote.id,
      createdAt: work.now,
      effectiveDate,
      header,
      subscriptions: [...subscriptions],
      catalog,
    },
  ]);
  await store.save(
    SubscriptionIndex,
    subscriptions.map(({ id }) => ({ id, contractId })),
  );
  const targets = {
    ACCOUNT: [contract.accountId],
    BILLING_ENTITY: [contract.billingEntityCode],
    PRODUCT: subscriptions.map(({ sku }) => sku),
  };
  await recordReferences(store, 'CONTRACT', [{ key: contractId, name: number, targets, isNew: version === 1 }]);

  // A partner's contract may be with an account that is not the partner's.
  const account = await store.rescoped({ tenantId: work.tenant.id }).findOne(Account, { id: contract.accountId });
  const facts = pick(contract, [
    'id',
    'number',
    'version',
    'status',
    'accountId',
    'quoteId',
    'currency',
    'startDate',
    'endDate',
    'totalPrice',
  ]);
  await recordEvent(work, version === 1 ? 'CONTRACT_CREATED' : 'CONTRACT_AMENDED', {
    subject: { type: 'Contract', id: contractId, name: number },
    details: {
      quoteNumber: quote.number,
      ...(quote.amendment && { version, effectiveDate, delta: quote.summary.delta }),
    },
    data: {
      contract: { ...facts, subscriptions: subscriptions.map(publicPartOf) },
      account: account && pick(account, ['id', 'name', 'email', 'externalId']),
    },
  });
  return contract;
}
