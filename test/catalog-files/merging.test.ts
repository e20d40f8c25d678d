import { expect, test } from 'vitest';
import { monthly, oneTime } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { brief, emptyFiles, lines, newFiles } from './support.js';

const server = useServer();
const SIMPLE = lines('sku,name,price', 'A,Apple,5');

test('sku, name and price are enough, and what was assumed is said', async () => {
  const files = await emptyFiles(server, { currency: 'SEK' });
  expect((await files.import(SIMPLE)).warnings.map(brief)).toEqual(['DEFAULT_VALUE_APPLIED 2 uom']);
  expect(await files.products()).toEqual([
    { sku: 'A', name: 'Apple', priceModel: 'ONE_TIME', prices: [{ uom: 'Each', currency: 'SEK', listPrice: '5' }] },
  ]);
});

test('flags give what the sheet has no column for', async () => {
  const files = await newFiles(server);
  expect(await files.refusals(SIMPLE, 'price-model=recurring')).toEqual(['MISSING_PARAMETER 2 uom']);
  await files.client.catalog({ priceBooks: [{ code: 'EU', name: 'Europe' }] });
  await files.import(SIMPLE, 'unit=Seat/Quarter&currency=EUR&price-book=EU');
  const { units, products } = await files.catalog();
  expect(units).toContainEqual({ name: 'Seat/Quarter', quantityDimension: 'Seat', termDimension: 'QUARTER' });
  expect(products).toMatchObject([
    { priceModel: 'RECURRING', prices: [{ uom: 'Seat/Quarter', currency: 'EUR', priceBookCode: 'EU' }] },
  ]);
});

test('a unit in a cell is created in a catalog without units, or when asked', async () => {
  const files = await emptyFiles(server);
  await files.import(lines('sku,name,uom,price', 'A,A,Box,5'));
  const crate = lines('sku,name,uom,price', 'B,B,Crate,5');
  expect(await files.refusals(crate)).toEqual(['INVALID_INPUT 2 uom']);
  await files.import(crate, 'create-units');
  expect((await files.catalog()).units).toMatchObject([{ name: 'Box' }, { name: 'Crate' }]);
});

test('a sheet leaves alone whatever it has no column or row for', async () => {
  const files = await newFiles(server);
  const tiers = [
    { upTo: 10, unitPrice: 9, flatPrice: 100 },
    { unitPrice: 8, multiplier: 0.9 },
  ];
  const prices = [
    { listPrice: 10, adjustments: [{ percent: -5 }], effectiveFrom: '2025-01-01' },
    { listPrice: 11, currency: 'EUR' },
    { listPrice: 12, priceBookCode: 'EU' },
    { listPrice: 13, attributes: [{ name: 'channel', value: 'Partner' }] },
    { uom: 'User/Year', method: 'VOLUME', tiers },
  ];
  await files.client.catalog({
    priceBooks: [{ code: 'EU', name: 'Europe' }],
    products: [
      monthly('A', prices, { description: 'Kept', options: [{ sku: 'B' }], customFields: { team: 'Core' } }),
      oneTime('B', 1),
    ],
  });
  const file = lines('sku,uom,min,max,price', 'A,User/Month,,,10.5', 'A,User/Year,1,10,9', 'A,User/Year,11,,7');
  expect((await files.import(file)).changes).toEqual([
    {
      action: 'UPDATE',
      kind: 'PRODUCT',
      key: 'A',
      fields: [
        { name: 'prices[User/Month USD from 2025-01-01].listPrice', before: '10', after: '10.5' },
        { name: 'prices[User/Year USD].tiers[1].unitPrice', before: '8', after: '7' },
      ],
    },
  ]);
});

test('a blank cell empties an optional field, and leaves the others', async () => {
  const files = await newFiles(server);
  await files.client.products(oneTime('A', 5, { description: 'Old', status: 'INACTIVE', customFields: { team: 'X' } }));
  const { changes } = await files.import(lines('sku,name,status,description,custom.team,price', 'A,,,,,'));
  expect(changes[0].fields).toEqual([
    { name: 'description', before: 'Old', after: null },
    { name: 'customFields.team', before: 'X', after: null },
  ]);
});

test('a row that could be about several prices is refused', async () => {
  const files = await newFiles(server);
  await files.client.products(
    monthly('A', [5, { uom: 'User/Year', listPrice: 50 }]),
    monthly('B', [
      { listPrice: 5, effectiveThrough: '2025-12-31' },
      { listPrice: 6, effectiveFrom: '2026-01-01' },
    ]),
  );
  expect(await files.refusals(lines('sku,price', 'A,7', 'B,7'))).toEqual([
    'AMBIGUOUS_VALUE 2 uom',
    'AMBIGUOUS_VALUE 3 effectiveFrom',
  ]);
});

test('prices are removed only when asked, and only in the books and currencies of the rows', async () => {
  const files = await newFiles(server);
  await files.client.products(monthly('A', [5, { listPrice: 4, currency: 'EUR' }]));
  const file = lines('sku,uom,price,effectiveFrom', 'A,User/Month,6,2027-01-01');
  expect(await files.refusals(file)).toEqual(['AMBIGUOUS_PRICE 2 price']);
  await files.import(file, 'replace-prices');
  expect(await files.prices()).toEqual([
    { uom: 'User/Month', currency: 'EUR', listPrice: '4' },
    { uom: 'User/Month', currency: 'USD', listPrice: '6', effectiveFrom: '2027-01-01' },
  ]);
});

test('a custom column is read by its declared type, or else by the value that it has', async () => {
  const files = await newFiles(server);
  await files.client.catalog({
    customFields: [
      { code: 'product.unitCost', label: 'Cost to serve', type: 'NUMBER' },
      { code: 'product.regions', type: 'TEXT_LIST', allowedValues: ['EU', 'US'] },
    ],
    products: [oneTime('A', 5, { customFields: { boxed: false } })],
  });
  await files.import(lines('sku;Cost to serve;Regions;custom.boxed;custom.bin', 'A;0,40;EU, US;yes;007'));
  expect((await files.products())[0].customFields).toEqual({
    unitCost: '0.4',
    regions: ['EU', 'US'],
    boxed: true,
    bin: '007',
  });
  expect(await files.refusals(lines('sku,Regions', 'A,Mars'))).toEqual(['INVALID_INPUT 2 Regions']);
});
