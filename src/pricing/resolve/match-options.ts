import type { BundleOption, Product } from '../model/catalog.js';
import { unaskedLine, type AskedLine } from '../request/asked.js';
import { findProduct, productField } from './find-product.js';
import type { Context } from './resolved.js';

export interface Selection {
  asked: AskedLine;
  product: Product;
  /** Null for a top-level line. */
  option: BundleOption | null;
}

/** A bundle's children in the order of its options: those that `addOns` names, and those it always includes. */
export function matchOptions(bundle: Selection, context: Context): Selection[] {
  const options = bundle.product.options ?? [];
  if (options.length === 0 && bundle.asked.addOns.length === 0) return [];
  const named = namedAddOns(bundle, context);

  return options.flatMap((option) => {
    const addOn = named.get(option.sku);
    if (addOn !== undefined) return [{ ...addOn, option }];
    if (!option.required && !option.bundled) return [];
    const asked = unaskedLine(bundle.asked, option.sku);
    const product = findProduct(asked, context);
    return product === null ? [] : [{ asked, product, option }];
  });
}

function namedAddOns(bundle: Selection, context: Context): Map<string, Omit<Selection, 'option'>> {
  const named = new Map<string, Omit<Selection, 'option'>>();
  if (bundle.asked.addOns.length === 0) return named;
  const offered = new Set(bundle.product.options?.map((option) => option.sku));

  for (const asked of bundle.asked.addOns) {
    const product = findProduct(asked, context);
    if (product === null) continue;
    const refuse = (message: string) => context.report.error('INVALID_ADDON_PRODUCT', productField(asked), message);
    if (!offered.has(product.sku)) refuse(`${product.sku} is not an option of ${bundle.product.sku}. Remove it.`);
    else if (named.has(product.sku)) refuse(`${product.sku} is already in this bundle. Name it once, with its total.`);
    else named.set(product.sku, { asked, product });
  }
  return named;
}
