import { In } from 'typeorm';
import { pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { forgetReferences, recordReferences } from '../../references/record-references.js';
import { Reference } from '../../references/reference.js';
import { customFieldCodes } from '../custom-fields/custom-values.js';
import { PublishedCopy } from './published-copy.js';

/** Replaces the published copies of some products. */
export async function storeCopies(store: Store, copies: readonly PublishedCopy[]): Promise<void> {
  const former = await optionSkusOf(store, pluck(copies, 'sku'));
  await store.save(PublishedCopy, copies);
  const sources = copies.map(({ sku, product, privatePrices }) => ({
    key: sku,
    name: sku,
    targets: {
      PRODUCT: product.options.map((option) => option.sku),
      PRICE: [...product.prices, ...privatePrices].map(({ id }) => id),
      PRICE_BOOK: [...product.prices, ...privatePrices].map(({ priceBookCode }) => priceBookCode),
      PRICE_TAG: product.priceTags.map(({ code }) => code),
      CUSTOM_FIELD: customFieldCodes('product', product.customFields),
    },
  }));
  await recordReferences(store, 'PUBLISHED_COPY', sources);
  await removeOrphans(store, former);
}

/** Removes copies, and then the components that only they held. */
export async function removeCopies(store: Store, skus: readonly string[]): Promise<void> {
  if (skus.length === 0) return;
  const former = await optionSkusOf(store, skus);
  await store.deleteIn(PublishedCopy, 'sku', skus);
  await forgetReferences(store, 'PUBLISHED_COPY', skus);
  await removeOrphans(store, former);
}

/** The references from published bundles and offerings to any of these products. */
export function holdersOf(store: Store, skus: readonly string[]): Promise<Reference[]> {
  return store.findIn(Reference, 'targetKey', skus, {
    targetKind: 'PRODUCT',
    sourceKind: In(['PUBLISHED_COPY', 'PUBLISHED_OFFERING']),
  });
}

async function optionSkusOf(store: Store, skus: readonly string[]): Promise<string[]> {
  const references = await store.findIn(Reference, 'sourceKey', skus, {
    sourceKind: 'PUBLISHED_COPY',
    targetKind: 'PRODUCT',
  });
  return references.map(({ targetKey }) => targetKey);
}

/** Removes those of some components that nothing published holds any more. */
export async function removeOrphans(store: Store, skus: readonly string[]): Promise<void> {
  const held = new Set((await holdersOf(store, skus)).map(({ targetKey }) => targetKey));
  const orphans = await store.findIn(
    PublishedCopy,
    'sku',
    skus.filter((sku) => !held.has(sku)),
    { listed: false },
  );
  await removeCopies(store, pluck(orphans, 'sku'));
}
