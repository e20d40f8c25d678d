import type { Price, PriceTag } from '../model/catalog.js';
import type { Money } from '../money/money.js';
import { ONE, ZERO, type Exact } from '../numbers/exact.js';
import { adjustment } from './adjustment.js';
import type { Change } from './change.js';
import { listPrice } from './list-price.js';
import { RunningTotal, type Row } from './running-total.js';
import type { Slice } from './slice.js';
import { tagChanges } from './tag-changes.js';

/** A slice taken through the waterfall as far as its subtotal. */
export interface PricedSegment {
  slice: Slice;
  rows: readonly Row[];
  exactListTotal: Exact;
  listTotal: Money;
  exactSubtotal: Exact;
  subtotal: Money;
}

const FREE_TRIAL: Change = {
  stage: 'FREE_TRIAL',
  description: 'Free trial',
  rule: null,
  quantity: null,
  unitPrice: null,
  ofTotal: ONE.neg(),
};

/** List, price tag, adjustments, then discount tags. It reads nothing else, so any stretch can be priced anew. */
export function priceSegment(
  slice: Slice,
  price: Price,
  tags: readonly PriceTag[],
  currency: string,
  { charges, multipliers } = listPrice(price, slice),
  finishing: readonly Change[] = [],
): PricedSegment {
  const total = new RunningTotal(currency);
  total.apply(charges);
  const { exact: exactListTotal, rounded: listTotal } = total;

  total.apply(multipliers);
  for (const tag of tags) if (tag.kind === 'PRICE') total.apply(tagChanges(tag, slice));
  total.apply(adjustment(price, slice));
  for (const tag of tags) if (tag.kind === 'DISCOUNT') total.apply(tagChanges(tag, slice));
  for (const change of finishing) total.apply([change]);
  if (slice.inTrial) total.apply([FREE_TRIAL]);

  return { slice, rows: total.rows, exactListTotal, listTotal, exactSubtotal: total.exact, subtotal: total.rounded };
}

/** A segment that costs nothing on the quote, with one row to say why. */
export function freeSegment(slice: Slice, price: Price | null, description: string): PricedSegment {
  const rule = price && { id: price.id, code: null, tier: null };
  const change: Change = { stage: 'LIST', description, rule, quantity: null, unitPrice: null };
  const rows = [{ change, amount: 0n }];
  return { slice, rows, exactListTotal: ZERO, listTotal: 0n, exactSubtotal: ZERO, subtotal: 0n };
}
