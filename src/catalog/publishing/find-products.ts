import type { Work } from '../../access/context.js';
import type { Located } from '../editing/item-type.js';
import { Product } from '../products/product.js';

/** The products that a `skus` argument names, each once. Unknown SKUs are reported. */
export async function findProducts({ catalog, report }: Work, skus: readonly string[]): Promise<Located<Product>[]> {
  const products = await Promise.all(skus.map((sku) => catalog.one(Product, 'sku', sku)));
  const found = new Map<string, Located<Product>>();
  products.forEach((value, i) => {
    if (value) found.set(value.sku, { value, path: ['skus', i] });
    else report.error('INVALID_INPUT', `There is no product "${skus[i]}".`, ['skus', i]);
  });
  return [...found.values()];
}
