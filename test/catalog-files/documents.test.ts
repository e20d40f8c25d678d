import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../src/catalog-files/limits.js';
import { useServer } from '../support/server.js';
import { lines, newFiles } from './support.js';

const server = useServer();

test('YAML scalars mean what their field wants, and anchors work', async () => {
  const files = await newFiles(server);
  await files.import(`
    products:
      - &base
        sku: 0123
        name: 2025-01-01
        description: 1.10
        Price Model: one-time
        discountable: no
        customFields: { bin: 007, weight: 1.5, boxed: true, country: NO }
        prices: [{ uom: Each, currency: nok, listPrice: 12345678901234.12345678, effectiveFrom: 2025-03-14 }]
      - { <<: *base, sku: 1e3 }
    taxRates:
      - { taxCode: true, country: NO, percent: 25 }
  `);
  const product = {
    name: '2025-01-01',
    description: '1.10',
    priceModel: 'ONE_TIME',
    discountable: false,
    customFields: { bin: '007', weight: 1.5, boxed: true, country: 'NO' },
    prices: [{ uom: 'Each', currency: 'NOK', listPrice: '12345678901234.12345678', effectiveFrom: '2025-03-14' }],
  };
  const { products, taxRates } = await files.catalog();
  expect(products).toEqual([
    { sku: '0123', ...product },
    { sku: '1e3', ...product },
  ]);
  expect(taxRates).toEqual([{ taxCode: 'true', country: 'NO', percent: '25' }]);
});

test('a JSON number keeps every digit, a field left out stays, and null resets it', async () => {
  const files = await newFiles(server);
  await files.import(`\uFEFF{ "products": [{ "sku": "A", "name": "A", "priceModel": "USAGE", "description": "Old", // why
    "prices": [{ "uom": "Each", "listPrice": 12345678901234.12345678 },] }] }`);
  const { changes } = await files.import('{ "products": [{ "sku": "A", "description": null }] }');
  expect(changes[0].fields).toEqual([{ name: 'description', before: 'Old', after: null }]);
  expect(await files.prices()).toMatchObject([{ listPrice: '12345678901234.12345678' }]);
});

test('faults of form and broken rules come together, each with its line, column and path', async () => {
  const files = await newFiles(server);
  const yaml = lines(
    'products:',
    '  - name: No SKU',
    '  - sku: A',
    '    name: A',
    '    priceModel: USAGE',
    '    colour: red',
    '    prices:',
    '      - { listPrice: 5 }',
    '      - { uom: Each, listPrice: five }',
    '      - { uom: Eech, listPrice: 5 }',
    '    name: Again',
  );
  expect(await files.refusals(yaml)).toEqual([
    'MISSING_PARAMETER 2:5 products[0].sku',
    'UNKNOWN_FIELD 6:5 products[1].colour',
    'MISSING_PARAMETER 8:9 products[1].prices[0].uom',
    'INVALID_INPUT 9:33 products[1].prices[1].listPrice',
    'INVALID_INPUT 10:16 products[1].prices[2].uom',
    'ALREADY_EXISTS 11:5 products[1].name',
  ]);
  const json = lines('{ "taxRates": [', '  { "taxCode": "T", "percent": 101 }', '] }');
  expect(await files.refusals(json)).toEqual(['INVALID_INPUT 2:32 taxRates[0].percent']);
  expect(await files.products()).toEqual([]);
});

const laughs = Array.from({ length: 9 }, (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`).join()}]`);

test.each([
  ['broken JSON', '{\n  "units": [}', /^UNREADABLE_FILE 2 13$/],
  ['a list at the top', '[{ "sku": "A" }]', /^UNREADABLE_FILE 1 1$/],
  ['broken YAML', 'units:\n\t- name: A', /^UNREADABLE_FILE 2 1$/],
  ['two YAML documents', 'units: []\n---\nunits: []', /^UNREADABLE_FILE 2 1$/],
  ['endless nesting', `{ "units": ${'['.repeat(100_000)}`, /^LIMIT_EXCEEDED/],
  ['aliases of aliases', lines('units: &l0 []', ...laughs), /^LIMIT_EXCEEDED/],
  ['an alias inside its anchor', 'units: &a [*a]', /^UNREADABLE_FILE 1 12$/],
  ['too much YAML', `units: []\n#${'.'.repeat(FILE_LIMITS.yamlBytes)}`, /^LIMIT_EXCEEDED$/],
])('%s is refused', async (_, file, refusal) => {
  expect(await (await newFiles(server)).refusals(file)).toEqual([expect.stringMatching(refusal)]);
});

test('a list that only changes its order shows as that', async () => {
  const files = await newFiles(server);
  const file = (...units: string[]) => {
    const prices = units.map((uom) => ({ uom, listPrice: 5 }));
    return JSON.stringify({ products: [{ sku: 'A', name: 'A', priceModel: 'USAGE', prices }] });
  };
  await files.import(file('Each', 'Hour'));
  expect((await files.import(file('Hour', 'Each'))).changes[0].fields).toEqual([
    { name: 'prices', before: ['Each USD', 'Hour USD'], after: ['Hour USD', 'Each USD'] },
  ]);
});

test('a file of service plans is recognised, and its errors point into it', async () => {
  const files = await newFiles(server);
  const plans = (value: string) =>
    lines(
      '{ "plans": [{ "name": "Basic", "metadata": { "prices": { "base": {',
      `  "amount": { "value": ${value} }, "paymentStrategy": "MONTHLY"`,
      '} } } }] }',
    );
  expect(await files.refusals(plans('-1'))).toEqual(['INVALID_INPUT 2:24 plans[0].metadata.prices.base.amount.value']);
  await files.import(plans('99.5'));
  expect(await files.client.preview({ term: 2, lines: [{ sku: 'PLAN-BASIC' }] })).toEqual({ totalPrice: '199.00' });
  expect((await files.import(plans('99.5'))).changes).toEqual([]);
});

test.each([
  [
    'json',
    '{ "products": [{ "sku": "A", "name": "A", "priceModel": "USAGE",\n"prices": [{ "uom": "Each", "currency": "ＥＵＲ", "listPrice": 5 }] }] }',
  ],
  [
    'yaml',
    'products:\n  - { sku: A, name: A, priceModel: USAGE, prices: [{ uom: Each, currency: ＥＵＲ, listPrice: 5 }] }',
  ],
])('%s may have a Markdown fence and a full-width currency', async (format, text) => {
  const files = await newFiles(server);
  const file = lines(`\`\`\`${format}`, text, '```');
  expect((await files.attempt(file.replace('5', 'null, "x": 1'))).errors).toContainEqual(
    expect.objectContaining({ code: 'UNKNOWN_FIELD', line: 3 }),
  );
  await files.import(file);
  expect(await files.prices()).toEqual([{ uom: 'Each', currency: 'EUR', listPrice: '5' }]);
});

test('a no-break space that breaks YAML is pointed at', async () => {
  const files = await newFiles(server);
  const file = lines('features:', '  - code: A', '    name:\u00a0Audit', '    description: Logs');
  expect((await files.attempt(file)).errors).toMatchObject([
    { line: 3, column: 10, message: expect.stringContaining('no-break space') },
  ]);
});

test.each([' String ', 'ｓｔｒｉｎｇ'])('the type %j of a plan parameter is understood', async (type) => {
  const files = await newFiles(server);
  const base = { amount: { value: 49 }, condition: { le: ['disk', 40, 'gb'] }, paymentStrategy: 'MONTHLY' };
  const plan = {
    name: 'Small',
    plan_parameters: [{ name: 'disk', type, default: '10' }],
    metadata: { prices: { base } },
  };
  await files.import(JSON.stringify({ plans: [plan] }));
  expect(await files.client.preview({ term: 1, lines: [{ sku: 'PLAN-SMALL' }] })).toEqual({ totalPrice: '49.00' });
});
