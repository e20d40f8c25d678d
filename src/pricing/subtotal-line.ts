import { sumMoney, type Money } from './money/money.js';
import type { ResolvedLine } from './resolve/resolved.js';
import { freeSegment, priceSegment, type PricedSegment } from './waterfall/price-segment.js';
import type { Slice } from './waterfall/slice.js';

/** A line priced as far as its subtotal. Its figures are the sums of its segments', and leave out its children. */
export interface SubtotalledLine {
  resolved: ResolvedLine;
  segments: readonly PricedSegment[];
  listTotal: Money;
  subtotal: Money;
  children: readonly SubtotalledLine[];
  /** For a percent-of-total line: the total of its targets. */
  shareOf?: Money;
}

export function subtotalLine(resolved: ResolvedLine, currency: string): SubtotalledLine {
  const segments = resolved.slices.map((slice) => segmentOf(resolved, slice, currency));
  return { resolved, ...sumsOf(segments), children: resolved.children.map((child) => subtotalLine(child, currency)) };
}

export function sumsOf(
  segments: readonly PricedSegment[],
): Pick<SubtotalledLine, 'segments' | 'listTotal' | 'subtotal'> {
  return {
    segments,
    listTotal: sumMoney(segments.map((segment) => segment.listTotal)),
    subtotal: sumMoney(segments.map((segment) => segment.subtotal)),
  };
}

export const IN_BUNDLE = 'Included in the bundle';
export const BY_USAGE = 'Billed in arrears, by usage';

function segmentOf(
  { price, bundled, charge, tags, share }: ResolvedLine,
  slice: Slice,
  currency: string,
): PricedSegment {
  if (bundled || price === null) return freeSegment(slice, price, IN_BUNDLE);
  if (charge === 'USAGE') return freeSegment(slice, price, BY_USAGE);
  if (share !== null) return freeSegment(slice, price, 'Priced once its targets are');
  return priceSegment(slice, price, tags, currency);
}

/** Every line, each bundle before its children. */
export function flatten(lines: readonly SubtotalledLine[], all: SubtotalledLine[] = []): SubtotalledLine[] {
  for (const line of lines) {
    all.push(line);
    flatten(line.children, all);
  }
  return all;
}
