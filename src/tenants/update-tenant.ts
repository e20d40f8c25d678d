import type { Work } from '../access/context.js';
import { Tenant } from '../access/tenant.js';
import { searchColumns } from '../db/search.js';
import { recordEvent } from '../events/record-events.js';
import { differences } from '../graphql/field-change.js';
import { editable, merge, type ExpectedVersion } from '../graphql/record.js';
import { DEFAULT_SETTINGS, type TenantUpdateInput } from './tenant-input.js';

export async function updateTenant(
  work: Work,
  input: TenantUpdateInput,
  expectedVersion: ExpectedVersion,
): Promise<Tenant> {
  const { tenant, store, report } = work;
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
  await recordEvent(work, 'SETTING_UPDATED', {
    subject: { type: 'Tenant', id, name },
    changes: differences(tenant, changes, ['name', ...Object.keys(DEFAULT_SETTINGS)]),
  });
  // Later mutations of the same request go by the new settings.
  return Object.assign(tenant, changes);
}
