import type { Work } from '../access/context.js';
import type { CatalogInput } from './catalog-input.js';
import { CUSTOM_FIELDS } from './custom-fields/custom-field-type.js';
import { locate, type Edit } from './editing/item-type.js';
import { saveItems } from './editing/save-items.js';
import { FEATURES } from './features/feature.js';
import { saveOfferingInputs } from './offerings/offering-actions.js';
import { PRICE_BOOKS } from './price-books/price-book-type.js';
import { PRICE_TAGS } from './price-tags/price-tag-type.js';
import type { Product } from './products/product.js';
import { saveProducts, toProductChange } from './products/save-products.js';
import { reconcile } from './reconcile.js';
import { RELATIONSHIPS } from './relationships/relationship-type.js';
import { TAX_RATES } from './tax-rates/tax-rate.js';
import { UNITS } from './units/unit-type.js';

/**
 * Creates or updates every item of the input, each kind after those that it refers to. It deletes no item. A caller that
 * has just read all the input's products that exist passes them as `stored`, which saves reading them again.
 */
export async function importCatalog(
  work: Work,
  input: CatalogInput,
  stored?: readonly Product[],
): Promise<Edit<unknown>[]> {
  const basics = [
    ...(await saveItems(work, CUSTOM_FIELDS, locate(input.customFields, ['input', 'customFields']))),
    ...(await saveItems(work, UNITS, locate(input.units, ['input', 'units']))),
    ...(await saveItems(work, PRICE_BOOKS, locate(input.priceBooks, ['input', 'priceBooks']))),
    ...(await saveItems(work, PRICE_TAGS, locate(input.priceTags, ['input', 'priceTags']))),
    ...(await saveItems(work, FEATURES, locate(input.features, ['input', 'features']))),
    ...(await saveItems(work, TAX_RATES, locate(input.taxRates, ['input', 'taxRates']))),
  ];
  const products = await saveProducts(work, locate(input.products, ['input', 'products']).map(toProductChange), stored);
  const relationships = await saveItems(work, RELATIONSHIPS, locate(input.relationships, ['input', 'relationships']));
  const offerings = await saveOfferingInputs(work, locate(input.offerings, ['input', 'offerings']));
  await reconcile(work, { products, relationships });
  return [...basics, ...products, ...relationships, ...offerings];
}
