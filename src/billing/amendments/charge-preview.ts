import { ID, ObjectType } from 'type-graphql';
import { ContractSubscription } from '../../contracts/subscription.js';
import { Optional, Required } from '../../graphql/fields.js';
import { Payload } from '../../graphql/payload.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type { ChangeState } from '../../pricing/index.js';
import { ChangeStateEnum } from '../../quotes/pricing/figures.js';

@ObjectType({ description: 'An amount with and without tax. A negative one is given back.' })
export class TaxedAmount {
  @Required(() => Decimal, 'Without exclusive tax.') totalPrice!: string;
  @Required(() => Decimal, 'The tax.') taxAmount!: string;
  @Required(() => Decimal, 'With tax.') totalAmount!: string;
}

@ObjectType({ description: 'What one subscription would be billed after an amendment. It leaves out its children.' })
export class SubscriptionPreview {
  @Required(() => ContractSubscription, 'As the amendment leaves it.') subscription!: ContractSubscription;
  @Required(() => ChangeStateEnum, 'What happens to it.') changeState!: ChangeState;
  @Required(() => [ID], "The amendment's changes that name it or add it.") changeIds!: string[];
  @Required(() => Decimal, 'Its quantity from the change on.') quantity!: string;
  @Optional(() => Decimal, 'Its whole term after the change; null without an end.') term!: string | null;
  @Optional(() => CalendarDate, 'Its end, where it is ended early.') cancellationDate!: string | null;
  @Required(() => TaxedAmount, 'What is due by the target date and not billed, corrections included.')
  todayCharge!: TaxedAmount;
  @Optional(() => CalendarDate, 'When its next period is billed; null if it has none.') nextBillingDate!: string | null;
  @Optional(() => TaxedAmount, 'What that period costs, with the usage so far.') nextPeriodCharge!: TaxedAmount | null;
  @Required(() => TaxedAmount, 'Its total over all periods, billed or not, without usage.') total!: TaxedAmount;
  @Required(() => [SubscriptionPreview], 'For a bundle, its options.') children!: SubscriptionPreview[];
}

@ObjectType({ description: 'What a contract would be billed after an amendment, before any credit.' })
export class ChargePreview extends Payload {
  @Optional(() => TaxedAmount, "The sum of today's charges; null after an error.") todayCharge?: TaxedAmount;
  @Optional(() => TaxedAmount, 'The sum of the totals; null after an error.') total?: TaxedAmount;
  @Required(() => [SubscriptionPreview], 'The top-level subscriptions, oldest first.')
  subscriptions!: SubscriptionPreview[];
}
