import { SUBJECTS } from '../expressions/expression.js';
import { readerOf, toValue } from '../formulas/subjects.js';
import { workOut } from '../formulas/work-out.js';
import type { PriceBasis, Revision } from '../model/priced.js';
import type { Money } from '../money/money.js';
import { exact, HUNDRED, ONE, type Exact } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import { divideRounded, formatDecimal } from '../numbers/rounding.js';
import { shareCharges } from '../relationships/price-share.js';
import { offOrMore, type Change } from './change.js';
import { priceSegment, type PricedSegment } from './price-segment.js';
import type { Slice } from './slice.js';

/** A slice taken through the whole waterfall. Its rows end with the discount. */
export interface WorkedSlice extends PricedSegment {
  exactTotal: Exact;
  total: Money;
}

const NO_RULE = { rule: null, quantity: null, unitPrice: null };

/** Prices a slice as a line's pinned inputs say. It throws an `ExpressionError` where a formula fails. */
export function priceByBasis(basis: PriceBasis, given: Slice, currency: string): WorkedSlice {
  const { price, tags, share, revisions = [], pluginDiscount } = basis;
  const slice = workedOut(basis, given);
  const list = share && { charges: shareCharges(share, slice, currency), multipliers: [] };
  const finishing = revisions.map((revision) => revise(revision, slice));
  const segment = priceSegment(slice, price, tags, currency, list, finishing);

  const rate = fromFraction(pluginDiscount?.rate ?? basis.discountRate);
  const discount = divideRounded(segment.subtotal * rate.s * rate.n, rate.d);
  const change: Change = {
    ...NO_RULE,
    stage: pluginDiscount ? 'PLUGIN' : 'DISCRETIONARY',
    description: `${pluginDiscount ? `Plugin ${pluginDiscount.by}` : 'Agreed discount'}: ${offOrMore(rate.mul(HUNDRED), '%')}`,
  };
  return {
    ...segment,
    rows: discount === 0n ? segment.rows : [...segment.rows, { change, amount: -discount }],
    exactTotal: segment.exactSubtotal.mul(ONE.sub(rate)),
    total: segment.subtotal - discount,
  };
}

function workedOut({ price, tags, values, share }: PriceBasis, slice: Slice): Slice {
  const read = readerOf(values);
  const subjects = Object.fromEntries(
    SUBJECTS.map((subject) => [subject, (name: string) => read(`${subject}.${name}`)]),
  );
  const names = new Map(Object.entries(values).map(([name, json]) => [name, toValue(json)]));
  names.set('quantity', slice.quantity).set('base_price', toValue(price.listPrice));
  const run = (source: string): Exact => workOut(source, names, subjects);
  return {
    ...slice,
    formulaPrice: price.formula == null || share ? undefined : run(price.formula),
    measures: new Map(
      tags.flatMap(({ id, tierExpression }) => (tierExpression == null ? [] : [[id, run(tierExpression)] as const])),
    ),
  };
}

function revise(revision: Revision, { quantity, periods }: Slice): Change {
  if ('upliftPercent' in revision) {
    const description = `Renewal uplift: ${revision.upliftPercent}%`;
    return { ...NO_RULE, stage: 'UPLIFT', description, ofTotal: exact(revision.upliftPercent).div(HUNDRED) };
  }
  const each = fromFraction(revision.netUnitPrice);
  return {
    ...NO_RULE,
    stage: 'PLUGIN',
    description: `Plugin ${revision.by}: ${formatDecimal(each)} each`,
    ofTotal: ONE.neg(),
    amount: each.mul(quantity).mul(periods),
  };
}
