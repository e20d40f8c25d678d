import type { Store } from '../db/store.js';
import { NOUNS, Reference, type Kind } from './reference.js';

const NAMED = 3;

/** Names what uses something, as in `product "SUITE", quote "Q-2026-00042"`; null if nothing does. */
export async function describeUsers(store: Store, targetKind: Kind, targetKey: string): Promise<string | null> {
  const users = await store.find(Reference, { targetKind, targetKey }, NAMED + 1);
  if (users.length === 0) return null;
  // The user may be one that a partner must not know of.
  if (store.scope.partnerId) return 'a quote or another account';
  const names = users.slice(0, NAMED).map(({ sourceKind, sourceName }) => `${NOUNS[sourceKind]} "${sourceName}"`);
  return names.join(', ') + (users.length > NAMED ? ' and more' : '');
}
