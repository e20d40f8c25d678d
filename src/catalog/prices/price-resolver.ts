import { Args, Ctx, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Work } from '../../access/context.js';
import { Action, Lookup, Read } from '../../access/operations.js';
import type { Range } from '../../db/listing.js';
import {
  ANY_OF,
  BY_TIME,
  connectionType,
  DecimalRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional, RequiredArg, Resolved } from '../../graphql/fields.js';
import { DeletePayload, Payload, type Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { CalendarDate } from '../../graphql/scalars.js';
import type { PricingMethod } from '../../pricing/index.js';
import { CATALOG_CREATION, CATALOG_EDIT } from '../editing/item-actions.js';
import { PriceBook } from '../price-books/price-book.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { PartActions } from '../products/part-actions.js';
import { Product } from '../products/product.js';
import { Unit } from '../units/unit.js';
import { PRICES } from './price-type.js';
import { Price, PriceInput, PriceUpdateInput, PricingMethodEnum } from './price.js';

@InputType({ description: 'Which prices to list.' })
class PriceFilter {
  @Optional(() => [String], 'Any of these products.', ANY_OF) sku?: string[];
  @Optional(() => [String], 'Any of these books.', ANY_OF) priceBookCode?: string[];
  @Optional(() => [String], 'Any of these units.', ANY_OF) uom?: string[];
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => [PricingMethodEnum], 'Any of these methods.', ANY_OF) method?: PricingMethod[];
  @Optional(() => Boolean, 'Only active ones, or only the others.') active?: boolean;
  @Optional(() => DecimalRange, 'Their list price.') listPrice?: Range;
  @Optional(() => CalendarDate, 'A day inside their window.') effectiveOn?: string;
}

@ObjectType({ description: 'How a change to a price went.' })
class PricePayload extends Payload {
  @Optional(() => Price, 'The price; null after an error.') price?: Price;
}

const PricePage = connectionType('Price', Price);
const PriceArgs = listArgs<Price, PriceFilter>('Price', {
  filter: PriceFilter,
  searches: 'the SKU, book, unit, currency or attribute values',
  sorts: { SKU: 'sku', LIST_PRICE: 'listPrice', EFFECTIVE_FROM: 'effectiveFrom', ...BY_TIME },
});
const actions = new PartActions(PRICES);

@Resolver(() => Price)
export class PriceResolver {
  @Lookup(() => Price, 'catalog:read', 'One price.')
  price(@Ctx() { catalog }: Work, @IdArg('price') id: string): Promise<Price | null> {
    return catalog.one(Price, 'id', id);
  }

  @Read(() => PricePage, 'catalog:read', 'A page of prices.')
  prices(
    @Ctx() { store }: Work,
    @Args(() => PriceArgs) args: ListArgs<Price, PriceFilter>,
  ): Promise<Connection<Price>> {
    const { listPrice, effectiveOn, ...equal } = args.filter ?? {};
    return paginate(store.list(Price, { equal, within: { listPrice }, effectiveOn, search: args.search }), args);
  }

  @Action(() => PricePayload, CATALOG_CREATION, 'Adds a price to a product.')
  async priceCreate(
    @Ctx() work: Work,
    @RequiredArg('sku', () => String, 'The SKU of the product.') sku: string,
    @RequiredArg('input', () => PriceInput, 'The new price.') input: PriceInput,
  ): Outcome<PricePayload> {
    return { price: await actions.create(work, sku, input) };
  }

  @Action(() => PricePayload, CATALOG_EDIT, 'Changes a price.')
  async priceUpdate(
    @Ctx() work: Work,
    @IdArg('price') id: string,
    @RequiredArg('input', () => PriceUpdateInput, 'The changes.') input: PriceUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<PricePayload> {
    return { price: await actions.update(work, id, input, expectedVersion) };
  }

  @Action(() => DeletePayload, CATALOG_EDIT, 'Deletes a price. Saved quotes keep their copy of it.')
  async priceDelete(
    @Ctx() work: Work,
    @IdArg('price') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<DeletePayload> {
    await actions.delete(work, id, expectedVersion);
    return { deletedId: id };
  }

  @Resolved(() => Product, 'Its product.')
  product(@Root() price: Price, @Ctx() { catalog }: Context): Promise<Product> {
    return catalog.existing(Product, 'sku', price.sku);
  }

  @Resolved(() => PriceBook, 'Its book.')
  priceBook(@Root() price: Price, @Ctx() { catalog }: Context): Promise<PriceBook> {
    return catalog.existing(PriceBook, 'code', price.priceBookCode);
  }

  @Resolved(() => Unit, 'Its unit.')
  unit(@Root() price: Price, @Ctx() { catalog }: Context): Promise<Unit> {
    return catalog.existing(Unit, 'name', price.uom);
  }

  @Resolved(() => [PriceTag], 'The tags that apply to every line with this price.')
  priceTags(@Root() price: Price, @Ctx() { catalog }: Context): Promise<PriceTag[]> {
    return catalog.many(PriceTag, 'code', price.priceTagCodes);
  }
}
