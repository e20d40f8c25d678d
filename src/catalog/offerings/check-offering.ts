import type { Work } from '../../access/context.js';
import type { Report } from '../../graphql/report.js';
import { checkWindow, compareDecimals, type Path, type PriceModel } from '../../pricing/index.js';
import type { Targets } from '../../references/record-references.js';
import type { Located } from '../editing/item-type.js';
import { loadKnownItems, type KnownItems } from '../products/known-items.js';
import { checkRate } from './check-rate.js';
import type { Offering, OfferingType } from './offering.js';
import type { Rate } from './rate.js';

/** `needs` must be among the products; `scope` is what `scopeSkus` may name. */
const RULES: Record<OfferingType, { allows: PriceModel[]; needs: PriceModel; single?: true; scope?: PriceModel }> = {
  SUBSCRIPTION: { allows: ['RECURRING', 'USAGE', 'ONE_TIME'], needs: 'RECURRING' },
  ONE_TIME: { allows: ['ONE_TIME'], needs: 'ONE_TIME' },
  MINIMUM_COMMIT: { allows: ['MINIMUM_COMMIT'], needs: 'MINIMUM_COMMIT', single: true, scope: 'USAGE' },
  PERCENT_OF_TOTAL: { allows: ['RECURRING'], needs: 'RECURRING', single: true, scope: 'RECURRING' },
};

export interface OfferingToCheck {
  offering: Offering;
  rates: Located<Rate>[];
  path: Path;
}

export function targetsOfOffering({ offering, rates }: Omit<OfferingToCheck, 'path'>): Targets {
  const prices = rates.flatMap(({ value }) => value.prices.map(({ price }) => price));
  return {
    PRODUCT: [...offering.items.map(({ sku }) => sku), ...offering.scopeSkus],
    UNIT: prices.map(({ uom }) => uom),
    PRICE_TAG: prices.flatMap(({ priceTagCodes }) => priceTagCodes),
    ACCOUNT: rates.map(({ value }) => value.accountId),
  };
}

export async function checkOfferings(work: Work, offerings: readonly OfferingToCheck[]): Promise<void> {
  if (offerings.length === 0) return;
  const known = await loadKnownItems(work, offerings.map(targetsOfOffering));
  for (const { offering, rates, path } of offerings) {
    work.report.errorsAt(path, checkWindow(offering));
    checkItems(offering, known, work.report, path);
    checkScope(offering, known, work.report, path);
    for (const rate of rates) checkRate(offering, rate, known, work.report);
  }
}

function checkItems({ type, items }: Offering, known: KnownItems, report: Report, path: Path): void {
  const { allows, needs, single } = RULES[type];
  const models = items.map(({ sku }) => known.products.get(sku)?.priceModel);
  items.forEach(({ sku, quantity }, i) => {
    const at = [...path, 'items', i];
    const model = models[i];
    known.require('PRODUCT', sku, [...at, 'sku']);
    if (items.findIndex((other) => other.sku === sku) < i)
      report.error('INVALID_INPUT', `"${sku}" is listed twice. List it once.`, [...at, 'sku']);
    if (compareDecimals(quantity, '0') < 0)
      report.error('PRODUCT_QUANTITY_INVALID', 'Give 0 or more.', [...at, 'quantity']);
    if (model && !allows.includes(model)) {
      report.error(
        'INVALID_INPUT',
        `"${sku}" is ${model}, and a ${type} offering holds only ${allows.join(', ')} products.`,
        [...at, 'sku'],
      );
    }
  });
  const allFit = models.every((model) => model && allows.includes(model));
  if ((allFit && !models.includes(needs)) || (single && items.length > 1)) {
    report.error('INVALID_INPUT', `A ${type} offering needs ${single ? 'exactly' : 'at least'} one ${needs} product.`, [
      ...path,
      'items',
    ]);
  }
}

function checkScope({ type, items, scopeSkus }: Offering, known: KnownItems, report: Report, path: Path): void {
  const { scope } = RULES[type];
  const field = [...path, 'scopeSkus'];
  if (!scope && scopeSkus.length > 0)
    return report.error('INVALID_INPUT', `A ${type} offering has no scope. Leave this out.`, field);
  known.requireEach('PRODUCT', scopeSkus, field);
  scopeSkus.forEach((sku, i) => {
    const model = known.products.get(sku)?.priceModel ?? scope;
    if (model !== scope)
      report.error('INVALID_INPUT', `"${sku}" is ${model}, and this scope holds only ${scope} products.`, [
        ...field,
        i,
      ]);
    else if (items.some((item) => item.sku === sku))
      report.error('RELATIONSHIP_OVERLAP', `"${sku}" cannot be a percentage of itself. Leave it out.`, [...field, i]);
  });
}
