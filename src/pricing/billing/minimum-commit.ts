import type { Billable, Charge } from '../model/billing.js';
import { formatMoney, sumMoney } from '../money/money.js';
import { chargeOf, readMoney } from './charge.js';

/** A usage charge, with the subscription that it is for. */
export interface Spending {
  subscription: Billable;
  charge: Charge;
}

/**
 * Turns the charges that a commitment would have as an ordinary line into what it owes. Usage counts toward the period
 * in which its own period starts.
 */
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

  return periods.flatMap((period) => {
    const { startDate, endDate } = period;
    const spent = covered.filter(
      ({ charge }) => charge.startDate >= startDate && (endDate === null || charge.startDate < endDate),
    );
    return billingTiming === 'IN_ARREARS' && endDate !== null
      ? [trueUp(commitment, period, spent, currency)]
      : [period, ...drawdowns(period, spent, currency)];
  });
}

/** In arrears, the usage is billed as it is, and then the shortfall. */
function trueUp(commitment: Billable, period: Charge, spent: readonly Spending[], currency: string): Charge {
  const minimum = readMoney(period.amount, currency);
  const used = sumMoney(spent.map(({ charge }) => readMoney(charge.amount, currency)));
  const rows = [
    { description: 'The minimum for the period', amount: minimum },
    {
      description: `Usage of ${formatMoney(used, currency)}, which counts toward it`,
      amount: used < minimum ? -used : -minimum,
    },
  ];
  return chargeOf(commitment, 'TRUE_UP', period, rows, currency);
}

/** In advance, the minimum is billed whole, and pays for usage until it is used up. */
function drawdowns(period: Charge, spent: readonly Spending[], currency: string): Charge[] {
  let left = readMoney(period.amount, currency);
  return spent.map(({ subscription, charge }) => {
    const amount = readMoney(charge.amount, currency);
    const drawn = amount < left ? amount : left;
    const description = `Paid for by the minimum commit, of which ${formatMoney(left, currency)} was left`;
    left -= drawn;
    return chargeOf(subscription, 'DRAWDOWN', charge, [{ description, amount: -drawn }], currency);
  });
}
