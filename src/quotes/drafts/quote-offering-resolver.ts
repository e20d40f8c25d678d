import { Ctx, ID, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { OfferingItem } from '../../catalog/offerings/offering.js';
import { RequiredArg } from '../../graphql/fields.js';
import type { Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { QuoteOfferingInput } from '../pricing/quote-input.js';
import { QuotePayload } from '../quote.js';
import { CREATION, EDIT } from './draft-resolver.js';
import { addOffering, removeOffering, updateOffering } from './edit-offerings.js';
import { openDraft } from './open-draft.js';

const OfferingIdArg = (): ParameterDecorator => RequiredArg('offeringId', () => ID, 'The `offering.id` of its lines.');

@Resolver()
export class QuoteOfferingResolver {
  @Action(() => QuotePayload, CREATION, "Adds an offering's lines to a draft.")
  async quoteOfferingAdd(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @RequiredArg('input', () => QuoteOfferingInput, 'The offering and its rate.') input: QuoteOfferingInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await addOffering(work, await openDraft(work, id, expectedVersion), input) };
  }

  @Action(
    () => QuotePayload,
    EDIT,
    'Changes the quantities of an offering on a draft, which also adds and removes its optional items.',
  )
  async quoteOfferingUpdate(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @OfferingIdArg() offeringId: string,
    @RequiredArg('items', () => [OfferingItem], 'The quantities to change.') items: OfferingItem[],
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await updateOffering(work, await openDraft(work, id, expectedVersion), offeringId, items) };
  }

  @Action(() => QuotePayload, EDIT, 'Removes all the lines of an offering from a draft.')
  async quoteOfferingRemove(
    @Ctx() work: Work,
    @IdArg('quote') id: string,
    @OfferingIdArg() offeringId: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<QuotePayload> {
    return { quote: await removeOffering(work, await openDraft(work, id, expectedVersion), offeringId) };
  }
}
