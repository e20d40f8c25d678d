import { In } from 'typeorm';
import { groupBy, pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { pick } from '../../graphql/derived-types.js';
import { Reference, type Kind } from '../../references/reference.js';
import { Option } from '../bundles/option.js';
import type { Edit } from '../editing/item-type.js';
import { Offering } from '../offerings/offering.js';
import { Product } from '../products/product.js';
import { productsMatching } from '../products/products-matching.js';
import type { Relationship } from '../relationships/relationship.js';
import { PublishedCopy } from './published-copy.js';

/** Marks published products as outdated. Where one is not listed by itself, the bundles that would copy it are marked. */
export async function outdate(store: Store, skus: readonly string[]): Promise<void> {
  const seen = new Set<string>();
  for (let level = skus; level.length > 0;) {
    for (const sku of level) seen.add(sku);
    await store.updateIn(Product, 'sku', level, { publishStatus: 'OUTDATED' }, { publishStatus: 'PUBLISHED' });
    const options = await store.findIn(Option, 'sku', level);
    const items = await store.findIn(Reference, 'targetKey', level, { targetKind: 'PRODUCT', sourceKind: 'OFFERING' });
    const held = [...options.map(({ sku }) => sku), ...items.map(({ targetKey }) => targetKey)];
    const components = new Set(
      (await store.findIn(Product, 'sku', held, { publishStatus: 'UNPUBLISHED' })).map(({ sku }) => sku),
    );
    await outdateOfferings(
      store,
      items.filter(({ targetKey }) => components.has(targetKey)),
    );
    level = options
      .filter(({ sku, bundleSku }) => components.has(sku) && !seen.has(bundleSku))
      .map(({ bundleSku }) => bundleSku);
  }
}

export function outdateOfferings(store: Store, references: readonly Reference[]): Promise<void> {
  const codes = references
    .filter(({ sourceKind }) => sourceKind === 'OFFERING' || sourceKind === 'PUBLISHED_OFFERING')
    .map(({ sourceKey }) => sourceKey);
  return store.updateIn(Offering, 'code', codes, { publishStatus: 'OUTDATED' }, { publishStatus: 'PUBLISHED' });
}

/** Outdates the products and offerings that use any of these units, books, tags, features or custom fields. */
export async function outdateUsersOf(store: Store, targetKind: Kind, keys: readonly string[]): Promise<void> {
  const users = await store.findIn(Reference, 'targetKey', keys, {
    targetKind,
    sourceKind: In(['PRODUCT', 'OFFERING']),
  });
  await outdateOfferings(store, users);
  await outdate(
    store,
    users.filter(({ sourceKind }) => sourceKind === 'PRODUCT').map(({ sourceKey }) => sourceKey),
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
    if (first) await store.updateIn(PublishedCopy, 'sku', pluck(alike, 'sku'), pick(first, AVAILABILITY));
  }
}

/** A published product carries the relationships that it is a base of. */
export async function outdateBases(store: Store, relationships: readonly Relationship[]): Promise<void> {
  const skus: string[] = [];
  const filters = relationships.filter(({ status }) => status === 'ACTIVE').map(({ base }) => base);
  for await (const { sku } of productsMatching(store, filters)) skus.push(sku);
  await outdate(store, skus);
}
