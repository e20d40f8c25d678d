import type { Context } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { billingEntityOf, type BillingEntity } from '../../accounts/billing-entities/billing-entity.js';
import { pick } from '../../graphql/derived-types.js';
import type { StoredQuote } from '../stored-quote.js';

const SELLER_FIELDS = ['legalName', 'address', 'email', 'taxId', 'bankDetails', 'terms'] as const;

/** Who is selling to whom, in the words of a document. The logo and the colour are not part of the deal, and stay live. */
export interface Parties {
  seller: Pick<BillingEntity, (typeof SELLER_FIELDS)[number]> & { billingEntityCode: string | null };
  buyer: { name: string; contactName: string | null; email: string | null; address: string | null };
}

/** Without a billing entity, the tenant sells under its own name. */
export function sellerOf(entity: BillingEntity | null, tenant: { name: string }): Parties['seller'] {
  if (entity) return { ...pick(entity, SELLER_FIELDS), billingEntityCode: entity.code };
  return {
    legalName: tenant.name,
    address: null,
    email: null,
    taxId: null,
    bankDetails: null,
    terms: null,
    billingEntityCode: null,
  };
}

export async function currentParties(context: Context, { header, accountId }: StoredQuote): Promise<Parties> {
  const entity = await billingEntityOf(context, header.billingEntityCode);
  const account = await context.rows.one(Account, 'id', accountId);
  const { prospect } = header;
  return {
    seller: sellerOf(entity, context.tenant),
    buyer: {
      name: account?.name ?? prospect?.company ?? '',
      contactName: prospect?.name ?? null,
      email: account?.email ?? prospect?.email ?? null,
      address: account?.address ?? prospect?.address ?? null,
    },
  };
}

/** As they were when the quote was sent, or as they are now if it has not been. */
export async function partiesOf(context: Context, row: StoredQuote): Promise<Parties> {
  return row.progress.parties ?? currentParties(context, row);
}
