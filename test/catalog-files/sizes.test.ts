import { expect, test } from 'vitest';
import { checkCsvSize } from '../../src/catalog-files/csv/measure-csv.js';
import { parseJson } from '../../src/catalog-files/documents/parse-json.js';
import { parseYaml } from '../../src/catalog-files/documents/parse-yaml.js';
import { positionsIn } from '../../src/catalog-files/documents/tree.js';
import { Archive } from '../../src/catalog-files/xlsx/archive.js';
import { checkWorksheetSize } from '../../src/catalog-files/xlsx/measure-worksheet.js';
import { stored, workbook, type XlsxCell } from './support.js';

test('a CSV is measured without its empty rows, and without the line ends and delimiters in quotes', async () => {
  const full = `${'A, "two\n""lines""\n,"\r\n'.repeat(250_000)}\n, ,""\n=""\n`;
  await expect(checkCsvSize(full, ',')).resolves.toBeUndefined();
  await expect(checkCsvSize(`${full}24" screen`, ',')).rejects.toThrow(
    expect.objectContaining({ message: expect.stringContaining('250000 rows'), place: { row: 250_004 } }),
  );
  await expect(checkCsvSize(`${'\t'.repeat(999)}"a\tb"${'\t'.repeat(50)}`, '\t')).resolves.toBeUndefined();
  await expect(checkCsvSize(`${'\t'.repeat(1000)}a`, '\t')).rejects.toThrow('1000 columns');
});

test('a worksheet is measured without the rows that only have a style or an empty formula', async () => {
  const check = async (last: XlsxCell) => {
    const rows = [...Array(250_000).fill([stored('1')]), [last]];
    return checkWorksheetSize(await Archive.open(workbook([{ rows }])), 'xl/sheet0.xml');
  };
  await expect(check({ attributes: 's="1" t="str"', xml: '<f>""</f><v></v>' })).resolves.toBeUndefined();
  await expect(check('A')).rejects.toThrow('250000 rows');
});

test.each([parseJson, parseYaml])('%o takes 32 levels, and names the limit at any more', (parse) => {
  const nested = (depth: number) => {
    const text = `${'['.repeat(depth)}1${']'.repeat(depth)}`;
    return () => parse(text, positionsIn(text));
  };
  expect(nested(32)).not.toThrow();
  for (const depth of [33, 100_000]) expect(nested(depth)).toThrow('at most 32 deep');
});
