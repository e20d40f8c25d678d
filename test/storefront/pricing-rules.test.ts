import { printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { storefrontSchema } from '../../src/server/schemas.js';
import { useTenant } from '../catalog/support.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { DATABASES, share, suite } from '../support/relationships.js';
import { basket, basketErrors, partnerWith, publishStatusOf, shown } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

async function publishFormula(formula: string) {
  const parameters = [{ name: 'disk', type: 'NUMBER', unit: 'GB', defaultValue: 10 }];
  await api.products(oneTime('VM', { method: 'FORMULA', formula }, { parameters, customFields: { unitCost: '6.25' } }));
  await api.publish('VM');
}

test('a formula prices from private fields, and shows only its parameters', async () => {
  await publishFormula('product.unitCost * disk');
  expect(await shown(api, 'VM', 'customFields parameters { name unit defaultValue }')).toEqual({
    customFields: {},
    parameters: [{ name: 'disk', unit: 'GB', defaultValue: 10 }],
  });
  const { lines } = await basket(
    api,
    { lines: [line('VM', 1, { parameters: { disk: 8 } })] },
    'lines { waterfall { description } }',
  );
  expect(lines[0].waterfall).toEqual([{ description: 'List price by formula: 50' }]);
  expect(printSchema(storefrontSchema)).not.toMatch(/^\s*(formula|tierExpression|where):/m);
});

test.each(['product.secretRate', '0 - product.unitCost'])(
  'the failure of %s tells outsiders nothing of it',
  async (formula) => {
    await publishFormula(formula);
    const args = { input: { startDate: '2026-04-01', lines: [line('VM')] } };
    for (const outsider of [api.storefront, await partnerWith(api, 'DEFAULT')]) {
      const { errors } = await outsider.attempt('quotePreview', args);
      expect(errors).toMatchObject([{ code: 'EXPRESSION_FAILED', field: ['input', 'lines', '0'] }]);
      expect(errors[0].message).not.toMatch(/secretRate|6\.25/);
    }
    expect((await api.attempt('quotePreview', args)).errors[0].message).toMatch(/secretRate|6\.25/);
  },
);

test('a relationship is published with its base, and a change waits for the next publishing', async () => {
  await api.catalog(DATABASES);
  await api.publish('suite');
  // 6,000 + 79,800 + 7,980, and training.
  const total = async () => (await basket(api, { lines: [suite(5)] })).totalPrice;
  await api.catalog({ relationships: [share('TRAINING', 'training', 10)] });
  expect([await publishStatusOf(api, 'suite'), await total()]).toEqual(['OUTDATED', '97770.00']);
  await api.publish('suite');
  expect(await total()).toBe('101760.00');
});

test('a dynamic option offers only published products', async () => {
  const dynamicOptions = [{ name: 'Databases', filter: { where: "like(product.sku, 'DB-%')" } }];
  await api.products(monthly('BOX', 1, { dynamicOptions }), monthly('DB-1', 10), monthly('DB-2', 20));
  await api.publish('BOX', 'DB-1');
  expect(await shown(api, 'BOX', 'dynamicOptions { products { sku } }')).toEqual({
    dynamicOptions: [{ products: [{ sku: 'DB-1' }] }],
  });
  const box = (sku: string) => ({ lines: [line('BOX', 1, { addOns: [line(sku)] })] });
  expect(await basket(api, box('DB-1'))).toEqual({ totalPrice: '132.00' });
  expect(await basketErrors(api, box('DB-2'))).toEqual(['INVALID_INPUT input.lines.0.addOns.0.sku']);
});

test('a basket is taxed by the place that it gives, at current rates', async () => {
  await api.products(oneTime('KIT', 100, { taxCode: 'STD' }));
  await api.publish('KIT');
  const places = [{ country: 'US', region: 'CA' }, { country: 'US' }, {}];
  await api.catalog({ taxRates: places.map((place, i) => ({ taxCode: 'STD', percent: 3 - i, ...place })) });
  const baskets = await Promise.all(
    places.map((place) => basket(api, { ...place, lines: [line('KIT')] }, 'totalAmount')),
  );
  expect(baskets.map(({ totalAmount }) => totalAmount)).toEqual(['103.00', '102.00', '101.00']);
});
