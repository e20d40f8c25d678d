import type { Context } from '../../access/context.js';
import { searchColumns } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import type * as pricing from '../../pricing/index.js';
import { isInEffect } from '../../pricing/index.js';
import { Reference } from '../../references/reference.js';
import { isOnSale, PublishedCopy, tagsOf } from '../publishing/published-copy.js';
import { PublishedOffering } from '../publishing/published-offering.js';
import type { CatalogSource } from './catalog-source.js';
import { OPTION_INPUTS, PRODUCT_INPUTS, taxRatesOf, type TagInputs } from './pricing-inputs.js';
import type { RateInputs } from './rate-inputs.js';

/** The catalog as it was published. Only a partner's pricing sees the prices of private books. */
export function publishedSource({ catalog, store, caller, today }: Context): CatalogSource {
  function toProduct(copy: PublishedCopy): pricing.Product {
    const { product, listed, privatePrices, unseen } = copy;
    const withTags = withTagsOf(product);
    return {
      ...withTags(pick({ ...product, ...pick(copy, ['status', 'effectiveFrom', 'effectiveThrough']) }, PRODUCT_INPUTS)),
      ...unseen,
      soldIndependently: listed && product.soldIndependently,
      prices: (caller.partnerId ? [...product.prices, ...privatePrices] : product.prices).map(withTags),
      options: product.options.map((option) => withTags(pick(option, OPTION_INPUTS))),
      dynamicOptions: product.dynamicOptions.map(({ skus: _skus, ...option }) => withTags(option)),
    };
  }

  function ratesOf(offering: PublishedOffering): RateInputs[] {
    const withTags = withTagsOf(offering);
    return offering.rates
      .filter((rate) => isInEffect(rate, today))
      .map((rate) => ({ ...rate, prices: rate.prices.map(({ sku, price }) => ({ sku, price: withTags(price) })) }));
  }

  return {
    async products(skus) {
      return (await catalog.many(PublishedCopy, 'sku', skus)).filter((copy) => isOnSale(copy, today)).map(toProduct);
    },

    async skusOf(names, priceIds) {
      const named = await catalog.many(
        PublishedCopy,
        'sortName',
        names.map((name) => searchColumns(name).sortName),
      );
      const priced = await store.findIn(Reference, 'targetKey', priceIds, {
        targetKind: 'PRICE',
        sourceKind: 'PUBLISHED_COPY',
      });
      return [...named.map(({ sku }) => sku), ...priced.map(({ sourceKey }) => sourceKey)];
    },

    // Each copy carries its own tags, and no other tag can be asked for.
    priceTags: () => Promise.resolve([]),

    taxRates: (codes) => taxRatesOf(catalog, codes),

    async rates(codes) {
      return (await catalog.many(PublishedOffering, 'code', codes))
        .filter((copy) => isOnSale(copy, today))
        .flatMap(ratesOf);
    },
  };
}

/** Two copies may hold different versions of one tag, so whatever has a tag takes its own along. */
function withTagsOf(copy: { priceTags: TagInputs[] }) {
  return <Holder extends { priceTagCodes: string[] }>(holder: Holder): Holder & pricing.Tagged => ({
    ...holder,
    priceTagCodes: [],
    priceTags: tagsOf(copy, holder),
  });
}
