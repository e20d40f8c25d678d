import { expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { idsBySku, openShop, tree } from './shop.js';

const server = useServer();
const SELECTION = `totalPrice ${tree('id sku')}`;

/** SEAT, and SUITE with SECURITY with SSO, at 1560. */
async function draft() {
  const shop = await openShop(server);
  const { id, lines } = await shop.quote({ lines: [line('SEAT'), line('SUITE')] }, SELECTION);
  async function edit(field: string, args: object) {
    const { quote } = await shop.mutate(field, { id, ...args }, `quote { ${SELECTION} }`);
    expect(await shop.query('quote', { id }, SELECTION)).toEqual(quote);
    return { total: quote.totalPrice, ids: idsBySku(quote.lines) };
  }
  const refusals = (field: string, args: object) => shop.refusals(field, { id, ...args });
  return { ids: idsBySku(lines), edit, refusals };
}

const NEW_ID = expect.stringMatching(/^[\da-f-]{36}$/);

test('lines are added at any depth, and the others keep their IDs', async () => {
  const { ids, edit } = await draft();
  const top = await edit('quoteLinesAdd', { lines: [line('SETUP')] });
  expect(top).toEqual({ total: '2060.00', ids: { ...ids, SETUP: NEW_ID } });
  const child = await edit('quoteLinesAdd', { parentLineId: ids.SUITE, lines: [line('BACKUP')] });
  expect(child).toEqual({ total: '2132.00', ids: { ...top.ids, BACKUP: NEW_ID, VAULT: NEW_ID } });
  const grandchild = await edit('quoteLinesAdd', { parentLineId: ids.SECURITY, lines: [line('AUDIT', 2)] });
  expect(grandchild).toEqual({ total: '2180.00', ids: { ...child.ids, AUDIT: NEW_ID } });
  expect((await edit('quoteReprice', {})).ids).toEqual(grandchild.ids);
});

test.each([{ sku: 'SECURITY' }, { productName: 'security' }])(
  'adding %j, which came unasked, configures it under the same ID',
  async (name) => {
    const { ids, edit } = await draft();
    const lines = [{ ...name, quantity: 2, addOns: [line('SSO', 5)] }];
    expect(await edit('quoteLinesAdd', { parentLineId: ids.SUITE, lines })).toEqual({ total: '1800.00', ids });
  },
);

test('a line is changed at any depth, even one that came unasked', async () => {
  const { ids, edit } = await draft();
  const change = (lineId: string, input: object) => edit('quoteLineUpdate', { lineId, input });
  expect(await change(ids.SSO, { quantity: 9 })).toEqual({ total: '1560.00', ids });
  expect(await change(ids.SECURITY, { quantity: 3 })).toEqual({ total: '2040.00', ids });
  expect(await change(ids.SECURITY, { discountPercent: 50 })).toEqual({ total: '1680.00', ids });
  expect(await change(ids.SECURITY, { discountPercent: null, quantity: null })).toEqual({ total: '1560.00', ids });
  expect(await change(ids.SEAT, { term: 6, priceTags: [{ code: 'TEN' }] })).toEqual({ total: '1494.00', ids });
});

test('a line is removed with its children', async () => {
  const { ids, edit } = await draft();
  const added = await edit('quoteLinesAdd', { parentLineId: ids.SECURITY, lines: [line('AUDIT')] });
  expect(await edit('quoteLineRemove', { lineId: added.ids.AUDIT })).toEqual({ total: '1560.00', ids });
  expect(await edit('quoteLineRemove', { lineId: ids.SUITE })).toEqual({ total: '120.00', ids: { SEAT: ids.SEAT } });
});

test('a required option, a bundled one and the last line cannot be removed', async () => {
  const { ids, edit, refusals } = await draft();
  await edit('quoteLineRemove', { lineId: ids.SEAT });
  for (const lineId of [ids.SECURITY, ids.SSO, ids.SUITE]) {
    expect(await refusals('quoteLineRemove', { lineId })).toEqual(['BUSINESS_LOGIC_ERROR lineId']);
  }
});

test('reordering takes each top-level line once', async () => {
  const { ids, edit, refusals } = await draft();
  const reordered = await edit('quoteLinesReorder', { lineIds: [ids.SUITE, ids.SEAT] });
  expect(Object.keys(reordered.ids)).toEqual(['SUITE', 'SECURITY', 'SSO', 'SEAT']);
  expect(reordered.ids).toEqual(ids);
  for (const lineIds of [[ids.SEAT], [ids.SEAT, ids.SEAT], [ids.SEAT, ids.SSO], [ids.SEAT, ids.SUITE, ids.SEAT]]) {
    expect(await refusals('quoteLinesReorder', { lineIds })).toEqual(['INVALID_INPUT lineIds']);
  }
});

test('errors point at the arguments of the edit', async () => {
  const { ids, refusals } = await draft();
  expect(await refusals('quoteLinesAdd', { lines: [line('SETUP', 0), line('NONE')] })).toEqual([
    'PRODUCT_QUANTITY_INVALID lines.0.quantity',
    'INVALID_INPUT lines.1.sku',
  ]);
  expect(await refusals('quoteLinesAdd', { parentLineId: ids.SECURITY, lines: [line('SEAT')] })).toEqual([
    'INVALID_ADDON_PRODUCT lines.0.sku',
  ]);
  expect(await refusals('quoteLinesAdd', { lines: [] })).toEqual(['MISSING_PARAMETER lines']);
  expect(await refusals('quoteLinesAdd', { parentLineId: 'none', lines: [line('SEAT')] })).toEqual([
    'NOT_FOUND parentLineId',
  ]);
  expect(await refusals('quoteLineUpdate', { lineId: ids.SSO, input: { quantity: 'NaN' } })).toEqual([
    'PRODUCT_QUANTITY_INVALID input.quantity',
  ]);
  expect(await refusals('quoteLineUpdate', { lineId: 'none', input: {} })).toEqual(['NOT_FOUND lineId']);
});
