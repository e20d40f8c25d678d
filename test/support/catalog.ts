// Short ways to write catalog and quote input for the API.

export const UNITS = [
  { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' },
  { name: 'User/Year', quantityDimension: 'User', termDimension: 'YEAR' },
  { name: 'Each', quantityDimension: 'Each' },
  { name: 'Hour', quantityDimension: 'Hour', decimalScale: 2 },
];

type Prices = string | number | object | (string | number | object)[];

function productIn(priceModel: string, uom: string) {
  /** Each price is a list price, or the fields of a price. */
  return (sku: string, prices: Prices, more = {}) => ({
    sku,
    name: sku,
    priceModel,
    prices: [prices].flat().map((price) => (typeof price === 'object' ? { uom, ...price } : { uom, listPrice: price })),
    ...more,
  });
}

export const monthly = productIn('RECURRING', 'User/Month');
export const yearly = productIn('RECURRING', 'User/Year');
export const oneTime = productIn('ONE_TIME', 'Each');

export function discountTag(code: string, discountPercent: number, more = {}) {
  return {
    code,
    name: code,
    kind: 'DISCOUNT',
    mode: 'VOLUME',
    basis: 'QUANTITY',
    tiers: [{ discountPercent }],
    ...more,
  };
}

export function line(sku: string, quantity: number | string = 1, more = {}) {
  return { sku, quantity, ...more };
}
