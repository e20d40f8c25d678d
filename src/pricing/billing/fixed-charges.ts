import { earlier, later } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import type { Billable, Charge } from '../model/billing.js';
import type { Stretch } from '../model/contract.js';
import type { DecimalString, IsoDate } from '../model/values.js';
import { formatMoney, sumMoney, toMoney, type Money } from '../money/money.js';
import { exact, type Exact } from '../numbers/exact.js';
import { fromFraction } from '../numbers/fraction.js';
import { formatDecimal } from '../numbers/rounding.js';
import { chargeOf, readMoney } from './charge.js';
import { periodsThrough, type Period } from './periods.js';
import { priceFloating, rowsFrom, type Row } from './price-anew.js';

/** The charges of a line that has its price in the contract, for the periods that start on or before a day. */
export function fixedCharges(subscription: Billable, through: IsoDate, currency: string): Charge[] {
  const { segments, startDate, billingTiming, priceModel } = subscription;
  const [first] = segments;
  const grants = (faceValue: Money): Partial<Charge> =>
    priceModel === 'CREDIT_BURNDOWN' ? { faceValue: formatMoney(faceValue, currency) } : {};
  if (first === undefined || startDate > through) return [];

  if (first.months === null) {
    const rows = [{ description: 'The agreed price, charged once', amount: readMoney(first.totalPrice, currency) }];
    const facts = { startDate, endDate: null, billingDate: startDate, quantity: first.quantity };
    return [
      {
        ...chargeOf(subscription, 'ONE_TIME', facts, rows, currency),
        ...grants(readMoney(first.listTotalPrice, currency)),
      },
    ];
  }

  return periodsThrough(subscription, through).map((period) => {
    const parts = segments.flatMap((segment) => overlap(segment, period));
    const rows = parts.flatMap(({ segment, part }) => rowsOf(subscription, segment, part, currency));
    const billingDate = billingTiming === 'IN_ADVANCE' ? period.startDate : period.endDate;
    const facts = { ...period, billingDate, quantity: parts.at(-1)?.segment.quantity ?? first.quantity };
    const listed = sumMoney(
      parts.map(({ segment, part }) => share(subscription, segment, segment.pricedAs.listTotalPrice, part, currency)),
    );
    return { ...chargeOf(subscription, 'RECURRING', facts, rows, currency), ...grants(listed) };
  });
}

function overlap(segment: Stretch, period: Period): { segment: Stretch; part: Period }[] {
  const part = {
    startDate: later(segment.startDate, period.startDate),
    endDate: earlier(segment.endDate ?? period.endDate, period.endDate),
  };
  return part.startDate < part.endDate ? [{ segment, part }] : [];
}

function rowsOf(subscription: Billable, segment: Stretch, part: Period, currency: string): Row[] {
  const { basis, quantity, pricedAs } = segment;
  if (basis?.floats) return rowsFrom(priceFloating(subscription, basis, part, exact(quantity), currency));
  const months = inWords(monthsBetween(part.startDate, part.endDate, subscription.anchorDay));
  const description = `${months} at ${pricedAs.totalPrice} for ${inWords(lengthOf(segment))}`;
  const amount = share(subscription, segment, pricedAs.totalPrice, part, currency);
  return [{ description, amount, part: { ...part, quantity } }];
}

function inWords(months: Exact): string {
  return `${formatDecimal(months)} ${months.equals(1) ? 'month' : 'months'}`;
}

/** What the charges for a span of a stretch come to. */
export function earnedOver(
  subscription: Billable,
  segment: Stretch,
  span: Period,
  currency: string,
): Record<'listTotal' | 'subtotal' | 'total', Money> {
  const { basis, quantity, pricedAs } = segment;
  if (!basis?.floats) {
    const of = (total: DecimalString): Money => share(subscription, segment, total, span, currency);
    return { listTotal: of(pricedAs.listTotalPrice), subtotal: of(pricedAs.subtotal), total: of(pricedAs.totalPrice) };
  }
  const worked = periodsThrough(subscription, span.endDate)
    .flatMap((period) => overlap({ ...segment, ...span }, period))
    .flatMap(({ part }) => priceFloating(subscription, basis, part, exact(quantity), currency));
  const summed = (figure: 'listTotal' | 'subtotal' | 'total'): Money => sumMoney(worked.map((each) => each[figure]));
  return { listTotal: summed('listTotal'), subtotal: summed('subtotal'), total: summed('total') };
}

/**
 * The total × months elapsed ÷ the segment's months, rounded, less the same figure at the part's start. So the parts of
 * a segment add up to its total exactly, however they are cut.
 */
function share({ anchorDay }: Billable, segment: Stretch, total: DecimalString, part: Period, currency: string): Money {
  const perMonth = exact(total).div(lengthOf(segment));
  const earnedBy = (date: IsoDate): Money =>
    toMoney(perMonth.mul(monthsBetween(segment.startDate, date, anchorDay)), currency);
  return earnedBy(part.endDate) - earnedBy(part.startDate);
}

/** The last segment of an evergreen line was quoted to the end of one billing period, and goes on at that rate. */
function lengthOf({ pricedAs }: Stretch): Exact {
  return fromFraction(pricedAs.months ?? ['1', '1']);
}
