import { earlier } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import { SUBJECTS } from '../expressions/expression.js';
import { readerOf, toValue } from '../formulas/subjects.js';
import { workOut } from '../formulas/work-out.js';
import type { Billable, ExplanationRow } from '../model/billing.js';
import type { PriceBasis } from '../model/priced.js';
import type { IsoDate } from '../model/values.js';
import type { Money } from '../money/money.js';
import { exact, HUNDRED, ONE, ratio, type Exact } from '../numbers/exact.js';
import { divideRounded, formatDecimal } from '../numbers/rounding.js';
import { rampDates } from '../resolve/cut-slices.js';
import { priceSegment } from '../waterfall/price-segment.js';
import { oneTimeSlice, sliceOf, type Slice, type Timeline } from '../waterfall/slice.js';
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
  return priceSlice({ ...basis, price: { ...basis.price, tiers } }, slice, currency);
}

/** Prices a stretch of an evergreen line, which is cut where a ramp moves on or a trial ends. */
export function priceStretch(
  subscription: Billable,
  basis: PriceBasis,
  { startDate, endDate }: Period,
  quantity: Exact,
  currency: string,
): Row[] {
  const timeline = timelineOf(subscription, basis, endDate);
  const trialEnd = subscription.trialEndDate ?? startDate;
  const ramps = basis.tags.filter(({ mode }) => mode === 'RAMP').flatMap((tag) => rampDates(tag, timeline));
  const cuts = [...new Set([startDate, earlier(trialEnd, endDate), ...ramps])]
    .filter((date) => date >= startDate && date < endDate)
    .sort();
  return cuts.flatMap((date, i) =>
    priceSlice(
      basis,
      { ...sliceOf(timeline, date, cuts[i + 1] ?? endDate, quantity), inTrial: date < trialEnd },
      currency,
    ),
  );
}

function timelineOf(
  { startDate, endDate, anchorDay, billingPeriod }: Billable,
  { price }: PriceBasis,
  pricedUntil: IsoDate,
): Timeline {
  const termMonths =
    endDate === null ? ratio(MONTHS_IN_BILLING_PERIOD[billingPeriod]) : monthsBetween(startDate, endDate, anchorDay);
  return {
    startDate,
    pricedUntil,
    evergreen: false,
    anchorDay,
    termMonths,
    pricePeriod: price.unit.termDimension ?? 'MONTH',
  };
}

function priceSlice({ price, tags, values, discountRate }: PriceBasis, slice: Slice, currency: string): Row[] {
  const read = readerOf(values);
  const subjects = Object.fromEntries(
    SUBJECTS.map((subject) => [subject, (name: string) => read(`${subject}.${name}`)]),
  );
  const names = new Map(Object.entries(values).map(([name, json]) => [name, toValue(json)]));
  names.set('quantity', slice.quantity).set('base_price', toValue(price.listPrice));
  const run = (source: string): Exact => workOut(source, names, subjects);
  const formulaPrice = price.formula == null ? undefined : run(price.formula);
  const measures = new Map(
    tags.flatMap(({ id, tierExpression }) => (tierExpression == null ? [] : [[id, run(tierExpression)] as const])),
  );

  const { rows, subtotal } = priceSegment({ ...slice, formulaPrice, measures }, price, tags, currency);
  const rate = exact(discountRate[0]).div(exact(discountRate[1]));
  const discount = divideRounded(subtotal * rate.s * rate.n, rate.d);
  return [
    ...rows.map(({ change, amount }) => ({ description: change.description, amount })),
    ...(discount === 0n
      ? []
      : [{ description: `Agreed discount: ${formatDecimal(rate.mul(HUNDRED))}% off`, amount: -discount }]),
  ];
}
