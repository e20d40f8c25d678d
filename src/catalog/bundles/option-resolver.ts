import { Args, Ctx, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Work } from '../../access/context.js';
import { Action, Lookup, Read } from '../../access/operations.js';
import {
  ANY_OF,
  BY_TIME,
  connectionType,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional, RequiredArg, Resolved } from '../../graphql/fields.js';
import { DeletePayload, Payload, type Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type ExpectedVersion } from '../../graphql/record.js';
import { CATALOG_CREATION, CATALOG_EDIT } from '../editing/item-actions.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { PartActions } from '../products/part-actions.js';
import { Product } from '../products/product.js';
import { OPTIONS } from './option-type.js';
import { Option, OptionInput, OptionUpdateInput } from './option.js';

@InputType({ description: 'Which options to list.' })
class OptionFilter {
  @Optional(() => [String], 'Any of these bundles.', ANY_OF) bundleSku?: string[];
  @Optional(() => [String], 'Any of these products on offer.', ANY_OF) sku?: string[];
  @Optional(() => Boolean, 'Only required ones, or only the others.') required?: boolean;
  @Optional(() => Boolean, 'Only bundled ones, or only the others.') bundled?: boolean;
}

@ObjectType({ description: 'How a change to an option went.' })
class OptionPayload extends Payload {
  @Optional(() => Option, 'The option; null after an error.') option?: Option;
}

const OptionPage = connectionType('Option', Option);
const OptionArgs = listArgs<Option, OptionFilter>('Option', {
  filter: OptionFilter,
  searches: "the option's name, its SKU or its bundle's",
  sorts: { BUNDLE_SKU: 'bundleSku', SKU: 'sku', POSITION: 'position', ...BY_TIME },
});
const actions = new PartActions(OPTIONS);

@Resolver(() => Option)
export class OptionResolver {
  @Lookup(() => Option, 'catalog:read', 'One option of a bundle.')
  option(@Ctx() { catalog }: Work, @IdArg('option') id: string): Promise<Option | null> {
    return catalog.one(Option, 'id', id);
  }

  @Read(() => OptionPage, 'catalog:read', 'A page of the options of all bundles.')
  options(
    @Ctx() { store }: Work,
    @Args(() => OptionArgs) args: ListArgs<Option, OptionFilter>,
  ): Promise<Connection<Option>> {
    return paginate(store.list(Option, { equal: { ...args.filter }, search: args.search }), args);
  }

  @Action(() => OptionPayload, CATALOG_CREATION, 'Adds an option after the others, which makes the product a bundle.')
  async optionCreate(
    @Ctx() work: Work,
    @RequiredArg('bundleSku', () => String, 'The SKU of the bundle.') bundleSku: string,
    @RequiredArg('input', () => OptionInput, 'The new option.') input: OptionInput,
  ): Outcome<OptionPayload> {
    return { option: await actions.create(work, bundleSku, input) };
  }

  @Action(() => OptionPayload, CATALOG_EDIT, 'Changes an option.')
  async optionUpdate(
    @Ctx() work: Work,
    @IdArg('option') id: string,
    @RequiredArg('input', () => OptionUpdateInput, 'The changes.') input: OptionUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<OptionPayload> {
    return { option: await actions.update(work, id, input, expectedVersion) };
  }

  @Action(() => DeletePayload, CATALOG_EDIT, 'Takes an option out of its bundle. Saved quotes keep their copy of it.')
  async optionDelete(
    @Ctx() work: Work,
    @IdArg('option') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<DeletePayload> {
    await actions.delete(work, id, expectedVersion);
    return { deletedId: id };
  }

  @Resolved(() => Product, 'The bundle.')
  bundle(@Root() option: Option, @Ctx() { catalog }: Context): Promise<Product> {
    return catalog.existing(Product, 'sku', option.bundleSku);
  }

  @Resolved(() => Product, 'The product on offer.')
  product(@Root() option: Option, @Ctx() { catalog }: Context): Promise<Product> {
    return catalog.existing(Product, 'sku', option.sku);
  }

  @Resolved(() => [PriceTag], 'The tags that apply to it in this bundle.')
  priceTags(@Root() option: Option, @Ctx() { catalog }: Context): Promise<PriceTag[]> {
    return catalog.many(PriceTag, 'code', option.priceTagCodes);
  }
}
