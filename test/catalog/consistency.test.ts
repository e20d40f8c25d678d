import { describe, expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { idOf, importErrors, optionsOf, productOf, useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const addOption = (bundleSku: string, sku: string) => api.refusals('optionCreate', { bundleSku, input: { sku } });
const addPrice = (input: object) =>
  api.refusals('priceCreate', { sku: 'A', input: { uom: 'User/Month', listPrice: 1, ...input } });
const setParent = async (code: string, parentCode: string) =>
  api.refusals('priceBookUpdate', { id: await idOf(api, 'priceBook', { code }), input: { parentCode } });

/** Products `${prefix}0`, `${prefix}1`, …, each holding the next. */
const chain = (prefix: string, length: number) =>
  Array.from({ length }, (_, i) => monthly(`${prefix}${i}`, 1, i + 1 < length ? optionsOf(`${prefix}${i + 1}`) : {}));

describe('bundles', () => {
  test('cannot contain themselves', async () => {
    expect(await importErrors(api, { products: [monthly('A', 1, optionsOf('A'))] })).toEqual([
      'BUNDLE_CYCLE input.products.0.options.0.sku',
    ]);
  });

  test('cannot do so through others, and the message shows the way', async () => {
    await api.products(...chain('A', 3));
    expect((await api.attempt('optionCreate', { bundleSku: 'A2', input: { sku: 'A0' } })).errors).toEqual([
      { code: 'BUNDLE_CYCLE', field: ['input', 'sku'], message: expect.stringContaining('A2 → A0 → A1 → A2') },
    ]);
  });

  test('cannot form a cycle within one import', async () => {
    const products = [monthly('A', 1, optionsOf('B')), monthly('B', 1, optionsOf('A'))];
    expect(await importErrors(api, { products })).toEqual([
      'BUNDLE_CYCLE input.products.0.options.0.sku',
      'BUNDLE_CYCLE input.products.1.options.0.sku',
    ]);
  });

  test('may share an option, and may swap places in one import', async () => {
    await api.products(...chain('A', 3));
    expect(await addOption('A0', 'A2')).toEqual([]);
    const products = [
      { sku: 'A1', ...optionsOf('A0') },
      { sku: 'A0', options: [] },
    ];
    expect(await importErrors(api, { products })).toEqual([]);
  });

  test('nest ten deep and no more, at the top, the bottom or in between', async () => {
    await api.products(...chain('A', 10), ...chain('B', 5), ...chain('C', 6));
    const tooDeep = ['LIMIT_EXCEEDED input.sku'];
    expect(await addOption('A9', 'B4')).toEqual(tooDeep);
    expect(await addOption('B0', 'A0')).toEqual(tooDeep);
    expect(await addOption('B4', 'C0')).toEqual(tooDeep);
    expect(await addOption('B4', 'C1')).toEqual([]);
  });
});

describe('prices', () => {
  const WEB = { name: 'channel', value: 'Web' };
  const EU = { name: 'region', value: 'EU' };
  const EXISTING = { listPrice: 1, attributes: [WEB, EU], effectiveThrough: '2026-06-30' };

  test.each([
    [{}, true],
    [{ attributes: [EU, WEB] }, true],
    [{ effectiveFrom: '2026-06-30', effectiveThrough: null }, true],
    [{ effectiveFrom: '2026-07-01', effectiveThrough: null }, false],
    [{ attributes: [WEB] }, false],
    [{ currency: 'EUR' }, false],
    [{ uom: 'User/Year' }, false],
    [{ priceBookCode: 'EU' }, false],
    [{ active: false }, false],
  ])('that differ by %j are ambiguous: %s', async (difference, ambiguous) => {
    await api.catalog({ priceBooks: [{ code: 'EU', name: 'Europe' }], products: [monthly('A', EXISTING)] });
    expect(await addPrice({ ...EXISTING, ...difference })).toEqual(ambiguous ? ['AMBIGUOUS_PRICE input'] : []);
  });

  test('are checked in an import, and when one is switched on', async () => {
    expect(await importErrors(api, { products: [monthly('A', [1, 2])] })).toEqual([
      'AMBIGUOUS_PRICE input.products.0.prices.1',
    ]);
    await api.products(monthly('A', [{ listPrice: 1, active: false }, 2]));
    const [{ id }] = (await productOf(api, 'A', 'prices { id }')).prices;
    expect(await api.refusals('priceUpdate', { id, input: { active: true } })).toEqual(['AMBIGUOUS_PRICE input']);
  });
});

describe('price books', () => {
  const books = (prefix: string, length: number) =>
    Array.from({ length }, (_, i) => ({
      code: `${prefix}${i}`,
      name: 'Book',
      parentCode: i ? prefix + (i - 1) : null,
    }));

  test('cannot fall back on themselves', async () => {
    await api.catalog({ priceBooks: books('A', 3) });
    expect(await setParent('A0', 'A0')).toEqual(['INVALID_INPUT input.parentCode']);
    expect(await setParent('A0', 'A2')).toEqual(['INVALID_INPUT input.parentCode']);
    expect(await api.query('priceBook', { code: 'A0' }, 'parentCode')).toEqual({ parentCode: null });
  });

  test('form chains of at most ten', async () => {
    await api.catalog({ priceBooks: [...books('A', 6), ...books('B', 5)] });
    expect(await setParent('B0', 'A5')).toEqual(['LIMIT_EXCEEDED input.parentCode']);
    expect(await setParent('B0', 'A4')).toEqual([]);
  });
});

describe('of racing edits that are each fine alone, one is refused', () => {
  const race = async (...edits: Promise<string[]>[]) => (await Promise.all(edits)).flat();

  test('options that close a cycle', async () => {
    await api.products(...['A', 'B', 'C'].map((sku) => monthly(sku, 1)));
    expect(await race(addOption('A', 'B'), addOption('B', 'C'), addOption('C', 'A'))).toEqual([
      'BUNDLE_CYCLE input.sku',
    ]);
  });

  test('parents that close a cycle', async () => {
    await api.catalog({ priceBooks: ['A', 'B'].map((code) => ({ code, name: code })) });
    expect(await race(setParent('A', 'B'), setParent('B', 'A'))).toEqual(['INVALID_INPUT input.parentCode']);
  });

  test('prices that are ambiguous together', async () => {
    await api.products(monthly('A', []));
    expect(await race(addPrice({ listPrice: 1 }), addPrice({ listPrice: 2 }))).toEqual(['AMBIGUOUS_PRICE input']);
  });

  test('products with one SKU', async () => {
    const create = () => api.refusals('productCreate', { input: monthly('A', 1) });
    expect(await race(create(), create())).toEqual(['ALREADY_EXISTS input.sku']);
  });

  test('edits from one version', async () => {
    await api.products(monthly('A', 1));
    const id = await idOf(api, 'product', { sku: 'A' });
    const rename = (name: string) => api.refusals('productUpdate', { id, input: { name }, expectedVersion: 1 });
    expect(await race(rename('One'), rename('Two'))).toEqual(['VERSION_CONFLICT expectedVersion']);
  });

  test('a deletion and a new use', async () => {
    await api.products(monthly('A', 1), monthly('B', 1));
    const id = await idOf(api, 'product', { sku: 'B' });
    const refusals = await race(api.refusals('productDelete', { id }), addOption('A', 'B'));
    expect([['IN_USE id'], ['INVALID_INPUT input.sku']]).toContainEqual(refusals);
  });
});
