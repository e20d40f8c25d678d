import { Ctx, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../access/context.js';
import { OptionalArg, Required, Resolved, ResolvedOrNull } from '../../graphql/fields.js';
import { Option } from '../bundles/option.js';
import { Feature } from '../features/feature.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Price } from '../prices/price.js';
import { Unit } from '../units/unit.js';
import { inOrder } from './parts.js';
import { Product } from './product.js';

@ObjectType({ description: 'A feature as one product lists it.' })
class ProductFeature {
  @Required(() => Feature, 'The feature.') feature!: Feature;
  @Required(() => Int, 'Its place in the list, from 0.') order!: number;
  @Required(() => [Option], "The bundle's options under it.") options!: Option[];
}

@Resolver(() => Product)
export class ProductFields {
  @Resolved(() => Boolean, 'Whether it is a bundle, which a line can configure.')
  configurable(@Root() product: Product): boolean {
    return product.recordType === 'BUNDLE';
  }

  @Resolved(() => [Price], 'Its prices, in the order given.')
  async prices(
    @Root() product: Product,
    @Ctx() { catalog }: Context,
    @OptionalArg('priceBookCode', () => String, 'Only those in this book.') book?: string | null,
    @OptionalArg('currency', () => String, 'Only those in this currency.') currency?: string | null,
  ): Promise<Price[]> {
    const prices = inOrder(await catalog.all(Price, 'sku', product.sku));
    return prices.filter(
      (price) =>
        (book ?? price.priceBookCode) === price.priceBookCode && (currency ?? price.currency) === price.currency,
    );
  }

  @Resolved(() => [Option], 'For a bundle, its options, in display order.')
  async options(@Root() product: Product, @Ctx() { catalog }: Context): Promise<Option[]> {
    return inOrder(await catalog.all(Option, 'bundleSku', product.sku));
  }

  @Resolved(() => [ProductFeature], 'Its features, in display order.')
  async features(@Root() product: Product, @Ctx() context: Context): Promise<ProductFeature[]> {
    const [features, options] = await Promise.all([
      context.catalog.many(Feature, 'code', product.featureCodes),
      this.options(product, context),
    ]);
    return features.map((feature, order) => ({
      feature,
      order,
      options: options.filter(({ featureCode }) => featureCode === feature.code),
    }));
  }

  @Resolved(() => [PriceTag], 'The tags that apply to every line of it.')
  priceTags(@Root() product: Product, @Ctx() { catalog }: Context): Promise<PriceTag[]> {
    return catalog.many(PriceTag, 'code', product.priceTagCodes);
  }

  @ResolvedOrNull(() => Unit, 'The unit of a line that names none.')
  defaultUnit(@Root() product: Product, @Ctx() { catalog }: Context): Promise<Unit | null> {
    return catalog.one(Unit, 'name', product.defaultUom);
  }

  @ResolvedOrNull(() => Product, 'The product that this is a variant of.')
  referenceProduct(@Root() product: Product, @Ctx() { catalog }: Context): Promise<Product | null> {
    return catalog.one(Product, 'sku', product.referenceSku);
  }
}
