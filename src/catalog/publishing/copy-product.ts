import type { Context } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { pick } from '../../graphql/derived-types.js';
import { matchesFilter } from '../../pricing/index.js';
import type { DynamicOption } from '../bundles/dynamic-option.js';
import { Option } from '../bundles/option.js';
import { publicValues } from '../custom-fields/custom-values.js';
import { Feature } from '../features/feature.js';
import { isOpen, PriceBook } from '../price-books/price-book.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { inOrder } from '../products/parts.js';
import { Product } from '../products/product.js';
import { productsMatching } from '../products/products-matching.js';
import { activePrices, attachedTagCodes, relationshipsOf, tagInputs } from '../sources/pricing-inputs.js';
import {
  COPIED_FEATURE_FIELDS,
  COPIED_OPTION_FIELDS,
  COPIED_PRODUCT_FIELDS,
  facet,
  type CopiedProduct,
  type PublishedCopy,
} from './published-copy.js';

const MAX_ADMITTED = 500;

interface Placement {
  listed: boolean;
  admitted: ReadonlyMap<DynamicOption, string[]>;
}

/** The SKUs of the active products that each dynamic option of these bundles admits, for the storefront to list. */
export async function admittedByDynamicOptions(
  store: Store,
  bundles: readonly Product[],
): Promise<Placement['admitted']> {
  const options = bundles.flatMap(({ sku, dynamicOptions }) =>
    dynamicOptions.map((option) => ({ bundleSku: sku, option, skus: [] as string[] })),
  );
  for await (const product of productsMatching(
    store,
    options.map(({ option }) => option.filter),
  )) {
    for (const { bundleSku, option, skus } of options) {
      const fits = product.status === 'ACTIVE' && product.sku !== bundleSku && skus.length < MAX_ADMITTED;
      if (fits && matchesFilter(option.filter, product)) skus.push(product.sku);
    }
  }
  return new Map(options.map(({ option, skus }) => [option, skus.sort()]));
}

/** Makes the copy of a product that the storefront will show, leaving out all that is private or not active. */
export async function copyProduct(
  context: Context,
  product: Product,
  { listed, admitted }: Placement,
): Promise<PublishedCopy> {
  const { catalog } = context;
  const [prices, options, features, customFields, relationships] = await Promise.all([
    activePrices(catalog, product.sku),
    activeOptions(context, product.sku),
    catalog.many(Feature, 'code', product.featureCodes),
    publicValues(context, 'product', product.customFields),
    relationshipsOf(catalog, product),
  ]);
  const [books, tags] = await Promise.all([
    catalog.many(
      PriceBook,
      'code',
      prices.flatMap(({ priceBookCode }) => priceBookCode ?? []),
    ),
    catalog.many(PriceTag, 'code', attachedTagCodes({ ...product, prices, options })),
  ]);
  const publicBooks = new Set<string | null>(books.filter(isOpen).map(({ code }) => code));
  const publicTags = tags.filter((tag) => tag.public && tag.status === 'ACTIVE');
  const withPublicTags = <Holder extends { priceTagCodes: string[] }>(holder: Holder): Holder => ({
    ...holder,
    priceTagCodes: holder.priceTagCodes.filter((code) => publicTags.some((tag) => tag.code === code)),
  });

  const copied: CopiedProduct = {
    ...withPublicTags(pick(product, COPIED_PRODUCT_FIELDS)),
    customFields,
    prices: prices.filter(({ priceBookCode }) => publicBooks.has(priceBookCode)).map(withPublicTags),
    options: options.map((option) => withPublicTags(pick(option, COPIED_OPTION_FIELDS))),
    dynamicOptions: product.dynamicOptions.map((option) =>
      withPublicTags({ priceTagCodes: [], ...option, skus: admitted.get(option) ?? [] }),
    ),
    features: features.map((feature) => pick(feature, COPIED_FEATURE_FIELDS)),
    priceTags: publicTags.map(tagInputs),
  };
  return {
    ...pick(product, ['tenantId', 'id', 'sku', 'status', 'effectiveFrom', 'effectiveThrough']),
    ...pick(product, ['recordType', 'priceModel', 'category', 'soldIndependently', 'sortName', 'searchText']),
    listed,
    publishedAt: context.now,
    facets: facetsOf(copied),
    product: copied,
    unseen: { customFields: product.customFields, relationships },
    privatePrices: prices.filter(({ priceBookCode }) => !publicBooks.has(priceBookCode)).map(withPublicTags),
  };
}

async function activeOptions({ catalog }: Context, bundleSku: string): Promise<Option[]> {
  const options = inOrder(await catalog.all(Option, 'bundleSku', bundleSku));
  const products = await catalog.many(Product, 'sku', pluck(options, 'sku'));
  const active = new Set(products.filter(({ status }) => status === 'ACTIVE').map(({ sku }) => sku));
  return options.filter(({ sku }) => active.has(sku));
}

export function facetsOf(product: CopiedProduct): string {
  const facets = [
    ...product.prices.map(({ currency }) => facet('currency', currency)),
    ...product.features.map(({ code }) => facet('feature', code)),
    ...attachedTagCodes(product).map((code) => facet('tag', code)),
    ...Object.entries(product.customFields).flatMap(([name, value]) =>
      [value].flat().map((item) => facet('field', name, String(item))),
    ),
  ];
  return [...new Set(facets)].join(' ');
}
