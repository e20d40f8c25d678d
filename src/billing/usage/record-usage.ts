import { isDeepStrictEqual } from 'node:util';
import { ID, InputType } from 'type-graphql';
import { dayIn, type Work } from '../../access/context.js';
import { Product } from '../../catalog/products/product.js';
import { indexBy, pluck } from '../../db/collections.js';
import { newId, type Unscoped } from '../../db/row.js';
import { recordEvent } from '../../events/record-events.js';
import { Optional, Required } from '../../graphql/fields.js';
import { KEY, rule } from '../../graphql/input-rules.js';
import { DateTime, Decimal, Json } from '../../graphql/scalars.js';
import {
  accumulate,
  compareDecimals,
  exact,
  formatDecimal,
  measureEvent,
  type Exact,
  type FieldValues,
  type IsoDate,
  type Path,
} from '../../pricing/index.js';
import { checkHorizon, horizonOf } from '../horizon.js';
import { usageTermsOf, type UsageTerms } from './usage-terms.js';
import { UsageEvent, UsageTotal } from './usage.js';

export const MAX_PROPERTIES = 50;

const NOT_NEGATIVE = rule<string>(
  (value) => !value.startsWith('-'),
  () => 'Usage cannot be negative.',
);

@InputType({ description: 'Something that a customer used.' })
export class UsageEventInput {
  @Required(() => String, 'Your own ID for it. Within a subscription, an ID counts once.', KEY) id!: string;
  @Required(() => ID, 'The usage subscription.') subscriptionId!: string;
  @Required(() => Decimal, "How much, in the subscription's unit.", NOT_NEGATIVE) quantity!: string;
  @Required(() => DateTime, "When. Its day in the tenant's time zone decides the billing period.") occurredAt!: string;
  @Optional(() => Json, 'Text, numbers and booleans by name, for meters to filter on.') properties?: unknown;
}

interface Checked {
  event: Unscoped<UsageEvent>;
  subscription: UsageTerms;
  day: IsoDate;
  index: number;
}

/** Counts a batch whole or not at all, so that a sender can always repeat it. */
export async function recordUsage(work: Work, events: readonly UsageEventInput[]): Promise<void> {
  const { store, report } = work;
  // An amendment takes this lock too, so a subscription cannot end between the check and the write.
  await store.lock('usage');
  const checked = check(work, events, await usageTermsOf(store, pluck(events, 'subscriptionId')));
  report.throwIfRefused();

  const fresh = await unseen(work, checked);
  if (fresh.length === 0) return;
  await store.insert(UsageEvent, pluck(fresh, 'event'));
  await addToTotals(work, fresh);
  const subscriptionIds = [...new Set(fresh.map(({ subscription }) => subscription.id))];
  await recordEvent(work, 'USAGE_RECORDED', {
    subject: { type: 'UsageBatch', id: newId(), name: `${fresh.length} of ${events.length} events` },
    details: { recorded: fresh.length, repeated: events.length - fresh.length, subscriptions: subscriptionIds.length },
    data: { subscriptionIds },
  });
}

function check(
  work: Work,
  events: readonly UsageEventInput[],
  subscriptions: ReadonlyMap<string, UsageTerms>,
): Checked[] {
  const { report, now: recordedAt } = work;
  const [dayOf, horizon] = [daysIn(work.tenant.timeZone), horizonOf(work.today)];
  return events.flatMap(({ id, subscriptionId, quantity, occurredAt, properties }, index) => {
    const at = (name: string): Path => ['events', index, name];
    const subscription = subscriptions.get(subscriptionId);
    const values = properties ?? {};
    if (!isFlat(values))
      report.error(
        'INVALID_INPUT',
        `Give an object of at most ${MAX_PROPERTIES} short texts, numbers and booleans.`,
        at('properties'),
      );
    if (!subscription) report.error('INVALID_INPUT', 'There is no subscription with this ID.', at('subscriptionId'));
    if (!subscription || !isFlat(values)) return [];

    const { sku, priceModel, startDate, endDate } = subscription;
    const day = dayOf(occurredAt);
    if (priceModel !== 'USAGE')
      report.error('BUSINESS_LOGIC_ERROR', `${sku} is not a usage product.`, at('subscriptionId'));
    else if (day < startDate)
      report.error(
        'BUSINESS_LOGIC_ERROR',
        `${day} is before the subscription starts, on ${startDate}.`,
        at('occurredAt'),
      );
    else if (endDate !== null && day >= endDate)
      report.error('BUSINESS_LOGIC_ERROR', `The subscription is not served from ${endDate} on.`, at('occurredAt'));
    else if (day > horizon) checkHorizon(work, day, at('occurredAt'));
    return [
      {
        event: {
          id: `${subscriptionId} ${id}`,
          subscriptionId,
          quantity,
          occurredAt,
          properties: { ...values },
          recordedAt,
        },
        subscription,
        day,
        index,
      },
    ];
  });
}

function isFlat(properties: unknown): properties is FieldValues {
  if (typeof properties !== 'object' || properties === null || Array.isArray(properties)) return false;
  const entries = Object.entries(properties);
  return (
    entries.length <= MAX_PROPERTIES &&
    entries.every(
      ([name, value]) =>
        name.length <= 64 && (value === null || typeof value !== 'object') && String(value).length <= 255,
    )
  );
}

/** Time zones are slow to look up, and no day starts inside a minute. */
function daysIn(timeZone: string): (instant: string) => IsoDate {
  const days = new Map<string, IsoDate>();
  return (instant) => {
    const minute = instant.slice(0, 16);
    const day = days.get(minute) ?? dayIn(timeZone, new Date(instant));
    days.set(minute, day);
    return day;
  };
}

async function unseen({ store, report }: Work, checked: readonly Checked[]): Promise<Checked[]> {
  const ids = checked.map(({ event }) => event.id);
  const repeated = pluck(await store.pick(UsageEvent, ids, ['id']), 'id');
  const seen = indexBy<Unscoped<UsageEvent>, string>(await store.findIn(UsageEvent, 'id', repeated), ({ id }) => id);
  return checked.filter(({ event, index }) => {
    const first = seen.get(event.id);
    if (!first) seen.set(event.id, event);
    else if (
      compareDecimals(first.quantity, event.quantity) !== 0 ||
      first.occurredAt !== event.occurredAt ||
      !isDeepStrictEqual(first.properties, event.properties)
    ) {
      report.warn(
        'EVENT_ID_REUSED',
        'An event with this ID and other values was counted before, and this one is not.',
        ['events', index, 'id'],
      );
    }
    return !first;
  });
}

async function addToTotals({ store, catalog }: Work, fresh: readonly Checked[]): Promise<void> {
  const products = indexBy(
    await catalog.many(
      Product,
      'sku',
      fresh.map(({ subscription }) => subscription.sku),
    ),
    ({ sku }) => sku,
  );
  const totals = new Map<string, Omit<Unscoped<UsageTotal>, 'quantity'> & { quantity: Exact }>();
  for (const { event, subscription, day } of fresh) {
    for (const { meter, aggregation, quantity } of measureEvent(
      products.get(subscription.sku)?.meters ?? [],
      event.quantity,
      event.properties,
    )) {
      // The day comes first, which keeps the rows of a batch close together in the index.
      const id = `${day} ${subscription.id} ${aggregation} ${meter}`;
      const total = totals.get(id);
      if (total) total.quantity = accumulate(aggregation, total.quantity, quantity);
      else totals.set(id, { id, subscriptionId: subscription.id, day, aggregation, meter, quantity });
    }
  }
  const stored = indexBy(await store.pick(UsageTotal, totals.keys(), ['id', 'quantity']), ({ id }) => id);
  await store.save(
    UsageTotal,
    [...totals.values()].map((total) => ({
      ...total,
      quantity: formatDecimal(
        accumulate(total.aggregation, exact(stored.get(total.id)?.quantity ?? '0'), total.quantity),
      ),
    })),
  );
}
