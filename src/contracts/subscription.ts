import { ID, ObjectType } from 'type-graphql';
import { newId } from '../db/row.js';
import { pick, viewOf } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { CalendarDate, Decimal } from '../graphql/scalars.js';
import type { PricedLine } from '../pricing/index.js';
import { Metrics, QuoteLine } from '../quotes/pricing/figures.js';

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
  'anchorDay',
  'autoRenew',
  'renewalTerm',
  'billingPeriod',
  'billingTiming',
  'segments',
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
  @Required(() => Decimal, 'Its discretionary discount, as a percentage.') discountPercent!: string;
  @Required(() => Decimal, 'The sum of its segments.') totalPrice!: string;
  @Required(() => Metrics, 'What it is worth.') metrics!: Metrics;
  termUnit!: PricedLine['termUnit'];
}

/** A subscription for each line, each bundle before its children. */
export function subscriptionsOf(lines: readonly PricedLine[], parentId: string | null = null): ContractSubscription[] {
  return lines.flatMap((line) => {
    const figures = pick(line, [
      'startDate',
      'endDate',
      'evergreen',
      'termUnit',
      'discountPercent',
      'totalPrice',
      'metrics',
    ]);
    const subscription = { ...pick(line, FROM_LINE), ...figures, id: newId(), parentId, lineId: line.id };
    return [subscription, ...subscriptionsOf(line.children, subscription.id)];
  });
}
