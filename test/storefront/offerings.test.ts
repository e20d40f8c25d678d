import { expect, test } from 'vitest';
import { idOf, listed, useTenant } from '../catalog/support.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, rate, TEAM, TEAM_CATALOG, teamRate, withTeam } from '../support/offerings.js';
import { basket, basketErrors, partnerWith, publishStatusOf, shown } from './support.js';

let api: Client;
const SECRET = teamRate(1, { code: 'SECRET', public: false });
const OTHER = teamRate(7, { code: 'OTHER' });
const publish = () => api.refusals('offeringsPublish', { codes: ['TEAM'] });

useTenant(async (owner) => {
  api = owner;
  await api.catalog(TEAM_CATALOG);
  await api.catalog(withTeam({ rates: [teamRate(), OTHER, SECRET] }));
  expect(await publish()).toEqual([]);
});

const offering = (selection: string) => api.storefront.query('offering', { code: 'TEAM' }, selection);
const status = async () => (await api.query('offering', { code: 'TEAM' }, 'publishStatus')).publishStatus;
const total = async (more = {}) => (await basket(api, { offerings: [{ ...TEAM, ...more }] })).totalPrice;

test('visitors get the public rates, and the products only inside the offering', async () => {
  expect(await offering('items { quantity product { sku } } rates { code }')).toEqual({
    items: Object.entries({ SETUP: '1', SEAT: '10', SSO: '0' }).map(([sku, quantity]) => ({
      quantity,
      product: { sku },
    })),
    rates: [{ code: 'OTHER' }, { code: 'USD' }],
  });
  expect([await total(), await total({ items: items({ SSO: 10 }) })]).toEqual(['1460.00', '1700.00']);
  expect(await basketErrors(api, { offerings: [{ ...TEAM, rateCode: 'SECRET' }] })).toEqual([
    'INVALID_INPUT input.offerings.0.rateCode',
  ]);
  expect(await shown(api, 'SEAT', 'sku')).toBeNull();
  expect(await basketErrors(api, { lines: [line('SEAT')] })).toEqual(['INVALID_ADDON_PRODUCT input.lines.0.sku']);
});

test('a new price waits for the next publishing, for partners too', async () => {
  const partner = await partnerWith(api, 'DEFAULT');
  await api.catalog(withTeam({ rates: [teamRate(9), SECRET] }));
  expect([await status(), await total()]).toEqual(['OUTDATED', '1460.00']);
  expect((await partner.quote({ offerings: [TEAM] })).totalPrice).toBe('1460.00');
  const input = { startDate: '2025-01-01', offerings: [{ ...TEAM, rateCode: 'SECRET' }] };
  expect(await partner.refusals('quotePreview', { input })).toEqual(['INVALID_INPUT input.offerings.0.rateCode']);
  await publish();
  expect([await status(), await total()]).toEqual(['PUBLISHED', '1580.00']);
});

test.each([
  ['private', [teamRate(8, { public: false })]],
  ['inactive', [teamRate(8, { status: 'INACTIVE' })]],
  ['over', [teamRate(8, { effectiveThrough: '2026-03-09' })]],
  ['removed', []],
])('a rate that is %s leaves at once, and the others stay as they were', async (_, rates) => {
  await api.catalog(withTeam({ rates: [...rates, teamRate(99, { code: 'OTHER' })] }));
  expect(await offering('rates { code }')).toEqual({ rates: [{ code: 'OTHER' }] });
  expect(await basketErrors(api, { offerings: [TEAM] })).toEqual(['INVALID_INPUT input.offerings.0.rateCode']);
  expect(await total({ rateCode: 'OTHER' })).toBe('1340.00');
});

test('so does one that is removed by itself', async () => {
  await api.mutate('offeringRateRemove', { id: await idOf(api, 'offering', { code: 'TEAM' }), code: 'USD' });
  expect(await offering('rates { code }')).toEqual({ rates: [{ code: 'OTHER' }] });
});

test.each([{ status: 'INACTIVE' }, { effectiveThrough: '2026-03-09' }])(
  'an offering with %j vanishes',
  async (changes) => {
    await api.catalog(withTeam(changes));
    expect([await offering('code'), await listed(api.storefront, 'offerings', {}, 'code')]).toEqual([null, []]);
    expect(await basketErrors(api, { offerings: [TEAM] })).toEqual(['INVALID_INPUT input.offerings.0.offeringCode']);
  },
);

test('it must be unpublished before it is deleted, which takes its components off too', async () => {
  const id = await idOf(api, 'offering', { code: 'TEAM' });
  expect(await api.refusals('offeringDelete', { id })).toEqual(['IN_USE id']);
  await api.mutate('offeringsUnpublish', { codes: ['TEAM'] });
  expect(await basketErrors(api, { lines: [line('SEAT')] })).toEqual(['INVALID_INPUT input.lines.0.sku']);
  expect(await api.refusals('offeringDelete', { id })).toEqual([]);
});

test.each([
  ['is not active', withTeam({ status: 'DRAFT' })],
  ['has no public rate', withTeam({ rates: [SECRET] })],
  ['has a rate without a price that it needs', withTeam({ rates: [rate('USD', { SEAT: 8 })] })],
  ['needs an inactive product', { products: [{ sku: 'SEAT', status: 'INACTIVE' }] }],
  ['needs an expired product', { products: [{ sku: 'SEAT', effectiveThrough: '2026-03-09' }] }],
])('one that %s cannot be published', async (_, input) => {
  await api.catalog(input);
  expect(await publish()).toEqual(['BUSINESS_LOGIC_ERROR codes.0']);
});

test("a tag on a rate's price stops applying once it is private", async () => {
  const prices = teamRate().prices.map(({ sku, price }) => ({ sku, price: { ...price, priceTagCodes: ['HALF'] } }));
  await api.catalog({ priceTags: [discountTag('HALF', 50)], ...withTeam({ rates: [teamRate(8, { prices })] }) });
  await publish();
  expect(await total()).toBe('730.00');
  await api.catalog({ priceTags: [discountTag('HALF', 50, { public: false })] });
  expect(await total()).toBe('1460.00');
});

test('unpublishing an edited product outdates its offering, and not a product named like the offering', async () => {
  await api.products(monthly('TEAM', 1));
  await api.publish('TEAM', 'SEAT');
  await api.products({ sku: 'SEAT', name: 'Renamed' });
  await api.mutate('productsUnpublish', { skus: ['SEAT'] });
  expect([await status(), await publishStatusOf(api, 'TEAM'), await total()]).toEqual([
    'OUTDATED',
    'PUBLISHED',
    '1460.00',
  ]);
});
