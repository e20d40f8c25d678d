import type { Work } from '../../access/context.js';
import { Product } from '../products/product.js';
import { findProducts } from './find-products.js';
import { outdate } from './outdate.js';
import { PublishedCopy } from './published-copy.js';
import { holdersOf, removeCopies } from './store-copies.js';

/** Takes products off the storefront. One that a published bundle cannot do without stays, inside that bundle only. */
export async function unpublishProducts(work: Work, skus: readonly string[]): Promise<Product[]> {
  const { store, report } = work;
  const named = await findProducts(work, skus);
  report.throwIfRefused();
  await store.updateIn(Product, 'sku', skus, { publishStatus: 'UNPUBLISHED' });
  await store.updateIn(PublishedCopy, 'sku', skus, { listed: false });

  const needed = await neededBy(work, skus);
  await removeCopies(
    store,
    skus.filter((sku) => !needed.has(sku)),
  );
  // The bundles that remain have lost an option, or now rely on a copy that is behind its product.
  const stale = named.filter(({ value }) => !needed.has(value.sku) || value.publishStatus === 'OUTDATED');
  const holders = await holdersOf(
    store,
    stale.map(({ value }) => value.sku),
  );
  await outdate(
    store,
    holders.map(({ sourceKey }) => sourceKey),
  );

  // Removing a bundle removes its components too, so look at what is left.
  const stillNeeded = await neededBy(work, skus);
  for (const { value, path } of named) {
    const bundle = stillNeeded.get(value.sku);
    if (bundle)
      report.warn('PUBLISHED_AS_COMPONENT', `"${value.sku}" still shows inside "${bundle}", which needs it.`, path);
  }
  return named.map(({ value }) => ({ ...value, publishStatus: 'UNPUBLISHED' }));
}

/** Maps the SKUs that are added unasked to some published bundle, to that bundle. */
async function neededBy({ store }: Work, skus: readonly string[]): Promise<Map<string, string>> {
  const holders = await holdersOf(store, skus);
  const bundles = await store.findIn(
    PublishedCopy,
    'sku',
    holders.map(({ sourceKey }) => sourceKey),
  );
  return new Map(
    bundles.flatMap(({ sku, product }) =>
      product.options.filter((option) => option.required || option.bundled).map((option) => [option.sku, sku] as const),
    ),
  );
}
