import { expect, test } from 'vitest';
import { discountTag, line, oneTime } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { importErrors, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const SETUP_FEE = { name: 'setup_fee', type: 'NUMBER', defaultValue: 50 };
const priced = (formula: string, parameters: object[] = [SETUP_FEE]) => ({
  products: [oneTime('F', { method: 'FORMULA', listPrice: 100, formula }, { parameters })],
});
const FORMULA = 'base_price * quantity * (1 - customer.volume_discount) + setup_fee';
const AT_FORMULA = ['INVALID_EXPRESSION input.products.0.prices.0.formula'];

async function tried(input: object) {
  const { value, position, errors } = await api.attempt('formulaTry', { input }, 'value position');
  return value ?? [...brief(errors), position];
}

test('formulaTry runs a formula or a condition on sample values', async () => {
  const sample = { quantity: 3, basePrice: 100, parameters: { setup_fee: 50 }, customer: { volume_discount: 0.15 } };
  expect(await tried({ formula: FORMULA, ...sample })).toBe('305');
  expect(await tried({ formula: "like(product.sku, 'db/%')", product: { sku: 'db/large' } })).toBe(true);
});

test.each([
  [{ formula: 'quantity * nope' }, 'INVALID_EXPRESSION input.formula', 12],
  [{ formula: '1 / (quantity - 1)' }, 'EXPRESSION_FAILED input.formula', 3],
  [{ formula: '1'.padEnd(4001) }, 'INVALID_EXPRESSION input.formula', 4001],
  [{ formula: '1', customer: 'DE' }, 'INVALID_INPUT input.customer', null],
  [{ formula: '1', product: { name: 'a'.repeat(4001) } }, 'LIMIT_EXCEEDED input.product.name', null],
])('formulaTry says what is wrong and where (%#)', async (input, error, position) => {
  expect(await tried(input)).toEqual([error, position]);
});

test("a saved formula reads the account's fields, and fails where one is missing", async () => {
  await api.catalog(priced(FORMULA));
  const accountId = await api.account({ customFields: { volume_discount: '0.15' } });
  expect(await api.preview({ accountId, lines: [line('F', 3)] }, 'totalPrice lines { parameters }')).toEqual({
    totalPrice: '305.00',
    lines: [{ parameters: { setup_fee: '50' } }],
  });
  const { errors } = await api.attempt('quotePreview', { input: { startDate: '2025-01-01', lines: [line('F')] } });
  expect(errors).toMatchObject([
    { code: 'EXPRESSION_FAILED', message: expect.stringContaining('customer.volume_discount') },
  ]);
});

test('a formula is checked against the parameters, whichever of the two changes', async () => {
  expect(await importErrors(api, priced(FORMULA, []))).toEqual(AT_FORMULA);
  await api.catalog(priced(FORMULA));
  expect(await importErrors(api, { products: [{ sku: 'F', parameters: [] }] })).toEqual([
    'INVALID_EXPRESSION input.products.0.parameters',
  ]);
});

test('where fields must be declared, an expression may name no other', async () => {
  await api.mutate('tenantUpdate', { input: { requireDeclaredFields: true } });
  const priceTags = [discountTag('BIG', 5, { tierExpression: 'customer.volume_discount' })];
  expect(await importErrors(api, { ...priced(FORMULA), priceTags })).toEqual([
    'INVALID_EXPRESSION input.priceTags.0.tierExpression',
    ...AT_FORMULA,
  ]);
  const customFields = [{ code: 'account.volume_discount', type: 'NUMBER' }];
  expect(await importErrors(api, { ...priced(FORMULA), priceTags, customFields })).toEqual([]);
});
