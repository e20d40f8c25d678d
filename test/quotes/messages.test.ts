import { beforeEach, expect, test } from 'vitest';
import { idOf } from '../catalog/support.js';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { DATABASES, share, suite } from '../support/relationships.js';
import { useServer } from '../support/server.js';
import { idsBySku, tree } from './shop.js';

const server = useServer();
const STATE = `messages { level code sku lineId relationshipCode } ${tree('id sku totalPrice')}`;
let api: Client;
let id: string;
let ids: Record<string, string>;

beforeEach(async () => {
  api = await server.newTenant();
  await api.catalog(DATABASES);
  const quote = await api.quote({ lines: [suite(1)] }, STATE);
  [id, ids] = [quote.id, idsBySku(quote.lines)];
});

const edit = async (field: string, args: object) =>
  (await api.mutate(field, { id, ...args }, `quote { ${STATE} }`)).quote;
const change = (sku: string, input: object) => edit('quoteLineUpdate', { lineId: ids[sku], input });

/** What support and training cost, then the messages. */
const summary = ({ lines, messages }) => [
  ...lines[0].children.slice(1).map(({ totalPrice }) => totalPrice),
  ...messages.map(({ level, code }) => `${level} ${code}`),
];

test('a price below the relationship leaves a stored message, errors first, until it is put right', async () => {
  await change('training', { priceOverride: 700 });
  await change('support', { priceOverride: 4000 });
  const code = 'PRICE_BELOW_RELATIONSHIP';
  expect((await api.query('quote', { id }, STATE)).messages).toEqual([
    { level: 'ERROR', code, sku: 'support', lineId: ids.support, relationshipCode: 'SUPPORT' },
    { level: 'WARNING', code, sku: 'training', lineId: ids.training, relationshipCode: 'TRAINING' },
  ]);
  expect(summary(await change('support', { priceOverride: 5000 }))).toEqual(['5000.00', '700.00', `WARNING ${code}`]);
  expect(summary(await change('training', { priceOverride: null }))).toEqual(['5000.00', '798.00']);
});

test('more users replace both overrides, for good, and say so once', async () => {
  await change('training', { priceOverride: 700 });
  await change('support', { priceOverride: 4000 });
  const replaced = 'INFO OVERRIDE_REPLACED';
  expect(summary(await change('db/bundle', { quantity: 5 }))).toEqual(['7980.00', '3990.00', replaced, replaced]);
  expect(summary(await change('training', { priceOverride: 1000 }))).toEqual([
    '7980.00',
    '1000.00',
    'WARNING PRICE_BELOW_RELATIONSHIP',
  ]);
  expect(summary(await change('db/bundle', { quantity: 1 }))).toEqual(['5000.00', '798.00', replaced]);
});

test('an override outlasts edits that leave its subtotal alone, and gives way to a discount', async () => {
  await change('support', { priceOverride: 6000 });
  await change('db/bundle', { quantity: 2 });
  expect(summary(await edit('quoteReprice', {}))).toEqual(['6000.00', '1596.00']);
  expect(summary(await change('support', { discountPercent: 0 }))).toEqual(['5000.00', '1596.00']);
});

test('a relationship with a message can be deactivated, but not deleted', async () => {
  await change('support', { discountAmount: 1000 });
  const relationship = { id: await idOf(api, 'relationship', { code: 'SUPPORT' }) };
  await api.mutate('relationshipUpdate', { ...relationship, input: { status: 'INACTIVE' } });
  expect(await api.refusals('relationshipDelete', relationship)).toEqual(['IN_USE id']);
  expect(summary(await edit('quoteReprice', {}))).toEqual(['4000.00', '798.00']);
  expect(await api.refusals('relationshipDelete', relationship)).toEqual([]);
});

test('a quote keeps its relationships until it is repriced', async () => {
  const needs = {
    code: 'NEEDS',
    type: 'EXCLUDES',
    scope: 'BUNDLE',
    base: { skus: ['support'] },
    target: { skus: ['db/xlarge'] },
  };
  await api.catalog({ relationships: [share('TRAINING', 'training', 50), needs] });
  expect(summary(await change('db/bundle', { quantity: 5 }))).toEqual(['7980.00', '3990.00']);
  const repriced = await edit('quoteReprice', {});
  expect(summary(repriced)).toEqual(['7980.00', '39900.00', 'ERROR EXCLUDED_PRODUCT_PRESENT']);
  // Support was added unasked, so this is an ID that the request never had.
  expect(repriced.messages[0].lineId).toBe(ids.support);
});

test('a requirement is met by a line that is added later', async () => {
  const needs = {
    code: 'NEEDS',
    type: 'REQUIRES',
    scope: 'QUOTE',
    base: { skus: ['training'] },
    target: { skus: ['db/large'] },
  };
  await api.catalog({ relationships: [needs] });
  const quote = await api.quote({ lines: [line('training')] }, STATE);
  expect(quote.messages).toMatchObject([
    { level: 'ERROR', code: 'REQUIRED_PRODUCT_MISSING', lineId: quote.lines[0].id },
  ]);
  expect((await edit('quoteLinesAdd', { id: quote.id, lines: [line('db/large')] })).messages).toEqual([]);
});
