import { Ctx, InputType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../access/context.js';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional, ResolvedOrNull } from '../../graphql/fields.js';
import type { Status } from '../../pricing/index.js';
import { itemResolver } from '../editing/item-resolver.js';
import { StatusEnum } from '../enums.js';
import { PRICE_BOOKS } from './price-book-type.js';
import { PriceBook, PriceBookInput, PriceBookUpdateInput } from './price-book.js';

@InputType({ description: 'Which price books to list.' })
class PriceBookFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
  @Optional(() => String, 'The code of their parent.') parentCode?: string;
  @Optional(() => [StatusEnum], 'Any of these statuses.', ANY_OF) status?: Status[];
  @Optional(() => Boolean, 'Only public ones, or only private ones.') public?: boolean;
}

export const PriceBookResolver = itemResolver(PRICE_BOOKS, {
  input: PriceBookInput,
  updateInput: PriceBookUpdateInput,
  filter: PriceBookFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the name or the code',
  sorts: { NAME: 'sortName', CODE: 'code', ...BY_TIME },
});

@Resolver(() => PriceBook)
export class PriceBookFields {
  @ResolvedOrNull(() => PriceBook, 'The book that it falls back on.')
  parent(@Root() book: PriceBook, @Ctx() { catalog }: Context): Promise<PriceBook | null> {
    return catalog.one(PriceBook, 'code', book.parentCode);
  }
}
