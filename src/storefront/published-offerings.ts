import { Args, Ctx, ID, InputType, Int, ObjectType, Resolver, Root, type ClassType } from 'type-graphql';
import type { Context, Work } from '../access/context.js';
import { Lookup, Read } from '../access/operations.js';
import { Offering, OfferingItem, OfferingTypeEnum, type OfferingType } from '../catalog/offerings/offering.js';
import { Rate } from '../catalog/offerings/rate.js';
import { isOnSale, PublishedCopy } from '../catalog/publishing/published-copy.js';
import { PublishedOffering } from '../catalog/publishing/published-offering.js';
import { ANY_OF, connectionType, listArgs, paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { viewOf } from '../graphql/derived-types.js';
import { Optional, OptionalArg, Required, RequiredArg, Resolved } from '../graphql/fields.js';
import { DateTime } from '../graphql/scalars.js';
import { isInEffect } from '../pricing/index.js';
import { PublishedPrice, PublishedProduct, toPublishedPrice, toPublishedProduct } from './published-types.js';

@ObjectType({ description: 'A product of an offering.' })
class PublishedOfferingItem extends viewOf(OfferingItem, ['sku', 'quantity']) {
  @Required(() => PublishedProduct, 'The product.') product!: PublishedProduct;
}

@ObjectType({ description: "What one of an offering's products costs at a rate." })
class PublishedRatePrice {
  @Required(() => String, 'The SKU of the product.') sku!: string;
  @Required(() => PublishedPrice, 'Its price.') price!: PublishedPrice;
}

@ObjectType({ description: 'The prices of an offering, for a currency, billing period or channel.' })
class PublishedRate extends viewOf(Rate, [
  'code',
  'name',
  'currency',
  'billingPeriod',
  'channel',
  'percent',
  'effectiveFrom',
  'effectiveThrough',
]) {
  @Required(() => Int, 'The version that was published.') version!: number;
  @Required(() => [PublishedRatePrice], 'The prices in effect today.') prices!: PublishedRatePrice[];
}

@ObjectType('PublishedOffering', { description: 'Products that are sold together, as they were last published.' })
class OfferingView extends viewOf(Offering, [
  'code',
  'name',
  'description',
  'type',
  'effectiveFrom',
  'effectiveThrough',
]) {
  @Required(() => ID, 'Never changes.') id!: string;
  @Required(() => DateTime, 'When this copy was made.') publishedAt!: string;
}

@InputType({ description: 'Which offerings to list.' })
class PublishedOfferingFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
  @Optional(() => [OfferingTypeEnum], 'Any of these types.', ANY_OF) type?: OfferingType[];
}

const OfferingPage = connectionType('PublishedOffering', OfferingView);
const OfferingArgs = listArgs<PublishedOffering, PublishedOfferingFilter>('PublishedOffering', {
  filter: PublishedOfferingFilter,
  searches: 'the name, code or description',
  sorts: { NAME: 'sortName', CODE: 'code', PUBLISHED_AT: 'publishedAt' },
});

@Resolver(() => OfferingView)
export class PublishedOfferingFields {
  @Resolved(() => [PublishedOfferingItem], 'Its products that are on sale, in display order.')
  async items(
    @Root() offering: PublishedOffering,
    @Ctx() { catalog, today }: Context,
  ): Promise<PublishedOfferingItem[]> {
    const copies = await Promise.all(offering.items.map(({ sku }) => catalog.one(PublishedCopy, 'sku', sku)));
    return offering.items.flatMap((item, i) => {
      const copy = copies[i];
      return copy && isOnSale(copy, today) ? [{ ...item, product: toPublishedProduct(copy) }] : [];
    });
  }

  @Resolved(() => [PublishedRate], 'Its public rates that are on sale today.')
  rates(
    @Root() offering: PublishedOffering,
    @Ctx() { today }: Context,
    @OptionalArg('currency', () => String, 'Only those in this currency.') currency?: string | null,
    @OptionalArg('channel', () => String, 'Only those for this channel.') channel?: string | null,
  ): PublishedRate[] {
    return offering.rates
      .filter(
        (rate) =>
          isInEffect(rate, today) &&
          (currency ?? rate.currency) === rate.currency &&
          (channel ?? rate.channel) === rate.channel,
      )
      .map((rate) => ({
        ...rate,
        prices: rate.prices
          .filter(({ price }) => isInEffect(price, today))
          .map(({ sku, price }) => ({ sku, price: toPublishedPrice(offering, price) })),
      }));
  }
}

/** The queries for published offerings, under the names that one schema gives them. */
export function publishedOfferingResolver(names: { one: string; page: string }): ClassType {
  @Resolver()
  class PublishedOfferingResolver {
    @Lookup(
      () => OfferingView,
      { name: names.one, permission: 'published:read' },
      'One published offering that is on sale today.',
    )
    async one(
      @Ctx() { catalog, today }: Work,
      @RequiredArg('code', () => String, 'Its code.') code: string,
    ): Promise<PublishedOffering | null> {
      const copy = await catalog.one(PublishedOffering, 'code', code);
      return copy && isOnSale(copy, today) ? copy : null;
    }

    @Read(
      () => OfferingPage,
      { name: names.page, permission: 'published:read' },
      'A page of the published offerings that are on sale today.',
    )
    page(
      @Ctx() { store, today }: Work,
      @Args(() => OfferingArgs) args: ListArgs<PublishedOffering, PublishedOfferingFilter>,
    ): Promise<Connection<PublishedOffering>> {
      return paginate(
        store.list(PublishedOffering, {
          equal: { ...args.filter, status: 'ACTIVE' },
          search: args.search,
          effectiveOn: today,
        }),
        args,
      );
    }
  }
  return PublishedOfferingResolver;
}
