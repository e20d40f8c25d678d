import type { Relationship } from '../model/relationships.js';
import type { DecimalString } from '../model/values.js';
import { allocate } from '../money/allocate.js';
import { formatMoney, fromMoney, toMoney, type Money } from '../money/money.js';
import { exact, HUNDRED, ratio, sum, ZERO, type Exact } from '../numbers/exact.js';
import type { Report } from '../report.js';
import { sumsOf, type SubtotalledLine } from '../subtotal-line.js';
import type { Change } from '../waterfall/change.js';
import { priceSegment } from '../waterfall/price-segment.js';
import type { Slice } from '../waterfall/slice.js';
import { note } from './note.js';

const YEAR = ratio(12);

/** A charge made once has no term to prorate by, so it counts as a year. */
const monthsOf = ({ time }: Slice): Exact => time?.months ?? YEAR;

/** The minimum and the maximum over the line's term. They hold in their own currency only. */
function boundsOf(
  { resolved }: SubtotalledLine,
  share: Relationship,
  currency: string,
): { least: Exact | null; most: Exact | null } {
  const years = sum(resolved.slices.map(monthsOf)).div(YEAR);
  const prorated = (perYear?: DecimalString | null): Exact | null =>
    perYear == null || (share.currency ?? currency) !== currency ? null : exact(perYear).mul(years);
  return { least: prorated(share.minPerYear), most: prorated(share.maxPerYear) };
}

/** Segments round by themselves, so several get whole minor units, or their sum could miss the minimum by a cent. */
function splitByMonths(amount: Exact, slices: readonly Slice[], currency: string): Exact[] {
  if (slices.length === 1) return [amount];
  const months = slices.map(monthsOf);
  const common = [...new Set(months.map(({ d }) => d))].reduce((product, d) => product * d);
  const weights = months.map(({ n, d }) => (n * common) / d);
  return allocate(toMoney(amount, currency), weights).map((part) => fromMoney(part, currency));
}

/** Gives the line its list total: the percentage of its targets' total, held between the minimum and the maximum. */
export function priceShare(
  line: SubtotalledLine,
  share: Relationship,
  targetTotal: Money,
  currency: string,
  report: Report,
): void {
  const { slices, price, tags, product } = line.resolved;
  if (price === null) return;
  const { least, most } = boundsOf(line, share, currency);
  const percentage = fromMoney(targetTotal, currency)
    .mul(exact(share.percent ?? '0'))
    .div(HUNDRED);

  const total = least?.gt(percentage) ? least : most?.lt(percentage) ? most : percentage;
  if (!least && !most && (share.minPerYear ?? share.maxPerYear) != null) {
    const message = `The minimum and maximum of ${product.sku} are in ${share.currency}, so they do not apply to this quote.`;
    report.messages.push({ ...note(line, share, 'BOUNDS_NOT_APPLIED', message), level: 'WARNING' });
  }

  const rule = { id: share.id, code: share.code, tier: null };
  const row = (description: string, amount: Exact): Change => {
    return { stage: 'LIST', description, rule, quantity: null, unitPrice: null, amount };
  };
  const bound =
    total === least
      ? `Raised to the minimum of ${share.minPerYear} a year`
      : `Held to the maximum of ${share.maxPerYear} a year`;
  const [percentages, totals] = [splitByMonths(percentage, slices, currency), splitByMonths(total, slices, currency)];
  const segments = slices.map((slice, i) => {
    const part = percentages[i] ?? ZERO;
    const charges = [row(`${share.percent}% of ${formatMoney(targetTotal, currency)}`, part)];
    if (total !== percentage) charges.push(row(bound, (totals[i] ?? ZERO).sub(part)));
    return priceSegment(slice, price, tags, currency, { charges, multipliers: [] });
  });
  Object.assign(line, sumsOf(segments));
}

/** Notes a total below what the relationship gives, or above its maximum. In between, the seller is free. */
export function checkShare(
  line: SubtotalledLine,
  share: Relationship,
  total: Money,
  currency: string,
  report: Report,
): void {
  const print = (amount: Money): string => formatMoney(amount, currency);
  const costs = `${line.resolved.product.sku} costs ${print(total)}`;
  const { most } = boundsOf(line, share, currency);
  if (total < line.listTotal) {
    const message = `${costs}, which is below the ${print(line.listTotal)} that its relationship gives.`;
    report.messages.push(note(line, share, 'PRICE_BELOW_RELATIONSHIP', message));
  } else if (most && total > line.listTotal && total > toMoney(most, currency)) {
    const message = `${costs}, which is above its maximum of ${print(toMoney(most, currency))} for this term.`;
    report.messages.push(note(line, share, 'PRICE_ABOVE_MAXIMUM', message));
  }
}
