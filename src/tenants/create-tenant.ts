import { Tenant } from '../access/tenant.js';
import { DEFAULT_BOOK, PriceBook } from '../catalog/price-books/price-book.js';
import { newId } from '../db/row.js';
import { searchColumns } from '../db/search.js';
import type { Store } from '../db/store.js';
import { merge, stamp } from '../graphql/record.js';
import { DEFAULT_SETTINGS, type TenantInput } from './tenant-input.js';

/** Creates a tenant with its default price book, and returns it with a store in its scope. */
export async function createTenant(
  outside: Store,
  input: TenantInput,
  now: string,
): Promise<{ tenant: Tenant; store: Store }> {
  const { slug, name } = input;
  const tenant: Tenant = {
    ...merge(DEFAULT_SETTINGS, undefined, input),
    ...searchColumns(name, slug),
    id: newId(),
    slug,
    name,
    version: 1,
    catalogVersion: 1,
    createdAt: now,
  };
  const store = outside.rescoped({ tenantId: tenant.id });
  await store.insert(Tenant, [tenant]);
  const book = {
    code: DEFAULT_BOOK,
    name: 'Default',
    description: null,
    parentCode: null,
    public: true,
    status: 'ACTIVE',
  } as const;
  await store.insert(PriceBook, [
    { ...book, ...stamp(undefined, { tenant, now }), ...searchColumns(book.name, book.code) },
  ]);
  return { tenant, store };
}
