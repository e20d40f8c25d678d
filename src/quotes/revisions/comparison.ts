import { ObjectType } from 'type-graphql';
import { indexBy } from '../../db/collections.js';
import { pick } from '../../graphql/derived-types.js';
import { differences, FieldChange } from '../../graphql/field-change.js';
import { Optional, Required } from '../../graphql/fields.js';
import { plain } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';
import {
  exact,
  formatAmount,
  type ChangeState,
  type Metrics as Figures,
  type PricedLine,
} from '../../pricing/index.js';
import { flattenPriced } from '../drafts/line-ids.js';
import type { QuoteHeader } from '../pricing/draft.js';
import { ChangeStateEnum, Metrics, QuoteLine } from '../pricing/figures.js';
import type { QuoteSummary } from '../stored-quote.js';

@ObjectType({ description: 'One line in two revisions.' })
class LineComparison {
  @Required(() => ChangeStateEnum, 'What happened to it.') changeState!: ChangeState;
  @Required(() => String, 'Its SKU.') sku!: string;
  @Optional(() => QuoteLine, 'As it was; null if it was added.') before!: PricedLine | null;
  @Optional(() => QuoteLine, 'As it became; null if it was removed.') after!: PricedLine | null;
  @Required(() => [FieldChange], 'For an updated line, the fields that differ.') changes!: FieldChange[];
}

@ObjectType({ description: 'How two revisions of a quote differ.' })
export class QuoteComparison {
  @Required(() => [FieldChange], 'The fields of the header, and the totals, that differ.') changes!: FieldChange[];
  @Required(() => [LineComparison], 'Every line of either, children too. Removed ones come last.')
  lines!: LineComparison[];
  @Optional(() => Decimal, 'The newer total price less the older. Null where their currencies differ.')
  totalPriceDelta!: string | null;
  @Optional(() => Metrics, 'The newer metrics less the older. Null where their currencies differ.')
  delta!: Figures | null;
}

export interface Snapshot {
  header: QuoteHeader;
  summary: QuoteSummary;
  lines: PricedLine[];
}

const TOTALS = ['listTotalPrice', 'subtotal', 'totalPrice', 'taxAmount', 'totalAmount'];

const LINE_FIELDS = [
  'name',
  'description',
  'quantity',
  'uom',
  'attributes',
  'parameters',
  'includedQuantity',
  'includedPer',
  'trialEndDate',
  'startDate',
  'endDate',
  'evergreen',
  'autoRenew',
  'renewalTerm',
  'billingPeriod',
  'billingTiming',
  'listUnitPrice',
  'discountPercent',
  'discountAmount',
  'ramp',
  'usageRates',
  'priceTags',
  ...TOTALS,
];

function comparable(line: PricedLine): object {
  const ramp = line.segments.slice(1).map(({ startDate, quantity }) => ({ startDate, quantity }));
  // A usage line's totals are zero whatever its rates are.
  const price = line.priceModel === 'USAGE' ? line.basis?.price : undefined;
  const usageRates = price && plain(pick(price, ['method', 'listPrice', 'packageSize', 'tiers', 'adjustments']));
  return { ...line, ramp, usageRates, priceTags: line.appliedPriceTags.map(({ code }) => code) };
}

/** Lines keep their IDs through edits, which is how they are paired. */
export function compare(older: Snapshot, newer: Snapshot): QuoteComparison {
  const earlier = indexBy(flattenPriced(older.lines), ({ id }) => id);
  const lines = flattenPriced(newer.lines).map((after): LineComparison => {
    const before = earlier.get(after.id) ?? null;
    earlier.delete(after.id);
    if (!before) return { changeState: 'ADDED', sku: after.sku, before, after, changes: [] };
    const changes = differences(comparable(before), comparable(after), LINE_FIELDS);
    return { changeState: changes.length > 0 ? 'UPDATED' : 'NO_CHANGE', sku: after.sku, before, after, changes };
  });
  for (const before of earlier.values())
    lines.push({ changeState: 'REMOVED', sku: before.sku, before, after: null, changes: [] });

  const changes = [...differences(older.header, newer.header), ...differences(older.summary, newer.summary, TOTALS)];
  const { currency } = newer.summary;
  if (older.summary.currency !== currency) return { changes, lines, totalPriceDelta: null, delta: null };
  const totalPriceDelta = less(newer.summary.totalPrice, older.summary.totalPrice, currency);
  return {
    changes,
    lines,
    totalPriceDelta,
    delta: metricsDelta(older.summary.metrics, newer.summary.metrics, currency),
  };
}

function less(amount: string, other: string, currency: string): string {
  return formatAmount(exact(amount).sub(exact(other)), currency);
}

export function metricsDelta(older: Figures, newer: Figures, currency: string): Figures {
  return {
    mrr: less(newer.mrr, older.mrr, currency),
    arr: less(newer.arr, older.arr, currency),
    acv: less(newer.acv, older.acv, currency),
    tcv: newer.tcv === null || older.tcv === null ? null : less(newer.tcv, older.tcv, currency),
  };
}

/** A comparison as the audit trail keeps it, with each line's changes under its SKU. */
export function flatChanges({ changes, lines }: QuoteComparison): FieldChange[] {
  const brief = (line: PricedLine | null): object | null =>
    line && { quantity: line.quantity, totalPrice: line.totalPrice };
  return [
    ...changes,
    ...lines.flatMap(({ sku, before, after, changes: own }) =>
      before && after
        ? own.map((change) => ({ ...change, name: `lines.${sku}.${change.name}` }))
        : [{ name: `lines.${sku}`, before: brief(before), after: brief(after) }],
    ),
  ];
}
