import { describe, expect, test } from 'vitest';
import { discountTag, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { START_OF_TESTS } from '../support/server.js';
import { failureOf, idOf, useTenant } from './support.js';

let api: Client;
const server = useTenant((owner) => (api = owner));

// `extras` sets optional fields, `defaults` is what they are without it, and `needed` has no default.
const KINDS = [
  {
    kind: 'unit',
    key: 'name',
    least: { name: 'GB/Month', quantityDimension: 'GB' },
    extras: { termDimension: 'MONTH', decimalScale: 3, roundingMode: 'NEAREST' },
    defaults: { termDimension: null, decimalScale: 0, roundingMode: 'UP' },
    needed: 'quantityDimension',
  },
  {
    kind: 'priceBook',
    key: 'code',
    least: { code: 'EU', name: 'Europe' },
    extras: { description: 'For the EU', parentCode: 'DEFAULT', public: true, status: 'DRAFT' },
    defaults: { description: null, parentCode: null, public: false, status: 'ACTIVE' },
    needed: 'name',
  },
  {
    kind: 'priceTag',
    key: 'code',
    least: discountTag('TEN', 10),
    extras: { sequence: 2, currency: 'EUR', uomDimension: 'User', public: false, effectiveFrom: '2026-01-01' },
    defaults: { sequence: null, currency: null, uomDimension: null, public: true, effectiveFrom: null },
    needed: 'name',
  },
  {
    kind: 'feature',
    key: 'code',
    least: { code: 'SSO', name: 'Single sign-on' },
    extras: { description: 'SAML and OIDC' },
    defaults: { description: null },
    needed: 'name',
  },
  {
    kind: 'customField',
    key: 'code',
    least: { code: 'product.segment', type: 'TEXT' },
    extras: { label: 'Segment', allowedValues: ['SMB'], public: true },
    defaults: { label: null, allowedValues: [], public: false },
    needed: 'type',
  },
  {
    kind: 'product',
    key: 'sku',
    least: { sku: 'CRM', name: 'Sales cloud', priceModel: 'RECURRING' },
    extras: { description: 'Sell more', discountable: false, defaultTerm: '24', billingPeriod: 'ANNUAL' },
    defaults: { description: null, discountable: true, defaultTerm: null, billingPeriod: 'MONTHLY' },
    needed: 'name',
  },
];

describe.each(KINDS)('a $kind', ({ kind, key, least, extras, defaults, needed }) => {
  const fields = `id version createdAt updatedAt ${key} ${Object.keys(extras).join(' ')}`;
  const byKey = { [key]: (least as Record<string, unknown>)[key] };
  const save = async (action: string, args: object) =>
    (await api.mutate(`${kind}${action}`, args, `${kind} { ${fields} }`))[kind];
  const create = () => save('Create', { input: { ...least, ...extras } });
  const resets = Object.fromEntries(Object.keys(extras).map((name) => [name, null]));

  test('starts with its defaults', async () => {
    expect(await save('Create', { input: least })).toMatchObject({
      ...defaults,
      version: 1,
      createdAt: START_OF_TESTS,
    });
  });

  test('is read by ID and by key, in its own tenant only', async () => {
    const created = await create();
    expect(created).toMatchObject(extras);
    expect(await api.query(kind, { id: created.id }, fields)).toEqual(created);
    expect(await api.query(kind, byKey, fields)).toEqual(created);
    expect(await (await server.newTenant()).query(kind, { id: created.id }, fields)).toBeNull();
    expect(await failureOf(api, kind, {}, 'id')).toBe('MISSING_PARAMETER id');
  });

  test('cannot take a key that exists', async () => {
    await create();
    expect(await api.refusals(`${kind}Create`, { input: least })).toEqual([`ALREADY_EXISTS input.${key}`]);
  });

  test('keeps fields that are left out, and resets those that are null', async () => {
    const created = await create();
    server.now = '2026-03-11T08:00:00.000Z';
    expect(await save('Update', { id: created.id, input: {} })).toEqual(created);
    const reset = await save('Update', { id: created.id, input: resets });
    expect(reset).toEqual({ ...created, ...defaults, version: 2, updatedAt: server.now });
    expect(await api.query(kind, byKey, fields)).toEqual(reset);
  });

  test('cannot lose a field that has no default', async () => {
    const { id } = await create();
    expect(await api.refusals(`${kind}Update`, { id, input: { [needed]: null } })).toEqual([
      `MISSING_PARAMETER input.${needed}`,
    ]);
  });

  test('refuses an edit or a deletion from a stale version', async () => {
    const { id } = await create();
    await save('Update', { id, input: resets, expectedVersion: 1 });
    const conflict = ['VERSION_CONFLICT expectedVersion'];
    expect(await api.refusals(`${kind}Update`, { id, input: extras, expectedVersion: 1 })).toEqual(conflict);
    expect(await api.refusals(`${kind}Delete`, { id, expectedVersion: 1 })).toEqual(conflict);
    expect(await api.query(kind, { id }, fields)).toMatchObject({ ...defaults, version: 2 });
  });

  test('is gone once deleted, and its key is free', async () => {
    const { id } = await create();
    expect(await api.mutate(`${kind}Delete`, { id, expectedVersion: 1 }, 'deletedId')).toMatchObject({ deletedId: id });
    expect(await api.query(kind, byKey, 'id')).toBeNull();
    expect(await api.refusals(`${kind}Delete`, { id })).toEqual(['NOT_FOUND id']);
    expect(await api.refusals(`${kind}Update`, { id, input: {} })).toEqual(['NOT_FOUND id']);
    expect((await create()).id).not.toBe(id);
  });

  test('is created once for an idempotency key', async () => {
    const args = { input: least, idempotencyKey: 'first' };
    const first = await save('Create', args);
    expect(await save('Create', args)).toEqual(first);
    expect(await api.refusals(`${kind}Create`, { ...args, input: { ...least, ...extras } })).toEqual([
      'IDEMPOTENCY_KEY_REUSED idempotencyKey',
    ]);
  });
});

test('a refused request leaves its idempotency key free', async () => {
  const create = (name: string) => api.refusals('featureCreate', { input: { code: 'A', name }, idempotencyKey: 'k' });
  expect(await create(' ')).toEqual(['INVALID_INPUT input.name']);
  expect(await create('Audit log')).toEqual([]);
});

test("a unit's period is fixed while a price uses it", async () => {
  await api.products(monthly('CRM', 10));
  const id = await idOf(api, 'unit', { name: 'User/Month' });
  expect(await api.refusals('unitUpdate', { id, input: { termDimension: 'YEAR' } })).toEqual([
    'IN_USE input.termDimension',
  ]);
  expect(await api.refusals('unitUpdate', { id, input: { decimalScale: 1 } })).toEqual([]);
});

test('the default book stays active and public', async () => {
  const id = await idOf(api, 'priceBook', { code: 'DEFAULT' });
  const update = (input: object) => api.refusals('priceBookUpdate', { id, input });
  expect(await update({ public: false })).toEqual(['BUSINESS_LOGIC_ERROR input.public']);
  expect(await update({ status: 'INACTIVE' })).toEqual(['BUSINESS_LOGIC_ERROR input.status']);
  expect(await api.refusals('priceBookDelete', { id })).toEqual(['IN_USE id']);
});
