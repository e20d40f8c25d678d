import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../src/catalog-files/limits.js';
import { oneTime } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { newFiles, stored, workbook } from './support.js';

const server = useServer();
const HEADER = ['SKU', 'Name', 'Price'];

test('cells are read as a spreadsheet shows them', async () => {
  const files = await newFiles(server);
  const rich = { attributes: 't="s"', xml: '<v>0</v>' };
  const formula = { xml: '<f>1+0.234</f><v>1.234</v>' };
  const rows = [
    ['Price list'],
    [],
    [...HEADER, 'Valid from'],
    [stored('417', '00000'), rich, stored('19.990000000000002'), stored('45730', 'dd/mm/yyyy')],
    [stored('4006381333931'), 'B', formula],
    ['C', 'C', stored('7.0000000000000007E-2', '#,##0.00\\ [$€-407]')],
  ];
  const strings = '<si><r><t>Two_x000D_\n</t></r><r><t>lines</t></r><rPh><t>ignored</t></rPh></si>';
  await files.import(workbook([{ rows }], { strings }));
  expect(await files.products()).toMatchObject([
    { sku: '00417', name: 'Two\nlines', prices: [{ listPrice: '19.99', effectiveFrom: '2025-03-14' }] },
    { sku: '4006381333931', prices: [{ listPrice: '1.234', currency: 'USD' }] },
    { sku: 'C', prices: [{ listPrice: '0.07', currency: 'EUR' }] },
  ]);
});

test('dates may count from 1904, and merged cells hold for each of their rows', async () => {
  const files = await newFiles(server);
  const rows = [
    [...HEADER, 'Unit', 'Valid from'],
    ['A', 'A', stored('5'), 'Each', stored('44268', 'dd/mm/yyyy')],
    [null, null, stored('6'), 'Hour'],
  ];
  await files.import(workbook([{ rows, merges: ['A2:A3', 'E2:E3'] }], { from1904: true }));
  expect(await files.prices()).toMatchObject([
    { uom: 'Each', effectiveFrom: '2025-03-14' },
    { uom: 'Hour', effectiveFrom: '2025-03-14' },
  ]);
});

test('a cell without a usable value is refused at its row', async () => {
  const rows = [
    HEADER,
    [],
    ['A', 'A', { attributes: 't="e"', xml: '<v>#DIV/0!</v>' }],
    ['B', 'B', { xml: '<f>C3*2</f>' }],
    ['C', 'C', stored('33.333333333333336')],
    [stored('1.2345678901234568E+17'), 'D', stored('5')],
  ];
  expect(await (await newFiles(server)).refusals(workbook([{ rows }]))).toEqual([
    'INVALID_INPUT 3 Price',
    'INVALID_INPUT 4 Price',
    'INVALID_INPUT 5 Price',
    'INVALID_INPUT 6 SKU',
  ]);
});

test('the sheet with products is found, and between two a flag chooses', async () => {
  const files = await newFiles(server);
  const sheet = (name: string) => ({ name, rows: [HEADER, [name, name, stored('5')]] });
  await files.import(workbook([{ name: 'About', rows: [['Read me']] }, { ...sheet('Old'), hidden: true }, sheet('A')]));
  const both = workbook([sheet('B'), sheet('C')]);
  expect(await files.refusals(both)).toEqual(['AMBIGUOUS_VALUE']);
  expect(await files.refusals(both, 'sheet=D')).toEqual(['INVALID_INPUT']);
  await files.import(both, 'sheet=c');
  expect(await files.products()).toMatchObject([{ sku: 'A' }, { sku: 'C' }]);
});

test('a workbook that is damaged, too large unpacked, or wrong about its size is refused', async () => {
  const files = await newFiles(server);
  const whole = workbook([{ rows: [HEADER] }]);
  const claiming = (bytes: number) => {
    const copy = Buffer.from(whole);
    // The unpacked size in the last entry of the zip's directory.
    copy.writeUInt32LE(bytes, copy.lastIndexOf('PK\x01\x02') + 24);
    return copy;
  };
  expect(await files.refusals(whole.subarray(0, 300))).toEqual(['UNREADABLE_FILE']);
  expect(await files.refusals(claiming(FILE_LIMITS.unpackedBytes))).toEqual(['LIMIT_EXCEEDED']);
  expect(await files.refusals(claiming(10))).toEqual(['UNREADABLE_FILE']);
});

test('an export has numbers as numbers, and text as text', async () => {
  const files = await newFiles(server);
  await files.client.products(oneTime('007', '19.99', { name: '=1+1' }), oneTime('B', '12345678901234.12345678'));
  const parts = unzipSync(await files.export('xlsx'));
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']!);
  expect(sheet).toContain('<v>19.99</v>');
  expect(sheet).not.toContain('<f>');
  for (const text of ['007', '=1+1', '12345678901234.12345678'])
    expect(strFromU8(parts['xl/sharedStrings.xml']!)).toContain(`<t>${text}</t>`);
});
