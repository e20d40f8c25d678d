import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';
import { brief, lines, newFiles } from './support.js';

const server = useServer();

const ROWS = [
  ['sku', 'name', 'priceModel', 'uom', 'currency', 'price', 'effectiveFrom'],
  ['007', 'Café “Crème”', 'ONE_TIME', 'Each', 'EUR', '1234.5', '2025-03-14'],
  ['SEAT', 'Seat', 'RECURRING', 'User/Month', 'USD', '2000', '2025-04-03'],
];
const table = (delimiter: string, rows = ROWS) => lines(...rows.map((row) => row.join(delimiter)));
const CLEAN = table(',');
const SEMICOLONS = table(';');

const PRODUCTS = [
  {
    sku: '007',
    name: 'Café “Crème”',
    priceModel: 'ONE_TIME',
    prices: [{ uom: 'Each', currency: 'EUR', listPrice: '1234.5', effectiveFrom: '2025-03-14' }],
  },
  {
    sku: 'SEAT',
    name: 'Seat',
    priceModel: 'RECURRING',
    prices: [{ uom: 'User/Month', currency: 'USD', listPrice: '2000', effectiveFrom: '2025-04-03' }],
  },
];

const prices = (first: string, second: string) => SEMICOLONS.replace('1234.5', first).replace('2000', second);
const dates = (first: string, second: string) => SEMICOLONS.replace('2025-03-14', first).replace('2025-04-03', second);

test.each(
  Object.entries({
    'nothing odd': CLEAN,
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16 and tabs': iconv.encode(table('\t'), 'utf-16le', { addBOM: true }),
    'big-endian UTF-16': iconv.encode(CLEAN, 'utf-16be', { addBOM: true }),
    'UTF-16 without a mark': iconv.encode(CLEAN, 'utf-16le'),
    'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
    semicolons: SEMICOLONS,
    'a sep= line': `sep=~\n${table('~')}`,
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('14\n', '14\r'),
    'spaces and quotes': CLEAN.replace(/[^,\n]+/g, ' " $& "'),
    'tabs and an empty first column': table('\t').replace(/^(?=.)/gm, '\t'),
    'decimal commas': prices('1234,5', '2000,00'),
    'thousands commas': prices('1,234.50', '2,000'),
    'thousands points': prices('1.234,50', '2.000'),
    'currency signs': prices('1 234,50 €', '$2000'),
    'currency signs and no currency column': prices('€1234.50', '$2000').replace(/;(currency|EUR|USD)/g, ''),
    'headers in other words': CLEAN.replace(/.*/, ' SKU ,Product Name,PRICE_MODEL,Unit,Currency,List price,Valid from'),
    'values in other cases': CLEAN.replace('ONE_TIME,Each,EUR', 'one-time,EACH,eur').replace('User/', 'user / '),
    'a title': `Price list: spring, 2025\n"Draft" 2\n\n${SEMICOLONS}`,
    'a title like YAML': `Products:\n${CLEAN}`,
    'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'full-width letters': CLEAN.replace('Each,EUR', 'Ｅａｃｈ,ＥＵＲ'),
    'empty rows': CLEAN.replaceAll('\n', '\n\n,,,,,,\n  \n'),
    'a repeated header': table(',', [ROWS[0]!, ROWS[1]!, ROWS[0]!, ROWS[2]!]),
    'days first': dates('14/03/2025', '03/04/2025'),
    'months first': dates('3/14/25', '4/3/25'),
    'names of months': dates('14-Mar-2025', 'April 3, 2025'),
    'a SKU as a formula': CLEAN.replace('007', '="007"'),
    'a SKU after an apostrophe': CLEAN.replace('007', "'007"),
  }),
)('a file with %s gives the same catalog', async (_, file) => {
  const files = await newFiles(server);
  await files.import(file);
  expect(await files.products()).toEqual(PRODUCTS);
});

test.each([
  [',', '"1,234"', '1234', '1.234'],
  [';', '1,234', '1234', '1.234'],
  [';', '1.234', '1.234', '1234'],
])('between "%s", %s alone is refused until a flag settles it', async (delimiter, price, withPoint, withComma) => {
  const files = await newFiles(server);
  const file = lines(['sku', 'name', 'Price'].join(delimiter), ['A', 'A', price].join(delimiter));
  const { errors } = await files.attempt(file);
  expect(errors.map(brief)).toEqual(['AMBIGUOUS_VALUE 2 Price']);
  expect(errors[0].message).toContain('--decimal');
  await files.import(file, 'decimal=point');
  expect(await files.prices()).toMatchObject([{ listPrice: withPoint }]);
  await files.import(file, 'decimal=comma');
  expect(await files.prices()).toMatchObject([{ listPrice: withComma }]);
});

test('between commas a point is a decimal point, unless the file has numbers of both kinds', async () => {
  const files = await newFiles(server);
  await files.import(lines('sku,name,price', 'A,A,1.234'));
  expect(await files.prices()).toMatchObject([{ listPrice: '1.234' }]);
  expect(await files.refusals(lines('sku,name,price', 'A,A,1.234', 'B,B,9.99', 'C,C,"9,99"'))).toEqual([
    'AMBIGUOUS_VALUE 2 price',
  ]);
});

test('03/04/2025 alone is refused until a flag settles it', async () => {
  const files = await newFiles(server);
  const file = lines('sku,name,price,effectiveFrom', 'A,A,5,03/04/2025');
  const { errors } = await files.attempt(file);
  expect(errors.map(brief)).toEqual(['AMBIGUOUS_VALUE 2 effectiveFrom']);
  expect(errors[0].message).toContain('--date-order');
  await files.import(file, 'date-order=mdy');
  expect(await files.prices()).toMatchObject([{ effectiveFrom: '2025-03-04' }]);
});

test('Windows-1252 is assumed with a warning, and other code pages need their name', async () => {
  const files = await newFiles(server);
  const named = (name: string, encoding: string) =>
    iconv.encode(lines('sku,name,uom,price', `A,${name},Each,5`), encoding);
  expect((await files.import(named('Größe', 'windows-1252'))).warnings.map(brief)).toEqual(['ENCODING_ASSUMED 2']);
  expect(await files.refusals(named('Usługa', 'windows-1250'))).toEqual(['AMBIGUOUS_VALUE 2']);
  expect(await files.refusals(named('Подписка', 'windows-1251'))).toEqual(['AMBIGUOUS_VALUE 2']);
  expect(await files.refusals(Buffer.concat([named('é', 'utf-8'), Buffer.from([0xe9])]))).toEqual([
    'AMBIGUOUS_VALUE 3',
  ]);
  expect(await files.refusals(named('Größe', 'windows-1252'), 'encoding=utf-8')).toEqual(['UNREADABLE_FILE 2']);
  await files.import(named('Подписка', 'windows-1251'), 'encoding=windows-1251');
  expect(await files.products()).toMatchObject([{ name: 'Подписка' }]);
});

test('a currency sign is never dropped', async () => {
  const files = await newFiles(server, { currency: 'EUR' });
  expect(await files.refusals(lines('sku,name,currency,price', 'A,A,EUR,£5'))).toEqual(['INVALID_INPUT 2 price']);
  expect(await files.refusals(lines('sku,name,price', 'A,A,$5'))).toEqual(['AMBIGUOUS_VALUE 2 price']);
  await files.import(lines('sku,name,price', 'A,A,$5'), 'currency=cad');
  await files.import(lines('sku,Price (GBP)', 'A,4'));
  expect(await files.prices()).toMatchObject([
    { currency: 'CAD', listPrice: '5' },
    { currency: 'GBP', listPrice: '4' },
  ]);
});

test('a refused code page is named only where the bytes show it', async () => {
  const files = await newFiles(server);
  const message = async (name: string, encoding: string) =>
    (await files.attempt(iconv.encode(CLEAN.replace('Café “Crème”', name), encoding))).errors[0].message;
  expect(await message('咖啡耳机', 'gbk')).toContain('neither UTF-8 nor Windows-1252. Save it');
  expect(await message('ヘルプデスクのサポートとチャットのプランです。'.repeat(3), 'shift_jis')).toContain(
    '(perhaps Shift_JIS)',
  );
});

test('a row of totals is refused as that, and a product may still be called Total', async () => {
  const files = await newFiles(server);
  const header = 'sku,name,min,max,price';
  expect((await files.attempt(lines(header, 'A,A,,,5', 'Total,,0,0,5'))).errors).toMatchObject([
    { row: 3, column: 'sku', message: expect.stringContaining('row of totals') },
  ]);
  await files.import(lines(header, 'Total,Total care,,,5'));
  await files.import(lines('sku,price', 'Total,6'));
  expect(await files.prices()).toMatchObject([{ listPrice: '6' }]);
});
