import type { GraphQLInputObjectType } from 'graphql';
import type { Work } from '../access/context.js';
import { OPTIONS } from '../catalog/bundles/option-type.js';
import type { CatalogInput } from '../catalog/catalog-input.js';
import { CUSTOM_FIELDS } from '../catalog/custom-fields/custom-field-type.js';
import { keyOf, type ItemType } from '../catalog/editing/item-type.js';
import { FEATURES } from '../catalog/features/feature.js';
import { OFFERINGS } from '../catalog/offerings/offering.js';
import { BLANK_RATE, currentRates } from '../catalog/offerings/stage-rates.js';
import { PRICE_BOOKS } from '../catalog/price-books/price-book-type.js';
import { PRICE_TAGS } from '../catalog/price-tags/price-tag-type.js';
import { PRICES } from '../catalog/prices/price-type.js';
import type { Price } from '../catalog/prices/price.js';
import { inOrder } from '../catalog/products/parts.js';
import { PRODUCTS } from '../catalog/products/product-type.js';
import type { Product } from '../catalog/products/product.js';
import { RELATIONSHIPS } from '../catalog/relationships/relationship-type.js';
import { TAX_RATES } from '../catalog/tax-rates/tax-rate.js';
import { UNITS } from '../catalog/units/unit-type.js';
import { groupBy } from '../db/collections.js';
import type { EditableRecord } from '../graphql/record.js';
import { typeInside } from './input-types.js';
import type { Fields } from './origins.js';
import { toInput } from './to-input.js';

export type PricedProduct = Product & { prices: Price[] };

interface List {
  blank: object;
  read: (work: Work) => Promise<object[]>;
}

const listOf = <Row extends EditableRecord>(type: ItemType<Row>): List => ({
  blank: type.blank,
  read: (work) => inKeyOrder(work, type),
});

const LISTS: Record<keyof CatalogInput, List> = {
  customFields: listOf(CUSTOM_FIELDS),
  units: listOf(UNITS),
  priceBooks: listOf(PRICE_BOOKS),
  priceTags: listOf(PRICE_TAGS),
  features: listOf(FEATURES),
  products: { blank: { ...PRODUCTS.blank, prices: [], options: [] }, read: productsWithOptions },
  relationships: listOf(RELATIONSHIPS),
  offerings: { blank: { ...OFFERINGS.blank, rates: [] }, read: offeringsWithRates },
  taxRates: listOf(TAX_RATES),
};

/** The whole catalog as the input that would make it. */
export async function storedCatalog(work: Work, catalogType: GraphQLInputObjectType): Promise<Fields> {
  const defaults = new Map<string, object>([
    // A currency is always written, since the tenant that imports it may have another by default.
    ['PriceInput', { ...PRICES.blank(work), currency: undefined }],
    ['OptionInput', OPTIONS.blank(work)],
    ['RateInput', BLANK_RATE],
  ]);
  const catalog: Fields = {};
  for (const [name, { blank, read }] of Object.entries(LISTS)) {
    defaults.set(typeInside(catalogType, name).name, blank);
    const rows = await read(work);
    if (rows.length > 0) catalog[name] = rows;
  }
  return toInput(catalog, catalogType, defaults);
}

export async function storedProducts(work: Work): Promise<PricedProduct[]> {
  const prices = groupBy(await work.store.find(PRICES.entity, {}), ({ sku }) => sku);
  const products = await inKeyOrder(work, PRODUCTS);
  return products.map((product) => Object.assign(product, { prices: inOrder(prices.get(product.sku) ?? []) }));
}

async function productsWithOptions(work: Work): Promise<object[]> {
  const options = groupBy(await work.store.find(OPTIONS.entity, {}), ({ bundleSku }) => bundleSku);
  const products = await storedProducts(work);
  return products.map((product) => Object.assign(product, { options: inOrder(options.get(product.sku) ?? []) }));
}

async function offeringsWithRates(work: Work): Promise<object[]> {
  const offerings = await inKeyOrder(work, OFFERINGS);
  return Promise.all(offerings.map(async (each) => ({ ...each, rates: await currentRates(work.rows, each) })));
}

async function inKeyOrder<Row extends EditableRecord>({ store }: Work, type: ItemType<Row>): Promise<Row[]> {
  return (await store.find(type.entity, {})).sort((a, b) => (keyOf(type, a) < keyOf(type, b) ? -1 : 1));
}
