import type { Work } from '../access/context.js';
import { Tenant } from '../access/tenant.js';
import { searchColumns } from '../db/search.js';
import { editable, merge, type ExpectedVersion } from '../graphql/record.js';
import { DEFAULT_SETTINGS, type TenantUpdateInput } from './tenant-input.js';

export async function updateTenant(
  { tenant, store, report }: Work,
  input: TenantUpdateInput,
  expectedVersion: ExpectedVersion,
): Promise<Tenant> {
  const { id, slug, version } = editable(tenant, 'tenant', expectedVersion, report);
  if (input.name === null) report.error('MISSING_PARAMETER', 'A tenant needs a name.', ['input', 'name']);
  const name = input.name ?? tenant.name;
  const changes = {
    ...merge(DEFAULT_SETTINGS, tenant, input),
    ...searchColumns(name, slug),
    name,
    version: version + 1,
  };
  report.throwIfRefused();
  await store.update(Tenant, { id }, changes);
  // Later mutations of the same request go by the new settings.
  return Object.assign(tenant, changes);
}
