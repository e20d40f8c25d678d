import type { Discount } from '../discounts/discount.js';
import type { AppliedPriceTag, DiscountSource, Rule, WaterfallStep } from '../model/priced.js';
import type { DecimalString } from '../model/values.js';
import { formatMoney, sumMoney } from '../money/money.js';
import type { SubtotalledLine } from '../subtotal-line.js';
import type { Row } from '../waterfall/running-total.js';

const DISCOUNT_NAMES: Readonly<Record<DiscountSource, string>> = {
  LINE: 'Line discount',
  BUNDLE: 'Bundle discount',
  QUOTE: 'Quote discount',
  OVERRIDE: 'Price override',
};

/** The rows of each segment in turn, with a running total over the whole line. */
export function systemSteps({ segments }: SubtotalledLine, currency: string): WaterfallStep[] {
  const steps: WaterfallStep[] = [];
  let runningTotal = 0n;
  for (const { slice, rows } of segments) {
    for (const { change, amount } of rows) {
      runningTotal += amount;
      steps.push({
        stage: change.stage,
        description: change.description,
        rule: change.rule,
        quantity: change.quantity,
        unitPrice: change.unitPrice,
        segmentStartDate: slice.startDate,
        amount: formatMoney(amount, currency),
        runningTotal: formatMoney(runningTotal, currency),
      });
    }
  }
  return steps;
}

export function discountStep(
  { subtotal }: SubtotalledLine,
  { source, amount, isAmount }: Discount,
  percent: DecimalString,
  currency: string,
): WaterfallStep {
  let working = `${percent}% off`;
  if (source === 'OVERRIDE') working = `set to ${formatMoney(subtotal - amount, currency)}`;
  else if (isAmount) working = source === 'QUOTE' ? "this line's share of the amount" : 'a fixed amount';
  return {
    stage: 'DISCRETIONARY',
    description: `${DISCOUNT_NAMES[source]}: ${working}`,
    rule: null,
    quantity: null,
    unitPrice: null,
    segmentStartDate: null,
    amount: formatMoney(-amount, currency),
    runningTotal: formatMoney(subtotal - amount, currency),
  };
}

/** The tags that have a row, in the order they ran. */
export function appliedPriceTags(line: SubtotalledLine, currency: string): AppliedPriceTag[] {
  const applied: AppliedPriceTag[] = [];
  for (const { id, code, name, kind, mode } of line.resolved.tags) {
    const amounts: bigint[] = [];
    for (const { rows } of line.segments) {
      for (const { change, amount } of rows)
        if (change.stage !== 'LIST' && change.rule?.code === code) amounts.push(amount);
    }
    if (amounts.length === 0) continue;
    applied.push({ id, code, name, kind, mode, amount: formatMoney(sumMoney(amounts), currency) });
  }
  return applied;
}

const PRECEDENCE: readonly ((row: Row) => boolean)[] = [
  ({ change, amount }) => change.stage === 'DISCOUNT_TAG' && amount !== 0n,
  ({ change }) => change.stage === 'PRICE_TAG',
  ({ change }) => change.stage === 'LIST',
];

/** The first discount tag that changed the price, else the price tag, else the price, at the highest tier it reached. */
export function selectedRule({ segments }: Pick<SubtotalledLine, 'segments'>): Rule | null {
  for (const selects of PRECEDENCE) {
    for (const { rows } of segments) {
      const first = rows.find(selects)?.change;
      if (first === undefined) continue;
      const last = rows.findLast(({ change }) => change.stage === first.stage && change.rule?.id === first.rule?.id);
      return last?.change.rule ?? null;
    }
  }
  return null;
}
