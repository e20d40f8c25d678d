import { addMonths } from '../calendar/month-grid.js';
import { LIMITS } from '../limits.js';
import type { Price, PriceTag } from '../model/catalog.js';
import type { IsoDate } from '../model/values.js';
import { exact } from '../numbers/exact.js';
import type { Report } from '../report.js';
import { oneTimeSlice, sliceOf, type Slice, type Timeline } from '../waterfall/slice.js';
import { stepOn } from './resolve-quantities.js';
import type { Context, Item, QuantityStep } from './resolved.js';

/** Cuts a line wherever its quantity changes, its trial ends or a ramp tag moves to its next tier. */
export function cutSlices(
  { asked, product, price }: Item,
  quantities: readonly QuantityStep[],
  tags: readonly PriceTag[],
  timeline: Timeline | null,
  trialEndDate: IsoDate | null,
  { budget, report }: Context,
): Slice[] | null {
  const cuts = new Set(quantities.map((step) => step.startDate));
  for (const tag of tags) {
    if (timeline !== null && tag.mode === 'RAMP') for (const date of rampDates(tag, timeline)) cuts.add(date);
  }
  if (timeline !== null && trialEndDate !== null && trialEndDate < timeline.pricedUntil) cuts.add(trialEndDate);
  budget.addRows(cuts.size * mostRows(price, tags));
  if (cuts.size > LIMITS.segmentsPerLine) {
    const message = `The ramps of ${product.sku} cut it into ${cuts.size} segments. Use at most ${LIMITS.segmentsPerLine}.`;
    return report.error('LIMIT_EXCEEDED', asked.terms.path, message);
  }

  if (timeline === null) return quantities.map((step) => oneTimeSlice(step.startDate, step.quantity));
  return [...cuts].sort().map((date, index, dates) => {
    const { quantity, perBundle } = stepOn(quantities, date);
    const slice = sliceOf(timeline, date, dates[index + 1] ?? null, quantity);
    if (perBundle) slice.perBundle = perBundle;
    return trialEndDate !== null && date < trialEndDate ? { ...slice, inTrial: true } : slice;
  });
}

export function rampDates({ tiers }: PriceTag, { startDate, anchorDay, pricedUntil }: Timeline): IsoDate[] {
  const dates: IsoDate[] = [];
  for (const { upTo } of tiers) {
    const date = upTo == null ? null : addMonths(startDate, Number(upTo), anchorDay);
    if (date === null || date >= pricedUntil) break;
    dates.push(date);
  }
  return dates;
}

/** How many rows one segment could have. */
function mostRows(price: Price | null, tags: readonly PriceTag[]): number {
  const listRows = price?.method === 'TIERED' ? (price.tiers?.length ?? 1) : 1;
  return tags.reduce((rows, tag) => rows + (tag.mode === 'TIERED' ? tag.tiers.length : 1), listRows);
}

/** Beyond a closed last tier there is no price. */
export function checkWithinTiers({ product, price }: Item, quantities: readonly QuantityStep[], report: Report): void {
  const most = price?.tiers?.at(-1)?.upTo;
  if (most == null) return;
  for (const { quantity, field } of quantities) {
    if (quantity.lte(exact(most))) continue;
    report.error('PRODUCT_QUANTITY_INVALID', field, `${product.sku} is priced up to ${most} only. Lower the quantity.`);
  }
}
