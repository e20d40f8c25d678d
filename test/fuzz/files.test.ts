import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { parseCsv } from '../../src/catalog-files/csv/parse-csv.js';
import { decodeText } from '../../src/catalog-files/decode-text.js';
import { parseJson } from '../../src/catalog-files/documents/parse-json.js';
import { positionsIn } from '../../src/catalog-files/documents/tree.js';
import { Findings } from '../../src/catalog-files/findings.js';
import { DEMO_CATALOG } from '../../src/demo/demo-catalog.js';
import { firstExcess } from '../../src/graphql/json-size.js';
import { emptyFiles, type Files } from '../catalog-files/support.js';
import { AMSTERDAM, BASIC } from '../catalog/service-plans/plans.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { damaged, revalued, runs, soup, TIME_ALLOWED } from './support.js';

const server = useServer();

const VALUES = fc.oneof(
  fc.constantFrom(
    ...['', ' ', '0', '-1', '0.000000001', '1e999', '99999999999999', '2147483648', '1,234', 'NaN', 'null', 'true'],
    ...['__proto__', 'constructor', 'toString', '\0', '\ud83d', '😀', 'x'.repeat(300), '1900-01-01', '9999-12-31'],
    ...['TEAM', 'SSO', 'DEFAULT', 'RESELLER', 'Each', 'JPY', 'TIERED', 'FORMULA', 'USAGE', 'BUNDLE', '1 / 0'],
  ),
  soup([...'01a.,-|;=']),
);
const JSON_VALUES = fc.oneof(
  VALUES.map((value) => JSON.stringify(value)),
  fc.json({ maxDepth: 2 }),
  fc.constantFrom('1e999', '-0', '[null]', '[[]]', '{"__proto__": {"a": 1}}', '{"toString": 1}'),
);
const JSON_VALUE = /"(?:\\.|[^"\\])*"|-?\d[\d.]*|true|false/g;
const ENCODINGS = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be');

let files: Files;
const good: Record<string, Buffer> = {};

/** The demo catalog, as the product itself writes it in each format. */
beforeAll(async () => {
  files = await emptyFiles(server);
  await files.client.catalog(DEMO_CATALOG);
  for (const format of ['json', 'yaml', 'csv', 'xlsx']) good[format] = await files.export(format);
});

/** Each file is imported or refused with codes, and a refusal writes nothing. */
async function fuzz<Input>(inputs: fc.Arbitrary<Input>, count: number, attempt = (file) => files.attempt(file)) {
  let before = await dumpTables(server);
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(inputs, async (input) => {
    const { errors } = await attempt(input);
    for (const error of errors) expect(error).toMatchObject({ code: expect.any(String), message: expect.any(String) });
    const after = await dumpTables(server);
    if (errors.length > 0) expect(after).toBe(before);
    before = after;
    outcomes.add(errors[0]?.code ?? 'imported');
  });
  await fc.assert(property, { ...runs(count), endOnFailure: true });
  // Files that all failed at the first step would prove little.
  expect(outcomes.size).toBeGreaterThan(1);
}

const text = (format: string) => String(good[format]);
const bytes = (file: Buffer) =>
  damaged(file.toString('latin1'), fc.string({ unit: fc.nat(255).map((byte) => String.fromCharCode(byte)) })).map(
    (each) => Buffer.from(each, 'latin1'),
  );

describe('a damaged file is imported or refused whole', TIME_ALLOWED, () => {
  test('CSV', () => {
    const csv = fc.oneof(
      revalued(text('csv'), /(?<=^|,)[^,"\r\n]+(?=,|$)|(?<=,)(?=,{12})/gm, VALUES),
      damaged(text('csv'), soup([...',;\t"\r\n=\'', 'sku', 'sep=;\n'], 4)),
    );
    const encoded = fc.tuple(csv, fc.oneof(ENCODINGS, fc.constantFrom('windows-1252', 'shift_jis')), fc.boolean());
    const utf16 = iconv.encode(text('csv'), 'utf-16le');
    const whole = encoded.map(([each, encoding, addBOM]) => iconv.encode(each, encoding, { addBOM }));
    return fuzz(fc.oneof(csv, whole, bytes(good.csv!), bytes(utf16)), 80);
  });

  test('JSON', () => {
    const syntax = damaged(text('json'), soup([...'{}[]",:\\/*\n'], 4));
    return fuzz(
      fc.oneof({ weight: 4, arbitrary: revalued(text('json'), JSON_VALUE, JSON_VALUES) }, syntax, bytes(good.json!)),
      80,
    );
  });

  test('YAML', () => {
    const pieces = soup(
      [...'{}[]"\',:-?|>#%\t\n ', '&a ', '*a', '<<: ', '!!set ', '!!binary ', '!x ', '---\n', '\n  '],
      4,
    );
    const values = revalued(text('yaml'), /(?<=: ).+/g, fc.oneof(VALUES, JSON_VALUES, pieces));
    return fuzz(fc.oneof(values, damaged(text('yaml'), pieces), bytes(good.yaml!)), 60);
  });

  test('xlsx', () => {
    const parts = unzipSync(good.xlsx!);
    const values = fc.oneof(
      VALUES,
      fc.constantFrom('A0', 'ZZZ1', 'A99999999999', '1.5', 's', 'b', 'e', '_x0000_', '../..'),
    );
    const inside = Object.entries(parts).map(([path, part]) => {
      const xml = strFromU8(part);
      const tags = soup([...'<>/"&', '<c>', '</c>', '<row>', '<v>', '<f/>', '<mergeCell ref="A2:A9"/>', '&#0;'], 3);
      const changed = fc.oneof(revalued(xml, /(?<==")[^"]*|(?<=>)[^<]+/g, values), damaged(xml, tags));
      const arbitrary = changed.map((each) => zipSync({ ...parts, [path]: strToU8(each) }, { level: 0 }));
      return { arbitrary, weight: /sheet1|Strings/.test(path) ? 6 : 1 };
    });
    return fuzz(fc.oneof(...inside, { weight: 4, arbitrary: bytes(good.xlsx!) }), 60);
  });

  test('service plans, as a file and through the API', async () => {
    const plans = JSON.stringify({ plans: [BASIC, AMSTERDAM] });
    await fuzz(revalued(plans, JSON_VALUE, JSON_VALUES), 50);
    const readable = revalued(plans, /(?<="[:,]|\[)(?:"[^"]*"|\d+|true|false)(?=[,}\]])/g, JSON_VALUES);
    await fuzz(readable, 50, (json) => files.client.attempt('servicePlansImport', { plans: JSON.parse(json) }));
  });
});

describe('what was written is read back', TIME_ALLOWED, () => {
  test('CSV, with any delimiter, line end and Unicode encoding', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1,;|\t"\r\n é語😀') }).map((each) => `x${each}`);
    const layout = fc.record({
      delimiter: fc.constantFrom(...',;\t|'),
      record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
      quoted_match: fc.constantFrom(/[\r\n]/, /x/),
    });
    const property = fc.asyncProperty(
      fc.array(fc.tuple(cell, cell)),
      layout,
      ENCODINGS,
      async (body, options, encoding) => {
        const rows = [['sku', 'name'], ...body];
        const file = iconv.encode(stringify(rows, options), encoding, { addBOM: true });
        const sheet = await parseCsv(decodeText(file, undefined, new Findings()));
        expect(sheet?.rows.map(({ cells }) => cells)).toEqual(rows);
      },
    );
    await fc.assert(property, runs(300));
  });

  test('JSON, whose size is known exactly before it is parsed', () => {
    const valueOf = (node) => {
      if (node.entries) return Object.fromEntries(node.entries.map(({ key, value }) => [key, valueOf(value)]));
      return node.items?.map(valueOf) ?? (node.quoted ? node.text : JSON.parse(node.text));
    };
    const all = (value, depth = 1) =>
      typeof value === 'object' && value
        ? [{ depth, isObject: !Array.isArray(value) }, ...Object.values(value).flatMap((each) => all(each, depth + 1))]
        : [{ depth: 0 }];
    const property = fc.property(fc.json({ maxDepth: 6, stringUnit: fc.constantFrom(...'a"\\/*,[{😀\n') }), (json) => {
      const source = `[ /* "[, */ ${json}, // {"\n]`;
      const value = [JSON.parse(json)];
      expect(valueOf(parseJson(source, positionsIn(source)))).toEqual(value);
      const parts = all(value);
      const size = {
        values: parts.length,
        objects: parts.filter(({ isObject }) => isObject).length,
        depth: Math.max(...parts.map(({ depth }) => depth)),
      };
      expect(firstExcess(source, size)).toBeUndefined();
      for (const [limit, most] of Object.entries(size).filter(([, most]) => most > 0))
        expect(firstExcess(source, { ...size, [limit]: most - 1 })).toMatchObject({ limit });
    });
    fc.assert(property, runs(1000));
  });
});
