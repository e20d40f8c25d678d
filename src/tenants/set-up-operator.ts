import { ApiKey, hashSecret } from '../access/api-key.js';
import { COMMAND_LINE } from '../access/caller.js';
import { createContext, type Services } from '../access/context.js';
import { DEFAULT_TENANT_SLUG, Tenant } from '../access/tenant.js';
import { Store } from '../db/store.js';
import { recordEvent } from '../events/record-events.js';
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
  services: Services,
  { secret, renew }: { secret?: string; renew?: boolean },
): Promise<OperatorSetup> {
  return services.database.transaction(async (manager) => {
    const now = services.clock().toISOString();
    const outside = new Store(manager, { tenantId: '' });
    const tenant = await defaultTenant(outside, now);
    const store = outside.rescoped({ tenantId: tenant.id });

    const current = await store.findOne(ApiKey, { operator: true });
    if (current && !renew && (secret === undefined || hashSecret(secret) === current.secretHash)) return { tenant };
    const context = createContext(services, { tenant, caller: COMMAND_LINE }, store);
    await store.delete(ApiKey, { operator: true });
    if (current)
      await recordEvent(context, 'KEY_REVOKED', { subject: { type: 'ApiKey', id: current.id, name: current.name } });
    const issued = await issueKey(context, { name: 'Operator', roles: ['OWNER'], operator: true }, secret);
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
