import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../src/catalog-files/limits.js';
import { useServer } from '../support/server.js';
import { brief, lines, newFiles } from './support.js';

const server = useServer();

test('every bad row is reported at once, as a spreadsheet shows it, and nothing is written', async () => {
  const files = await newFiles(server);
  const file = lines(
    'Spring prices',
    '',
    'SKU,Name,Price model,Unit,Currency,List Price,Price book',
    'GOOD,"Two\nlines",ONE_TIME,Each,USD,5,',
    'A,A,ONE_TIME,Each,USD,five,',
    'B,B,ONE_TIME,Eech,USD,5,',
    'C,C,sometimes,Each,XYZ,5,',
    'GOOD,,,Each,USD,6,',
    ',E,ONE_TIME,Each,USD,5,',
    'F,,RECURRING,Each,USD,-5,',
    `G,${'g'.repeat(256)},ONE_TIME,Each,USD,5,NOWHERE`,
    'H,#REF!,ONE_TIME,Each,USD,5,',
    '4.00638E+12,I,ONE_TIME,Each,USD,5,',
    'J,J,ONE_TIME,Each,USD,5,,99',
    'GOOD,Other,,Hour,USD,6,',
  );
  const result = await files.attempt(file);
  expect(result.errors.map(brief).sort()).toEqual(
    [
      'INVALID_INPUT 5 List Price',
      'INVALID_INPUT 6 Unit',
      'INVALID_INPUT 7 Price model',
      'INVALID_INPUT 7 Currency',
      'AMBIGUOUS_PRICE 8 List Price',
      'MISSING_PARAMETER 9 SKU',
      'MISSING_PARAMETER 10 Name',
      'INVALID_INPUT 10 Unit',
      'INVALID_INPUT 10 List Price',
      'LIMIT_EXCEEDED 11 Name',
      'INVALID_INPUT 11 Price book',
      'INVALID_INPUT 12 Name',
      'INVALID_INPUT 13 SKU',
      'UNKNOWN_FIELD 14 H',
      'INVALID_INPUT 15 Name',
    ].sort(),
  );
  expect(result.changes).toBeNull();
  expect(await files.products()).toEqual([]);
});

test('an unknown column is refused by name until it is ignored, and notes are left out with a warning', async () => {
  const files = await newFiles(server);
  const file = lines('sku,name,uom,price,Curency,Notes,', 'A,A,Each,5,EUR,Ask finance,x');
  expect(await files.refusals(file)).toEqual(['UNKNOWN_FIELD 1 Curency', 'UNKNOWN_FIELD 2 G']);
  const { warnings } = await files.import(file, 'ignore-column=curency&ignore-column=G');
  expect(warnings.map(brief)).toEqual(['COLUMN_IGNORED 1 Notes']);
});

test('a row that is cut short is warned of', async () => {
  const files = await newFiles(server);
  const { warnings } = await files.import(lines('sku,name,uom,price,description', 'A,A,Each,5'));
  expect(warnings.map(brief)).toEqual(['SHORT_ROW 2']);
});

test.each([
  ['is empty', ' \n', '', 'UNREADABLE_FILE'],
  ['has no header', 'A,Apple,5\n', '', 'UNREADABLE_FILE'],
  ['is a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), '', 'UNREADABLE_FILE'],
  ['is an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), '', 'UNREADABLE_FILE'],
  ['leaves a quote open', 'sku,name\nA,A\nB,"B\nC,C\n', '', 'UNREADABLE_FILE 3'],
  ['has a column twice', 'sku,Price EUR,Price USD\n', '', 'ALREADY_EXISTS 1 Price USD'],
  ['has NUL in a SKU', 'sku,name,price\nA\0,A,5\n', '', 'INVALID_INPUT 2 sku'],
  ['has too many columns', `sku,name\nA${',x'.repeat(FILE_LIMITS.fileColumns)}`, '', 'LIMIT_EXCEEDED 2'],
  ['comes with a bad currency', 'sku,name\n', 'currency=euro', 'INVALID_INPUT'],
  ['comes with a bad price model', 'sku,name\n', 'price-model=often', 'INVALID_INPUT'],
  ['comes with a bad encoding', 'sku,name\n', 'encoding=klingon', 'INVALID_INPUT'],
])('a file that %s is refused', async (_, file, flags, refusal) => {
  expect(await (await newFiles(server)).refusals(file, flags)).toEqual([refusal]);
});

test('a long sheet is all or nothing, and a variant may come far before its product', async () => {
  const files = await newFiles(server);
  const rows = Array.from({ length: 2100 }, (_, i) => `P${i},Product,Each,5,`);
  const file = lines('sku,name,uom,price,referenceSku', 'V,Variant,Each,5,P2099', ...rows);
  expect(await files.refusals(`${file}LAST,Last,Each,-1,\n`)).toEqual(['INVALID_INPUT 2103 price']);
  expect(await files.products()).toEqual([]);
  expect((await files.import(file)).changes).toHaveLength(2101);
});
