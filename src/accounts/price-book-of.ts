import type { Context } from '../access/context.js';
import { DEFAULT_BOOK } from '../catalog/price-books/price-book.js';
import { Loaders } from '../db/loaders.js';
import type { Store } from '../db/store.js';
import { Account } from './account.js';
import { lineageOf } from './hierarchy.js';

const partnerBooks = new WeakMap<Store, Promise<string>>();

/** The code of an account's book: its own, its nearest parent's, that of the partner who sells to it, or the default. */
export async function priceBookOf(
  rows: Loaders,
  account: Account | null,
  partnerId = account?.partnerId,
): Promise<string> {
  const own = (await lineageOf(rows, account)).find(({ priceBookCode }) => priceBookCode !== null)?.priceBookCode;
  if (own) return own;
  return partnerId ? priceBookOf(rows, await rows.one(Account, 'id', partnerId), null) : DEFAULT_BOOK;
}

/** The code of the calling partner's book. It is the only one that a partner sees or prices from. */
export function partnerBookOf({ store, tenant, caller }: Context): Promise<string> {
  // A partner's own account is the tenant's record of it, and so lies outside the partner's scope.
  const book =
    partnerBooks.get(store) ??
    priceBookOf(new Loaders(store.rescoped({ tenantId: tenant.id })), null, caller.partnerId);
  partnerBooks.set(store, book);
  return book;
}
