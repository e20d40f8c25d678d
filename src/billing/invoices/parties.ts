import type { Context } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import type { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { BillingEntity } from '../../accounts/billing-entities/billing-entity.js';
import { pluck } from '../../db/collections.js';
import { pick } from '../../graphql/derived-types.js';
import { sellerOf, type Parties } from '../../quotes/acceptance/parties.js';

/** Who bills whom, as an invoice or a credit note prints it. */
export interface BillingParties {
  seller: Parties['seller'];
  buyer: Pick<Account, 'name' | 'email' | 'address' | 'taxId'>;
}

type Payer = Pick<BillGroup, 'accountId' | 'billingEntityCode'>;

/** Reads the parties of many payers at once. The terms of sale belong to the quote, and are not repeated. */
export async function readParties(
  { store, rows, tenant }: Context,
  payers: readonly Payer[],
): Promise<(payer: Payer) => Promise<BillingParties>> {
  const entities = await store.find(BillingEntity, {});
  await rows.many(Account, 'id', pluck(payers, 'accountId'));
  return async ({ accountId, billingEntityCode }) => {
    const entity = entities.find((each) =>
      billingEntityCode === null ? each.default : each.code === billingEntityCode,
    );
    return {
      seller: { ...sellerOf(entity ?? null, tenant), terms: null },
      buyer: pick(await rows.existing(Account, 'id', accountId), ['name', 'email', 'address', 'taxId']),
    };
  };
}

export async function partiesOfPayer(context: Context, payer: Payer): Promise<BillingParties> {
  return (await readParties(context, [payer]))(payer);
}
