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

/** A commitment, with the charges that it would have as an ordinary line. */
interface Commitment {
  subscription: Billable;
  charges: readonly Charge[];
}

const covers = ({ scopeSkus = [] }: Billable, { subscription }: Spending): boolean =>
  scopeSkus.length === 0 || scopeSkus.includes(subscription.sku);

const isPrepaid = ({ subscription, charges }: Commitment): boolean =>
  subscription.billingTiming === 'IN_ADVANCE' || charges.some(({ endDate }) => endDate === null);

/** What a contract's commitments owe. One may follow another, and a usage charge has one drawdown for them all. */
export function commitCharges(
  commitments: readonly Commitment[],
  usage: readonly Spending[],
  currency: string,
): Charge[] {
  const own = commitments.flatMap((commitment) => {
    const { subscription, charges } = commitment;
    if (isPrepaid(commitment)) return charges;
    const covered = usage.filter((spending) => covers(subscription, spending));
    return charges.map((period) => trueUp(subscription, period, covered, currency));
  });
  return [...own, ...drawdowns(commitments.filter(isPrepaid), usage, currency)];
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
function drawdowns(commitments: readonly Commitment[], usage: readonly Spending[], currency: string): Charge[] {
  const minimums = commitments.flatMap(({ subscription: commitment, charges }) =>
    charges.map((period) => ({ commitment, period, left: readMoney(period.amount, currency) })),
  );
  const covered = usage
    .filter((spending) => commitments.some(({ subscription }) => covers(subscription, spending)))
    .toSorted((a, b) => a.charge.billingDate.localeCompare(b.charge.billingDate));
  return covered.map((spending) => {
    const { subscription, charge } = spending;
    let open = readMoney(charge.amount, currency);
    const rows = minimums.flatMap((minimum): Row[] => {
      const { commitment, period, left } = minimum;
      if (!covers(commitment, spending)) return [];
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
