import { Ctx, ID, Resolver } from 'type-graphql';
import type { Work } from '../access/context.js';
import { Action, HEAVY, Read } from '../access/operations.js';
import { Account } from '../accounts/account.js';
import { OptionalArg, RequiredArg } from '../graphql/fields.js';
import type { Outcome } from '../graphql/payload.js';
import { CalendarDate } from '../graphql/scalars.js';
import { amendSubscriptions, CheckoutAmendPayload } from './amend-subscriptions.js';
import { checkOut, CheckoutPayload } from './check-out.js';
import { CheckoutAmendInput, CheckoutInput } from './checkout-input.js';
import { CheckoutSubscription, viewOfPurchase } from './checkout-subscription.js';
import { loadPurchases } from './load-purchases.js';
import { leadOn } from './purchase.js';

const SELF_SERVICE = { permission: 'checkout:use', idempotent: true, cost: HEAVY } as const;

const DryRunArg = (): ParameterDecorator =>
  OptionalArg('dryRun', () => Boolean, 'Gives the result and keeps nothing, so its new IDs name nothing.', false);

@Resolver()
export class CheckoutResolver {
  @Read(
    () => [CheckoutSubscription],
    { permission: 'checkout:use', cost: HEAVY },
    "A customer's subscriptions that have not ended, oldest first.",
  )
  async checkoutSubscriptions(
    @Ctx() work: Work,
    @RequiredArg('accountId', () => ID, 'The customer.') accountId: string,
    @OptionalArg('date', () => CalendarDate, 'The day to show them for. Today unless given.') date?: string | null,
  ): Promise<CheckoutSubscription[]> {
    const { rows, report, today } = work;
    if (!(await rows.one(Account, 'id', accountId)))
      throw report.refusal('NOT_FOUND', 'There is no account with this ID.', ['accountId']);
    return (await loadPurchases(work, { accountId }))
      .filter((purchase) => leadOn(purchase, date ?? today))
      .map((purchase) => viewOfPurchase(purchase, today, date ?? today));
  }

  @Action(() => CheckoutPayload, SELF_SERVICE, 'Makes a contract at published prices, without approval. Bills nothing.')
  checkoutCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => CheckoutInput, 'The purchase.') input: CheckoutInput,
    @DryRunArg() _dryRun: boolean,
  ): Outcome<CheckoutPayload> {
    return checkOut(work, input);
  }

  @Action(
    () => CheckoutAmendPayload,
    SELF_SERVICE,
    "Updates, adds and removes a customer's subscriptions, without approval. Bills nothing.",
  )
  checkoutAmend(
    @Ctx() work: Work,
    @RequiredArg('input', () => CheckoutAmendInput, 'The changes.') input: CheckoutAmendInput,
    @DryRunArg() _dryRun: boolean,
  ): Outcome<CheckoutAmendPayload> {
    return amendSubscriptions(work, input);
  }
}
