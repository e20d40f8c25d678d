import { describe, expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, rate, TEAM, TEAM_CATALOG, teamRate, withTeam } from '../support/offerings.js';
import { idOf, importErrors, useTenant } from './support.js';

let api: Client;
let id: string;
const server = useTenant(async (owner) => {
  api = owner;
  const products = [
    ...TEAM_CATALOG.products,
    monthly('CALLS', 1, { priceModel: 'USAGE' }),
    ...['COMMIT', 'COMMIT-2'].map((sku) => monthly(sku, 1000, { priceModel: 'MINIMUM_COMMIT' })),
  ];
  await api.catalog({ ...TEAM_CATALOG, products });
  id = await idOf(api, 'offering', { code: 'TEAM' });
});

const totalOf = async (offering: object = TEAM, more = {}) =>
  (await api.preview({ offerings: [offering], ...more })).totalPrice;
const quoteErrors = (input: object) =>
  api.refusals('quotePreview', { input: { startDate: '2025-01-01', term: 12, ...input } });
const offering = (type: string, skus: string[], more = {}) => ({
  offerings: [{ code: 'NEW', name: 'New', type, items: skus.map((sku) => ({ sku, quantity: 1 })), ...more }],
});
const NEW = { offeringCode: 'NEW', rateCode: 'USD' };

describe('types', () => {
  test.each([
    ['SUBSCRIPTION', ['SEAT', 'CALLS', 'SETUP'], []],
    ['SUBSCRIPTION', ['CALLS', 'SETUP'], ['items']],
    ['SUBSCRIPTION', ['SEAT', 'COMMIT'], ['items.1.sku']],
    ['SUBSCRIPTION', ['SEAT', 'SEAT', 'NOPE'], ['items.1.sku', 'items.2.sku']],
    ['SUBSCRIPTION', [], ['items']],
    ['ONE_TIME', ['SETUP'], []],
    ['ONE_TIME', ['SETUP', 'SEAT'], ['items.1.sku']],
    ['MINIMUM_COMMIT', ['COMMIT'], []],
    ['MINIMUM_COMMIT', ['COMMIT', 'COMMIT-2'], ['items']],
    ['MINIMUM_COMMIT', ['SEAT'], ['items.0.sku']],
    ['PERCENT_OF_TOTAL', ['SEAT'], []],
    ['PERCENT_OF_TOTAL', ['SEAT', 'SSO'], ['items']],
    ['PERCENT_OF_TOTAL', ['SETUP'], ['items.0.sku']],
  ])('%s with %j is at fault in %j', async (type, skus, fields) => {
    expect(await importErrors(api, offering(type, skus))).toEqual(
      fields.map((at) => `INVALID_INPUT input.offerings.0.${at}`),
    );
  });

  test.each([
    ['SUBSCRIPTION', 'SEAT', 'SSO', 'INVALID_INPUT', 'scopeSkus'],
    ['MINIMUM_COMMIT', 'COMMIT', 'SEAT', 'INVALID_INPUT', 'scopeSkus.0'],
    ['PERCENT_OF_TOTAL', 'SEAT', 'CALLS', 'INVALID_INPUT', 'scopeSkus.0'],
    ['PERCENT_OF_TOTAL', 'SEAT', 'SEAT', 'RELATIONSHIP_OVERLAP', 'scopeSkus.0'],
  ])('%s of %s cannot have %s in its scope', async (type, sku, scoped, code, at) => {
    expect(await importErrors(api, offering(type, [sku], { scopeSkus: [scoped] }))).toEqual([
      `${code} input.offerings.0.${at}`,
    ]);
  });

  test('a one-time offering is charged once', async () => {
    await api.catalog(offering('ONE_TIME', ['SETUP'], { rates: [rate('USD', { SETUP: 400 })] }));
    expect(await totalOf(NEW, { term: 36 })).toBe('400.00');
  });

  test('a quote may have one minimum commit', async () => {
    await api.catalog(
      offering('MINIMUM_COMMIT', ['COMMIT'], { scopeSkus: ['CALLS'], rates: [rate('USD', { COMMIT: 500 })] }),
    );
    expect(await totalOf(NEW)).toBe('6000.00');
    expect(await quoteErrors({ offerings: [NEW, NEW] })).toEqual(['BUSINESS_LOGIC_ERROR input.offerings.1']);
  });

  test('a percent-of-total offering is priced from its scope, in other offerings too', async () => {
    const rates = [rate('USD', { EXTRA: 0 }, { percent: 20 })];
    await api.catalog(offering('PERCENT_OF_TOTAL', ['EXTRA'], { scopeSkus: ['SEAT'], rates }));
    const { lines } = await api.preview(
      { offerings: [NEW, TEAM], lines: [line('SEAT'), line('SSO')] },
      'lines { sku totalPrice }',
    );
    // A fifth of 960 + 120.
    expect(lines[2]).toEqual({ sku: 'EXTRA', totalPrice: '216.00' });
  });

  test('a product cannot change so that its offering breaks', async () => {
    const price = { uom: 'User/Month', method: 'FORMULA', formula: 'cores * 2' };
    await api.catalog({
      products: [{ sku: 'SSO', parameters: [{ name: 'cores', type: 'NUMBER' }] }],
      ...withTeam({ rates: [teamRate(8, { prices: [{ sku: 'SSO', price }] })] }),
    });
    expect(await importErrors(api, { products: [{ sku: 'SEAT', priceModel: 'MINIMUM_COMMIT' }] })).toEqual([
      'IN_USE input.products.0.priceModel',
    ]);
    expect(await importErrors(api, { products: [{ sku: 'SSO', parameters: [] }] })).toEqual([
      'IN_USE input.products.0.parameters',
    ]);
    expect(await api.refusals('productDelete', { id: await idOf(api, 'product', { sku: 'SSO' }) })).toEqual([
      'IN_USE id',
    ]);
  });
});

describe('rates', () => {
  const versions = async () =>
    (await api.query('offering', { id }, 'rateVersions(code: "USD") { version current }')).rateVersions;
  const save = async (input: object) =>
    (await api.mutate('offeringRateSave', { id, input }, 'rate { version }')).rate.version;

  test('only an edit makes a version, and a dropped rate keeps its own', async () => {
    expect((await api.mutate('catalogImport', { input: TEAM_CATALOG }, 'changes { key }')).changes).toEqual([]);
    expect([await save(teamRate()), await save(teamRate(9))]).toEqual([1, 2]);
    expect(await totalOf()).toBe('1580.00');

    await api.mutate('offeringRateRemove', { id, code: 'USD' });
    expect(await api.refusals('offeringRateRemove', { id, code: 'USD' })).toEqual(['NOT_FOUND code']);
    expect(await quoteErrors({ offerings: [TEAM] })).toEqual(['INVALID_INPUT input.offerings.0.offeringCode']);
    await save(teamRate());
    expect(await versions()).toEqual([3, 2, 1].map((version) => ({ version, current: version === 3 })));
  });

  test('they are found by currency, billing period and channel', async () => {
    await save(teamRate(7, { code: 'EUR', currency: 'EUR', billingPeriod: 'ANNUAL', channel: 'Web' }));
    const selection =
      'all: rates { code } a: rates(currency: "USD") { code } b: rates(billingPeriod: ANNUAL, channel: "Web") { code }';
    const [EUR, USD] = [{ code: 'EUR' }, { code: 'USD' }];
    expect(await api.query('offering', { id }, selection)).toEqual({ all: [EUR, USD], a: [USD], b: [EUR] });
    const euros = { ...TEAM, rateCode: 'EUR' };
    expect(await totalOf(euros, { currency: 'EUR' })).toBe('1340.00');
    expect(await quoteErrors({ offerings: [euros] })).toEqual(['PRICEBOOK_ENTRY_MISMATCH input.offerings.0.rateCode']);
  });

  const seat = (price: object) => ({ sku: 'SEAT', price: { uom: 'User/Month', listPrice: 1, ...price } });
  test.each([
    [rate('USD', { EXTRA: 1 }), 'INVALID_INPUT input.prices.0.sku'],
    [teamRate(-1), 'INVALID_INPUT input.prices.1.price.listPrice'],
    [teamRate(8, { prices: [seat({ currency: 'EUR' })] }), 'INVALID_INPUT input.prices.0.price.currency'],
    [teamRate(8, { prices: [seat({ priceBookCode: 'DEFAULT' })] }), 'INVALID_INPUT input.prices.0.price.priceBookCode'],
    [teamRate(8, { prices: [seat({ uom: 'Each' })] }), 'INVALID_INPUT input.prices.0.price.uom'],
    [teamRate(8, { prices: [seat({}), seat({})] }), 'AMBIGUOUS_PRICE input.prices.1.price'],
    [teamRate(8, { percent: 10 }), 'INVALID_INPUT input.percent'],
    [teamRate(8, { public: false, accountId: 'nobody' }), 'INVALID_INPUT input.accountId'],
  ])('bad rate %#', async (input, error) => {
    expect(await api.refusals('offeringRateSave', { id, input })).toEqual([error]);
  });

  test("an account's rate is for it alone, is never public, and keeps the account from being deleted", async () => {
    const accountId = await api.account();
    expect(await api.refusals('offeringRateSave', { id, input: teamRate(5, { accountId }) })).toEqual([
      'BUSINESS_LOGIC_ERROR input.public',
    ]);
    await save(teamRate(5, { accountId, public: false }));
    expect(await totalOf(TEAM, { accountId })).toBe('1100.00');
    for (const buyer of [{}, { accountId: await api.account() }])
      expect(await quoteErrors({ offerings: [TEAM], ...buyer })).toEqual([
        'ACCOUNT_RATE_MISMATCH input.offerings.0.rateCode',
      ]);
    expect(await api.refusals('accountDelete', { id: accountId })).toEqual(['IN_USE id']);
  });
});

describe('availability', () => {
  const WINDOW = { effectiveFrom: '2026-04-01', effectiveThrough: '2026-04-30' };

  test.each([WINDOW, { rates: [teamRate(8, WINDOW)] }])('a window includes both of its days (%#)', async (changes) => {
    await api.catalog(withTeam(changes));
    const onSale = [];
    for (const day of ['03-31', '04-01', '04-30', '05-01']) {
      server.now = `2026-${day}T12:00:00.000Z`;
      onSale.push((await quoteErrors({ offerings: [TEAM] })).length === 0);
    }
    expect(onSale).toEqual([false, true, true, false]);
  });

  test('an offering on a quote can be deactivated, but not deleted', async () => {
    const quote = await api.quote({ offerings: [TEAM] });
    await api.mutate('offeringUpdate', { id, input: { status: 'INACTIVE' } });
    expect(await quoteErrors({ offerings: [TEAM] })).toEqual(['INVALID_INPUT input.offerings.0.offeringCode']);
    expect(await api.refusals('offeringDelete', { id })).toEqual(['IN_USE id']);
    await api.mutate('quoteDelete', { id: quote.id });
    expect(await api.refusals('offeringDelete', { id })).toEqual([]);
  });
});

describe('locking', () => {
  const grown = items({ SETUP: 1, SEAT: 10, SSO: 0, EXTRA: 0 });
  const grow = (offeringId = id) => api.refusals('offeringUpdate', { id: offeringId, input: { items: grown } });
  const LOCKED = ['OFFERING_LOCKED input.items.3.sku'];

  test('an active rate locks an offering, until it is removed', async () => {
    expect(await grow()).toEqual(LOCKED);
    await api.mutate('offeringRateRemove', { id, code: 'USD' });
    expect(await grow()).toEqual([]);
  });

  test('a quote locks it whatever its rates and status', async () => {
    await api.quote({ offerings: [TEAM] });
    await api.catalog(withTeam({ rates: [], status: 'DRAFT' }));
    expect(await grow()).toEqual(LOCKED);
  });

  test('a locked one can still change quantities and lose a product, whose prices go too', async () => {
    await api.catalog(withTeam({ items: items({ SEAT: 5 }) }));
    expect(await api.query('offering', { id }, 'rates { version prices { sku } }')).toEqual({
      rates: [{ version: 2, prices: [{ sku: 'SEAT' }] }],
    });
    expect(await totalOf()).toBe('480.00');
  });

  test('a clone is a draft with the same rates, which can be added to and then sold', async () => {
    await api.quote({ offerings: [TEAM] });
    const clone = await api.mutate(
      'offeringClone',
      { id, input: { code: 'NEW' } },
      'offering { id name status rates { code version } }',
    );
    expect(clone.offering).toMatchObject({ name: 'Team', status: 'DRAFT', rates: [{ code: 'USD', version: 1 }] });
    expect(await grow(clone.offering.id)).toEqual([]);
    await api.mutate('offeringUpdate', { id: clone.offering.id, input: { status: 'ACTIVE' } });
    expect(await totalOf(NEW)).toBe('1460.00');
    expect(await api.refusals('offeringClone', { id, input: { code: 'NEW' } })).toEqual(['ALREADY_EXISTS input.code']);
  });
});
