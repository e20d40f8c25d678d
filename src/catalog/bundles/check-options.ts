import type { Report } from '../../graphql/report.js';
import { checkFilter, checkOption } from '../../pricing/index.js';
import type { KnownItems } from '../products/known-items.js';
import type { ProductEdit } from '../products/stage-products.js';

/** Reports what is wrong with a bundle's options, but for how they nest. */
export function checkOptions({ after: bundle, options, path }: ProductEdit, known: KnownItems, report: Report): void {
  bundle.dynamicOptions.forEach((option, i) => {
    const at = [...path, 'dynamicOptions', i];
    report.errorsAt(at, [...checkOption(option), ...checkFilter(option.filter, ['filter'], known.fields)]);
    known.requireEach('PRODUCT', option.filter.skus ?? [], [...at, 'filter', 'skus']);
    known.requireEach('PRICE_TAG', option.priceTagCodes ?? [], [...at, 'priceTagCodes']);
  });

  const seen = new Set<string>();
  for (const { row: option, path: at, changed } of options.after) {
    if (seen.has(option.sku)) {
      report.error('ALREADY_EXISTS', `"${option.sku}" is an option of "${bundle.sku}" already.`, [...at, 'sku']);
    }
    seen.add(option.sku);
    if (option.featureCode !== null && !bundle.featureCodes.includes(option.featureCode)) {
      const message = `The option "${option.sku}" is listed under "${option.featureCode}". Add that to the bundle's featureCodes.`;
      report.error('INVALID_INPUT', message, changed ? [...at, 'featureCode'] : [...path, 'featureCodes']);
    }
    if (!changed) continue;
    report.errorsAt(at, checkOption(option));
    known.require('PRODUCT', option.sku, [...at, 'sku']);
    known.requireEach('PRICE_TAG', option.priceTagCodes, [...at, 'priceTagCodes']);
  }
}
