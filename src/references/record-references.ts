import type { Unscoped } from '../db/row.js';
import type { Store } from '../db/store.js';
import { Reference, type Kind } from './reference.js';

/** The keys that something uses, by their kind. Empty ones are skipped. */
export type Targets = Partial<Record<Kind, readonly (string | null | undefined)[]>>;

export interface Source {
  key: string;
  name: string;
  targets: Targets;
  /** Saves looking for earlier references. */
  isNew?: boolean;
}

/** Replaces what each source is known to use. */
export async function recordReferences(store: Store, sourceKind: Kind, sources: readonly Source[]): Promise<void> {
  await forgetReferences(
    store,
    sourceKind,
    sources.filter(({ isNew }) => !isNew).map(({ key }) => key),
  );
  const rows = sources.flatMap(({ key: sourceKey, name: sourceName, targets }) =>
    Object.entries(targets).flatMap(([kind, keys]) =>
      [...new Set(keys)]
        .filter((key) => key != null)
        .map((targetKey) => ({ targetKind: kind as Kind, targetKey, sourceKind, sourceKey, sourceName })),
    ),
  );
  await store.insert(Reference, rows);
}

/** Adds to what a source is known to use, until its references are next replaced. */
export function addReference(store: Store, reference: Unscoped<Reference>): Promise<void> {
  return store.insert(Reference, [reference]);
}

export function forgetReferences(store: Store, sourceKind: Kind, sourceKeys: readonly string[]): Promise<void> {
  return store.deleteIn(Reference, 'sourceKey', sourceKeys, { sourceKind });
}
