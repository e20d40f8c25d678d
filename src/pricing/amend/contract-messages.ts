import type { Amended } from '../model/changes.js';
import type { ContractState, Subscription } from '../model/contract.js';
import type { QuoteMessage } from '../model/relationships.js';
import type { IsoDate } from '../model/values.js';
import { formatMoney } from '../money/money.js';
import { errorsFirst } from '../present/present-quote.js';
import { companyFault } from '../relationships/company-fault.js';
import { noteOn } from '../relationships/note.js';
import { Scopes } from './scopes.js';
import { totalOf } from './settle.js';

/** The relationships that an amendment breaks. What was amiss before it is not held against it. */
export function amendmentMessages({ before, after, effectiveDate }: Amended): QuoteMessage[] {
  const keyOf = ({ lineId, code, relationshipCode }: QuoteMessage): string => `${lineId} ${code} ${relationshipCode}`;
  const known = new Set(companyMessages(before, effectiveDate).map(keyOf));
  return errorsFirst([
    ...companyMessages(after, effectiveDate).filter((message) => !known.has(keyOf(message))),
    ...after.subscriptions.flatMap((subscription) => shareMessages(subscription, after.currency)),
  ]);
}

function companyMessages({ subscriptions }: ContractState, date: IsoDate): QuoteMessage[] {
  const live = subscriptions.filter(({ endedEarly, endDate }) => !endedEarly && (endDate === null || endDate > date));
  const scopes = new Scopes(live, subscriptions);
  return live.flatMap((subscription) =>
    subscription.relationships.flatMap((relationship) => {
      if (relationship.type === 'PERCENT_OF_TOTAL') return [];
      const other = scopes.targetsOf(subscription, relationship).find((each) => each !== subscription);
      const fault = companyFault(relationship, subscription.sku, other?.sku);
      return fault ? [noteOn(subscription, relationship, fault)] : [];
    }),
  );
}

function shareMessages(subscription: Subscription, currency: string): QuoteMessage[] {
  const priced = subscription.segments.filter(({ isNew, basis }) => isNew && basis?.share && !basis.pluginDiscount);
  const relationship = priced[0]?.basis?.share?.relationship;
  const [total, listTotal] = [totalOf(priced, 'totalPrice', currency), totalOf(priced, 'listTotalPrice', currency)];
  if (!relationship || total >= listTotal) return [];
  const message = `${subscription.sku} costs ${formatMoney(total, currency)} from ${priced[0]?.startDate}, which is below the ${formatMoney(listTotal, currency)} that its relationship gives.`;
  return [noteOn(subscription, relationship, { code: 'PRICE_BELOW_RELATIONSHIP', message })];
}
