import type { Work } from '../../access/context.js';
import { recordReferences } from '../../references/record-references.js';
import { checkNesting } from '../bundles/check-nesting.js';
import { checkOptions } from '../bundles/check-options.js';
import { OPTIONS } from '../bundles/option-type.js';
import { isChange, locate, type Located } from '../editing/item-type.js';
import { checkPrices } from '../prices/check-prices.js';
import { PRICES } from '../prices/price-type.js';
import { bundlesAffectedBy, followAvailability, outdate } from '../publishing/outdate.js';
import { checkProduct } from './check-product.js';
import { loadKnownItems, targetsOf } from './known-items.js';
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

/** Creates or updates products by SKU, with their prices and options. With any error on the report, it writes nothing. */
export async function saveProducts(work: Work, inputs: readonly ProductChange[]): Promise<ProductEdit[]> {
  const edits = await stageProducts(work, inputs);
  const changed = edits.filter(isChange);
  const known = await loadKnownItems(
    work,
    changed,
    inputs.map(({ value }) => value.sku),
  );
  for (const edit of changed) {
    checkProduct(edit, known, work.report);
    checkPrices(edit, known, work.report);
    checkOptions(edit, known, work.report);
  }
  await checkNesting(work, changed);
  if (work.report.errors.length === 0) await write(work, changed);
  return edits;
}

async function write(work: Work, edits: readonly ProductEdit[]): Promise<void> {
  const { store } = work;
  for (const { after } of edits) if (after.publishStatus === 'PUBLISHED') after.publishStatus = 'OUTDATED';
  await store.save(
    Product,
    edits.map(({ after }) => after),
  );
  await writeParts(
    work,
    PRICES,
    edits.map(({ prices }) => prices),
  );
  await writeParts(
    work,
    OPTIONS,
    edits.map(({ options }) => options),
  );
  await recordReferences(
    store,
    'PRODUCT',
    edits.map((edit) => ({ key: edit.key, name: edit.key, targets: targetsOf(edit), isNew: !edit.before })),
  );

  const updates = edits.filter(({ before }) => before);
  await followAvailability(store, updates);
  await outdate(store, [...updates.map(({ key }) => key), ...(await bundlesAffectedBy(store, updates))]);
}
