import { ApiKey, hashSecret } from '../access/api-key.js';
import type { Services } from '../access/context.js';
import { DEFAULT_TENANT_SLUG, Tenant } from '../access/tenant.js';
import { Store } from '../db/store.js';
import { createTenant } from './create-tenant.js';
import { issueKey } from './issue-key.js';

export interface OperatorSetup {
  tenant: Tenant;
  /** The secret of a key that was generated just now. It is not stored, so it must be shown. */
  generatedSecret?: string;
}

/**
 * Makes sure of the default tenant and the operator's key. A `secret` replaces any other operator's key; `renew` replaces
 * it with a generated one.
 */
export function setUpOperator(
  { database, clock }: Services,
  { secret, renew }: { secret?: string; renew?: boolean },
): Promise<OperatorSetup> {
  return database.transaction(async (manager) => {
    const now = clock().toISOString();
    const outside = new Store(manager, { tenantId: '' });
    const tenant = await defaultTenant(outside, now);
    const store = outside.rescoped({ tenantId: tenant.id });

    const current = await store.findOne(ApiKey, { operator: true });
    if (current && !renew && (secret === undefined || hashSecret(secret) === current.secretHash)) return { tenant };
    await store.delete(ApiKey, { operator: true });
    const issued = await issueKey(store, { name: 'Operator', roles: ['OWNER'], operator: true }, now, secret);
    return { tenant, generatedSecret: secret === undefined ? issued.secret : undefined };
  });
}

/** Makes sure of the default tenant alone. */
export function setUpDefaultTenant({ database, clock }: Services): Promise<Tenant> {
  return database.transaction((manager) => defaultTenant(new Store(manager, { tenantId: '' }), clock().toISOString()));
}

async function defaultTenant(outside: Store, now: string): Promise<Tenant> {
  await outside.lock('operator');
  const slug = DEFAULT_TENANT_SLUG;
  return (
    (await outside.findOne(Tenant, { slug })) ?? (await createTenant(outside, { slug, name: 'Default' }, now)).tenant
  );
}
