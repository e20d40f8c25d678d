import type { PriceTag, Product } from '../../pricing/index.js';

/** Where pricing finds its inputs: the live catalog, or the published one. Unknown keys are left out. */
export interface CatalogSource {
  products(skus: readonly string[]): Promise<Product[]>;
  /** The SKUs of the products that may have one of these names or prices. */
  skusOf(names: readonly string[], priceIds: readonly string[]): Promise<string[]>;
  priceTags(codes: readonly string[], ids: readonly string[]): Promise<PriceTag[]>;
}
