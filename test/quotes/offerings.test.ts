import { beforeEach, expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, TEAM, TEAM_CATALOG, teamRate, withTeam } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { idsBySku, YEAR } from './shop.js';

const server = useServer();
const LINES = 'totalPrice lines { id sku totalPrice offering { id rateVersion } }';
let api: Client;

beforeEach(async () => {
  api = await server.newTenant();
  await api.catalog(TEAM_CATALOG);
});

const totals = ({ lines }) => lines.map(({ sku, totalPrice }) => `${sku} ${totalPrice}`);
const edit = async (field: string, { id }, args: object) =>
  (await api.mutate(field, { id, ...args }, `quote { id ${LINES} }`)).quote;
const setItems = (quote, quantities: Record<string, number>) =>
  edit('quoteOfferingUpdate', quote, { offeringId: quote.lines.at(-1).offering.id, items: items(quantities) });

test("an offering's lines follow the plain ones, at their starting quantities unless given", async () => {
  const offerings = [TEAM, { ...TEAM, items: items({ SSO: 5, SEAT: 20 }), term: 6, discountPercent: 10 }];
  expect(totals(await api.preview({ offerings, lines: [line('SEAT')] }, LINES))).toEqual([
    ...['SEAT 120.00', 'SETUP 500.00', 'SEAT 960.00'],
    ...['SETUP 450.00', 'SEAT 864.00', 'SSO 54.00'],
  ]);
});

test.each([
  [{ offeringCode: 'NOPE' }, 'INVALID_INPUT', 'offeringCode'],
  [{ rateCode: 'NOPE' }, 'INVALID_INPUT', 'rateCode'],
  [{ items: items({ EXTRA: 1 }) }, 'INVALID_INPUT', 'items.0.sku'],
  [{ items: [...items({ SSO: 1 }), ...items({ SSO: 2 })] }, 'INVALID_INPUT', 'items.1.sku'],
  [{ items: items({ SEAT: 0 }) }, 'PRODUCT_QUANTITY_INVALID', 'items.0.quantity'],
  [{ items: items({ SSO: -1 }) }, 'PRODUCT_QUANTITY_INVALID', 'items.0.quantity'],
  [{ discountPercent: 101 }, 'INVALID_INPUT', 'discountPercent'],
  [{ term: 'long' }, 'PRODUCT_SUBSCRIPTIONTERM_INVALID', 'term'],
])('%j is refused once, at its field', async (more, code, at) => {
  const input = { ...YEAR, lines: [line('EXTRA')], offerings: [{ ...TEAM, ...more }] };
  expect(await api.refusals('quotePreview', { input })).toEqual([`${code} input.offerings.0.${at}`]);
});

test('an offering is added, changed and removed as one, and its lines keep their IDs', async () => {
  const quote = await edit('quoteOfferingAdd', await api.quote({ lines: [line('EXTRA')] }), { input: TEAM });
  const grown = await setItems(quote, { SEAT: 20, SSO: 5 });
  expect(totals(grown)).toEqual(['EXTRA 12.00', 'SETUP 500.00', 'SEAT 1920.00', 'SSO 120.00']);
  const shrunk = await setItems(grown, { SSO: 0 });
  expect([shrunk.totalPrice, idsBySku(shrunk.lines)]).toEqual(['2432.00', idsBySku(quote.lines)]);
  const offeringId = quote.lines[1].offering.id;
  expect(totals(await edit('quoteOfferingRemove', quote, { offeringId }))).toEqual(['EXTRA 12.00']);
  expect(await api.refusals('quoteOfferingRemove', { id: quote.id, offeringId })).toEqual(['NOT_FOUND offeringId']);
});

test('only an optional item can be dropped, and never the last line', async () => {
  const quote = await api.quote({ offerings: [{ ...TEAM, items: items({ SSO: 1 }) }] }, LINES);
  const [{ id }, ids, offeringId] = [quote, idsBySku(quote.lines), quote.lines[0].offering.id];
  expect(await api.refusals('quoteLineRemove', { id, lineId: ids.SEAT })).toEqual(['BUSINESS_LOGIC_ERROR lineId']);
  expect(await api.refusals('quoteOfferingUpdate', { id, offeringId, items: items({ SEAT: 0 }) })).toEqual([
    'PRODUCT_QUANTITY_INVALID items.0.quantity',
  ]);
  expect(await api.refusals('quoteOfferingRemove', { id, offeringId })).toEqual(['BUSINESS_LOGIC_ERROR offeringId']);
  expect((await edit('quoteLineRemove', quote, { lineId: ids.SSO })).totalPrice).toBe('1460.00');
});

test("a new item takes the offering's terms, but not a discount given to one of its lines", async () => {
  const quote = await api.quote({ offerings: [{ ...TEAM, term: 6 }] }, LINES);
  await edit('quoteLineUpdate', quote, { lineId: quote.lines[0].id, input: { discountPercent: 100 } });
  expect(totals(await setItems(quote, { SSO: 1 }))).toEqual(['SETUP 0.00', 'SEAT 480.00', 'SSO 12.00']);
});

test('a quote keeps its version of a rate until it is repriced', async () => {
  const quote = await api.quote({ offerings: [TEAM] }, LINES);
  await api.catalog(withTeam({ rates: [teamRate(9)] }));
  const state = ({ totalPrice, lines }) => [totalPrice, lines.at(-1).offering.rateVersion];
  expect(state(await setItems(quote, { SEAT: 20 }))).toEqual(['2420.00', 1]);
  expect(state(await edit('quoteOfferingAdd', quote, { input: TEAM }))).toEqual(['3880.00', 1]);
  // 2 × 500 + 30 × 9 × 12
  expect(state(await edit('quoteClone', quote, {}))).toEqual(['4240.00', 2]);
  expect(state(await edit('quoteReprice', quote, {}))).toEqual(['4240.00', 2]);
});

test('a withdrawn offering stays on its quote, but cannot be added again or repriced', async () => {
  const quote = await api.quote({ offerings: [TEAM] }, LINES);
  await api.catalog(withTeam({ status: 'INACTIVE' }));
  expect((await setItems(quote, { SSO: 1 })).totalPrice).toBe('1484.00');
  expect(await api.refusals('quoteOfferingAdd', { id: quote.id, input: TEAM })).toEqual([
    'INVALID_INPUT input.offeringCode',
  ]);
  expect(await api.refusals('quoteReprice', { id: quote.id })).toContain(
    'INVALID_INPUT quote.lines.0.offering.rateCode',
  );
});

test("an account's rate does not move with the quote to another account", async () => {
  const accountId = await api.account();
  await api.catalog(withTeam({ rates: [teamRate(5, { accountId, public: false })] }));
  const { id } = await api.quote({ accountId, offerings: [TEAM] });
  expect(await api.refusals('quoteUpdate', { id, input: { accountId: await api.account() } })).toContain(
    'ACCOUNT_RATE_MISMATCH quote.lines.0.offering.rateCode',
  );
});
