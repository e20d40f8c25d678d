import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import type { Kind, Reference } from '../../references/reference.js';
import { auditItems } from '../editing/audit-edits.js';
import { Product } from '../products/product.js';
import { findNamed } from './find-named.js';
import { outdate, outdateOfferings } from './outdate.js';
import { PublishedCopy } from './published-copy.js';
import { holdersOf, removeCopies } from './store-copies.js';

/** Takes products off the storefront. One that a published bundle or offering needs stays, inside that only. */
export async function unpublishProducts(work: Work, skus: readonly string[]): Promise<Product[]> {
  const { store, report } = work;
  const named = await findNamed(work, Product, 'sku', skus);
  report.throwIfRefused();
  await store.updateIn(Product, 'sku', skus, { publishStatus: 'UNPUBLISHED' });
  await store.updateIn(PublishedCopy, 'sku', skus, { listed: false });

  const needed = await neededBy(work, skus);
  await removeCopies(
    store,
    skus.filter((sku) => !needed.has(sku)),
  );
  // The bundles and offerings that remain have lost an option, or now rely on a copy that is behind its product.
  const stale = named.filter(({ value }) => !needed.has(value.sku) || value.publishStatus === 'OUTDATED');
  const holders = await holdersOf(
    store,
    stale.map(({ value }) => value.sku),
  );
  const bundles = holders.filter(({ sourceKind }) => sourceKind === 'PUBLISHED_COPY');
  await outdate(store, pluck(bundles, 'sourceKey'));
  await outdateOfferings(store, holders);

  // Removing a bundle removes its components too, so look at what is left.
  const stillNeeded = await neededBy(work, skus);
  for (const { value, path } of named) {
    const bundle = stillNeeded.get(value.sku);
    if (bundle)
      report.warn('PUBLISHED_AS_COMPONENT', `"${value.sku}" still shows inside "${bundle}", which needs it.`, path);
  }
  await auditItems(
    work,
    'CATALOG_UNPUBLISHED',
    Product,
    named.map(({ value }) => value),
  );
  return named.map(({ value }) => ({ ...value, publishStatus: 'UNPUBLISHED' }));
}

/** Maps the SKUs that a published offering has, or a published bundle adds unasked, to that offering or bundle. */
async function neededBy({ store }: Work, skus: readonly string[]): Promise<Map<string, string>> {
  const holders = await holdersOf(store, skus);
  const ofKind = (kind: Kind): Reference[] => holders.filter(({ sourceKind }) => sourceKind === kind);
  const bundles = await store.findIn(
    PublishedCopy,
    'sku',
    ofKind('PUBLISHED_COPY').map(({ sourceKey }) => sourceKey),
  );
  return new Map([
    ...ofKind('PUBLISHED_OFFERING').map(({ targetKey, sourceKey }) => [targetKey, sourceKey] as const),
    ...bundles.flatMap(({ sku, product }) =>
      product.options.filter((option) => option.required || option.bundled).map((option) => [option.sku, sku] as const),
    ),
  ]);
}
