import { describe, expect, test } from 'vitest';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { optionsOf, productOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => {
  api = owner;
  return api.catalog({
    priceBooks: [{ code: 'EU', name: 'Europe' }],
    priceTags: [discountTag('TEN', 10)],
    products: [
      ...['A', 'B', 'C'].map((sku) => monthly(sku, 10)),
      monthly('SUITE', [20, { currency: 'GBP', listPrice: 16 }], optionsOf('A', 'B')),
    ],
  });
});

const KINDS = [
  {
    kind: 'price',
    owner: 'sku',
    least: { uom: 'User/Year', listPrice: '99.5' },
    extras: {
      priceBookCode: 'EU',
      currency: 'EUR',
      priceTagCodes: ['TEN'],
      active: false,
      effectiveFrom: '2026-01-01',
    },
    defaults: { priceBookCode: 'DEFAULT', currency: 'USD', priceTagCodes: [], active: true, effectiveFrom: null },
  },
  {
    kind: 'option',
    owner: 'bundleSku',
    least: { sku: 'C' },
    extras: {
      name: 'Extra',
      required: true,
      bundled: true,
      recommended: true,
      linkToBundleQuantity: true,
      defaultQuantity: '2',
      minQuantity: '2',
      maxQuantity: '9',
      quantityEditable: false,
    },
    defaults: {
      name: null,
      required: false,
      bundled: false,
      recommended: false,
      linkToBundleQuantity: false,
      defaultQuantity: '1',
      minQuantity: null,
      maxQuantity: null,
      quantityEditable: true,
    },
  },
];

describe.each(KINDS)('one $kind', ({ kind, owner, least, extras, defaults }) => {
  const fields = `id version ${Object.keys({ ...least, ...extras })}`;
  const save = async (action: string, args: object) =>
    (await api.mutate(`${kind}${action}`, args, `${kind} { ${fields} }`))[kind];
  const create = (more = {}) => save('Create', { [owner]: 'SUITE', input: { ...least, ...extras }, ...more });
  const all = async () => (await productOf(api, 'SUITE', `${kind}s { ${fields} }`))[`${kind}s`];
  const resets = Object.fromEntries(Object.keys(extras).map((name) => [name, null]));

  test('is added after the others, which stay as they are', async () => {
    const others = await all();
    const created = await create();
    expect(created).toMatchObject({ ...least, ...extras, version: 1 });
    expect(await all()).toEqual([...others, created]);
    expect(await api.query(kind, { id: created.id }, fields)).toEqual(created);
  });

  test('needs a product that exists', async () => {
    expect(await api.refusals(`${kind}Create`, { [owner]: 'NONE', input: least })).toEqual([`NOT_FOUND ${owner}`]);
  });

  test('keeps fields that are left out, and resets those that are null', async () => {
    const created = await create();
    expect(await save('Update', { id: created.id, input: {} })).toEqual(created);
    expect(await save('Update', { id: created.id, input: resets })).toEqual({ ...created, ...defaults, version: 2 });
  });

  test('refuses an edit or a deletion from a stale version', async () => {
    const { id } = await create();
    await save('Update', { id, input: resets, expectedVersion: 1 });
    const conflict = ['VERSION_CONFLICT expectedVersion'];
    expect(await api.refusals(`${kind}Update`, { id, input: extras, expectedVersion: 1 })).toEqual(conflict);
    expect(await api.refusals(`${kind}Delete`, { id, expectedVersion: 1 })).toEqual(conflict);
  });

  test('is deleted without changing the versions or the order of the others', async () => {
    const [first, ...others] = await all();
    await api.mutate(`${kind}Delete`, { id: first.id });
    expect(await api.refusals(`${kind}Delete`, { id: first.id })).toEqual(['NOT_FOUND id']);
    const created = await create();
    expect(await all()).toEqual([...others, created]);
  });

  test('is created once for an idempotency key', async () => {
    const first = await create({ idempotencyKey: 'k' });
    expect(await create({ idempotencyKey: 'k' })).toEqual(first);
    expect(await all()).toHaveLength(3);
  });

  test("raises its product's version, so that a stale list cannot replace it", async () => {
    const { id, version } = await productOf(api, 'SUITE', 'id version');
    await create();
    expect(await api.refusals('productUpdate', { id, input: { [`${kind}s`]: [] }, expectedVersion: version })).toEqual([
      'VERSION_CONFLICT expectedVersion',
    ]);
  });
});

test('a price cannot lose its unit', async () => {
  const [{ id }] = (await productOf(api, 'A', 'prices { id }')).prices;
  expect(await api.refusals('priceUpdate', { id, input: { uom: null } })).toEqual(['MISSING_PARAMETER input.uom']);
});

test("a product's prices can be narrowed to a book or a currency", async () => {
  await api.mutate('priceCreate', { sku: 'SUITE', input: { uom: 'User/Month', priceBookCode: 'EU', listPrice: 18 } });
  const selection = `eu: prices(priceBookCode: "EU") { listPrice priceBook { name } unit { name } product { sku } }
    pounds: prices(currency: "GBP") { listPrice }`;
  expect(await productOf(api, 'SUITE', selection)).toEqual({
    eu: [{ listPrice: '18', priceBook: { name: 'Europe' }, unit: { name: 'User/Month' }, product: { sku: 'SUITE' } }],
    pounds: [{ listPrice: '16' }],
  });
});

test("a price's adjustments reach the quote", async () => {
  const [{ id }] = (await productOf(api, 'A', 'prices { id }')).prices;
  const adjustments = [{ upTo: 9 }, { upTo: 99, percent: -10 }, { upTo: 199, amount: -2 }];
  await api.mutate('priceUpdate', { id, input: { adjustments } });
  const lines = [5, 50, 150].map((quantity) => line('A', quantity));
  expect((await api.preview({ term: 1, lines }, 'lines { totalPrice }')).lines).toEqual(
    ['50.00', '450.00', '1200.00'].map((totalPrice) => ({ totalPrice })),
  );
});
