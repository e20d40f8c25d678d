import { Ctx, ID, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, HEAVY, Read } from '../../access/operations.js';
import { Account } from '../../accounts/account.js';
import { Contract } from '../../contracts/contract.js';
import { pluck } from '../../db/collections.js';
import { Optional, OptionalArg, Required, RequiredArg } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { usageReport } from '../../pricing/index.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { findSubscription, loadUsage, subscribedUnder, type Subscribed } from './load-usage.js';
import { recordUsage, UsageEventInput } from './record-usage.js';
import { repriceUsage } from './reprice-usage.js';

@ObjectType({ description: 'What a subscription used in one period.' })
class UsagePeriod implements pricing.UsagePeriod {
  @Required(() => CalendarDate, 'Its first day.') startDate!: string;
  @Required(() => CalendarDate, 'The first day after it.') endDate!: string;
  @Required(() => Decimal, 'All that was used in it.') quantity!: string;
  @Required(() => Decimal, 'The part that the allowance or a free trial covers.') includedQuantity!: string;
  @Required(() => Decimal, 'The part that is charged for.') overageQuantity!: string;
  @Required(() => Decimal, 'All that was used from the start through this period.') cumulativeQuantity!: string;
}

@ObjectType({ description: 'The usage report of one subscription.' })
class SubscriptionUsage {
  @Required(() => ID, 'The ID of its contract.') contractId!: string;
  @Required(() => ID, 'The ID of the subscription.') subscriptionId!: string;
  @Required(() => String, "The product's SKU.") sku!: string;
  @Required(() => String, "The product's name.") name!: string;
  @Optional(() => String, 'The unit of its quantities.') uom!: string | null;
  @Required(() => [UsagePeriod], 'From the first period to the last one with usage.') periods!: UsagePeriod[];
}

@ObjectType({ description: 'How repricing usage went.' })
class UsageRepricePayload extends Payload {
  @Optional(() => CalendarDate, 'The first day with the new prices; null after an error.') startDate?: string;
}

function MonthlyArg(): ParameterDecorator {
  return OptionalArg('monthly', () => Boolean, 'Reports each month of a longer billing period by itself.');
}

async function reportsOf(
  { store }: Work,
  subscribed: readonly Subscribed[],
  monthly: boolean | null | undefined,
): Promise<SubscriptionUsage[]> {
  const usage = await loadUsage(store, pluck(subscribed, 'subscription'));
  return subscribed.flatMap(({ contract, subscription }) => {
    const { id, sku, name, uom } = subscription;
    const days = usage.get(id)?.days;
    return days
      ? [
          {
            contractId: contract.id,
            subscriptionId: id,
            sku,
            name,
            uom,
            periods: usageReport(subscription, days, monthly ?? false),
          },
        ]
      : [];
  });
}

@Resolver()
export class UsageResolver {
  @Read(
    () => [UsagePeriod],
    { permission: 'billing:read', cost: HEAVY / 5 },
    "A subscription's billing periods, from the first to the last one with usage.",
  )
  async usageReport(
    @Ctx() work: Work,
    @RequiredArg('subscriptionId', () => ID, 'The ID of the subscription.') id: string,
    @MonthlyArg() monthly?: boolean | null,
  ): Promise<UsagePeriod[]> {
    const found = await findSubscription(work, id);
    return (await reportsOf(work, [found], monthly)).flatMap(({ periods }) => periods);
  }

  @Read(
    () => [SubscriptionUsage],
    { permission: 'billing:read', cost: HEAVY },
    'The report of each usage subscription of an account, oldest first.',
  )
  async accountUsageReport(
    @Ctx() work: Work,
    @RequiredArg('accountId', () => ID, 'The ID of the customer.') id: string,
    @MonthlyArg() monthly?: boolean | null,
  ): Promise<SubscriptionUsage[]> {
    const { rows, report } = work;
    if (!(await rows.one(Account, 'id', id)))
      throw report.refusal('NOT_FOUND', 'There is no account with this ID.', ['accountId']);
    return reportsOf(
      work,
      await subscribedUnder(work, oldestFirst(await rows.all(Contract, 'accountId', id))),
      monthly,
    );
  }

  @Action(
    () => Payload,
    { permission: 'usage:write', cost: HEAVY },
    'Counts usage events, all or none. One that was counted before is skipped.',
  )
  async usageRecord(
    @Ctx() work: Work,
    @RequiredArg('events', () => [UsageEventInput], 'The batch.') events: UsageEventInput[],
  ): Outcome<Payload> {
    await recordUsage(work, events);
    return {};
  }

  @Action(
    () => UsageRepricePayload,
    { permission: 'billing:write', cost: HEAVY },
    'Gives the unbilled periods of a usage subscription the current price and tags. Its discount stays.',
  )
  async usageReprice(
    @Ctx() work: Work,
    @RequiredArg('subscriptionId', () => ID, 'The ID of the subscription.') id: string,
  ): Outcome<UsageRepricePayload> {
    return { startDate: await repriceUsage(work, id) };
  }
}
