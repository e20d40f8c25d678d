import { Ctx, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional, OptionalArg, RequiredArg, Resolved } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { CalendarDate } from '../../graphql/scalars.js';
import type { BillingPeriod, Status } from '../../pricing/index.js';
import { CATALOG_CREATION, CATALOG_EDIT } from '../editing/item-actions.js';
import { itemResolver } from '../editing/item-resolver.js';
import { BillingPeriodEnum, StatusEnum } from '../enums.js';
import { PublishStatusEnum, type PublishStatus } from '../products/product-enums.js';
import { cloneOffering, removeRate, saveOfferingInputs, saveRate } from './offering-actions.js';
import {
  Offering,
  OfferingInput,
  OFFERINGS,
  OfferingTypeEnum,
  OfferingUpdateInput,
  type OfferingType,
} from './offering.js';
import { Rate, RateInput } from './rate.js';
import { currentRates } from './stage-rates.js';

@InputType({ description: 'Which offerings to list.' })
class OfferingFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
  @Optional(() => [OfferingTypeEnum], 'Any of these types.', ANY_OF) type?: OfferingType[];
  @Optional(() => [StatusEnum], 'Any of these statuses.', ANY_OF) status?: Status[];
  @Optional(() => [PublishStatusEnum], 'Any of these publishing statuses.', ANY_OF) publishStatus?: PublishStatus[];
  @Optional(() => CalendarDate, 'A day inside their window.') effectiveOn?: string;
}

@ObjectType({ description: 'How a change to an offering went.' })
class OfferingPayload extends Payload {
  @Optional(() => Offering, 'The offering; null after an error.') offering?: Offering;
}

@ObjectType({ description: 'How saving a rate went.' })
class RatePayload extends Payload {
  @Optional(() => Rate, 'The current version of the rate; null after an error.') rate?: Rate;
}

export const OfferingResolver = itemResolver(OFFERINGS, {
  input: OfferingInput,
  updateInput: OfferingUpdateInput,
  payload: OfferingPayload,
  save: saveOfferingInputs,
  filter: OfferingFilter,
  criteria: ({ effectiveOn, ...equal }) => ({ equal, effectiveOn }),
  searches: 'the name, code or description',
  sorts: { NAME: 'sortName', CODE: 'code', ...BY_TIME },
});

@Resolver(() => Offering)
export class RateResolver {
  @Action(
    () => OfferingPayload,
    CATALOG_CREATION,
    'Copies an offering and its rates under a new code, as a draft unless told otherwise. This is the way to add to a locked one.',
  )
  async offeringClone(
    @Ctx() work: Work,
    @IdArg('offering to copy') id: string,
    @RequiredArg('input', () => OfferingInput, 'The new code, and whatever is to differ.') input: OfferingInput,
  ): Outcome<OfferingPayload> {
    return { offering: await cloneOffering(work, id, input) };
  }

  @Action(
    () => RatePayload,
    CATALOG_CREATION,
    'Adds a rate to an offering, or makes the next version of the rate with that code.',
  )
  async offeringRateSave(
    @Ctx() work: Work,
    @IdArg('offering') id: string,
    @RequiredArg('input', () => RateInput, 'The rate.') input: RateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<RatePayload> {
    return { rate: await saveRate(work, id, input, expectedVersion) };
  }

  @Action(
    () => OfferingPayload,
    CATALOG_EDIT,
    'Takes a rate off an offering. Its versions stay on record, and saved quotes keep theirs.',
  )
  async offeringRateRemove(
    @Ctx() work: Work,
    @IdArg('offering') id: string,
    @RequiredArg('code', () => String, 'The code of the rate.') code: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<OfferingPayload> {
    return { offering: await removeRate(work, id, code, expectedVersion) };
  }

  @Resolved(() => [Rate], 'The current version of each rate, by code.')
  async rates(
    @Root() offering: Offering,
    @Ctx() { catalog }: Context,
    @OptionalArg('currency', () => String, 'Only those in this currency.') currency?: string | null,
    @OptionalArg('billingPeriod', () => BillingPeriodEnum, 'Only those with this billing period.')
    period?: BillingPeriod | null,
    @OptionalArg('channel', () => String, 'Only those for this channel.') channel?: string | null,
  ): Promise<Rate[]> {
    return (await currentRates(catalog, offering)).filter(
      (rate) =>
        (currency ?? rate.currency) === rate.currency &&
        (period ?? rate.billingPeriod) === rate.billingPeriod &&
        (channel ?? rate.channel) === rate.channel,
    );
  }

  @Resolved(() => [Rate], 'Every version of one rate, the latest first.')
  async rateVersions(
    @Root() offering: Offering,
    @Ctx() { catalog }: Context,
    @RequiredArg('code', () => String, 'The code of the rate.') code: string,
  ): Promise<Rate[]> {
    return (await catalog.all(Rate, 'offeringId', offering.id))
      .filter((rate) => rate.code === code)
      .sort((a, b) => b.version - a.version);
  }
}
