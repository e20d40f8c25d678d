import { COMMAND_LINE } from '../access/caller.js';
import type { Services, Work } from '../access/context.js';
import type { Tenant } from '../access/tenant.js';
import { readContext, transact } from '../access/transact.js';
import { Account } from '../accounts/account.js';
import { BillingEntity } from '../accounts/billing-entities/billing-entity.js';
import { importCatalog } from '../catalog/import-catalog.js';
import { publishOfferings } from '../catalog/publishing/publish-offerings.js';
import { publishProducts } from '../catalog/publishing/publish-products.js';
import { PublishedCopy } from '../catalog/publishing/published-copy.js';
import { Loaders } from '../db/loaders.js';
import { Report } from '../graphql/report.js';
import { ApprovalRule } from '../quotes/approvals/approval-rule.js';
import { DEMO_CATALOG } from './demo-catalog.js';
import { addCustomer } from './demo-contract.js';
import { DEMO_PRODUCTS } from './demo-products.js';
import { addPipeline } from './demo-quotes.js';
import { addSettings } from './demo-settings.js';
import { Timeline } from './timeline.js';

/** Made after publishing, so that the product shows as outdated. */
const LATE_EDIT = {
  sku: 'DB-CUSTOM',
  description: 'Eight cores, 500 GB and daily snapshots, with more disk by the started 100 GB.',
};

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
      const time = new Timeline(services, work);
      if (!(await hasOwnBusiness(work))) {
        await addSettings(time.on(time.month(-6)));
        await addCustomer(time);
        await addPipeline(time);
      }
      await importCatalog({ ...work, catalog: new Loaders(work.store) }, { products: [LATE_EDIT] });
    });
  }
  return (await readContext(services, identity).store.findIn(PublishedCopy, 'sku', skus)).length === skus.length;
}

/** Invoices can never be deleted, so made-up ones stay away from a tenant that has begun to set itself up. */
async function hasOwnBusiness({ store }: Work): Promise<boolean> {
  const found = await Promise.all([
    store.findOne(Account, {}),
    store.findOne(BillingEntity, {}),
    store.findOne(ApprovalRule, {}),
  ]);
  return found.some(Boolean);
}

function isUntouched({ catalogVersion }: Tenant): boolean {
  return catalogVersion === 1;
}
