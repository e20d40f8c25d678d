import { COMMAND_LINE, findTenant } from '../access/caller.js';
import { DEFAULT_TENANT_SLUG } from '../access/tenant.js';
import { transactAs } from '../access/transact.js';
import { setUpDefaultTenant } from '../tenants/set-up-operator.js';
import { ownerLink } from '../users/owner-link.js';
import { openServices } from './services.js';
import type { Settings } from './settings.js';

/** Makes an owner's link without a server. */
export async function linkOwner(
  { DATABASE_URL, PUBLIC_URL, HOST, PORT }: Settings,
  slug: string,
  email?: string,
): ReturnType<typeof ownerLink> {
  const services = await openServices(DATABASE_URL);
  try {
    const host = ['0.0.0.0', '::'].includes(HOST) ? '127.0.0.1' : HOST;
    services.site.url = PUBLIC_URL ?? `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
    const tenant = await (slug === DEFAULT_TENANT_SLUG
      ? setUpDefaultTenant(services)
      : findTenant(services.database.reader, slug));
    if (!tenant) throw new Error(`There is no tenant "${slug}".`);
    return await transactAs(services, { tenant, caller: COMMAND_LINE })((work) => ownerLink(work, email));
  } finally {
    await services.database.close();
  }
}
