import { isDeepStrictEqual } from 'node:util';
import type { Work } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import type { CatalogSource } from '../../catalog/sources/catalog-source.js';
import { gatherCatalog, newBuyer, nothingPinned, type QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import { liveSource } from '../../catalog/sources/live-source.js';
import { publishedSource } from '../../catalog/sources/published-source.js';
import { pick } from '../../graphql/derived-types.js';
import { applyPlugins, pluginsOf } from '../../plugins/apply-plugins.js';
import {
  presentOverridden,
  priceQuote,
  quoteAsAmended,
  type Customer,
  type PricedQuote,
  type PricingResult,
  type QuoteRequest,
} from '../../pricing/index.js';
import { chooseBooks } from './choose-books.js';
import type { Draft, Locator, PricedDraft, QuoteHeader } from './draft.js';

interface PricingOptions {
  at: Locator;
  /** The partner that the quote belongs to. */
  partnerId: string | null;
  /** The quote before this edit. Its pinned prices stay unless the edit changes the currency or the books. */
  earlier?: Pick<PricedDraft, 'header' | 'catalog'>;
}

/** The engine's own message names private fields, and a negative result can give their values away. */
const UNPRICEABLE = 'This line cannot be priced for this buyer and these values. Change them, or ask the seller.';

export function sourceFor(work: Work): CatalogSource {
  return work.caller.permissions.has('catalog:read') ? liveSource(work) : publishedSource(work);
}

/** Prices a draft, or throws with every error that it and the report have. */
export async function priceDraft(
  work: Work,
  { header: given, lines }: Draft,
  { at, partnerId, earlier }: PricingOptions,
): Promise<PricedDraft> {
  const { report } = work;
  const account = await work.rows.one(Account, 'id', given.accountId);
  if (given.accountId != null && !account)
    report.error('INVALID_INPUT', 'There is no account with this ID.', at(['accountId']));
  if (given.accountId != null && given.prospect) {
    report.error('INVALID_INPUT', 'Give an account or a prospect, not both.', at(['prospect']));
  }

  const header = { ...given, currency: given.currency ?? account?.currency ?? work.tenant.currency };
  const sameChoice =
    earlier?.header.currency === header.currency &&
    earlier.header.priceBookCode === header.priceBookCode &&
    earlier.header.accountId === header.accountId;
  const books = sameChoice
    ? earlier.catalog.priceBookCodes
    : await chooseBooks(work, header, { account, partnerId }, at);

  let pinned = nothingPinned(books, newBuyer(customerOf(account, header)));
  if (earlier?.header.currency === header.currency && isDeepStrictEqual(earlier.catalog.priceBookCodes, books)) {
    const sameBuyer =
      earlier.header.accountId === header.accountId && isDeepStrictEqual(earlier.header.prospect, header.prospect);
    pinned = { ...earlier.catalog, buyer: sameBuyer ? earlier.catalog.buyer : pinned.buyer };
  } else if (earlier) {
    report.warn(
      'QUOTE_REPRICED',
      'The currency or the price book changed, so every line has its current price.',
      at([]),
    );
  }

  return withPlugins(work, { header, lines, ...(await priceRequest(work, { ...header, lines }, pinned, at)) }, at);
}

async function withPlugins(work: Work, draft: PricedDraft, at: Locator): Promise<PricedDraft> {
  const plugins = await pluginsOf(work, 'NEW_QUOTE');
  if (plugins.length === 0) return draft;
  const { header, catalog, priced } = draft;
  const amended = quoteAsAmended(priced, header, catalog);
  const result = await applyPlugins(work, plugins, { amended, header, customer: catalog.buyer.customer }, at([]));
  return { ...draft, priced: presentOverridden(priced, amended, result) };
}

export function customerOf(account: Account | null, { prospect }: QuoteHeader): Customer | null {
  if (account)
    return pick(account, ['id', 'name', 'email', 'country', 'region', 'externalId', 'taxExempt', 'customFields']);
  return prospect
    ? {
        name: prospect.company,
        email: prospect.email,
        country: prospect.country,
        region: prospect.region,
        taxExempt: false,
      }
    : null;
}

/** Completes the pinned catalog from the caller's, and runs the engine on it. */
export async function priceRequest(
  work: Work,
  request: QuoteRequest,
  pinned: QuoteCatalog,
  at: Locator,
): Promise<{ catalog: QuoteCatalog; priced: PricedQuote }> {
  const catalog = await gatherCatalog(sourceFor(work), request, pinned);
  const { customer, taxRates } = catalog.buyer;
  const { quote, errors, warnings } = priceQuote(request, { ...catalog, taxRates }, { today: work.today, customer });
  // Where the book was refused, every line would only repeat that it has no price.
  const hasBook = pinned.priceBookCodes.length > 0;
  reportPricing(
    work,
    { errors: errors.filter(({ code }) => hasBook || code !== 'PRICEBOOK_ENTRY_MISMATCH'), warnings },
    at,
  );
  if (!quote) throw new Error('Pricing gave neither a quote nor an error.');
  return { catalog, priced: quote };
}

/** Takes over what the engine says, and throws if that or anything earlier is an error. */
export function reportPricing(
  { report, caller }: Work,
  { errors, warnings }: Omit<PricingResult, 'quote'>,
  at: Locator,
): void {
  const seesFormulas = caller.permissions.has('catalog:read');
  for (const { code, message, field } of errors)
    report.error(code, code === 'EXPRESSION_FAILED' && !seesFormulas ? UNPRICEABLE : message, at(field));
  for (const { code, message, field } of warnings) report.warn(code, message, at(field));
  report.throwIfRefused();
}
