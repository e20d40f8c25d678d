import type { Work } from '../../access/context.js';
import { newBuyer, nothingPinned } from '../../catalog/sources/gather-catalog.js';
import type { ContractSubscription } from '../../contracts/subscription.js';
import { newId } from '../../db/row.js';
import { recordEvent } from '../../events/record-events.js';
import { Report } from '../../graphql/report.js';
import { periodsOf, type IsoDate, type LineRequest, type PriceBasis, type PricedLine } from '../../pricing/index.js';
import { priceRequest } from '../../quotes/pricing/price-draft.js';
import { QuoteContent, StoredQuote } from '../../quotes/stored-quote.js';
import { findSubscriptions, type Subscribed } from './load-usage.js';
import { UsageRepricing } from './usage.js';

const FIELD = ['subscriptionId'];

/** Gives the periods that no run has billed the current price and tags. It returns the first day of those periods. */
export async function repriceUsage(work: Work, subscriptionId: string): Promise<IsoDate> {
  const { store, report } = work;
  await store.lock('billing');
  const found = (await findSubscriptions(work, [subscriptionId])).get(subscriptionId);
  if (!found) throw report.refusal('NOT_FOUND', 'There is no subscription with this ID.', FIELD);
  const { contract, subscription } = found;
  const { sku, priceModel, basis: agreed } = subscription;
  if (priceModel !== 'USAGE' || !agreed)
    throw report.refusal('BUSINESS_LOGIC_ERROR', `${sku} has no usage price of its own.`, FIELD);
  const startDate = firstUnbilledDay(subscription, contract.billedThrough);
  if (startDate === null) throw report.refusal('BUSINESS_LOGIC_ERROR', `Every period of ${sku} is billed.`, FIELD);

  // The discount was negotiated, and is no rule of the catalog.
  const basis = { ...(await currentBasis(work, found, startDate)), discountRate: agreed.discountRate };
  await store.insert(UsageRepricing, [{ id: newId(), subscriptionId, startDate, basis }]);
  await recordEvent(work, 'USAGE_REPRICED', {
    subject: { type: 'Contract', id: contract.id, name: contract.number },
    details: {
      subscriptionId,
      sku,
      startDate,
      priceId: basis.price.id,
      priceTagCodes: basis.tags.map(({ code }) => code),
    },
  });
  return startDate;
}

function firstUnbilledDay(subscription: ContractSubscription, billedThrough: IsoDate | null): IsoDate | null {
  for (const { startDate, endDate } of periodsOf(subscription))
    if (billedThrough === null || endDate > billedThrough) return startDate;
  return null;
}

/** Quotes the subscription's line anew from a day on, inside its bundle if it has one. */
async function currentBasis(
  work: Work,
  { contract, version, subscription }: Subscribed,
  startDate: IsoDate,
): Promise<PriceBasis> {
  const lineage = [subscription];
  for (let parentId = subscription.parentId; parentId !== null; parentId = lineage[0]?.parentId ?? null) {
    lineage.unshift(...version.subscriptions.filter(({ id }) => id === parentId));
  }
  const { header } = await work.rows.existing(StoredQuote, 'id', contract.quoteId);
  const { requestedLines } = await work.rows.existing(QuoteContent, 'quoteId', contract.quoteId);
  const lines = requestedLines.filter(({ id }) => id === lineage[0]?.lineId).map(timeless);

  const { priceBookCodes, buyer } = version.catalog;
  const request = {
    ...timeless(header),
    currency: contract.currency,
    startDate,
    term: '12',
    termUnit: 'MONTH' as const,
    lines,
  };
  const { priced } = await priceRequest(
    { ...work, report: new Report() },
    request,
    nothingPinned(priceBookCodes, newBuyer(buyer.customer)),
    () => FIELD,
  );
  let line: Pick<PricedLine, 'children' | 'basis'> | undefined = { children: priced.lines };
  for (const { sku, lineId } of lineage)
    line = line?.children.find((child) => child.sku === sku && child.id === lineId);
  if (!line?.basis)
    throw work.report.refusal(
      'BUSINESS_LOGIC_ERROR',
      `${subscription.sku} no longer has a usage price of its own.`,
      FIELD,
    );
  return line.basis;
}

/** Without what ties a line or a quote to its first term. */
function timeless<Terms extends LineRequest>(terms: Terms): Terms {
  const cleared = {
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
  return { ...terms, ...cleared, addOns: terms.addOns?.map(timeless) };
}
