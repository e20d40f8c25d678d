import { isInEffect } from '../calendar/windows.js';
import type { Product } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import type { IsoDate } from '../model/values.js';
import { quoted } from '../report.js';
import { anyUnreadable, fieldOf, type AskedLine } from '../request/asked.js';
import type { Context } from './resolved.js';

/** The product that a line names, by SKU, else by name, else by price, if it is on sale today. */
export function findProduct(line: AskedLine, context: Context): Product | null {
  if (anyUnreadable(line.terms, ['sku', 'productName', 'priceId'])) return null;
  const product = lookUp(line, context);
  if (product === null || isOnSale(product, context.today)) return product;

  const message = `${product.sku} is not on sale today: it must be active and inside its effective dates.`;
  return context.report.error('INVALID_INPUT', productField(line), message);
}

/** The field by which a line names its product. */
export function productField(line: AskedLine): Path {
  return fieldOf(line, line.sku !== null ? 'sku' : line.productName !== null ? 'productName' : 'priceId');
}

function isOnSale(product: Product, today: IsoDate): boolean {
  return (product.status ?? 'ACTIVE') === 'ACTIVE' && isInEffect(product, today);
}

function lookUp(line: AskedLine, { catalog, report, today }: Context): Product | null {
  const { sku, productName, priceId } = line;
  const unknown = (message: string) => report.error('INVALID_INPUT', productField(line), message);

  if (sku !== null) {
    const advice = line.inRequest ? 'Check its spelling.' : 'This bundle always includes it, so it cannot be quoted.';
    return catalog.product(sku) ?? unknown(`No product has the SKU ${quoted(sku)}. ${advice}`);
  }
  if (productName !== null) {
    const namesakes = catalog.productsNamed(productName);
    // A retired product often keeps the name that its successor has taken.
    const onSale = namesakes.filter((product) => isOnSale(product, today));
    if (onSale.length > 1) return unknown(`Several products are named ${quoted(productName)}. Give the sku.`);
    return onSale[0] ?? namesakes[0] ?? unknown(`No product is named ${quoted(productName)}. Check its spelling.`);
  }
  if (priceId !== null) {
    const message = `No price has the ID ${quoted(priceId)}. Check it, or give the sku instead.`;
    return catalog.productOfPrice(priceId) ?? report.error('PRICEBOOK_ENTRY_MISMATCH', productField(line), message);
  }
  const message = 'Name the product by sku, productName or priceId.';
  return report.error('PRODUCT_SKU_OR_NAME_REQUIRED', fieldOf(line, 'sku'), message);
}
