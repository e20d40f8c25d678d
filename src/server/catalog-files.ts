import { assertInputObjectType } from 'graphql';
import { COMMAND_LINE, findTenant, type Identity } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { DEFAULT_TENANT_SLUG } from '../access/tenant.js';
import type { FileServices } from '../catalog-files/import-file.js';
import { setUpDefaultTenant } from '../tenants/set-up-operator.js';
import { apiSchema } from './schemas.js';
import { openServices } from './services.js';
import { SettingsError } from './settings.js';

export function fileServices(services: Services): FileServices {
  return { ...services, catalogType: assertInputObjectType(apiSchema.getType('CatalogInput')) };
}

/** Opens a tenant's catalog for a command. It makes no key, so the first start of a server still prints one. */
export async function withCatalog<Result>(
  databaseUrl: string,
  slug: string = DEFAULT_TENANT_SLUG,
  action: (services: FileServices, identity: Identity) => Promise<Result>,
): Promise<Result> {
  const services = await openServices(databaseUrl);
  try {
    const tenant =
      slug === DEFAULT_TENANT_SLUG
        ? await setUpDefaultTenant(services)
        : await findTenant(services.database.reader, slug);
    if (!tenant) throw new SettingsError(`There is no tenant "${slug}".`);
    return await action(fileServices(services), { tenant, caller: COMMAND_LINE });
  } finally {
    await services.database.close();
  }
}
