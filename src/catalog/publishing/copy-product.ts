import type { Context } from '../../access/context.js';
import { pick } from '../../graphql/derived-types.js';
import { Option } from '../bundles/option.js';
import { publicValues } from '../custom-fields/custom-values.js';
import { Feature } from '../features/feature.js';
import { isOpen, PriceBook } from '../price-books/price-book.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { inOrder } from '../products/parts.js';
import { Product } from '../products/product.js';
import { activePrices, attachedTagCodes, tagInputs } from '../sources/pricing-inputs.js';
import {
  COPIED_FEATURE_FIELDS,
  COPIED_OPTION_FIELDS,
  COPIED_PRODUCT_FIELDS,
  facet,
  type CopiedProduct,
  type PublishedCopy,
} from './published-copy.js';

/** Makes the copy of a product that the storefront will show, leaving out all that is private or not active. */
export async function copyProduct(context: Context, product: Product, listed: boolean): Promise<PublishedCopy> {
  const { catalog } = context;
  const [prices, options, features, customFields] = await Promise.all([
    activePrices(catalog, product.sku),
    activeOptions(context, product.sku),
    catalog.many(Feature, 'code', product.featureCodes),
    publicValues(context, 'product', product.customFields),
  ]);
  const [books, tags] = await Promise.all([
    catalog.many(
      PriceBook,
      'code',
      prices.map(({ priceBookCode }) => priceBookCode),
    ),
    catalog.many(PriceTag, 'code', attachedTagCodes({ ...product, prices, options })),
  ]);
  const publicBooks = new Set(books.filter(isOpen).map(({ code }) => code));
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
    privatePrices: prices.filter(({ priceBookCode }) => !publicBooks.has(priceBookCode)).map(withPublicTags),
  };
}

async function activeOptions({ catalog }: Context, bundleSku: string): Promise<Option[]> {
  const options = inOrder(await catalog.all(Option, 'bundleSku', bundleSku));
  const products = await catalog.many(
    Product,
    'sku',
    options.map(({ sku }) => sku),
  );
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
