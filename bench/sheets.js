const HEADER = 'sku,name,priceModel,uom,currency,method,min,max,price,description';
const TIERS = ['1,10', '11,50', '51,250', '251,'];

/** `raise` adds to every price. */
function line(product, method, bounds, cents, raise) {
  const price = `${Math.floor(cents / 100) + raise}.${String(cents % 100).padStart(2, '0')}`;
  const sku = `SKU-${String(product).padStart(6, '0')}`;
  return `${sku},Product ${product},RECURRING,User/Month,USD,${method},${bounds},${price},"Plan ${product}, with support"`;
}

function csv(rows, lineAt) {
  return `${[HEADER, ...Array.from({ length: rows }, (_, i) => lineAt(i))].join('\r\n')}\r\n`;
}

/** The most work that a number of rows can be: each is a product with a price. */
export function productPerRow(rows, raise = 0) {
  return csv(rows, (i) => line(i, 'UNIT', ',', 999 + (i % 9000), raise));
}

export function fourTiersEach(rows) {
  return csv(rows, (i) => line(Math.floor(i / 4), 'VOLUME', TIERS[i % 4], 4999 - (i % 4) * 500, 0));
}
