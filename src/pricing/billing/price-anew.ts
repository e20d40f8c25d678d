import { earlier } from '../calendar/dates.js';
import type { Billable, ExplanationRow } from '../model/billing.js';
import type { PriceBasis } from '../model/priced.js';
import type { IsoDate } from '../model/values.js';
import type { Money } from '../money/money.js';
import { ONE, type Exact } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import { rampDates } from '../resolve/cut-slices.js';
import { priceByBasis, type WorkedSlice } from '../waterfall/price-by-basis.js';
import { oneTimeSlice, sliceOf, type Timeline } from '../waterfall/slice.js';
import type { Period } from './periods.js';

export interface Row extends Omit<ExplanationRow, 'amount'> {
  amount: Money;
}

/** Takes a period's usage through the waterfall. Its price is for each unit, however long the period is. */
export function priceUsage(
  subscription: Billable,
  basis: PriceBasis,
  period: Period,
  quantity: Exact,
  currency: string,
): Row[] {
  const goesByTime = basis.tags.some((tag) => tag.basis === 'TERM');
  const slice = goesByTime
    ? {
        ...sliceOf(timelineOf(subscription, basis, period.endDate), period.startDate, period.endDate, quantity),
        periods: ONE,
      }
    : oneTimeSlice(period.startDate, quantity);
  // Usage has happened by the time it is billed, so a closed last tier cannot refuse it.
  const tiers = basis.price.tiers?.map((tier, i, all) => (i === all.length - 1 ? { ...tier, upTo: null } : tier));
  return rowsFrom([priceByBasis({ ...basis, price: { ...basis.price, tiers } }, slice, currency)]);
}

/** Prices a stretch of an evergreen line, which is cut where a ramp moves on or a trial ends. */
export function priceFloating(
  subscription: Billable,
  basis: PriceBasis,
  { startDate, endDate }: Period,
  quantity: Exact,
  currency: string,
): WorkedSlice[] {
  const timeline = timelineOf(subscription, basis, endDate);
  const trialEnd = subscription.trialEndDate ?? startDate;
  const ramps = basis.tags.filter(({ mode }) => mode === 'RAMP').flatMap((tag) => rampDates(tag, timeline));
  const cuts = [...new Set([startDate, earlier(trialEnd, endDate), ...ramps])]
    .filter((date) => date >= startDate && date < endDate)
    .sort();
  return cuts.map((date, i) =>
    priceByBasis(
      basis,
      { ...sliceOf(timeline, date, cuts[i + 1] ?? endDate, quantity), inTrial: date < trialEnd },
      currency,
    ),
  );
}

function timelineOf(
  { startDate, anchorDay }: Billable,
  { price, termMonths }: PriceBasis,
  pricedUntil: IsoDate,
): Timeline {
  return {
    startDate,
    pricedUntil,
    evergreen: false,
    anchorDay,
    termMonths: fromFraction(termMonths ?? ['0', '1']),
    pricePeriod: price.unit.termDimension ?? 'MONTH',
  };
}

export function rowsFrom(worked: readonly WorkedSlice[]): Row[] {
  return worked.flatMap(({ rows }) => rows.map(({ change, amount }) => ({ description: change.description, amount })));
}
