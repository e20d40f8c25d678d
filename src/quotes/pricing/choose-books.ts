import type { Work } from '../../access/context.js';
import type { Account } from '../../accounts/account.js';
import { partnerBookOf, priceBookOf } from '../../accounts/price-book-of.js';
import { activeBook, bookChain } from '../../catalog/price-books/book-chain.js';
import type { Locator, QuoteHeader } from './draft.js';

interface Parties {
  account: Account | null;
  partnerId: string | null;
}

/** The books to price a quote from, first choice first. It reports a book that cannot be used, and gives none. */
export async function chooseBooks(
  work: Work,
  header: QuoteHeader,
  { account, partnerId }: Parties,
  at: Locator,
): Promise<string[]> {
  const asked = header.priceBookCode;
  const code = work.caller.partnerId
    ? await partnerBookOf(work)
    : (asked ?? (await priceBookOf(work.rows, account, account?.partnerId ?? partnerId)));
  if (asked != null && asked !== code) {
    work.report.error(
      'INVALID_INPUT',
      'A partner quotes from its own price book. Leave this out.',
      at(['priceBookCode']),
    );
    return [];
  }
  const book = await activeBook(work, code, at([asked == null ? 'accountId' : 'priceBookCode']));
  return book ? bookChain(work.catalog, book) : [];
}
