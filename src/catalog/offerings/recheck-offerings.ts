import type { Work } from '../../access/context.js';
import { groupBy, pluck } from '../../db/collections.js';
import { Loaders } from '../../db/loaders.js';
import { Report } from '../../graphql/report.js';
import { Reference } from '../../references/reference.js';
import type { Edit } from '../editing/item-type.js';
import type { Product } from '../products/product.js';
import { checkOfferings } from './check-offering.js';
import { Offering } from './offering.js';
import { currentRates } from './stage-rates.js';

/** Reports a product whose new price model or parameters would break an offering that has it. */
export async function recheckOfferings(work: Work, edits: readonly Edit<Product>[]): Promise<void> {
  const causes = new Map(
    edits.flatMap(({ key, path, changes }) => {
      const cause = changes.find(({ name }) => name === 'priceModel' || name === 'parameters');
      return cause ? [[key, [...path, cause.name]]] : [];
    }),
  );
  const uses = await work.store.findIn(Reference, 'targetKey', [...causes.keys()], {
    targetKind: 'PRODUCT',
    sourceKind: 'OFFERING',
  });
  const written = new Loaders(work.store);
  const offerings = await written.many(Offering, 'code', [...new Set(pluck(uses, 'sourceKey'))]);

  // Each path starts with the offering's code, which tells whose fault it is.
  const report = new Report();
  const toCheck = offerings.map(async (offering) => {
    const path = [offering.code];
    return { offering, path, rates: (await currentRates(written, offering)).map((value) => ({ value, path })) };
  });
  await checkOfferings({ ...work, report }, await Promise.all(toCheck));

  const faults = groupBy(report.errors, ({ field }) => field[0]);
  for (const { sourceKey: code, targetKey: sku } of uses) {
    const [fault] = faults.get(code) ?? [];
    if (!fault) continue;
    work.report.error('IN_USE', `This would break the offering "${code}". ${fault.message}`, causes.get(sku) ?? []);
  }
}
