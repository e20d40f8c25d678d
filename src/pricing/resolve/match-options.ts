import { unaskedLine, type AskedLine } from '../request/asked.js';
import { findProduct, productField } from './find-product.js';
import { findNamedTags } from './resolve-tags.js';
import type { Context, Selection } from './resolved.js';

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
    if (product !== null && offered.has(product.sku) && !named.has(product.sku)) {
      named.set(product.sku, { asked, product });
      continue;
    }
    if (product !== null) {
      const message = named.has(product.sku)
        ? `${product.sku} is already in this bundle. Name it once, with its whole quantity.`
        : `${product.sku} is not an option of ${bundle.product.sku}. Remove it, or give it a line of its own.`;
      context.report.error('INVALID_ADDON_PRODUCT', productField(asked), message);
    }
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
