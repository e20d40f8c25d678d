import { Ctx, ID, InputType, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Flow } from '../../access/context.js';
import { Action, HEAVY } from '../../access/operations.js';
import { Optional, Required, RequiredArg, Resolved } from '../../graphql/fields.js';
import { Payload } from '../../graphql/payload.js';
import { CalendarDate } from '../../graphql/scalars.js';
import { Credit } from '../credits/credit.js';
import { Invoice } from '../invoices/invoice.js';
import type { Failure, RunResult } from './billing-run.js';
import { startRun } from './start-run.js';

@InputType({ description: 'What to bill.' })
class BillingRunInput {
  @Optional(() => ID, 'Only the bill groups that this account pays, or that carry its contracts.')
  accountId?: string | null;
  @Required(() => CalendarDate, 'The last billing date to invoice.') targetDate!: string;
}

@ObjectType({ description: 'An account that a run had to leave out. A later run tries it again.' })
class BillingFailure implements Failure {
  @Required(() => ID, 'The ID of the account that pays.') accountId!: string;
  @Required(() => String, 'Why.') message!: string;
}

@ObjectType({ description: 'How a billing run went. For a large one, ask for the counts and page through `invoices`.' })
class BillingRunPayload extends Payload {
  @Required(() => [BillingFailure], 'The accounts that were left out.') failures!: Failure[];
}

/** A refused run has none of these. */
type Result = Partial<RunResult>;

@Resolver(() => BillingRunPayload)
export class BillingRunResolver {
  @Action(
    () => BillingRunPayload,
    { permission: 'billing:write', stepwise: true, cost: HEAVY * 2 },
    'Invoices what is due by a date and is not billed yet. Running it again adds nothing.',
  )
  async billingRun(
    @Ctx() flow: Flow,
    @RequiredArg('input', () => BillingRunInput, 'What to bill.') input: BillingRunInput,
  ): Promise<RunResult> {
    const result = await startRun(flow, input);
    for (const { accountId, message } of result.failures)
      flow.report.warn('ACCOUNT_NOT_BILLED', `The account ${accountId} was left out. ${message}`, ['input']);
    return result;
  }

  @Resolved(() => [Invoice], 'The new invoices, oldest first.')
  invoices(@Root() { invoiceIds = [] }: Result, @Ctx() { rows }: Context): Promise<Invoice[]> {
    return rows.many(Invoice, 'id', invoiceIds);
  }

  @Resolved(() => [Credit], 'The new credit notes, and the credit that was bought.')
  credits(@Root() { creditIds = [] }: Result, @Ctx() { rows }: Context): Promise<Credit[]> {
    return rows.many(Credit, 'id', creditIds);
  }

  @Resolved(() => Int, 'How many invoices it issued.')
  invoiceCount(@Root() { invoiceIds = [] }: Result): number {
    return invoiceIds.length;
  }

  @Resolved(() => Int, 'How many credits it issued.')
  creditCount(@Root() { creditIds = [] }: Result): number {
    return creditIds.length;
  }
}
