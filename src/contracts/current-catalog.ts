import type { Work } from '../access/context.js';
import { Account } from '../accounts/account.js';
import { gatherCatalog, newBuyer, nothingPinned, type QuoteCatalog } from '../catalog/sources/gather-catalog.js';
import { Report } from '../graphql/report.js';
import type { LineRequest } from '../pricing/index.js';
import { chooseBooks } from '../quotes/pricing/choose-books.js';
import { inSavedQuote } from '../quotes/pricing/draft.js';
import { customerOf, sourceFor } from '../quotes/pricing/price-draft.js';
import { StoredQuote } from '../quotes/stored-quote.js';
import type { Contract, ContractVersion } from './contract.js';

/** What some lines would be priced from today, for a contract's customer. What is in `pinned` stays. */
export async function currentCatalog(
  work: Work,
  { contract, version }: { contract: Contract; version: ContractVersion },
  lines: readonly LineRequest[],
  pinned?: QuoteCatalog,
): Promise<QuoteCatalog> {
  const request = { currency: contract.currency, lines };
  if (pinned) return gatherCatalog(sourceFor(work), request, pinned);

  const { header } = await work.rows.existing(StoredQuote, 'id', contract.quoteId);
  const account = await work.rows.one(Account, 'id', contract.accountId);
  // A book that has been retired must not stand in the way of a cancellation, so the contract's own take its place.
  const quietly = { ...work, report: new Report() };
  const chosen = await chooseBooks(quietly, header, { account, partnerId: contract.partnerId }, inSavedQuote);
  const books = chosen.length > 0 ? chosen : version.catalog.priceBookCodes;
  const customer = account ? customerOf(account, header) : version.catalog.buyer.customer;
  return gatherCatalog(sourceFor(work), request, nothingPinned(books, newBuyer(customer)));
}
