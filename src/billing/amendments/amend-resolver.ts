import { Ctx, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, HEAVY } from '../../access/operations.js';
import { AmendmentInput } from '../../contracts/amendments/amendment-input.js';
import { amendNow } from '../../contracts/amendments/process-amendment.js';
import { RequiredArg } from '../../graphql/fields.js';
import type { Outcome } from '../../graphql/payload.js';
import { QuotePayload, viewOfStored } from '../../quotes/quote.js';
import { TRANSITIONS } from '../../quotes/workflow/transitions.js';

@Resolver()
export class AmendResolver {
  @Action(
    () => QuotePayload,
    { permission: TRANSITIONS.PROCESS.permission, idempotent: true, cost: HEAVY },
    'Creates and processes an amendment in one step. Bills nothing unless asked to.',
  )
  async contractAmend(
    @Ctx() work: Work,
    @RequiredArg('input', () => AmendmentInput, 'The changes.') input: AmendmentInput,
  ): Outcome<QuotePayload> {
    return { quote: viewOfStored(await amendNow(work, input)) };
  }
}
