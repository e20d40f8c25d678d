import { ID, ObjectType } from 'type-graphql';
import type { QuoteCatalog } from '../catalog/sources/gather-catalog.js';
import { findRate } from '../catalog/sources/rate-inputs.js';
import { newId } from '../db/row.js';
import { pick, viewOf } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { CalendarDate, Decimal } from '../graphql/scalars.js';
import type { PricedLine, Product } from '../pricing/index.js';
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
  'trialEndDate',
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
  /** These stay inside the server. */
  basis?: PricedLine['basis'];
  taxation!: Pick<Product, 'taxCode' | 'taxMode'>;
  scopeSkus?: readonly string[];
}

/** A subscription for each line, each bundle before its children. */
export function subscriptionsOf(
  lines: readonly PricedLine[],
  catalog: QuoteCatalog,
  parentId: string | null = null,
): ContractSubscription[] {
  return lines.flatMap((line) => {
    const figures = pick(line, [
      'startDate',
      'endDate',
      'evergreen',
      'termUnit',
      'discountPercent',
      'totalPrice',
      'metrics',
      'basis',
    ]);
    const { taxCode, taxMode } = catalog.products.find(({ sku }) => sku === line.sku) ?? {};
    const scopeSkus =
      line.priceModel === 'MINIMUM_COMMIT' && line.offering
        ? findRate(catalog.rates, line.offering)?.scopeSkus
        : undefined;
    const subscription = {
      ...pick(line, FROM_LINE),
      ...figures,
      taxation: { taxCode, taxMode },
      scopeSkus,
      id: newId(),
      parentId,
      lineId: line.id,
    };
    return [subscription, ...subscriptionsOf(line.children, catalog, subscription.id)];
  });
}

/** What a webhook may say of a subscription. */
export function publicPartOf({ basis: _basis, taxation: _taxation, ...shown }: ContractSubscription): object {
  return shown;
}
