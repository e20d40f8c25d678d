import { expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { idOf, productOf, useTenant } from './support.js';

let api: Client;
const server = useTenant((owner) => {
  api = owner;
  return api.catalog({
    customFields: [
      { code: 'product.segment', type: 'TEXT', allowedValues: ['SMB', 'Enterprise'] },
      { code: 'product.weight', type: 'NUMBER' },
      { code: 'product.featured', type: 'BOOLEAN' },
      { code: 'product.launch', type: 'DATE' },
      { code: 'product.regions', type: 'TEXT_LIST', allowedValues: ['US', 'EU'] },
    ],
  });
});

const create = (customFields: unknown, client = api) =>
  client.refusals('productCreate', { input: monthly('A', 1, { customFields }) });
const values = async () => (await productOf(api, 'A', 'customFields')).customFields;

test('values of the declared types are kept, and so are undeclared ones', async () => {
  const given = {
    segment: 'SMB',
    weight: '12345678901234.12345678',
    featured: false,
    launch: '2024-02-29',
    regions: ['EU'],
    Vendor__Badge__c: 'New',
    constructor: 3,
  };
  expect(await create(given)).toEqual([]);
  expect(await values()).toEqual(given);
});

test.each([
  ['segment', 5],
  ['segment', 'Consumer'],
  ['weight', 'heavy'],
  ['weight', '1e999'],
  ['featured', 'true'],
  ['launch', '2026-02-30'],
  ['regions', 'EU'],
  ['regions', ['EU', 'Mars']],
  ['undeclared', { nested: true }],
  ['undeclared', 'A\0B'],
  ['two words', 1],
])('%s cannot be %j', async (name, value) => {
  expect(await create({ [name]: value })).toEqual([`INVALID_INPUT input.customFields.${name}`]);
});

test.each([['text'], [[1]], [7]])('%j is not a set of values', async (given) => {
  expect(await create(given)).toEqual(['INVALID_INPUT input.customFields']);
});

test('input changes only its own keys, and null removes one or all', async () => {
  await create({ segment: 'SMB', featured: true, weight: 1 });
  await api.products({ sku: 'A', customFields: { weight: 2, featured: null } });
  await api.products({ sku: 'A', name: 'Renamed' });
  expect(await values()).toEqual({ segment: 'SMB', weight: 2 });
  await api.products({ sku: 'A', customFields: null });
  expect(await values()).toEqual({});
});

test('a strict tenant takes only the fields declared for products', async () => {
  const strict = await server.newTenant({ requireDeclaredFields: true });
  await strict.catalog({ customFields: [{ code: 'account.badge', type: 'TEXT' }] });
  expect(await create({ badge: 'New' }, strict)).toEqual(['INVALID_INPUT input.customFields.badge']);
  await strict.catalog({ customFields: [{ code: 'product.badge', type: 'TEXT' }] });
  expect(await create({ badge: 'New' }, strict)).toEqual([]);
});

test('a type is fixed while the field has a value', async () => {
  await create({ weight: 1 });
  const id = await idOf(api, 'customField', { code: 'product.weight' });
  expect(await api.refusals('customFieldUpdate', { id, input: { type: 'DATE' } })).toEqual(['IN_USE input.type']);
});

test.each([
  [{ code: 'segment', type: 'TEXT' }, 'code'],
  [{ code: 'product.size', type: 'NUMBER', allowedValues: ['1'] }, 'allowedValues'],
])('%j is not a declaration', async (input, field) => {
  expect(await api.refusals('customFieldCreate', { input })).toEqual([`INVALID_INPUT input.${field}`]);
});
