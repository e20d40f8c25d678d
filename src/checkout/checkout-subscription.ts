import { ID, ObjectType } from 'type-graphql';
import { totalOf } from '../billing/amounts.js';
import { BillingPeriodEnum, PriceModelEnum } from '../catalog/enums.js';
import { comingRenewals } from '../contracts/renewals/coming-renewals.js';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { CalendarDate, Decimal } from '../graphql/scalars.js';
import {
  earlier,
  formatMoney,
  fromFraction,
  later,
  MONTHS_IN_BILLING_PERIOD,
  stretchOn,
  toMoney,
  type BillingPeriod,
  type IsoDate,
  type PriceModel,
  type Subscription,
} from '../pricing/index.js';
import { leadOn, openOn, turnOfPeriod, type Purchase } from './purchase.js';

const StatusEnum = enumType('CheckoutSubscriptionStatus', 'Where a subscription stands today.', {
  SCHEDULED: 'It has not begun.',
  ACTIVE: 'It is running.',
  ENDING: 'It was removed or replaced, and runs until its end.',
  ENDED: 'It is over, or was bought once.',
});

@ObjectType({ description: 'One product of a subscription.' })
class CheckoutItem {
  @Required(() => String, "The product's SKU.") sku!: string;
  @Required(() => String, "The product's name.") name!: string;
  @Required(() => PriceModelEnum, 'How it earns.') priceModel!: PriceModel;
  @Required(() => Decimal, 'How many.') quantity!: string;
  @Required(() => Decimal, 'What it costs for a whole period, without usage and exclusive tax.')
  amountPerPeriod!: string;
}

@ObjectType({ description: 'An offering, a bundle or a product that a customer has, as it stands on one day.' })
export class CheckoutSubscription {
  @Required(() => ID, 'It lasts until a change of rate or a swap starts a new subscription.') id!: string;
  @Required(() => ID, 'Its contract.') contractId!: string;
  @Required(() => ID, 'Its bill group.') billGroupId!: string;
  @Required(() => String, 'The name of the offering or the product.') name!: string;
  @Optional(() => String, 'Its offering, if it is one.') offeringCode!: string | null;
  @Optional(() => String, "That offering's rate.") rateCode!: string | null;
  @Required(() => StatusEnum, 'Where it stands today.') status!: keyof typeof StatusEnum;
  @Required(() => CalendarDate, 'The first day served.') startDate!: string;
  @Optional(() => CalendarDate, 'The first day not served; null for what is evergreen or one-time.')
  endDate!: string | null;
  @Optional(() => CalendarDate, 'The day that `NEXT_PERIOD_START` and `CURRENT_PERIOD_END` mean for it today.')
  currentPeriodEnd!: string | null;
  @Required(() => Boolean, 'Whether it renews at its end.') autoRenew!: boolean;
  @Required(() => BillingPeriodEnum, 'How often it is billed.') billingPeriod!: BillingPeriod;
  @Required(() => String, 'The ISO 4217 code of its amounts.') currency!: string;
  @Required(() => CalendarDate, 'The day that its items and `amountPerPeriod` are for.') effectiveDate!: string;
  @Required(() => Decimal, 'The sum of its items.') amountPerPeriod!: string;
  @Required(() => Decimal, 'The price of what in it is charged once.') oneTimeAmount!: string;
  @Required(() => [CheckoutItem], 'What runs on that day, each bundle before its options.') items!: CheckoutItem[];
}

export function viewOfPurchase(purchase: Purchase, today: IsoDate, day = today): CheckoutSubscription {
  const { id, contract, first, members } = purchase;
  const { currency } = contract;
  const timed = members.filter(({ charge }) => charge !== 'ONCE');
  const once = members.filter(({ charge }) => charge === 'ONCE');
  const startDate = members.map((each) => each.startDate).reduce(earlier);
  const ends = timed.flatMap(({ endDate }) => endDate ?? []);
  const effectiveDate = later(day, startDate);
  const lead = leadOn(purchase, today);
  const { billingPeriod } = lead ?? timed[0] ?? first;
  const items = openOn(purchase, effectiveDate)
    .filter((each) => each.startDate <= effectiveDate)
    .map((each) => itemOf(each, effectiveDate, billingPeriod, currency));
  return {
    id,
    contractId: contract.id,
    billGroupId: contract.billGroupId,
    name: first.offering?.name ?? first.name,
    offeringCode: first.offering?.offeringCode ?? null,
    rateCode: first.offering?.rateCode ?? null,
    status: !lead ? 'ENDED' : startDate > today ? 'SCHEDULED' : lead.endedEarly ? 'ENDING' : 'ACTIVE',
    startDate,
    endDate: ends.length > 0 && ends.length === timed.length ? ends.reduce(later) : null,
    currentPeriodEnd: lead ? turnOfPeriod(lead, today) : null,
    autoRenew: comingRenewals(members).length > 0,
    billingPeriod,
    currency,
    effectiveDate,
    amountPerPeriod: formatMoney(totalOf(items, 'amountPerPeriod', currency), currency),
    oneTimeAmount: formatMoney(totalOf(once, 'totalPrice', currency), currency),
    items,
  };
}

function itemOf(subscription: Subscription, day: IsoDate, period: BillingPeriod, currency: string): CheckoutItem {
  const { sku, name, priceModel } = subscription;
  const { quantity = '0', monthly = ['0', '1'] } = stretchOn(subscription, day) ?? {};
  const amount = toMoney(fromFraction(monthly).mul(MONTHS_IN_BILLING_PERIOD[period]), currency);
  return { sku, name, priceModel, quantity, amountPerPeriod: formatMoney(amount, currency) };
}
