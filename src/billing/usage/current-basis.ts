import type { Work } from '../../access/context.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import type { ContractSubscription } from '../../contracts/subscription.js';
import { Report } from '../../graphql/report.js';
import type { IsoDate, LineRequest, Path, PriceBasis } from '../../pricing/index.js';
import { flattenPriced, settleIds } from '../../quotes/drafts/line-ids.js';
import { priceDraft } from '../../quotes/pricing/price-draft.js';
import { QuoteContent, StoredQuote } from '../../quotes/stored-quote.js';
import type { Subscribed } from './load-usage.js';

/** What ties a line to its first term. */
const FIRST_TERM = {
  startDate: null,
  endDate: null,
  term: null,
  evergreen: false,
  autoRenew: false,
  renewalTerm: null,
  ramp: null,
  freeTrial: null,
  discountAmount: null,
  priceOverride: null,
  overriddenSubtotal: null,
};

/**
 * Quotes the subscription's line anew from a day on, inside its bundle if it has one, for the account as it is today.
 * The quote keeps its own dates, which a formula may read.
 */
export async function currentBasis(
  work: Work,
  { contract, version, subscription }: Subscribed,
  startDate: IsoDate,
  field: Path,
): Promise<PriceBasis> {
  const { quoteId, accountId, currency, partnerId } = contract;
  const { header } = await work.rows.existing(StoredQuote, 'id', quoteId);
  const { requestedLines } = await work.rows.existing(QuoteContent, 'quoteId', quoteId);
  const draft = {
    header: { ...header, accountId, prospect: null, currency, discountAmount: null },
    lines: requestedLines
      .filter(({ id }) => id === topOf(subscription, version.subscriptions).lineId)
      .map((line) => ({ ...askedAnew(line, subscription), startDate, term: '12', termUnit: 'MONTH' as const })),
  };
  const { priced } = await priceDraft({ ...work, report: new Report() }, draft, { at: () => field, partnerId });

  const requestedIds = new Set(flattenLines(draft.lines).map(({ id }) => id));
  const lines = flattenPriced(priced.lines.map((top) => settleIds(top, requestedIds)));
  const line = lines.find(({ id }) => id === subscription.lineId);
  if (line?.basis && line.uom === subscription.uom) return line.basis;
  const message = `${subscription.sku} no longer has a usage price of its own in ${subscription.uom}.`;
  throw work.report.refusal('BUSINESS_LOGIC_ERROR', message, field);
}

function topOf(subscription: ContractSubscription, all: readonly ContractSubscription[]): ContractSubscription {
  const parent = all.find(({ id }) => id === subscription.parentId);
  return parent ? topOf(parent, all) : subscription;
}

/** The price is chosen again, but in the unit that the events are counted in. */
function askedAnew(line: LineRequest, subscription: ContractSubscription): LineRequest {
  const { lineId, sku, uom, basis } = subscription;
  const attributes = line.priceId == null ? line.attributes : basis?.price.attributes;
  return {
    ...line,
    ...FIRST_TERM,
    ...(line.id === lineId && { sku, uom, attributes, priceId: null }),
    addOns: line.addOns?.map((addOn) => askedAnew(addOn, subscription)),
  };
}
