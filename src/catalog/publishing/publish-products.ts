import type { Work } from '../../access/context.js';
import { indexBy, pluck } from '../../db/collections.js';
import { Option } from '../bundles/option.js';
import { auditItems } from '../editing/audit-edits.js';
import type { Located } from '../editing/item-type.js';
import { Product } from '../products/product.js';
import { checkCopyNesting } from './check-copy-nesting.js';
import { admittedByDynamicOptions, copyProduct } from './copy-product.js';
import { findNamed } from './find-named.js';
import { storeCopies } from './store-copies.js';

/** Copies products to the storefront. A bundle takes along those of its options that are not published by themselves. */
export async function publishProducts(work: Work, skus: readonly string[]): Promise<Product[]> {
  const { store, report } = work;
  const named = await findNamed(work, Product, 'sku', skus);
  for (const { value, path } of named.filter(({ value }) => value.status !== 'ACTIVE')) {
    report.error(
      'BUSINESS_LOGIC_ERROR',
      `"${value.sku}" is ${value.status}. Make it ACTIVE before you publish it.`,
      path,
    );
  }
  await copyAll(work, named, await componentsOf(work, named));

  const published = {
    publishStatus: 'PUBLISHED',
    lastPublishedAt: work.now,
    lastPublishedById: work.caller.id,
  } as const;
  await store.updateIn(Product, 'sku', skus, published);
  await auditItems(work, 'CATALOG_PUBLISHED', Product, pluck(named, 'value'));
  return named.map(({ value }) => ({ ...value, ...published }));
}

/** Copies those of an offering's products that are not published by themselves. */
export async function publishComponents(work: Work, products: Located<Product>[]): Promise<void> {
  const unlisted = [...indexBy(products, ({ value }) => value.sku).values()].filter(
    ({ value }) => value.publishStatus === 'UNPUBLISHED',
  );
  await copyAll(work, [], [...unlisted, ...(await componentsOf(work, unlisted))]);
}

async function copyAll(work: Work, listed: Located<Product>[], components: Located<Product>[]): Promise<void> {
  work.report.throwIfRefused();
  const products = [...listed, ...components].map(({ value }) => value);
  const admitted = await admittedByDynamicOptions(work.store, products);
  const copies = await Promise.all(
    products.map((product, i) => copyProduct(work, product, { listed: i < listed.length, admitted })),
  );
  await storeCopies(work.store, copies);
  await checkCopyNesting(work, [...listed, ...components]);
  for (const { value, path } of components) {
    work.report.warn(
      'PUBLISHED_AS_COMPONENT',
      `"${value.sku}" is not published, so it shows only inside its bundles and offerings.`,
      path,
    );
  }
}

/** The unpublished products inside these, each with the path of the bundle that brought it. */
async function componentsOf(
  { catalog, report, today }: Work,
  bundles: Located<Product>[],
): Promise<Located<Product>[]> {
  const seen = new Set(bundles.map(({ value }) => value.sku));

  async function inside({ value: bundle, path }: Located<Product>): Promise<Located<Product>[]> {
    const options = await catalog.all(Option, 'bundleSku', bundle.sku);
    const found = await Promise.all(
      options.map(async (option) => {
        const product = await catalog.existing(Product, 'sku', option.sku);
        const expired = product.effectiveThrough !== null && product.effectiveThrough < today;
        if ((product.status !== 'ACTIVE' || expired) && (option.required || option.bundled)) {
          report.error(
            'BUSINESS_LOGIC_ERROR',
            `"${bundle.sku}" needs "${product.sku}", which ${expired ? 'has expired' : `is ${product.status}`}.`,
            path,
          );
        }
        if (product.status !== 'ACTIVE' || product.publishStatus !== 'UNPUBLISHED' || seen.has(product.sku)) return [];
        seen.add(product.sku);
        return [{ value: product, path }, ...(await inside({ value: product, path }))];
      }),
    );
    return found.flat();
  }

  return (await Promise.all(bundles.map(inside))).flat();
}
