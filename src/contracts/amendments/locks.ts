import type { Work } from '../../access/context.js';

/** Keeps billing runs, usage and other amendments off the tenant's contracts. Take it before any quote is locked. */
export async function lockContracts({ store }: Work): Promise<void> {
  await store.lock('billing');
  await store.lock('usage');
  await store.lock('contract versions');
}

/** Keeps contracts at their versions, so that an amendment is not outdated unseen while it is being saved. */
export function holdVersions({ store }: Work): Promise<void> {
  return store.lock('contract versions', 'shared');
}
