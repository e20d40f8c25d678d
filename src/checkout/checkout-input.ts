import { ID, InputType } from 'type-graphql';
import { ITEMS, OfferingItem } from '../catalog/offerings/offering.js';
import { narrowInputOf } from '../graphql/derived-types.js';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { CURRENCY, KEY } from '../graphql/input-rules.js';
import { Decimal } from '../graphql/scalars.js';
import { OFFERINGS_PER_QUOTE, ScheduleInput } from '../quotes/pricing/quote-input.js';
import { PublishedLineInput, PublishedQuoteOfferingInput } from '../storefront/preview-resolver.js';

// These inputs have no field for a discount, a tag, an allowance or a price, so no caller can ask for one.

const FEW = OFFERINGS_PER_QUOTE;

const TimingEnum = enumType('SubscriptionTiming', 'When a self-service change takes effect.', {
  TODAY: 'At once, or on the first day of what has not begun.',
  NEXT_PERIOD_START: 'For an update or an addition: when the next billing period starts.',
  CURRENT_PERIOD_END: 'For a removal: when the billing period under way is over.',
});
export type Timing = keyof typeof TimingEnum;

@InputType({ description: 'A payment method that the customer has saved at the gateway.' })
export class CheckoutPaymentInput {
  @Required(() => String, "The gateway's token for it, such as `pm_…`. Never a card number.", KEY)
  paymentToken!: string;
  @Optional(() => String, "The payer's ID at the gateway. Needed unless the bill group has one.", KEY)
  gatewayCustomerId?: string | null;
}

@InputType({ description: 'A purchase from the published catalog. It starts today unless it names a later day.' })
export class CheckoutInput extends narrowInputOf(ScheduleInput, [
  'startDate',
  'endDate',
  'termUnit',
  'evergreen',
  'autoRenew',
  'renewalTerm',
  'billingPeriod',
]) {
  @Required(() => ID, 'The customer.') accountId!: string;
  @Optional(() => String, "An ISO 4217 code. The account's or the tenant's unless given.", CURRENCY)
  currency?: string | null;
  @Optional(() => Decimal, "Its length. Each product's default unless this or an end is given.") term?: string | null;
  @Optional(() => [PublishedQuoteOfferingInput], 'Offerings to buy.', FEW)
  offerings?: PublishedQuoteOfferingInput[] | null;
  @Optional(() => [PublishedLineInput], 'Products to buy.', FEW) lines?: PublishedLineInput[] | null;
  @Optional(() => CheckoutPaymentInput, "What the bill group's invoices are to be collected from.")
  payment?: CheckoutPaymentInput | null;
}

@InputType()
class TimedInput {
  @Required(() => TimingEnum, 'When it takes effect.') timing!: Timing;
}

@InputType({ description: 'A subscription to end, with all its items.' })
export class SubscriptionRemovalInput extends TimedInput {
  @Required(() => ID, 'The ID of the subscription.') subscriptionId!: string;
}

@InputType({ description: 'Changes to a subscription.' })
export class SubscriptionUpdateInput extends SubscriptionRemovalInput {
  @Optional(() => [OfferingItem], 'New quantities. A new SKU adds an option, and 0 takes one out.', ITEMS)
  items?: OfferingItem[] | null;
  @Optional(() => String, 'For an offering: the rate to move to.') rateCode?: string | null;
  @Optional(() => String, "That rate's offering, where it is another.") offeringCode?: string | null;
  @Optional(() => PublishedLineInput, 'A product to take its place. It cannot go with items or a rate.')
  swapTo?: PublishedLineInput | null;
  @Optional(() => Boolean, 'Turns automatic renewal on or off, at once.') autoRenew?: boolean | null;
}

@InputType({ description: 'One offering or one product to add. It ends with the contract unless it has a term.' })
export class SubscriptionCreationInput extends TimedInput {
  @Optional(() => PublishedQuoteOfferingInput, 'An offering.') offering?: PublishedQuoteOfferingInput | null;
  @Optional(() => PublishedLineInput, 'A product.') line?: PublishedLineInput | null;
}

@InputType({ description: 'Changes to the subscriptions of a bill group, all or none.' })
export class CheckoutAmendInput {
  @Required(() => ID, 'The bill group.') billGroupId!: string;
  @Optional(() => ID, "The contract that takes the additions. The group's newest active one unless given.")
  contractId?: string | null;
  @Optional(() => [SubscriptionUpdateInput], 'What to change.', FEW)
  subscriptionUpdates?: SubscriptionUpdateInput[] | null;
  @Optional(() => [SubscriptionCreationInput], 'What to add.', FEW)
  subscriptionCreations?: SubscriptionCreationInput[] | null;
  @Optional(() => [SubscriptionRemovalInput], 'What to end.', FEW)
  subscriptionRemovals?: SubscriptionRemovalInput[] | null;
  @Optional(() => CheckoutPaymentInput, 'Another payment method for the bill group.')
  payment?: CheckoutPaymentInput | null;
}
