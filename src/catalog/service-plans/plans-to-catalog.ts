import { indexBy } from '../../db/collections.js';
import { REQUEST_LIMITS } from '../../graphql/limits.js';
import type { ErrorCode } from '../../graphql/message-codes.js';
import { Report } from '../../graphql/report.js';
import type { Notice, Path } from '../../pricing/index.js';
import type { CatalogInput } from '../catalog-input.js';
import { readPlan } from './plan-shape.js';
import { planToProduct } from './plan-to-product.js';

export interface ConvertedPlans {
  /** Null if there are errors. Its products are in the order of the plans. */
  catalog: CatalogInput | null;
  /** Their paths point into the JSON. */
  errors: Notice<ErrorCode>[];
}

/** Turns `{ "plans": [...] }`, or the list alone, into a product for each plan and the units that they need. */
export function plansToCatalog(json: unknown): ConvertedPlans {
  const { listItems, inputDepth } = REQUEST_LIMITS;
  const root = listPath(json);
  const plans = root.length === 0 ? json : (json as { plans?: unknown } | null | undefined)?.plans;
  const refuse = (code: ErrorCode, message: string): ConvertedPlans => ({
    catalog: null,
    errors: [{ code, message, field: root }],
  });
  if (!Array.isArray(plans) || plans.length === 0)
    return refuse('INVALID_INPUT', 'Give a list of at least one plan, alone or as { "plans": [...] }.');
  if (plans.length > listItems) return refuse('LIMIT_EXCEEDED', `Give at most ${listItems} plans.`);
  if (nestsDeeperThan(plans, inputDepth))
    return refuse('LIMIT_EXCEEDED', `Plans may nest at most ${inputDepth} levels deep.`);

  const report = new Report();
  const skus = new Set<string>();
  const converted = plans.flatMap((each: unknown, i) => {
    const path = [...root, i];
    const plan = readPlan(each, path, report);
    if (!plan) return [];
    const { product, unit } = planToProduct(plan, path, report);
    if (skus.has(product.sku)) {
      const message = `An earlier plan has the SKU "${product.sku}" too. Give this one another name, or a sku.`;
      report.error('ALREADY_EXISTS', message, [...path, plan.sku == null ? 'name' : 'sku']);
    }
    skus.add(product.sku);
    return [{ product, unit }];
  });
  if (report.errors.length > 0) return { catalog: null, errors: report.errors };

  const units = indexBy(converted, ({ unit }) => unit.name);
  return {
    catalog: { units: [...units.values()].map(({ unit }) => unit), products: converted.map(({ product }) => product) },
    errors: [],
  };
}

/** Traces a fault that importing found in the catalog, such as at `input.products.2.priceModel`, back to its plan. */
export function pathInPlans(json: unknown, [, list, index]: Path): Path {
  return list === 'products' && index !== undefined ? [...listPath(json), index] : listPath(json);
}

function listPath(json: unknown): Path {
  return Array.isArray(json) ? [] : ['plans'];
}

/** JSON of any depth parses, but would overflow the stack of whatever walks it. */
function nestsDeeperThan(json: unknown, levels: number): boolean {
  if (typeof json !== 'object' || json === null) return false;
  return levels === 0 || Object.values(json).some((inner) => nestsDeeperThan(inner, levels - 1));
}
