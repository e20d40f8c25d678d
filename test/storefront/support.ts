import { productOf } from '../catalog/support.js';
import type { Client } from '../support/client.js';

const YEAR = { startDate: '2026-04-01', term: 12 };

/** A product as a visitor sees it. */
export function shown(api: Client, sku: string, selection: string) {
  return api.storefront.query('product', { sku }, selection);
}

export async function publishStatusOf(api: Client, sku: string) {
  return (await productOf(api, sku, 'publishStatus')).publishStatus;
}

/** A visitor's preview, by default for a year. */
export async function basket(api: Client, input: object, selection = 'totalPrice') {
  const args = { input: { ...YEAR, ...input } };
  return (await api.storefront.mutate('quotePreview', args, `quote { ${selection} }`)).quote;
}

export async function basketErrors(api: Client, input: object) {
  return api.storefront.refusals('quotePreview', { input: { ...YEAR, ...input } });
}

/** A partner whose account has this price book. */
export async function partnerWith(api: Client, priceBookCode: string) {
  return api.as('PARTNER', { partnerAccountId: await api.account({ priceBookCode }) });
}
