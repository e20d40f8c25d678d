import type { Work } from '../../access/context.js';
import { currentCatalog } from '../../contracts/current-catalog.js';
import { groupBy } from '../../db/collections.js';
import { newId } from '../../db/row.js';
import { recordEvent } from '../../events/record-events.js';
import { periodsOf, quoteAgain, requestFor, type IsoDate } from '../../pricing/index.js';
import { totalOf } from '../amounts.js';
import { BilledCharges } from '../runs/billed-charges.js';
import { findSubscription, type Subscribed } from './load-usage.js';
import { UsageRepricing } from './usage.js';

const FIELD = ['subscriptionId'];

/** Gives the periods that no run has billed the current price and tags. It returns the first day of those periods. */
export async function repriceUsage(work: Work, subscriptionId: string): Promise<IsoDate> {
  const { store, report } = work;
  await store.lock('billing');
  const found = await findSubscription(work, subscriptionId);
  const { contract, subscription } = found;
  const { sku, priceModel, bundled } = subscription;
  if (priceModel !== 'USAGE' || bundled)
    throw report.refusal('BUSINESS_LOGIC_ERROR', `${sku} has no usage price of its own.`, FIELD);
  const startDate = await firstUnbilledDay(work, found);
  if (startDate === null) throw report.refusal('BUSINESS_LOGIC_ERROR', `Every period of ${sku} is billed.`, FIELD);

  const catalog = await currentCatalog(work, found, [requestFor(subscription)]);
  const circumstances = { today: work.today, customer: catalog.buyer.customer };
  const basis = quoteAgain(found.version.header, subscription, startDate, catalog, circumstances);
  if (typeof basis === 'string') throw report.refusal('BUSINESS_LOGIC_ERROR', basis, FIELD);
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

/**
 * The start of the first open period after the last one on an invoice. `billedThrough` alone does not tell: a run that
 * is under way has billed beyond it, and a cancelled invoice opens a period before it.
 */
async function firstUnbilledDay({ store }: Work, { contract, subscription }: Subscribed): Promise<IsoDate | null> {
  const { id: contractId, billedThrough, currency } = contract;
  const charges = (await store.find(BilledCharges, { contractId }))
    .flatMap((row) => row.charges)
    .filter(({ subscriptionId, kind }) => subscriptionId === subscription.id && kind === 'USAGE');
  const byPeriod = groupBy(charges, ({ startDate }) => startDate);
  const standing = [...byPeriod].filter(([, own]) => totalOf(own, 'amount', currency) !== 0n);
  for (const { startDate, endDate } of periodsOf(subscription)) {
    const isOpen = billedThrough === null || endDate > billedThrough || byPeriod.has(startDate);
    if (isOpen && standing.every(([start]) => start < startDate)) return startDate;
  }
  return null;
}
