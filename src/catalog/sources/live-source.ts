import type { Loaders } from '../../db/loaders.js';
import { searchColumns } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import type * as pricing from '../../pricing/index.js';
import { Option } from '../bundles/option.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Price } from '../prices/price.js';
import { inOrder } from '../products/parts.js';
import { Product } from '../products/product.js';
import type { CatalogSource } from './catalog-source.js';
import { activePrices, OPTION_INPUTS, PRODUCT_INPUTS, tagInputs } from './pricing-inputs.js';

/** The catalog as it is now, published or not. */
export function liveSource(catalog: Loaders): CatalogSource {
  async function withParts(product: Product): Promise<pricing.Product> {
    const [prices, options] = await Promise.all([
      activePrices(catalog, product.sku),
      product.recordType === 'BUNDLE' ? catalog.all(Option, 'bundleSku', product.sku) : [],
    ]);
    return {
      ...pick(product, PRODUCT_INPUTS),
      prices,
      options: inOrder(options).map((option) => pick(option, OPTION_INPUTS)),
    };
  }

  return {
    products: async (skus) => Promise.all((await catalog.many(Product, 'sku', skus)).map(withParts)),

    async skusOf(names, priceIds) {
      const named = await catalog.many(
        Product,
        'sortName',
        names.map((name) => searchColumns(name).sortName),
      );
      return [...named, ...(await catalog.many(Price, 'id', priceIds))].map(({ sku }) => sku);
    },

    async priceTags(codes, ids) {
      return [...(await catalog.many(PriceTag, 'code', codes)), ...(await catalog.many(PriceTag, 'id', ids))].map(
        tagInputs,
      );
    },
  };
}
