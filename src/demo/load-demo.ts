import { COMMAND_LINE } from '../access/caller.js';
import type { Services } from '../access/context.js';
import type { Tenant } from '../access/tenant.js';
import { readContext, transact } from '../access/transact.js';
import { importCatalog } from '../catalog/import-catalog.js';
import { publishOfferings } from '../catalog/publishing/publish-offerings.js';
import { publishProducts } from '../catalog/publishing/publish-products.js';
import { PublishedCopy } from '../catalog/publishing/published-copy.js';
import { Loaders } from '../db/loaders.js';
import { Report } from '../graphql/report.js';
import { DEMO_CATALOG } from './demo-catalog.js';
import { DEMO_PRODUCTS } from './demo-products.js';

/** Loads and publishes the demo, unless the tenant's catalog was ever touched. Tells whether the demo is there. */
export async function loadDemo(services: Services, tenant: Tenant): Promise<boolean> {
  const identity = { tenant, caller: COMMAND_LINE };
  const skus = DEMO_PRODUCTS.map(({ sku }) => sku);
  if (isUntouched(tenant)) {
    await transact(services, identity, { reach: 'catalog', report: new Report() }, async (work) => {
      // Another server may have got there first.
      if (!isUntouched(work.tenant)) return;
      await importCatalog(work, DEMO_CATALOG);
      await publishProducts(work, skus);
      // Its loaders still have the products as unpublished.
      await publishOfferings(
        { ...work, catalog: new Loaders(work.store) },
        (DEMO_CATALOG.offerings ?? []).map(({ code }) => code),
      );
    });
  }
  return (await readContext(services, identity).store.findIn(PublishedCopy, 'sku', skus)).length === skus.length;
}

function isUntouched({ catalogVersion }: Tenant): boolean {
  return catalogVersion === 1;
}
