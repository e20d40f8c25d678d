import { Ctx, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import { partnerBookOf } from '../accounts/price-book-of.js';
import { bookChain } from '../catalog/price-books/book-chain.js';
import { PriceBook } from '../catalog/price-books/price-book.js';
import { offerKey } from '../catalog/prices/price-type.js';
import { isOnSale, PublishedCopy, tagsOf } from '../catalog/publishing/published-copy.js';
import type { PriceInputs, TagInputs } from '../catalog/sources/pricing-inputs.js';
import { Direct } from '../graphql/direct-resolvers.js';
import { OptionalArg, Resolved, ResolvedOrNull } from '../graphql/fields.js';
import { isInEffect } from '../pricing/index.js';
import {
  PublishedDynamicOption,
  PublishedOption,
  PublishedPrice,
  PublishedPriceTag,
  PublishedProduct,
  toPublishedPrice,
  toPublishedProduct,
} from './published-types.js';

@Resolver(() => PublishedProduct)
export class PublishedProductFields {
  @Resolved(() => [PublishedPrice], 'The prices in effect today: the public ones or, for a partner, its own.')
  @Direct((product, { currency }, context) => [product, context, currency])
  prices(
    @Root() { copy }: PublishedProduct,
    @Ctx() context: Context,
    @OptionalArg('currency', () => String, 'Only those in this currency.') currency?: string | null,
  ): PublishedPrice[] | Promise<PublishedPrice[]> {
    const wanted = (price: PriceInputs): boolean =>
      (currency ?? price.currency) === price.currency && isInEffect(price, context.today);
    const show = (prices: PriceInputs[]): PublishedPrice[] =>
      prices.map((price) => toPublishedPrice(copy.product, price));
    if (!context.caller.partnerId) return show(copy.product.prices.filter(wanted));
    return partnerPrices(context, [...copy.product.prices, ...copy.privatePrices].filter(wanted)).then(show);
  }

  @Resolved(() => [PublishedOption], 'For a bundle, its options, in display order.')
  async options(@Root() { copy }: PublishedProduct, @Ctx() { catalog, today }: Context): Promise<PublishedOption[]> {
    const options = copy.product.options.filter(({ bundled }) => copy.product.showIncludedOptions || !bundled);
    const products = await Promise.all(options.map(({ sku }) => catalog.one(PublishedCopy, 'sku', sku)));
    return options.flatMap((option, i) => {
      const product = products[i];
      return product && isOnSale(product, today)
        ? [{ ...option, product: toPublishedProduct(product), priceTags: tagsOf(copy.product, option) }]
        : [];
    });
  }

  @Resolved(() => [PublishedDynamicOption], 'For a bundle, its options that admit a range of products.')
  dynamicOptions(
    @Root() { copy }: PublishedProduct,
    @Ctx() { catalog, today }: Context,
  ): Promise<PublishedDynamicOption[]> {
    return Promise.all(
      copy.product.dynamicOptions.map(async (option) => {
        const products = (await catalog.many(PublishedCopy, 'sku', option.skus)).filter(
          (each) => each.listed && isOnSale(each, today),
        );
        return { ...option, products: products.map(toPublishedProduct), priceTags: tagsOf(copy.product, option) };
      }),
    );
  }

  @ResolvedOrNull(() => String, 'The SKU of the product that this is a variant of, if that is on sale too.')
  async referenceSku(@Root() { copy }: PublishedProduct, @Ctx() { catalog, today }: Context): Promise<string | null> {
    const reference = await catalog.one(PublishedCopy, 'sku', copy.product.referenceSku);
    return reference?.listed && isOnSale(reference, today) ? reference.sku : null;
  }

  @Resolved(() => [PublishedPriceTag], 'The tags that apply to every line of it.')
  priceTags(@Root() { copy }: PublishedProduct): TagInputs[] {
    return tagsOf(copy.product, copy.product);
  }
}

/** The prices that a partner would pay: those of its book, and those of the book's parents that it does not replace. */
async function partnerPrices(context: Context, prices: PriceInputs[]): Promise<PriceInputs[]> {
  const book = await context.catalog.existing(PriceBook, 'code', await partnerBookOf(context));
  const chosen = new Map<string, PriceInputs>();
  for (const code of await bookChain(context.catalog, book)) {
    for (const price of prices.filter(({ priceBookCode }) => priceBookCode === code)) {
      const key = offerKey({ ...price, uom: price.unit.name });
      if (!chosen.has(key)) chosen.set(key, price);
    }
  }
  return [...chosen.values()];
}
