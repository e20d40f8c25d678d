import type { PriceTag, Product, TaxRate } from '../../pricing/index.js';
import type { RateInputs } from './rate-inputs.js';

/** Where pricing finds its inputs: the live catalog, or the published one. Unknown keys are left out. */
export interface CatalogSource {
  products(skus: readonly string[]): Promise<Product[]>;
  /** The SKUs of the products that may have one of these names or prices. */
  skusOf(names: readonly string[], priceIds: readonly string[]): Promise<string[]>;
  priceTags(codes: readonly string[], ids: readonly string[]): Promise<PriceTag[]>;
  /** The rates of these offerings that are on sale today. */
  rates(offeringCodes: readonly string[]): Promise<RateInputs[]>;
  taxRates(taxCodes: readonly string[]): Promise<TaxRate[]>;
}
