import type { Billable, Charge } from '../model/billing.js';
import type { IsoDate } from '../model/values.js';
import { formatMoney, sumMoney, type Money } from '../money/money.js';
import { chargeOf, readMoney } from './charge.js';
import type { Row } from './price-anew.js';

/** A usage charge, with the subscription that it is for. */
export interface Spending {
  subscription: Billable;
  charge: Charge;
  /** What the charge had come to before a day. */
  before: (day: IsoDate) => Money;
}

const lesser = (a: Money, b: Money): Money => (a < b ? a : b);

/** Turns the charges that a commitment would have as an ordinary line into what it owes. */
export function commitCharges(
  commitment: Billable,
  periods: readonly Charge[],
  usage: readonly Spending[],
  currency: string,
): Charge[] {
  const { scopeSkus = [], billingTiming } = commitment;
  const covered = usage
    .filter(({ subscription }) => scopeSkus.length === 0 || scopeSkus.includes(subscription.sku))
    .toSorted((a, b) => a.charge.billingDate.localeCompare(b.charge.billingDate));
  return billingTiming === 'IN_ARREARS' && periods.every(({ endDate }) => endDate !== null)
    ? periods.map((period) => trueUp(commitment, period, covered, currency))
    : [...periods, ...drawdowns(periods, covered, currency)];
}

/**
 * Usage counts on the days on which it happened, since its own periods may be longer than the commitment's, or start on
 * other days. Reaching a cheaper volume tier can lower a charge, which counts as nothing.
 */
function spentIn({ startDate, endDate }: Charge, { charge, before }: Spending): Money {
  if (startDate >= (charge.endDate ?? startDate) || (endDate !== null && endDate <= charge.startDate)) return 0n;
  const spent = before(endDate ?? charge.billingDate) - before(startDate);
  return spent > 0n ? spent : 0n;
}

/** In arrears, the usage is billed as it is, and then the shortfall. */
function trueUp(commitment: Billable, period: Charge, usage: readonly Spending[], currency: string): Charge {
  const minimum = readMoney(period.amount, currency);
  const used = sumMoney(usage.map((spending) => spentIn(period, spending)));
  const rows = [
    { description: 'The minimum for the period', amount: minimum },
    { description: `Usage of ${formatMoney(used, currency)}, which counts toward it`, amount: -lesser(used, minimum) },
  ];
  return chargeOf(commitment, 'TRUE_UP', period, rows, currency);
}

/** In advance, each minimum is billed whole, and pays for the usage of its period until it is used up. */
function drawdowns(periods: readonly Charge[], usage: readonly Spending[], currency: string): Charge[] {
  const minimums = periods.map((period) => ({ period, left: readMoney(period.amount, currency) }));
  return usage.map((spending) => {
    const { subscription, charge } = spending;
    let open = readMoney(charge.amount, currency);
    const rows = minimums.flatMap((minimum): Row[] => {
      const { period, left } = minimum;
      const drawn = lesser(lesser(spentIn(period, spending), open), left);
      if (drawn === 0n) return [];
      minimum.left -= drawn;
      open -= drawn;
      const description = `Paid for by the minimum from ${period.startDate}, of which ${formatMoney(left, currency)} was left`;
      return [{ description, amount: -drawn }];
    });
    return chargeOf(subscription, 'DRAWDOWN', charge, rows, currency);
  });
}
