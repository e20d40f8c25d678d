import { ID, ObjectType } from 'type-graphql';
import { pick, viewOf } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { CalendarDate, Decimal } from '../graphql/scalars.js';
import { segmentOf, type Subscription } from '../pricing/index.js';
import { Metrics, QuoteLine, Segment } from '../quotes/pricing/figures.js';

const FROM_LINE = [
  'productId',
  'sku',
  'name',
  'description',
  'priceModel',
  'bundled',
  'uom',
  'parameters',
  'offering',
  'tax',
  'includedQuantity',
  'includedPer',
  'trialEndDate',
  'anchorDay',
  'autoRenew',
  'renewalTerm',
  'billingPeriod',
  'billingTiming',
] as const;

@ObjectType({ description: 'One product under a contract. A one-time line has one too.' })
export class ContractSubscription extends viewOf(QuoteLine, FROM_LINE) {
  @Required(() => ID, 'It lasts through every version of the contract.') id!: string;
  @Optional(() => ID, 'The subscription of the bundle that holds it.') parentId!: string | null;
  @Optional(() => ID, 'The line of the quote that it began as.') lineId!: string | null;
  @Required(() => CalendarDate, 'The first day served.') startDate!: string;
  @Optional(() => CalendarDate, 'The first day not served; null for what is evergreen or one-time.')
  endDate!: string | null;
  @Required(() => Boolean, 'Whether it runs without an end.') evergreen!: boolean;
  @Required(() => Boolean, 'Whether it was cancelled, removed or swapped out.') endedEarly!: boolean;
  @Required(() => Decimal, 'Its discretionary discount, as a percentage.') discountPercent!: string;
  @Required(() => Decimal, 'The sum of its segments.') totalPrice!: string;
  @Required(() => Metrics, 'What it is worth.') metrics!: Metrics;
  @Required(() => [Segment], 'Its stretches of one quantity and price, oldest first.') segments!: Segment[];
}

/** What a webhook may say of a subscription. The rest may hold values that stay inside the server. */
export function publicPartOf(subscription: Subscription): ContractSubscription {
  const own = ['id', 'parentId', 'lineId', 'startDate', 'endDate', 'evergreen', 'endedEarly'] as const;
  const shown = pick(subscription, [...FROM_LINE, ...own, 'discountPercent', 'totalPrice', 'metrics']);
  return { ...shown, segments: subscription.segments.map(segmentOf) };
}
