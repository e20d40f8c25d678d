import { MONTHS_IN_BILLING_PERIOD } from '../calendar/term.js';
import type { Report } from '../report.js';
import { fieldOf } from '../request/asked.js';
import { evergreenTimeline, termTimeline } from '../waterfall/slice.js';
import { completePeriod, completeSettings, type AskedSettings } from './product-defaults.js';
import { OUT_OF_RANGE } from './resolve-period.js';
import type { Item, Period, Schedule } from './resolved.js';

/** Completes what the request says with the product's defaults, and lays the result on the calendar. */
export function resolveSchedule(item: Item, asked: Period, wanted: AskedSettings, report: Report): Schedule | null {
  const period = completePeriod(asked, item, wanted, report);
  if (period === null) return null;
  const settings = completeSettings(wanted, item, period);
  if (item.charge === 'ONCE') return { period, settings, timeline: null };

  const { startDate, endDate, anchorDay, term } = period;
  const pricePeriod = item.price?.unit.termDimension ?? 'MONTH';
  const timeline =
    endDate === null
      ? evergreenTimeline(startDate, MONTHS_IN_BILLING_PERIOD[settings.billingPeriod], anchorDay, pricePeriod)
      : termTimeline({ startDate, endDate, anchorDay, term }, pricePeriod);
  if (timeline !== null) return { period, settings, timeline };
  return report.error('PRODUCT_SUBSCRIPTIONTERM_INVALID', fieldOf(item.asked, 'startDate'), OUT_OF_RANGE);
}
