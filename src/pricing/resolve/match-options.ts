import type { BundleOption, DynamicOption, Product } from '../model/catalog.js';
import { matchesFilter } from '../relationships/product-filter.js';
import { unaskedLine, type AskedLine } from '../request/asked.js';
import { findProduct, productField } from './find-product.js';
import { findNamedTags } from './resolve-tags.js';
import type { Context, Selection } from './resolved.js';

type AddOn = Omit<Selection, 'option'> & { admittedBy: BundleOption | DynamicOption };

/**
 * A bundle's children in the order of its options: those that `addOns` names, and those it always includes. The
 * dynamic options come last. `bundles` ends with the bundle's own SKU.
 */
export function matchOptions(bundle: Selection, bundles: readonly string[], context: Context): Selection[] {
  const { options = [], dynamicOptions = [] } = bundle.product;
  if (options.length === 0 && bundle.asked.addOns.length === 0) return [];
  const named = namedAddOns(bundle, bundles, context);

  const listed = options.flatMap((option) => {
    const addOn = named.get(option.sku);
    if (addOn !== undefined) return [{ asked: addOn.asked, product: addOn.product, option }];
    if (!option.required && !option.bundled) return [];
    const asked = unaskedLine(bundle.asked, option.sku);
    const product = findProduct(asked, context);
    return product === null ? [] : [{ asked, product, option }];
  });
  const admitted = dynamicOptions.flatMap((option) =>
    [...named.values()]
      .filter(({ admittedBy }) => admittedBy === option)
      .map(({ asked, product }) => ({ asked, product, option: { ...option, sku: product.sku } })),
  );
  return [...listed, ...admitted];
}

function namedAddOns(bundle: Selection, bundles: readonly string[], context: Context): Map<string, AddOn> {
  const named = new Map<string, AddOn>();
  if (bundle.asked.addOns.length === 0) return named;
  const listed = new Map(bundle.product.options?.map((option) => [option.sku, option]));
  const taken = new Map<DynamicOption, number>();

  /** The option that takes the product, or why none does. */
  function admit(product: Product): BundleOption | DynamicOption | string {
    const { sku } = product;
    if (named.has(sku)) return `${sku} is already in this bundle. Name it once, with its whole quantity.`;
    const option = listed.get(sku);
    if (option) return option;
    const matching = bundles.includes(sku)
      ? []
      : (bundle.product.dynamicOptions ?? []).filter(({ filter }) => matchesFilter(filter, product));
    const open = matching.find((each) => (taken.get(each) ?? 0) < (each.maxProducts ?? Infinity));
    if (open) taken.set(open, (taken.get(open) ?? 0) + 1);
    const [full] = matching;
    if (full) return open ?? `${full.name} takes ${full.maxProducts} at most. Remove ${sku} or another.`;
    return `${sku} is not an option of ${bundle.product.sku}. Remove it, or give it a line of its own.`;
  }

  for (const asked of bundle.asked.addOns) {
    const product = findProduct(asked, context);
    const admittedBy = product && admit(product);
    if (product && admittedBy && typeof admittedBy !== 'string') {
      named.set(product.sku, { asked, product, admittedBy });
      continue;
    }
    if (typeof admittedBy === 'string') context.report.error('INVALID_ADDON_PRODUCT', productField(asked), admittedBy);
    checkRefusedLine(asked, context);
  }
  return named;
}

/** A line whose product was refused still has its tags and add-ons looked up, so that one reply has every error. */
export function checkRefusedLine(line: AskedLine, context: Context): void {
  findNamedTags(line.terms, context.catalog, context.report);
  for (const addOn of line.addOns) {
    findProduct(addOn, context);
    checkRefusedLine(addOn, context);
  }
}
