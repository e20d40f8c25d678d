import { expect, test } from 'vitest';
import { listed, optionsOf, useTenant } from '../catalog/support.js';
import { line, monthly } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { basket, basketErrors, publishStatusOf, shown } from './support.js';

let api: Client;
useTenant((owner) => {
  api = owner;
  return api.products(
    monthly('SUITE', 10, { options: [{ sku: 'CORE', required: true }, { sku: 'EXTRA' }] }),
    monthly('CORE', 2, { options: [{ sku: 'INNER', required: true }] }),
    monthly('INNER', 1),
    monthly('EXTRA', 5),
  );
});

const SUITE = { lines: [line('SUITE')] };
const unpublish = (...skus: string[]) => api.mutate('productsUnpublish', { skus });
const shownOptions = () => shown(api, 'SUITE', 'options { sku }');

test('a bundle takes its unpublished options along, for use inside it only', async () => {
  expect(brief((await api.publish('SUITE')).warnings)).toEqual(Array(3).fill('PUBLISHED_AS_COMPONENT skus.0'));
  expect(await shown(api, 'SUITE', 'options { product { sku soldIndependently options { sku } } }')).toEqual({
    options: [
      { product: { sku: 'CORE', soldIndependently: false, ...optionsOf('INNER') } },
      { product: { sku: 'EXTRA', soldIndependently: false, options: [] } },
    ],
  });
  expect(await listed(api.storefront, 'products', {})).toEqual(['SUITE']);
  expect(await shown(api, 'CORE', 'sku')).toBeNull();
  expect(await basket(api, { lines: [line('SUITE', 1, { addOns: [line('EXTRA')] })] })).toEqual({
    totalPrice: '216.00',
  });
  expect(await basketErrors(api, { lines: [line('EXTRA')] })).toEqual(['INVALID_ADDON_PRODUCT input.lines.0.sku']);
});

test('an edit deep inside outdates the bundle', async () => {
  await api.publish('SUITE');
  await api.products(monthly('INNER', 3));
  expect(await publishStatusOf(api, 'SUITE')).toBe('OUTDATED');
  expect(await publishStatusOf(api, 'INNER')).toBe('UNPUBLISHED');
  expect(await basket(api, SUITE)).toEqual({ totalPrice: '156.00' });
});

test('an option that is published by itself keeps its own copy', async () => {
  await api.publish('SUITE', 'CORE');
  await api.products(monthly('CORE', 4));
  expect([await publishStatusOf(api, 'SUITE'), await publishStatusOf(api, 'CORE')]).toEqual(['PUBLISHED', 'OUTDATED']);
  await api.publish('SUITE');
  expect(await basket(api, SUITE)).toEqual({ totalPrice: '156.00' });
  await api.publish('CORE');
  expect(await basket(api, SUITE)).toEqual({ totalPrice: '180.00' });
});

test('an option that is withdrawn vanishes from its bundle', async () => {
  await api.publish('SUITE');
  await api.products({ sku: 'EXTRA', status: 'INACTIVE' });
  expect(await shownOptions()).toEqual(optionsOf('CORE'));
  expect(await basketErrors(api, { lines: [line('SUITE', 1, { addOns: [line('EXTRA')] })] })).toEqual([
    'INVALID_INPUT input.lines.0.addOns.0.sku',
  ]);
});

test('a bundle that was copied without an inactive option is outdated when the option returns', async () => {
  await api.publish('EXTRA');
  await api.products({ sku: 'EXTRA', status: 'INACTIVE' });
  await api.publish('SUITE');
  await api.products({ sku: 'EXTRA', status: 'ACTIVE' });
  expect(await publishStatusOf(api, 'SUITE')).toBe('OUTDATED');
  await api.publish('SUITE');
  expect(await shownOptions()).toEqual(optionsOf('CORE', 'EXTRA'));
});

test.each([{ status: 'DRAFT' }, { effectiveThrough: '2026-03-09' }])(
  'a bundle cannot be published when something that it needs has %j',
  async (change) => {
    await api.products({ sku: 'INNER', ...change });
    expect(await api.refusals('productsPublish', { skus: ['SUITE'] })).toEqual(['BUSINESS_LOGIC_ERROR skus.0']);
  },
);

test('unpublishing an optional product takes it out of its bundle, which is then outdated', async () => {
  await api.publish('SUITE', 'EXTRA');
  await unpublish('EXTRA');
  expect(await shownOptions()).toEqual(optionsOf('CORE'));
  expect(await publishStatusOf(api, 'SUITE')).toBe('OUTDATED');
});

test('unpublishing a required product leaves it inside its bundle', async () => {
  await api.publish('SUITE', 'CORE');
  expect(brief((await unpublish('CORE')).warnings)).toEqual(['PUBLISHED_AS_COMPONENT skus.0']);
  expect(await shown(api, 'CORE', 'sku')).toBeNull();
  expect(await basket(api, SUITE)).toEqual({ totalPrice: '156.00' });
  expect(await publishStatusOf(api, 'SUITE')).toBe('PUBLISHED');
});

test('a bundle is outdated when a product with unpublished edits becomes its component', async () => {
  await api.publish('SUITE', 'CORE');
  await api.products(monthly('CORE', 4));
  await unpublish('CORE');
  expect(await publishStatusOf(api, 'SUITE')).toBe('OUTDATED');
});

test('components go with the last bundle that holds them', async () => {
  await api.products(monthly('OTHER', 1, optionsOf('EXTRA')));
  await api.publish('SUITE', 'OTHER');
  expect((await unpublish('SUITE', 'CORE')).warnings).toEqual([]);
  expect(await basketErrors(api, { lines: [line('INNER')] })).toEqual(['INVALID_INPUT input.lines.0.sku']);
  expect(await shown(api, 'OTHER', 'options { sku }')).toEqual(optionsOf('EXTRA'));
});

test('copies made at different times cannot contain each other', async () => {
  await api.publish('CORE', 'INNER');
  await api.products({ sku: 'CORE', options: [] }, { sku: 'INNER', options: [{ sku: 'CORE', required: true }] });
  expect(await api.refusals('productsPublish', { skus: ['INNER'] })).toEqual(['BUNDLE_CYCLE skus.0']);
  await api.publish('INNER', 'CORE');
  expect(await basket(api, { lines: [line('INNER')] })).toEqual({ totalPrice: '36.00' });
});
