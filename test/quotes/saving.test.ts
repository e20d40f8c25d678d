import { expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { brief } from '../support/client.js';
import { useServer } from '../support/server.js';
import { DEAL, idsBySku, openShop, PROSPECT, tree, YEAR } from './shop.js';

const server = useServer();
const lines = [line('SEAT')];

test('a preview, the saved quote and a later read agree in every figure', async () => {
  const shop = await openShop(server);
  const amounts = 'startDate endDate listTotalPrice systemDiscountAmount subtotal discountAmount totalPrice';
  const figures = `${amounts} term termUnit discountPercent taxAmount totalAmount metrics { mrr arr acv tcv }`;
  const details = `sku quantity netUnitPrice appliedPriceTags { code amount } waterfall { description amount }`;
  const selection = `name currency priceBookCode headerDiscountPercent customFields prospect { email } ${figures}
    ${tree(`${figures} ${details} segments { ${amounts} }`)}`;
  const input = {
    ...DEAL,
    discountPercent: 5,
    customFields: { channel: 'web' },
    lines: [line('SEAT', 10, { priceTags: [{ code: 'TEN' }] }), line('SUITE'), line('SETUP')],
  };

  const preview = await shop.preview(input, selection);
  const { id, ...saved } = await shop.quote(input, selection);
  // (1080 + 1440 + 500) less 5%.
  expect(preview.totalPrice).toBe('2869.00');
  expect(saved).toEqual(preview);
  expect(await shop.query('quote', { id }, selection)).toEqual(preview);
});

test('a preview needs no name or customer, has no IDs and saves nothing', async () => {
  const shop = await openShop(server);
  expect(await shop.preview({ lines: [line('BACKUP')] }, 'id number lines { id children { id } }')).toEqual({
    id: null,
    number: null,
    lines: [{ id: null, children: [{ id: null }] }],
  });
  expect(await shop.query('quotes', {}, 'totalCount')).toEqual({ totalCount: 0 });
});

test.each([
  ['no name', { name: null }, 'QUOTE_NAME_REQUIRED input.name'],
  ['a blank name', { name: '  ' }, 'QUOTE_NAME_REQUIRED input.name'],
  ['no customer', { prospect: null }, 'MISSING_PARAMETER input.accountId'],
  ['an unknown account', { prospect: null, accountId: 'nobody' }, 'INVALID_INPUT input.accountId'],
  ['a bad email address', { prospect: { ...PROSPECT, email: 'buyer' } }, 'INVALID_INPUT input.prospect.email'],
  ['no lines', { lines: [] }, 'MISSING_PARAMETER input.lines'],
])('a quote with %s is not saved', async (_, change, error) => {
  const shop = await openShop(server);
  expect(await shop.refusals('quoteCreate', { input: { ...DEAL, lines, ...change } })).toEqual([error]);
});

test('a quote has an account or a prospect, not both', async () => {
  const shop = await openShop(server);
  const input = { ...DEAL, lines, accountId: await shop.account() };
  expect(await shop.refusals('quoteCreate', { input })).toEqual(['INVALID_INPUT input.prospect']);
});

test('a tenant may require an opportunity ID on saved quotes', async () => {
  const shop = await openShop(server, { requireOpportunityId: true });
  const missing = ['QUOTE_OPPORTUNITYID_REQUIRED input.opportunityId'];
  expect(await shop.refusals('quotePreview', { input: { ...YEAR, lines } })).toEqual([]);
  expect(await shop.refusals('quoteCreate', { input: { ...DEAL, lines } })).toEqual(missing);
  const { id, opportunityId } = await shop.quote({ lines, opportunityId: 'OPP-1' }, 'opportunityId');
  expect(opportunityId).toBe('OPP-1');
  expect(await shop.refusals('quoteUpdate', { id, input: { opportunityId: null } })).toEqual(missing);
});

test('warnings carry the path of their input', async () => {
  const shop = await openShop(server);
  const { warnings } = await shop.mutate('quoteCreate', { input: { ...DEAL, lines: [{ sku: 'SEAT' }] } });
  expect(brief(warnings)).toEqual(['DEFAULT_VALUE_APPLIED input.lines.0.quantity']);
});

test('a line may name its product by name or price ID, and keeps it after a renaming', async () => {
  const shop = await openShop(server);
  const { prices } = await shop.query('product', { sku: 'SETUP' }, 'prices { id }');
  const named = [{ productName: 'team SEAT', quantity: 2 }, { priceId: prices[0].id }];
  const expected = [
    { sku: 'SEAT', totalPrice: '240.00' },
    { sku: 'SETUP', totalPrice: '500.00' },
  ];
  const { id, ...saved } = await shop.quote({ lines: named }, 'lines { sku totalPrice }');
  expect(saved.lines).toEqual(expected);

  await shop.products({ sku: 'SEAT', name: 'Renamed' });
  expect((await shop.mutate('quoteReprice', { id }, 'quote { lines { sku totalPrice } }')).quote.lines).toEqual(
    expected,
  );
});

test('a clone is a new draft with new line IDs, at current prices', async () => {
  const shop = await openShop(server);
  const selection = `name number version totalPrice ${tree('id sku')}`;
  const original = await shop.quote({ discountPercent: 50, lines: [line('BACKUP')] }, selection);
  await shop.products({ sku: 'BACKUP', prices: [{ uom: 'User/Month', listPrice: 9 }] });

  const { quote } = await shop.mutate('quoteClone', { id: original.id, name: 'Copy' }, `quote { ${selection} }`);
  // (9 + 1) × 12, halved.
  expect(quote).toMatchObject({ name: 'Copy', number: 'Q-2026-00002', version: 1, totalPrice: '60.00' });
  expect(new Set([quote, original].flatMap((each) => Object.values(idsBySku(each.lines)))).size).toBe(4);
  expect(await shop.query('quote', { id: original.id }, `id ${selection}`)).toEqual(original);
  expect(await shop.refusals('quoteClone', { id: original.id, name: ' ' })).toEqual(['QUOTE_NAME_REQUIRED name']);
});

test('deleting a quote frees what it used', async () => {
  const shop = await openShop(server);
  const { id } = await shop.quote({ lines });
  const product = await shop.query('product', { sku: 'SEAT' }, 'id');
  expect((await shop.attempt('productDelete', product)).errors).toMatchObject([
    { code: 'IN_USE', message: expect.stringContaining('Q-2026-00001') },
  ]);

  expect(await shop.mutate('quoteDelete', { id }, 'deletedId')).toMatchObject({ deletedId: id });
  expect(await shop.query('quote', { id }, 'id')).toBeNull();
  expect(await shop.refusals('quoteDelete', { id })).toEqual(['NOT_FOUND id']);
  expect(await shop.refusals('productDelete', product)).toEqual([]);
});
