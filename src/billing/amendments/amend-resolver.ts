import { Args, ArgsType, Ctx, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Flow } from '../../access/context.js';
import { Action, HEAVY } from '../../access/operations.js';
import { AmendmentInput } from '../../contracts/amendments/amendment-input.js';
import { Optional, Required, ResolvedOrNull } from '../../graphql/fields.js';
import { NOT_BLANK } from '../../graphql/input-rules.js';
import { QuotePayload } from '../../quotes/quote.js';
import { TRANSITIONS } from '../../quotes/workflow/transitions.js';
import { Credit } from '../credits/credit.js';
import { Invoice } from '../invoices/invoice.js';
import { Collection, Payment } from '../payments/payment.js';
import { amendInOneStep, type OneStepRequest, type OneStepResult } from './amend-in-one-step.js';
import { AmendBillingInput } from './billing-options.js';

@ArgsType()
class AmendArgs implements OneStepRequest {
  @Required(() => AmendmentInput, 'The changes.') input!: AmendmentInput;
  @Optional(() => AmendBillingInput, 'Give it, even empty, to generate the invoice.')
  billing?: AmendBillingInput | null;
  @Optional(() => String, 'Makes a retry safe: the same key and input return the first result.', NOT_BLANK)
  idempotencyKey?: string | null;
}

@ObjectType({ description: 'What was billed with an amendment, as it stands now.' })
class AmendmentBilling {
  @Required(() => [Invoice], 'The new invoices, oldest first.') invoices!: Invoice[];
  @Required(() => [Credit], 'The new credit notes, and the credit that was bought.') credits!: Credit[];
  @Required(() => [Payment], 'The money received for the invoices.') payments!: Payment[];
  @Required(() => [Collection], 'The requests to the gateway, one for each open invoice.') collections!: Collection[];
}

@Resolver(() => QuotePayload)
export class AmendResolver {
  @Action(
    () => QuotePayload,
    { permission: TRANSITIONS.PROCESS.permission, stepwise: true, cost: HEAVY },
    'Creates and processes an amendment in one step. Bills nothing unless asked to.',
  )
  contractAmend(@Ctx() flow: Flow, @Args(() => AmendArgs) args: AmendArgs): Promise<OneStepResult> {
    return amendInOneStep(flow, args);
  }

  @ResolvedOrNull(() => AmendmentBilling, 'Set only by `contractAmend`, where it was asked to bill.')
  async billing(
    @Root() { billed }: Partial<OneStepResult>,
    @Ctx() { rows }: Context,
  ): Promise<AmendmentBilling | null> {
    if (!billed) return null;
    return {
      invoices: await rows.many(Invoice, 'id', billed.invoiceIds),
      credits: await rows.many(Credit, 'id', billed.creditIds),
      payments: await rows.many(Payment, 'invoiceId', billed.invoiceIds),
      collections: await rows.many(Collection, 'id', billed.collectionIds),
    };
  }
}
