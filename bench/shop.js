import { mutation } from './server.js';
import { range } from './targets.js';

export const USER_MONTH = { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' };
export const STOREFRONT = '/storefront/graphql';
export const PAGE_FIELDS = 'nodes { id sku name description prices { id listPrice currency } }';

const BATCH_SIZE = 5000;

export const shopProduct = (i) => ({
  sku: `SKU-${i}`,
  name: `Product ${i}`,
  description: `Description of product ${i}`,
  listPrice: `${10 + (i % 90)}.99`,
});

/** Three each of the first 20 products, which cost 10.99 to 29.99 a month: 409.80 × 3 × 12. */
export const TWENTY_LINES = {
  terms: { startDate: '2025-01-01', term: 12, lines: range(20, (i) => ({ sku: `SKU-${i}`, quantity: 3 })) },
  total: '14752.80',
};

/** Imports and publishes monthly products. */
export async function stockShop({ send }, count) {
  for (let first = 0; first < count; first += BATCH_SIZE) {
    const products = range(Math.min(BATCH_SIZE, count - first), (i) => {
      const { listPrice, ...product } = shopProduct(first + i);
      return { ...product, priceModel: 'RECURRING', prices: [{ uom: USER_MONTH.name, listPrice }] };
    });
    await send(mutation('catalogImport', ['input', 'CatalogInput!', { units: [USER_MONTH], products }]));
    await send(mutation('productsPublish', ['skus', '[String!]!', products.map(({ sku }) => sku)]));
  }
}

export async function addAccount({ send }) {
  const create = mutation('accountCreate', ['input', 'AccountInput!', { name: 'Example Ltd' }], 'account { id }');
  return (await send(create)).account.id;
}
