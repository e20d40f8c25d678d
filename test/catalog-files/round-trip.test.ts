import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { monthly, oneTime } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { emptyFiles, Files, newFiles } from './support.js';

const server = useServer({ demo: true });
const EXPORTS = [['json'], ['yaml'], ['csv'], ['csv', 'decimal=comma'], ['xlsx']] as [string, string?][];

async function expectNoChange(files: Files) {
  for (const [format, flags] of EXPORTS)
    expect((await files.import(await files.export(format, flags))).changes, format).toEqual([]);
}

test('the demo comes back unchanged from every format', () => expectNoChange(new Files(server.operator)));

test.each(['json', 'yaml'])('%s carries the whole demo to a tenant with another currency', async (format) => {
  const [demo, copy] = [new Files(server.operator), await emptyFiles(server, { currency: 'JPY' })];
  await copy.import(await demo.export(format));
  expect(String(await copy.export(format))).toBe(String(await demo.export(format)));
  const deal = { currency: 'USD', lines: [{ sku: 'ENTERPRISE', quantity: 50, addOns: [{ sku: 'ONBOARDING' }] }] };
  // 50 × 49 × 12 less 10%, 50 × 8 × 12, and 10 of 20 hours at 180.
  expect(await copy.client.preview(deal)).toEqual({ totalPrice: '33060.00' });
  const lists = ['customFields', 'units', 'priceTags', 'features', 'relationships', 'offerings', 'taxRates'];
  expect(Object.keys(await copy.catalog())).toEqual(expect.arrayContaining(lists));
});

const TEXTS = [
  '=1+1',
  '+49',
  '-5',
  '@home',
  "'90s",
  "'=x",
  '007',
  '1.5E+11',
  '#N/A',
  '="0"',
  'NO',
  'null',
  '_x0041_',
  'valueOf',
];
const tiered = (...bounds: (number | null)[]) => ({
  method: 'TIERED',
  tiers: bounds.map((upTo) => ({ upTo, unitPrice: '1.125' })),
});
const AWKWARD = [
  ...TEXTS.map((text) => oneTime(text, '1.234', { description: `${text}\n"two"; lines,\tand a tab` })),
  oneTime('SKU', [], { name: 'name', effectiveFrom: '1900-01-15', defaultQuantity: '0.00000001' }),
  oneTime('LONG', '12345678901234.12345678', { description: 'Fast.\nfeatures:\n  - name: Speed' }),
  monthly('TRIAL', 5, { freeTrialLength: 14, freeTrialUnit: 'DAY' }),
  monthly('METHODS', [
    { ...tiered(0, 0.5, 1000.125, null), listPrice: 2 },
    { ...tiered(1), active: false },
    { ...tiered(5, 9), active: false },
    { currency: 'EUR', method: 'BLOCK', tiers: [{ flatPrice: 5, multiplier: 0.9 }] },
    { currency: 'GBP', method: 'PACKAGE', packageSize: 100, listPrice: 3, effectiveThrough: '9999-12-31' },
    { currency: 'JPY', method: 'FORMULA', formula: '-1 * -quantity' },
    { listPrice: 0, attributes: [{ name: 'a=b', value: ' c; d' }] },
  ]),
];

test.each(EXPORTS)('%s carries awkward products to another tenant (%s)', async (format, flags) => {
  const [files, copy] = [await newFiles(server), await newFiles(server)];
  await files.client.products(...AWKWARD);
  await copy.import(await files.export(format, flags));
  expect(await copy.products()).toEqual(await files.products());
  expect((await files.import(await files.export(format, flags))).changes).toEqual([]);
});

const METERS = [
  { name: 'European calls', aggregation: 'COUNT', where: 'region == "eu"' },
  { name: 'Peak', aggregation: 'MAX' },
  { name: 'All' },
];

test.each(['json', 'yaml'])('%s carries meters and trials, and a sheet leaves meters alone', async (format) => {
  const [files, copy] = [await newFiles(server), await newFiles(server)];
  const trial = { freeTrialLength: 2, freeTrialUnit: 'MONTH' };
  await files.client.products(oneTime('CALLS', 5, { priceModel: 'USAGE', meters: METERS }), monthly('SEAT', 5, trial));
  await copy.import(await files.export(format));
  await expectNoChange(copy);
  await copy.import('sku,name,price\nCALLS,Calls,6\nSEAT,Seat,7\n');
  expect(await copy.products()).toMatchObject([{ meters: METERS, prices: [{ listPrice: '6' }] }, trial]);
});

test('what a cell cannot hold exactly is not changed by it', async () => {
  const files = await newFiles(server);
  const customFields = { text: '5', number: 5, cost: '0.50', empty: '', none: [], list: ['a;b', ''], Cost: true };
  await files.client.catalog({
    customFields: [{ code: 'product.cost', type: 'NUMBER' }],
    products: [
      oneTime('A', 5, { name: ' padded ', description: '', customFields, longDescription: '<p>a &amp; b < c</p>' }),
      oneTime('B', 5, { description: 'one\r\ntwo\rthree', customFields: { text: ['x'], number: 'n/a' } }),
    ],
  });
  await expectNoChange(files);
});

test('any text comes back unchanged', async () => {
  const files = await newFiles(server);
  const unit = fc.oneof(
    fc.constantFrom(...'\'"=-#,;:&<>[]{}|\\ \t\r\n\u0085\u00a0\u2028\uFEFF\uFFFD\x1a01eE.', '_x000D_'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((character) => character !== '\0'),
  );
  const texts = fc.sample(fc.string({ unit, maxLength: 8 }), { numRuns: 600, seed: 1 });
  await files.client.products(
    ...texts.map((text, i) =>
      oneTime(`P${i}`, 5, { description: text, longDescription: text, customFields: { text, list: [text] } }),
    ),
  );
  await expectNoChange(files);
});

test('a CSV is written for Excel, with no cell that it would run or shorten', async () => {
  const files = await newFiles(server);
  await files.client.products(oneTime('007', '1.234', { name: '=Café;+1' }));
  expect(String(await files.export('csv'))).toBe(
    '\uFEFFsku,name,priceModel,priceBookCode,uom,currency,method,min,max,price\r\n' +
      `'007,"'=Café;+1",ONE_TIME,DEFAULT,Each,USD,UNIT,,,1.234\r\n`,
  );
  expect(String(await files.export('csv', 'decimal=comma'))).toContain(';USD;UNIT;;;1,2340\r\n');
});

test('an empty catalog comes back too', async () => expectNoChange(await emptyFiles(server)));

test.each([
  ['csv', 'xlsx'],
  ['yaml', 'json'],
])('the samples in %s and %s hold the same catalog', async (...formats) => {
  const catalogs = [];
  for (const format of formats) {
    const files = await emptyFiles(server);
    await files.import(readFileSync(`examples/catalog.${format}`));
    // 20 agents at 24.50 for 12 months.
    expect(await files.client.preview({ lines: [{ sku: 'DESK', quantity: 20 }] })).toEqual({ totalPrice: '5880.00' });
    catalogs.push(await files.catalog());
  }
  expect(catalogs[0]).toEqual(catalogs[1]);
});
