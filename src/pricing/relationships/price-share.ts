import type { PriceBasis } from '../model/priced.js';
import type { Relationship } from '../model/relationships.js';
import type { DecimalString } from '../model/values.js';
import { allocate } from '../money/allocate.js';
import { formatAmount, formatMoney, fromMoney, toMoney, type Money } from '../money/money.js';
import { exact, HUNDRED, ratio, sum, ZERO, type Exact } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import type { Report } from '../report.js';
import { sumsOf, type SubtotalledLine } from '../subtotal-line.js';
import type { Change } from '../waterfall/change.js';
import { priceSegment } from '../waterfall/price-segment.js';
import type { Slice } from '../waterfall/slice.js';
import { note } from './note.js';

const YEAR = ratio(12);

/** A charge made once has no term to prorate by, so it counts as a year. */
export const monthsOf = ({ time }: Slice): Exact => time?.months ?? YEAR;

/** The minimum and the maximum over the line's term. They hold in their own currency only. */
function boundsOf(
  slices: readonly Slice[],
  share: Relationship,
  currency: string,
): { least: Exact | null; most: Exact | null } {
  const years = sum(slices.map(monthsOf)).div(YEAR);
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
  const { least, most } = boundsOf(slices, share, currency);
  const percentage = fromMoney(targetTotal, currency)
    .mul(exact(share.percent ?? '0'))
    .div(HUNDRED);

  const total = held(percentage, least, most);
  if (!least && !most && (share.minPerYear ?? share.maxPerYear) != null) {
    const message = `The minimum and maximum of ${product.sku} are in ${share.currency}, so they do not apply to this quote.`;
    report.messages.push({ ...note(line, share, 'BOUNDS_NOT_APPLIED', message), level: 'WARNING' });
  }

  const [percentages, totals] = [splitByMonths(percentage, slices, currency), splitByMonths(total, slices, currency)];
  const segments = slices.map((slice, i) => {
    const bounded = total === percentage ? null : { total: totals[i] ?? ZERO, isMinimum: total === least };
    const charges = rowsOf(share, formatMoney(targetTotal, currency), percentages[i] ?? ZERO, bounded);
    return priceSegment(slice, price, tags, currency, { charges, multipliers: [] });
  });
  Object.assign(line, sumsOf(segments), { shareOf: targetTotal });
}

/** The same for one slice by itself, as an amendment prices it. */
export function shareCharges(
  { relationship, base }: NonNullable<PriceBasis['share']>,
  slice: Slice,
  currency: string,
): Change[] {
  const targetTotal = fromFraction(base).mul(monthsOf(slice));
  const percentage = targetTotal.mul(exact(relationship.percent ?? '0')).div(HUNDRED);
  const { least, most } = boundsOf([slice], relationship, currency);
  const total = held(percentage, least, most);
  const bounded = total === percentage ? null : { total, isMinimum: total === least };
  return rowsOf(relationship, formatAmount(targetTotal, currency), percentage, bounded);
}

function held(amount: Exact, least: Exact | null, most: Exact | null): Exact {
  return least?.gt(amount) ? least : most?.lt(amount) ? most : amount;
}

function rowsOf(
  share: Relationship,
  targetTotal: DecimalString,
  percentage: Exact,
  bounded: { total: Exact; isMinimum: boolean } | null,
): Change[] {
  const rule = { id: share.id, code: share.code, tier: null };
  const row = (description: string, amount: Exact): Change => {
    return { stage: 'LIST', description, rule, quantity: null, unitPrice: null, amount };
  };
  const rows = [row(`${share.percent}% of ${targetTotal}`, percentage)];
  if (bounded === null) return rows;
  const bound = bounded.isMinimum
    ? `Raised to the minimum of ${share.minPerYear} a year`
    : `Held to the maximum of ${share.maxPerYear} a year`;
  return [...rows, row(bound, bounded.total.sub(percentage))];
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
  const { most } = boundsOf(line.resolved.slices, share, currency);
  if (total < line.listTotal) {
    const message = `${costs}, which is below the ${print(line.listTotal)} that its relationship gives.`;
    report.messages.push(note(line, share, 'PRICE_BELOW_RELATIONSHIP', message));
  } else if (most && total > line.listTotal && total > toMoney(most, currency)) {
    const message = `${costs}, which is above its maximum of ${print(toMoney(most, currency))} for this term.`;
    report.messages.push(note(line, share, 'PRICE_ABOVE_MAXIMUM', message));
  }
}
