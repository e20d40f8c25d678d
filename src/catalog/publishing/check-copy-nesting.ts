import type { Work } from '../../access/context.js';
import { groupBy } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { Reference } from '../../references/reference.js';
import { wayTo } from '../bundles/check-nesting.js';
import type { Located } from '../editing/item-type.js';
import type { Product } from '../products/product.js';

/** The catalog has no cycles, but a copy that was just stored can close one with an older copy. */
export async function checkCopyNesting({ store, report }: Work, copied: readonly Located<Product>[]): Promise<void> {
  const fresh = new Set(copied.map(({ value }) => value.sku));
  const links = groupBy(await linksFrom(store, [...fresh]), ({ sourceKey }) => sourceKey);
  const inside = (sku: string): string[] => (links.get(sku) ?? []).map(({ targetKey }) => targetKey);

  for (const { value, path } of copied) {
    const older = inside(value.sku).filter((sku) => !fresh.has(sku));
    const circle = older.map((sku) => wayTo(value.sku, sku, inside)).find(Boolean);
    if (!circle) continue;
    const way = [value.sku, ...circle].join(' → ');
    report.error(
      'BUNDLE_CYCLE',
      `On the storefront a bundle would contain itself: ${way}. Publish these together.`,
      path,
    );
  }
}

async function linksFrom(store: Store, skus: readonly string[]): Promise<Reference[]> {
  const levels: Reference[][] = [];
  const asked = new Set<string>();
  for (let level = skus; level.length > 0;) {
    for (const sku of level) asked.add(sku);
    const links = await store.findIn(Reference, 'sourceKey', level, {
      sourceKind: 'PUBLISHED_COPY',
      targetKind: 'PRODUCT',
    });
    levels.push(links);
    level = links.map(({ targetKey }) => targetKey).filter((sku) => !asked.has(sku));
  }
  return levels.flat();
}
