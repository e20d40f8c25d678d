import type { Work } from '../../access/context.js';
import { gatherCatalog, newBuyer, nothingPinned } from '../../catalog/sources/gather-catalog.js';
import { newId } from '../../db/row.js';
import { recordEvent } from '../../events/record-events.js';
import {
  periodsOf,
  quoteAgain,
  requestFor,
  type IsoDate,
  type PriceBasis,
  type Subscription,
} from '../../pricing/index.js';
import { sourceFor } from '../../quotes/pricing/price-draft.js';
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
  const { sku, priceModel, bundled } = subscription;
  if (priceModel !== 'USAGE' || bundled)
    throw report.refusal('BUSINESS_LOGIC_ERROR', `${sku} has no usage price of its own.`, FIELD);
  const startDate = firstUnbilledDay(subscription, contract.billedThrough);
  if (startDate === null) throw report.refusal('BUSINESS_LOGIC_ERROR', `Every period of ${sku} is billed.`, FIELD);

  const basis = await currentBasis(work, found, startDate);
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

function firstUnbilledDay(subscription: Subscription, billedThrough: IsoDate | null): IsoDate | null {
  for (const { startDate, endDate } of periodsOf(subscription))
    if (billedThrough === null || endDate > billedThrough) return startDate;
  return null;
}

async function currentBasis(
  work: Work,
  { version, subscription }: Subscribed,
  startDate: IsoDate,
): Promise<PriceBasis> {
  const {
    header,
    catalog: {
      priceBookCodes,
      buyer: { customer },
    },
  } = version;
  const catalog = await gatherCatalog(
    sourceFor(work),
    { currency: header.currency, lines: [requestFor(subscription)] },
    nothingPinned(priceBookCodes, newBuyer(customer)),
  );
  const found = quoteAgain(header, subscription, startDate, catalog, { today: work.today, customer });
  if (typeof found === 'string') throw work.report.refusal('BUSINESS_LOGIC_ERROR', found, FIELD);
  return found;
}
