import { Ctx, ID, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, HEAVY, type OperationRule } from '../../access/operations.js';
import { Direct } from '../../graphql/direct-resolvers.js';
import { OptionalArg, RequiredArg } from '../../graphql/fields.js';
import { DeletePayload, type Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { LineInput, LineUpdateInput, QuoteHeaderInput, QuoteInput } from '../pricing/quote-input.js';
import { QuotePayload } from '../quote.js';
import { cloneQuote, createQuote } from './create-quote.js';
import { deleteQuote } from './delete-quote.js';
import { addLines, removeLine, reorderLines, updateLine } from './edit-lines.js';
import { openDraft, openQuote } from './open-draft.js';
import { replaceQuote } from './replace-quote.js';
import { repriceQuote } from './reprice-quote.js';
import { updateQuote } from './update-quote.js';

export const EDIT: OperationRule = { permission: 'quotes:write', cost: HEAVY };
export const CREATION: OperationRule = { ...EDIT, idempotent: true };

@Resolver()
export class DraftResolver {
  @Action(
    () => QuotePayload,
    CREATION,
    'Prices a quote and saves it as a draft, with the prices and tags that it used.',
  )
  @Direct((_root, { input }, work) => [work, input])
  async quoteCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => QuoteInput, 'The quote.') input: QuoteInput,
  ): Outcome<QuotePayload> {
    return { quote: await createQuote(work, input) };
  }

  @Action(() => QuotePayload, CREATION, 'Makes a new draft with the same header and lines, at current prices.')
  async quoteClone(
    @Ctx() work: Work,
    @IdArg('quote to copy') id: string,
    @OptionalArg('name', () => String, 'The name of the copy. The same name unless given.') name?: string | null,
  ): Outcome<QuotePayload> {
    return { quote: await cloneQuote(work, await openQuote(work, id, 'CLONE', null), name) };
  }

  @Action(
    () => QuotePayload,
    EDIT,
    "Changes a draft's header. Its prices stay, unless the currency or the price book changes.",
  )
  async quoteUpdate(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('input', () => QuoteHeaderInput, 'The changes.') input: QuoteHeaderInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await updateQuote(work, await openDraft(work, id, expectedVersion), input) };
  }

  @Action(() => QuotePayload, EDIT, "Replaces a draft's header, lines and offerings in one edit. Pinned prices stay.")
  async quoteReplace(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('input', () => QuoteInput, 'The whole quote, such as its `input` with changes.') input: QuoteInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await replaceQuote(work, await openDraft(work, id, expectedVersion), input) };
  }

  @Action(() => QuotePayload, CREATION, 'Adds lines to a draft. A product that is on it already has its pinned prices.')
  async quoteLinesAdd(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('lines', () => [LineInput], 'The new lines.') lines: LineInput[],
    @OptionalArg('parentLineId', () => ID, 'The bundle line to add them to, as options.')
    parentLineId: string | null | undefined,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await addLines(work, await openDraft(work, id, expectedVersion), lines, parentLineId) };
  }

  @Action(() => QuotePayload, EDIT, 'Changes a line of a draft, at any depth.')
  async quoteLineUpdate(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('lineId', () => ID, 'The ID of the line.') lineId: string,
    @RequiredArg('input', () => LineUpdateInput, 'The changes.') input: LineUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await updateLine(work, await openDraft(work, id, expectedVersion), lineId, input) };
  }

  @Action(() => QuotePayload, EDIT, 'Removes a line from a draft, with its children.')
  async quoteLineRemove(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('lineId', () => ID, 'The ID of the line.') lineId: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await removeLine(work, await openDraft(work, id, expectedVersion), lineId) };
  }

  @Action(() => QuotePayload, EDIT, "Puts a draft's top-level lines in a new order.")
  async quoteLinesReorder(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('lineIds', () => [ID], 'Every top-level line, in the new order.') lineIds: string[],
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await reorderLines(work, await openDraft(work, id, expectedVersion), lineIds) };
  }

  @Action(() => QuotePayload, EDIT, 'Prices a draft again, from the catalog as it is now.')
  async quoteReprice(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await repriceQuote(work, await openDraft(work, id, expectedVersion)) };
  }

  @Action(() => DeletePayload, 'quotes:write', 'Deletes a draft.')
  async quoteDelete(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<DeletePayload> {
    await deleteQuote(work, await openQuote(work, id, 'DELETE', expectedVersion));
    return { deletedId: id };
  }
}
