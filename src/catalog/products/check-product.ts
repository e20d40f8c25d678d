import type { Report } from '../../graphql/report.js';
import { checkMeters, checkParameters, checkWindow } from '../../pricing/index.js';
import type { KnownItems } from './known-items.js';
import type { ProductEdit } from './stage-products.js';

/** Reports what is wrong with a product's own fields. */
export function checkProduct({ after: product, options, path }: ProductEdit, known: KnownItems, report: Report): void {
  const at = (field: string): ProductEdit['path'] => [...path, field];
  report.errorsAt(path, checkWindow(product));
  report.errorsAt(at('parameters'), checkParameters(product.parameters));
  report.errorsAt(at('meters'), checkMeters(product.meters));
  if (product.meters.length > 0 && product.priceModel !== 'USAGE')
    report.error('BUSINESS_LOGIC_ERROR', 'Only a usage product has meters.', at('meters'));
  known.require('UNIT', product.defaultUom, at('defaultUom'));
  known.require('PRODUCT', product.referenceSku, at('referenceSku'));
  known.requireEach('PRICE_TAG', product.priceTagCodes, at('priceTagCodes'));
  known.requireEach('FEATURE', product.featureCodes, at('featureCodes'));

  if (product.referenceSku === product.sku) {
    report.error('INVALID_INPUT', 'A product cannot be a variant of itself.', at('referenceSku'));
  }
  if (product.evergreen && product.autoRenew) {
    report.error(
      'BUSINESS_LOGIC_ERROR',
      'An evergreen product has no end to renew at. Choose one of the two.',
      at('autoRenew'),
    );
  }
  if ((product.freeTrialLength === null) !== (product.freeTrialUnit === null)) {
    const missing = product.freeTrialUnit === null ? 'freeTrialUnit' : 'freeTrialLength';
    report.error('MISSING_PARAMETER', 'A free trial needs both a length and a unit.', at(missing));
  }
  if (options.after.length + product.dynamicOptions.length > 0 && product.recordType !== 'BUNDLE') {
    report.error(
      'BUSINESS_LOGIC_ERROR',
      'Only a bundle can have options. Make it a BUNDLE, or remove them.',
      at('recordType'),
    );
  }
}
