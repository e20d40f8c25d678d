import { expect, test } from 'vitest';
import { StoredQuote } from '../../src/quotes/stored-quote.js';
import { line } from '../support/catalog.js';
import { race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { openShop, PROSPECT } from './shop.js';

const server = useServer();

/** Ten seats for 2025, at 1200. */
async function draft(input = {}) {
  const shop = await openShop(server);
  const { id } = await shop.quote({ lines: [line('SEAT', 10)], ...input });
  const edit = async (input: object, selection: string) =>
    (await shop.mutate('quoteUpdate', { id, input }, `quote { ${selection} }`)).quote;
  return { shop, id, edit };
}

test('a field left out stays, and null clears it', async () => {
  const { edit } = await draft({ description: 'Note', opportunityId: 'OPP-1', customFields: { a: 1, b: 2 } });
  server.now = '2026-03-11T08:00:00.000Z';
  const input = { name: 'Renamed', description: null, customFields: { a: null, c: 3 } };
  expect(await edit(input, 'name description opportunityId customFields number version createdAt updatedAt')).toEqual({
    name: 'Renamed',
    description: null,
    opportunityId: 'OPP-1',
    customFields: { b: 2, c: 3 },
    number: 'Q-2026-00001',
    version: 2,
    createdAt: '2026-03-10T12:00:00.000Z',
    updatedAt: '2026-03-11T08:00:00.000Z',
  });
});

test.each([
  [{ term: 24 }, '2025-01-01', '2027-01-01', '2400.00'],
  [{ startDate: '2025-03-01' }, '2025-03-01', '2026-03-01', '1200.00'],
  [{ endDate: '2025-07-01' }, '2025-01-01', '2025-07-01', '600.00'],
  [{ endDate: '2025-07-01', term: 3 }, '2025-04-01', '2025-07-01', '300.00'],
  [{ term: 3, termUnit: 'YEAR' }, '2025-01-01', '2028-01-01', '3600.00'],
  [{ evergreen: true }, '2025-01-01', null, '100.00'],
])('the edit %j moves the rest of the term', async (input, startDate, endDate, totalPrice) => {
  const { edit } = await draft();
  expect(await edit(input, 'startDate endDate totalPrice')).toEqual({ startDate, endDate, totalPrice });
});

test('an amount replaces a percentage, and a prospect an account', async () => {
  const { edit } = await draft({ discountPercent: 50 });
  expect(await edit({ discountAmount: 200, prospect: PROSPECT }, 'totalPrice headerDiscountPercent accountId')).toEqual(
    {
      totalPrice: '1000.00',
      headerDiscountPercent: null,
      accountId: null,
    },
  );
});

test('a refused edit points into the input or the saved quote, and changes nothing', async () => {
  const { shop, id } = await draft({ lines: [line('SEAT'), line('SETUP')] });
  expect(await shop.refusals('quoteUpdate', { id, input: { name: '', currency: 'EUR' } })).toEqual([
    'QUOTE_NAME_REQUIRED input.name',
    'PRICEBOOK_ENTRY_MISMATCH quote.lines.1.sku',
  ]);
  expect(await shop.query('quote', { id }, 'version currency')).toEqual({ version: 1, currency: 'USD' });
});

const EDITS = {
  quoteUpdate: { input: {} },
  quoteLinesAdd: { lines: [line('SEAT')] },
  quoteLineUpdate: { lineId: 'any', input: {} },
  quoteLineRemove: { lineId: 'any' },
  quoteLinesReorder: { lineIds: [] },
  quoteReprice: {},
  quoteDelete: {},
};

test.each(Object.entries(EDITS))('%s needs an editable quote, at the expected version', async (field, args) => {
  const { shop, id, edit } = await draft();
  await edit({ name: 'Second' }, 'id');
  expect(await shop.refusals(field, { ...args, id: 'none' })).toEqual(['NOT_FOUND id']);
  expect(await shop.refusals(field, { ...args, id, expectedVersion: 1 })).toEqual(['VERSION_CONFLICT expectedVersion']);
  await server.running.services.database.transaction((manager) =>
    manager.update(StoredQuote, { id }, { status: 'IN_REVIEW' }),
  );
  expect(await shop.refusals(field, { ...args, id })).toEqual(['INVALID_TRANSITION id']);
});

test('of racing edits that expect one version, one wins', async () => {
  const { shop, id } = await draft();
  const edits = times(4, (i) => shop.attempt('quoteUpdate', { id, input: { name: `Try ${i}` }, expectedVersion: 1 }));
  expect(await race(edits)).toEqual([...times(3, () => 'VERSION_CONFLICT expectedVersion'), 'ok']);
});

test('racing edits that expect no version all count', async () => {
  const { shop, id } = await draft();
  await Promise.all(times(6, () => shop.mutate('quoteLinesAdd', { id, lines: [line('SETUP')] })));
  expect(await shop.query('quote', { id }, 'version totalPrice')).toEqual({ version: 7, totalPrice: '4200.00' });
});
