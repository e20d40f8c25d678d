// Serves the working folder's products.json with Vendure. The argument is the folder where that is installed.
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { stringify } from 'csv-stringify/sync';

const products = JSON.parse(readFileSync('products.json', 'utf8'));
const load = createRequire(join(process.argv[2], 'package.json'));
const { bootstrap, DefaultLogger, LogLevel } = load('@vendure/core');
const { populate } = load('@vendure/core/cli');

const UNUSED_COLUMNS = ['assets', 'facets', 'optionGroups', 'optionValues', 'variantAssets', 'variantFacets'];
const rows = products.map(({ listPrice, ...product }) => ({
  ...product,
  ...Object.fromEntries(UNUSED_COLUMNS.map((column) => [column, ''])),
  slug: product.sku.toLowerCase(),
  price: listPrice,
  taxCategory: 'untaxed',
  stockOnHand: 1_000_000,
  trackInventory: 'false',
}));
writeFileSync('products.csv', stringify(rows, { header: true }));

const start = () =>
  bootstrap({
    apiOptions: { hostname: '127.0.0.1', port: 0 },
    authOptions: { tokenMethod: 'bearer', superadminCredentials: { identifier: 'owner', password: randomUUID() } },
    dbConnectionOptions: { type: 'better-sqlite3', database: 'shop.sqlite', enableWAL: true, synchronize: true },
    paymentOptions: { paymentMethodHandlers: [] },
    logger: new DefaultLogger({ level: LogLevel.Error }),
  });
const app = await populate(
  start,
  {
    defaultLanguage: 'en',
    defaultZone: 'Americas',
    countries: [{ code: 'US', name: 'United States', zone: 'Americas' }],
    taxRates: [{ name: 'Untaxed', percentage: 0 }],
    collections: [],
    paymentMethods: [],
    shippingMethods: [],
  },
  resolve('products.csv'),
);
console.log(await app.getUrl());
