import type { Store } from '../../db/store.js';
import { matchesFilter, type ProductFilter } from '../../pricing/index.js';
import { Product } from './product.js';

/** The products that match any of some filters. A condition can only be tested on every product, a batch at a time. */
export async function* productsMatching(store: Store, filters: readonly ProductFilter[]): AsyncGenerator<Product> {
  if (filters.every(({ where }) => where == null)) {
    yield* await store.findIn(
      Product,
      'sku',
      filters.flatMap(({ skus }) => skus ?? []),
    );
    return;
  }
  for await (const batch of store.list(Product, {}).batches('sku')) {
    yield* batch.filter((product) => filters.some((filter) => matchesFilter(filter, product)));
  }
}
