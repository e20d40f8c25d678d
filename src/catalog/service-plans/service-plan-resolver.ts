import { Ctx, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { OptionalArg, RequiredArg } from '../../graphql/fields.js';
import type { Outcome } from '../../graphql/payload.js';
import { Report } from '../../graphql/report.js';
import { Json } from '../../graphql/scalars.js';
import { CATALOG_CREATION } from '../editing/item-actions.js';
import { importCatalog } from '../import-catalog.js';
import { CatalogImportPayload, presentEdits } from '../import-resolver.js';
import { pathInPlans, plansToCatalog } from './plans-to-catalog.js';

@Resolver()
export class ServicePlanResolver {
  @Action(
    () => CatalogImportPayload,
    CATALOG_CREATION,
    'Creates or updates a product, with parameters and a formula, for each service plan. All or nothing.',
  )
  async servicePlansImport(
    @Ctx() work: Work,
    @RequiredArg('plans', () => Json, 'A list of plans, alone or as `{ "plans": [...] }`.') plans: unknown,
    // The transaction acts on this: a dry run does the same work, and is rolled back.
    @OptionalArg('dryRun', () => Boolean, 'Checks the plans and lists the changes, but writes nothing.', false)
    _dryRun: boolean,
  ): Outcome<CatalogImportPayload> {
    const { catalog, errors } = plansToCatalog(plans);
    work.report.errorsAt(['plans'], errors);
    if (!catalog) return {};

    const report = new Report();
    const edits = await importCatalog({ ...work, report }, catalog);
    for (const { code, message, field } of report.errors)
      work.report.error(code, message, ['plans', ...pathInPlans(plans, field)]);
    return presentEdits(edits);
  }
}
