import type { Context } from '../../access/context.js';
import { extended, groupBy } from '../../db/collections.js';
import { searchColumns } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import type * as pricing from '../../pricing/index.js';
import { Option } from '../bundles/option.js';
import { Offering } from '../offerings/offering.js';
import { currentRates } from '../offerings/stage-rates.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Price } from '../prices/price.js';
import { inOrder } from '../products/parts.js';
import { Product } from '../products/product.js';
import { isOnSale } from '../publishing/published-copy.js';
import type { CatalogSource } from './catalog-source.js';
import {
  activePrices,
  OPTION_INPUTS,
  PRODUCT_INPUTS,
  relationshipsOf,
  tagInputs,
  taxRatesOf,
} from './pricing-inputs.js';
import { rateInputs, type RateInputs } from './rate-inputs.js';

/** The catalog as it is now, published or not. */
export function liveSource({ catalog, today }: Context): CatalogSource {
  async function withParts(product: Product): Promise<pricing.Product> {
    const [prices, relationships, options] = await Promise.all([
      activePrices(catalog, product.sku),
      relationshipsOf(catalog, product),
      product.recordType === 'BUNDLE' ? catalog.all(Option, 'bundleSku', product.sku) : [],
    ]);
    return extended(pick(product, PRODUCT_INPUTS), {
      prices,
      relationships,
      options: inOrder(options).map((option) => pick(option, OPTION_INPUTS)),
    });
  }

  async function ratesOf(offering: Offering): Promise<RateInputs[]> {
    const rates = (await currentRates(catalog, offering)).filter((rate) => isOnSale(rate, today));
    return Promise.all(rates.map((rate) => rateInputs(catalog, offering, rate)));
  }

  return {
    async products(skus) {
      const found = await catalog.derived('products to price', [...new Set(skus)], async (missing) => {
        const products = await Promise.all((await catalog.many(Product, 'sku', missing)).map(withParts));
        return groupBy(products, ({ sku }) => sku);
      });
      return found.flat();
    },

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

    taxRates: (codes) => taxRatesOf(catalog, codes),

    async rates(codes) {
      const offerings = (await catalog.many(Offering, 'code', codes)).filter((offering) => isOnSale(offering, today));
      return (await Promise.all(offerings.map(ratesOf))).flat();
    },
  };
}
