import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { CalendarDate } from '../../graphql/scalars.js';
import type { PriceTagBasis, PriceTagKind, PriceTagMode, Status } from '../../pricing/index.js';
import { itemResolver } from '../editing/item-resolver.js';
import { StatusEnum } from '../enums.js';
import { PRICE_TAGS } from './price-tag-type.js';
import {
  PriceTagBasisEnum,
  PriceTagInput,
  PriceTagKindEnum,
  PriceTagModeEnum,
  PriceTagUpdateInput,
} from './price-tag.js';

@InputType({ description: 'Which tags to list.' })
class PriceTagFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
  @Optional(() => [PriceTagKindEnum], 'Any of these kinds.', ANY_OF) kind?: PriceTagKind[];
  @Optional(() => [PriceTagModeEnum], 'Any of these modes.', ANY_OF) mode?: PriceTagMode[];
  @Optional(() => [PriceTagBasisEnum], 'Any of these bases.', ANY_OF) basis?: PriceTagBasis[];
  @Optional(() => [StatusEnum], 'Any of these statuses.', ANY_OF) status?: Status[];
  @Optional(() => Boolean, 'Only public ones, or only private ones.') public?: boolean;
  @Optional(() => CalendarDate, 'A day inside their window.') effectiveOn?: string;
}

export const PriceTagResolver = itemResolver(PRICE_TAGS, {
  input: PriceTagInput,
  updateInput: PriceTagUpdateInput,
  filter: PriceTagFilter,
  criteria: ({ effectiveOn, ...equal }) => ({ equal, effectiveOn }),
  searches: 'the name or the code',
  sorts: { NAME: 'sortName', CODE: 'code', SEQUENCE: 'sequence', ...BY_TIME },
});
