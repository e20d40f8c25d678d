import { isDeepStrictEqual } from 'node:util';
import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import { recordReferences, type Targets } from '../../references/record-references.js';
import { checkNesting } from '../bundles/check-nesting.js';
import { checkOptions } from '../bundles/check-options.js';
import { OPTIONS } from '../bundles/option-type.js';
import type { Option } from '../bundles/option.js';
import { customFieldCodes } from '../custom-fields/custom-values.js';
import { auditEdits } from '../editing/audit-edits.js';
import { isChange, locate, type Located } from '../editing/item-type.js';
import { checkPrices } from '../prices/check-prices.js';
import { PRICES } from '../prices/price-type.js';
import type { Price } from '../prices/price.js';
import { bundlesAffectedBy, followAvailability, outdate } from '../publishing/outdate.js';
import { checkProduct } from './check-product.js';
import { loadKnownItems } from './known-items.js';
import { writeParts } from './parts.js';
import type { ProductInput } from './product-input.js';
import { Product } from './product.js';
import { stageProducts, type ProductChange, type ProductEdit } from './stage-products.js';

export function toProductChange({ value: { prices, options, ...value }, path }: Located<ProductInput>): ProductChange {
  return {
    value,
    path,
    prices: prices === undefined ? undefined : locate(prices, [...path, 'prices']),
    options: options === undefined ? undefined : locate(options, [...path, 'options']),
  };
}

/** Creates or updates products by SKU, with their prices and options. The caller then runs `reconcile`. */
export async function saveProducts(
  work: Work,
  inputs: readonly ProductChange[],
  stored?: readonly Product[],
): Promise<ProductEdit[]> {
  const edits = await stageProducts(work, inputs, stored);
  const changed = edits.filter(isChange);
  const known = await loadKnownItems(
    work,
    changed.map(targetsOf),
    inputs.map(({ value }) => value.sku),
  );
  for (const edit of changed) {
    checkProduct(edit, known, work.report);
    checkPrices(edit, edit.prices.after, known, work.report);
    checkOptions(edit, known, work.report);
  }
  await checkNesting(work, changed);
  // After an error the parts may not be storable. The products are still written, for later input to refer to.
  if (work.report.errors.length === 0) await write(work, changed);
  else await work.store.save(Product, pluck(changed, 'after').filter(isComplete));
  await auditEdits(work, Product, changed);
  return edits;
}

async function write(work: Work, edits: readonly ProductEdit[]): Promise<void> {
  const { store } = work;
  for (const { after } of edits) if (after.publishStatus === 'PUBLISHED') after.publishStatus = 'OUTDATED';
  await store.save(Product, pluck(edits, 'after'));
  await writeParts(work, PRICES, pluck(edits, 'prices'));
  await writeParts(work, OPTIONS, pluck(edits, 'options'));
  await recordReferences(
    store,
    'PRODUCT',
    edits
      .filter(changesTargets)
      .map((edit) => ({ key: edit.key, name: edit.key, targets: targetsOf(edit), isNew: !edit.before })),
  );

  const updates = edits.filter(({ before }) => before);
  await followAvailability(store, updates);
  await outdate(store, [...updates.map(({ key }) => key), ...(await bundlesAffectedBy(store, updates))]);
}

function targetsOf({ after, prices, options }: ProductEdit): Targets {
  return usedBy(after, pluck(prices.after, 'row'), pluck(options.after, 'row'));
}

function changesTargets(edit: ProductEdit): boolean {
  const { before, prices, options } = edit;
  return !before || !isDeepStrictEqual(usedBy(before, prices.before, options.before), targetsOf(edit));
}

function usedBy(product: Product, prices: readonly Price[], options: readonly Option[]): Targets {
  const admitted = product.dynamicOptions.flatMap(({ filter }) => filter.skus ?? []);
  return {
    UNIT: [product.defaultUom, ...pluck(prices, 'uom')],
    PRICE_BOOK: pluck(prices, 'priceBookCode'),
    PRICE_TAG: [product, ...prices, ...options, ...product.dynamicOptions].flatMap(
      (holder) => holder.priceTagCodes ?? [],
    ),
    FEATURE: product.featureCodes,
    PRODUCT: [product.referenceSku, ...pluck(options, 'sku'), ...admitted],
    CUSTOM_FIELD: customFieldCodes('product', product.customFields),
  };
}

function isComplete(product: Product): boolean {
  return Object.values(product).every((field) => field !== undefined);
}
