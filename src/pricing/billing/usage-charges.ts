import type { Billable, Charge, Usage } from '../model/billing.js';
import type { PriceBasis } from '../model/priced.js';
import type { IsoDate } from '../model/values.js';
import type { Money } from '../money/money.js';
import { exact } from '../numbers/exact.js';
import { chargeOf, readMoney } from './charge.js';
import { priceUsage } from './price-anew.js';
import { stretchOn } from './stretch-on.js';
import { allowanceIn, usagePeriods } from './usage-periods.js';

/** Usage is billed in arrears: each period's overage goes through the waterfall, with tiers counted from its first unit. */
export function usageCharges(
  subscription: Billable,
  { days, repricings = [] }: Usage,
  through: IsoDate,
  currency: string,
): Charge[] {
  return usagePeriods(subscription, days, through).flatMap((period) => {
    const { startDate, endDate, overageQuantity: quantity } = period;
    const basis = basisOn(subscription, repricings, startDate);
    if (basis === undefined) return [];
    // No use at all still lies in the lowest tier, whose flat price is due, unless an allowance or a trial covers it.
    const covered =
      quantity === '0' &&
      (allowanceIn(subscription, period) !== null || endDate <= (subscription.trialEndDate ?? startDate));
    const rows = covered ? [] : priceUsage(subscription, basis, period, exact(quantity), currency);
    if (period.includedQuantity !== '0')
      rows.unshift({ description: `${period.includedQuantity} of ${period.quantity} used are included`, amount: 0n });
    return [chargeOf(subscription, 'USAGE', { startDate, endDate, billingDate: endDate, quantity }, rows, currency)];
  });
}

/** A period keeps the price that it starts with. A repricing leaves what was negotiated as it is. */
function basisOn(
  subscription: Billable,
  repricings: NonNullable<Usage['repricings']>,
  day: IsoDate,
): PriceBasis | undefined {
  const agreed = stretchOn(subscription, day)?.basis;
  const termStart = subscription.renewedOn.findLast((date) => date <= day) ?? '';
  const repriced = repricings.findLast(({ from }) => from <= day && from >= termStart)?.basis;
  return agreed && repriced
    ? { ...agreed, price: repriced.price, tags: repriced.tags, values: repriced.values }
    : agreed;
}

/** What a charge had come to before a day: the price that its period would have if usage had stopped there. */
export function spentBefore(
  subscription: Billable,
  usage: Usage,
  charge: Charge,
  day: IsoDate,
  currency: string,
): Money {
  if (day <= charge.startDate) return 0n;
  if (day >= (charge.endDate ?? day)) return readMoney(charge.amount, currency);
  const soFar = { ...usage, days: usage.days.filter((each) => each.day < day) };
  return readMoney(usageCharges(subscription, soFar, charge.startDate, currency).at(-1)?.amount ?? '0', currency);
}
