import { Args, Ctx, ID, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, HEAVY, Read } from '../../access/operations.js';
import { RequiredArg } from '../../graphql/fields.js';
import type { Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { CREATION, EDIT } from '../../quotes/drafts/draft-resolver.js';
import { LineUpdateInput } from '../../quotes/pricing/quote-input.js';
import { previewOf, QuotePayload, viewOfStored } from '../../quotes/quote.js';
import { TRANSITIONS } from '../../quotes/workflow/transitions.js';
import { QuoteArgs } from '../../quotes/workflow/workflow-resolver.js';
import { AmendmentInput, AmendmentUpdateInput } from './amendment-input.js';
import { createAmendment, priceAmendmentInput } from './create-amendment.js';
import { openAmendment, rebaseAmendment, updateAmendment } from './edit-amendment.js';
import { processAmendment } from './process-amendment.js';
import { revertGroup } from './revert-group.js';
import { updateAmendedLine } from './update-line.js';

@Resolver()
export class AmendmentResolver {
  @Read(
    () => QuotePayload,
    { permission: 'contracts:read', cost: HEAVY },
    'Prices changes to a contract, and saves nothing.',
  )
  async amendmentPreview(
    @Ctx() work: Work,
    @RequiredArg('input', () => AmendmentInput, 'The changes.') input: AmendmentInput,
  ): Outcome<QuotePayload> {
    return { quote: previewOf(await priceAmendmentInput(work, input)) };
  }

  @Action(() => QuotePayload, CREATION, 'Saves changes to a contract as a draft quote, to go through the workflow.')
  async amendmentCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => AmendmentInput, 'The changes. The list may be empty.') input: AmendmentInput,
  ): Outcome<QuotePayload> {
    return { quote: await createAmendment(work, input) };
  }

  @Action(() => QuotePayload, CREATION, "Edits an amendment's header, date and list of changes.")
  async amendmentUpdate(
    @Ctx() work: Work,
    @IdArg('amendment') id: string,
    @RequiredArg('input', () => AmendmentUpdateInput, 'The edits.') input: AmendmentUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await updateAmendment(work, await openAmendment(work, id, expectedVersion), input) };
  }

  @Action(
    () => QuotePayload,
    EDIT,
    'Edits a line of an amendment. An inherited line takes a quantity, allowance, discountPercent, earlier endDate or autoRenew.',
  )
  async amendmentLineUpdate(
    @Ctx() work: Work,
    @IdArg('amendment') id: string,
    @RequiredArg('lineId', () => ID, 'The ID of the line, which is that of its subscription.') lineId: string,
    @RequiredArg('input', () => LineUpdateInput, 'The edits.') input: LineUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await updateAmendedLine(work, await openAmendment(work, id, expectedVersion), lineId, input) };
  }

  @Action(
    () => QuotePayload,
    EDIT,
    'Puts an inherited line back as the contract has it, with its children and its offering.',
  )
  async amendmentRevert(
    @Ctx() work: Work,
    @IdArg('amendment') id: string,
    @RequiredArg('lineId', () => ID, 'The ID of a top-level line.') lineId: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await revertGroup(work, await openAmendment(work, id, expectedVersion), lineId) };
  }

  @Action(
    () => QuotePayload,
    CREATION,
    "Applies an amendment's changes to the contract's current version, at today's prices. A closed one gives a new draft.",
  )
  async amendmentRebase(
    @Ctx() work: Work,
    @IdArg('amendment') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await rebaseAmendment(work, id, expectedVersion) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.PROCESS.permission,
    'Applies an amendment to its contract without sending it. A draft that matches an approval rule takes an owner or an admin.',
  )
  async amendmentProcess(@Ctx() work: Work, @Args(() => QuoteArgs) args: QuoteArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await processAmendment(work, args)) };
  }
}
