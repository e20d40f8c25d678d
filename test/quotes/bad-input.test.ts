import { getNamedType, type GraphQLInputObjectType } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { apiSchema } from '../../src/server/schemas.js';
import { line, oneTime } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { DEAL, openShop } from './shop.js';

const server = useServer();
let shop: Client;
beforeAll(async () => void (shop = await openShop(server)));

/** Sends JSON as written, since `JSON.stringify` cannot write every number. */
async function post(query: string, variables: string) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${shop.key}` };
  const body = `{"query": ${JSON.stringify(query)}, "variables": ${variables}}`;
  return (await (await fetch(shop.url, { method: 'POST', headers, body })).json()).data.result;
}

const creating = (header: string, quantity: string) => `{ result: quoteCreate(input: {
  name: "Deal", prospect: { email: "buyer@example.com", name: "Buyer", company: "Example Ltd" }, term: 12, ${header}
  lines: [{ sku: "SEAT", quantity: ${quantity} }]
}) { quote { id } errors { code field } } }`;

const BAD_QUANTITY = 'PRODUCT_QUANTITY_INVALID input.lines.0.quantity';
const GOOD = { quantity: '1', startDate: '"2025-01-01"', currency: '"USD"' };

test.each([
  [{ quantity: '"NaN"' }, BAD_QUANTITY],
  [{ quantity: '1e999' }, BAD_QUANTITY],
  [{ quantity: '"Infinity"' }, BAD_QUANTITY],
  [{ quantity: '100000000000000' }, BAD_QUANTITY],
  [{ quantity: '1.00000000000000000001' }, BAD_QUANTITY],
  [{ quantity: 'true' }, BAD_QUANTITY],
  [{ quantity: '[1]' }, BAD_QUANTITY],
  [{ quantity: '-1' }, BAD_QUANTITY],
  [{ startDate: '"2025-02-30"' }, 'INVALID_INPUT input.startDate'],
  [{ startDate: '20250101' }, 'INVALID_INPUT input.startDate'],
  [{ currency: '"ZZZ"' }, 'INVALID_INPUT input.currency'],
  [{ currency: '"US\\u0000"' }, 'INVALID_INPUT input.currency'],
])('%j is refused as a literal and as a variable, and writes nothing', async (bad, error) => {
  const { quantity, startDate, currency } = { ...GOOD, ...bad };
  const before = await dumpTables(server);
  const payloads = [
    await post(`mutation ${creating(`startDate: ${startDate}, currency: ${currency}`, quantity)}`, '{}'),
    await post(
      `mutation ($q: Decimal, $s: Date, $c: String) ${creating('startDate: $s, currency: $c', '$q')}`,
      `{"q": ${quantity}, "s": ${startDate}, "c": ${currency}}`,
    ),
  ];
  for (const { quote, errors } of payloads) expect([quote, brief(errors)]).toEqual([null, [error]]);
  expect(await dumpTables(server)).toBe(before);
});

test('a bare NaN is refused at its field', async () => {
  const { errors } = await post(`mutation ${creating('startDate: "2025-01-01"', 'NaN')}`, '{}');
  expect(brief(errors)).toEqual([BAD_QUANTITY]);
});

function numbersAndDatesOf(type: string) {
  return Object.values((apiSchema.getType(type) as GraphQLInputObjectType).getFields())
    .filter((field) => ['Decimal', 'Date'].includes(getNamedType(field.type).name))
    .map(({ name }) => name);
}

const STEP = { startDate: '2025-06-01', quantity: 2 };

test.each([
  ['QuoteInput', 'input', (bad: object) => bad],
  ['LineInput', 'input.lines.0', (bad: object) => ({ lines: [line('SEAT', 1, bad)] })],
  [
    'RampStepInput',
    'input.lines.0.ramp.0',
    (bad: object) => ({ lines: [line('SEAT', 1, { ramp: [{ ...STEP, ...bad }] })] }),
  ],
])('each number and date of %s is refused once when it cannot be read', async (type, path, place) => {
  expect(numbersAndDatesOf(type)).toContain('startDate');
  for (const name of numbersAndDatesOf(type)) {
    const { errors } = await shop.attempt('quoteCreate', {
      input: { ...DEAL, lines: [line('SEAT')], ...place({ [name]: 'NaN' }) },
    });
    expect(errors.map(({ field }) => field.join('.'))).toEqual([`${path}.${name}`]);
  }
});

test('all errors come at once', async () => {
  const input = {
    ...DEAL,
    name: '',
    discountPercent: 101,
    customFields: { 'not a name': 1 },
    lines: [
      line('SEAT', 'NaN'),
      line('NONE'),
      { quantity: 1 },
      line('SUITE', 1, { addOns: [line('SETUP')] }),
      line('SEAT', 1, { term: '1e999', priceTags: [{ code: 'NONE' }] }),
    ],
  };
  expect((await shop.refusals('quoteCreate', { input })).sort()).toEqual([
    'INVALID_ADDON_PRODUCT input.lines.3.addOns.0.sku',
    'INVALID_INPUT input.customFields.not a name',
    'INVALID_INPUT input.discountPercent',
    'INVALID_INPUT input.lines.1.sku',
    'INVALID_INPUT input.lines.4.priceTags.0.code',
    BAD_QUANTITY,
    'PRODUCT_SKU_OR_NAME_REQUIRED input.lines.2.sku',
    'PRODUCT_SUBSCRIPTIONTERM_INVALID input.lines.4.term',
    'QUOTE_NAME_REQUIRED input.name',
  ]);
});

test('a number with more digits than a float holds keeps them all, however it is sent', async () => {
  await shop.products(oneTime('HUGE', '99999999999999.99'));
  const amount = '99999999999999.00000001';
  const preview = (value: string) => `{ result: quotePreview(input: {
    startDate: "2025-01-01", discountAmount: ${value}, lines: [{ sku: "HUGE" }]
  }) { quote { headerDiscountAmount totalPrice } } }`;
  const expected = { quote: { headerDiscountAmount: amount, totalPrice: '0.99' } };
  const request = { query: `query ($a: Decimal) ${preview('$a')}`, variables: `{"a": ${amount}}` };

  expect(await post(preview(amount), '{}')).toEqual(expected);
  expect(await post(request.query, request.variables)).toEqual(expected);
  const got = await fetch(`${shop.url}?${new URLSearchParams(request)}`, {
    headers: { authorization: `Bearer ${shop.key}` },
  });
  expect((await got.json()).data.result).toEqual(expected);
});
