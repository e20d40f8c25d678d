import { earlier, later } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import type { Metrics } from '../model/priced.js';
import type { DecimalString, IsoDate } from '../model/values.js';
import { formatAmount, formatMoney, sumToMoney } from '../money/money.js';
import { ONE, ratio, sum, ZERO, type Exact } from '../numbers/exact.js';
import type { Period } from '../resolve/resolved.js';
import type { PricedSegment } from '../waterfall/price-segment.js';

const TWELVE = ratio(12);

/** The unrounded figures of a recurring line. */
export interface Revenue {
  startDate: IsoDate;
  /** Null if the line is evergreen. */
  endDate: IsoDate | null;
  months: Exact;
  total: Exact;
  segmentMrrs: Exact[];
  /** Of the last segment, like the ARR. */
  mrr: Exact;
  arr: Exact;
}

/** `discountRate` is the discretionary discount, where 1 is all of the subtotal. */
export function revenueOf(segments: readonly PricedSegment[], period: Period, discountRate: Exact | null): Revenue {
  const kept = discountRate && ONE.sub(discountRate);
  const parts = segments.map(({ exactSubtotal, slice }) => ({
    total: kept ? exactSubtotal.mul(kept) : exactSubtotal,
    months: slice.time?.months ?? ONE,
  }));
  const segmentMrrs = parts.map(({ total, months }) => total.div(months));
  const mrr = segmentMrrs.at(-1) ?? ZERO;
  return {
    startDate: period.startDate,
    endDate: period.endDate,
    months: sum(parts.map((part) => part.months)),
    total: sum(parts.map((part) => part.total)),
    segmentMrrs,
    mrr,
    arr: mrr.mul(TWELVE),
  };
}

/** `revenue` is null for a line that does not recur. */
export function lineMetrics(revenue: Revenue | null, tcv: DecimalString | null, currency: string): Metrics {
  return {
    mrr: formatAmount(revenue?.mrr ?? ZERO, currency),
    arr: formatAmount(revenue?.arr ?? ZERO, currency),
    acv: formatAmount(revenue ? annualValue(revenue, yearsOver(revenue.months)) : ZERO, currency),
    tcv,
  };
}

/** The years of the ACV are those of the span that covers the quote's term and its recurring lines. */
export function quoteMetrics(
  revenues: readonly Revenue[],
  quote: Pick<Period, 'startDate' | 'endDate' | 'anchorDay'>,
  tcv: DecimalString | null,
  currency: string,
): Metrics {
  let start = quote.startDate;
  let end = quote.endDate ?? quote.startDate;
  for (const { startDate, endDate } of revenues) {
    if (endDate === null) continue;
    start = earlier(start, startDate);
    end = later(end, endDate);
  }
  const years = yearsOver(monthsBetween(start, end, quote.anchorDay));
  const total = (figure: (revenue: Revenue) => Exact) =>
    formatMoney(sumToMoney(revenues.map(figure), currency), currency);
  return {
    mrr: total((revenue) => revenue.mrr),
    arr: total((revenue) => revenue.arr),
    acv: total((revenue) => annualValue(revenue, years)),
    tcv,
  };
}

/** A shorter term counts as one year. */
function yearsOver(months: Exact): Exact {
  return months.gt(TWELVE) ? months.div(TWELVE) : ONE;
}

function annualValue({ endDate, total, arr }: Revenue, years: Exact): Exact {
  if (endDate === null) return arr;
  return years === ONE ? total : total.div(years);
}
