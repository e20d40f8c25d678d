import { groupBy } from '../../db/group-by.js';
import type { Store } from '../../db/store.js';
import { pick } from '../../graphql/derived-types.js';
import { Reference, type Kind } from '../../references/reference.js';
import { Option } from '../bundles/option.js';
import type { Edit } from '../editing/item-type.js';
import { Product } from '../products/product.js';
import { PublishedCopy } from './published-copy.js';

/** Marks published products as outdated. Where one is not listed by itself, the bundles that would copy it are marked. */
export async function outdate(store: Store, skus: readonly string[]): Promise<void> {
  const seen = new Set<string>();
  for (let level = skus; level.length > 0;) {
    for (const sku of level) seen.add(sku);
    await store.updateIn(Product, 'sku', level, { publishStatus: 'OUTDATED' }, { publishStatus: 'PUBLISHED' });
    const options = await store.findIn(Option, 'sku', level);
    const unlisted = await store.findIn(
      Product,
      'sku',
      options.map(({ sku }) => sku),
      { publishStatus: 'UNPUBLISHED' },
    );
    const components = new Set(unlisted.map(({ sku }) => sku));
    level = options
      .filter(({ sku, bundleSku }) => components.has(sku) && !seen.has(bundleSku))
      .map(({ bundleSku }) => bundleSku);
  }
}

/** Outdates the products that use any of these units, books, tags, features or custom fields. */
export async function outdateUsersOf(store: Store, targetKind: Kind, keys: readonly string[]): Promise<void> {
  const users = await store.findIn(Reference, 'targetKey', keys, { targetKind, sourceKind: 'PRODUCT' });
  await outdate(
    store,
    users.map(({ sourceKey }) => sourceKey),
  );
}

/** A bundle is copied with its active options only, so it depends on their status even where they are listed. */
export async function bundlesAffectedBy(store: Store, edits: readonly Edit<Product>[]): Promise<string[]> {
  const skus = edits.filter(({ before, after }) => before?.status !== after.status).map(({ key }) => key);
  return (await store.findIn(Option, 'sku', skus)).map(({ bundleSku }) => bundleSku);
}

const AVAILABILITY = ['status', 'effectiveFrom', 'effectiveThrough'] as const;

/** Carries a new status or window to the published copy, without waiting for the next publishing. */
export async function followAvailability(store: Store, edits: readonly Edit<Product>[]): Promise<void> {
  const moved = edits
    .filter(({ before, after }) => AVAILABILITY.some((name) => before?.[name] !== after[name]))
    .map(({ after }) => after);
  for (const alike of groupBy(moved, (product) => JSON.stringify(pick(product, AVAILABILITY))).values()) {
    const [first] = alike;
    if (first)
      await store.updateIn(
        PublishedCopy,
        'sku',
        alike.map(({ sku }) => sku),
        pick(first, AVAILABILITY),
      );
  }
}
