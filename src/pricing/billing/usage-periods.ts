import { later } from '../calendar/dates.js';
import type { Billable, DailyUsage, UsagePeriod } from '../model/billing.js';
import type { DecimalString, IsoDate } from '../model/values.js';
import { exact, sum, ZERO, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { roundQuantity } from '../resolve/resolve-quantities.js';
import { periodsOf, periodsThrough, type Period } from './periods.js';

const lesser = (a: Exact, b: Exact): Exact => (a.lt(b) ? a : b);

/** Adds a measurement to what a meter has measured so far. */
export function accumulate(aggregation: DailyUsage['aggregation'], soFar: Exact, more: Exact): Exact {
  if (aggregation !== 'MAX') return soFar.add(more);
  return more.gt(soFar) ? more : soFar;
}

/** A change to the allowance counts for the whole of the period under way. */
export function allowanceIn({ segments }: Billable, { endDate }: Period): DecimalString | null {
  return segments.findLast(({ startDate }) => startDate < endDate)?.includedQuantity ?? null;
}

/** Each meter makes one figure of its days, and the meters' figures add up. */
function measure(days: readonly DailyUsage[]): Exact {
  const meters = new Map<string, Exact>();
  for (const { meter, aggregation, quantity } of days) {
    const key = `${aggregation} ${meter}`;
    meters.set(key, accumulate(aggregation, meters.get(key) ?? ZERO, exact(quantity)));
  }
  return sum([...meters.values()]);
}

/**
 * Splits the usage of each period into what the allowance or a free trial covers, and the overage. `monthly` reports
 * each month of a longer billing period by itself.
 */
export function usagePeriods(
  subscription: Billable,
  days: readonly DailyUsage[],
  through: IsoDate,
  monthly = false,
): UsagePeriod[] {
  const { includedPer, segments, trialEndDate, startDate, renewedOn } = subscription;
  const totalOf = (some: readonly DailyUsage[]): Exact => roundQuantity(measure(some), segments[0]?.basis?.price.unit);
  let drawn = ZERO;
  let cumulative = ZERO;

  return periodsThrough(subscription, through).flatMap((period) => {
    if (includedPer === 'PERIOD' || renewedOn.includes(period.startDate)) drawn = ZERO;
    const allowance = exact(allowanceIn(subscription, period) ?? '0');
    const own = days.filter(({ day }) => day >= period.startDate && day < period.endDate);
    const parts: Period[] = monthly
      ? [...periodsOf({ ...subscription, ...period, billingPeriod: 'MONTHLY' })]
      : [period];
    // A part is what it adds to its period's figure, so that the parts of a maximum or a rounded total still add up.
    let [used, chargeable] = [ZERO, ZERO];
    return parts.map((part) => {
      const soFar = own.filter(({ day }) => day < part.endDate);
      const quantity = totalOf(soFar).sub(used);
      const afterTrial = totalOf(soFar.filter(({ day }) => day >= (trialEndDate ?? startDate))).sub(chargeable);
      const allowed = lesser(afterTrial, allowance.gt(drawn) ? allowance.sub(drawn) : ZERO);
      const overage = afterTrial.sub(allowed);
      [used, chargeable, drawn, cumulative] = [
        used.add(quantity),
        chargeable.add(afterTrial),
        drawn.add(allowed),
        cumulative.add(quantity),
      ];
      return {
        ...part,
        quantity: formatDecimal(quantity),
        includedQuantity: formatDecimal(quantity.sub(lesser(overage, quantity))),
        overageQuantity: formatDecimal(overage),
        cumulativeQuantity: formatDecimal(cumulative),
      };
    });
  });
}

/** From the first period to the last one with usage. */
export function usageReport(subscription: Billable, days: readonly DailyUsage[], monthly = false): UsagePeriod[] {
  if (days.length === 0) return [];
  const last = days.map(({ day }) => day).reduce(later);
  return usagePeriods(subscription, days, last, monthly).filter(({ startDate }) => startDate <= last);
}
