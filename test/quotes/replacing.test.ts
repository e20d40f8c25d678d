import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { items, TEAM, TEAM_CATALOG } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { idsBySku, openShop, tree } from './shop.js';

const server = useServer();
const SHOWN = `input version totalPrice purchaseOrder messages { code } ${tree('id sku totalPrice')}`;
const replace = async (api, { id }, input: object) =>
  (await api.mutate('quoteReplace', { id, input }, `quote { ${SHOWN} }`)).quote;

test('a replacement is one edit, at pinned prices, and its preview saves nothing', async () => {
  const shop = await openShop(server);
  const quote = await shop.quote({ purchaseOrder: 'PO-1', lines: [line('SETUP'), line('SEAT'), line('SUITE')] }, SHOWN);
  await shop.products(monthly('SEAT', 20));
  const addOns = [{ sku: 'SECURITY', addOns: [{ sku: 'AUDIT' }] }];
  const input = {
    ...quote.input,
    purchaseOrder: undefined,
    lines: [
      { sku: 'SUITE', addOns },
      { sku: 'SEAT', quantity: 3 },
    ],
  };

  // 1200 + 240 + 24 for the suite, and 3 × 10 × 12.
  const preview = await shop.mutate('quotePreview', { id: quote.id, input }, 'quote { totalPrice }');
  expect(preview.quote.totalPrice).toBe('1824.00');
  const saved = await replace(shop, quote, input);
  expect(saved).toMatchObject({ totalPrice: '1824.00', purchaseOrder: null, version: quote.version + 1 });
  expect(idsBySku(saved.lines)).toEqual({ ...idsBySku(quote.lines), SETUP: undefined, AUDIT: expect.any(String) });
});

test('an override stands until its subtotal changes', async () => {
  const shop = await openShop(server);
  const quote = await shop.quote({ lines: [{ sku: 'SEAT', priceOverride: 100 }] }, SHOWN);
  expect(await replace(shop, quote, quote.input)).toMatchObject({ totalPrice: '100.00', messages: [] });
  const lines = [{ ...quote.input.lines[0], quantity: 2 }];
  expect(await replace(shop, quote, { ...quote.input, lines })).toMatchObject({
    totalPrice: '240.00',
    messages: [{ code: 'OVERRIDE_REPLACED' }],
  });
});

test('a withdrawn offering stays with what was set on its lines, but cannot be added again', async () => {
  const api = await server.newTenant();
  await api.catalog(TEAM_CATALOG);
  const quote = await api.quote({ offerings: [TEAM] }, SHOWN);
  const ids = idsBySku(quote.lines);
  await api.mutate('quoteLineUpdate', { id: quote.id, lineId: ids.SETUP, input: { discountPercent: 50 } });
  await api.catalog({ offerings: [{ code: TEAM.offeringCode, status: 'INACTIVE' }] });

  // Half of 500, and 20 × 8 × 12.
  const saved = await replace(api, quote, { ...quote.input, offerings: [{ ...TEAM, items: items({ SEAT: 20 }) }] });
  expect([saved.totalPrice, idsBySku(saved.lines)]).toEqual(['2170.00', ids]);
  const input = { ...quote.input, offerings: [TEAM, TEAM] };
  expect(await api.refusals('quoteReplace', { id: quote.id, input })).toContain(
    'INVALID_INPUT input.offerings.1.offeringCode',
  );
});

test('faults are reported at their fields, and only readers of quotes preview a saved one', async () => {
  const shop = await openShop(server);
  const { id, input } = await shop.quote({ lines: [line('SEAT')] }, 'input');
  const faulty = { ...input, name: null, lines: [{ sku: 'SEAT', quantity: -1 }] };
  expect(await shop.refusals('quoteReplace', { id, input: faulty })).toEqual([
    'QUOTE_NAME_REQUIRED input.name',
    'PRODUCT_QUANTITY_INVALID input.lines.0.quantity',
  ]);
  const manager = await shop.as('CATALOG_MANAGER');
  const { errors } = await manager.call('quotePreview', { id, input }, 'quote { totalPrice }');
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
  const partner = await shop.as('PARTNER', { partnerAccountId: await shop.account() });
  expect(await partner.refusals('quotePreview', { id, input })).toEqual(['NOT_FOUND id']);
});

test('the sum of annual values leaves amendments out', async () => {
  const shop = await openShop(server);
  const { id } = await shop.quote({ startDate: '2026-01-01', term: 24, lines: [line('SEAT')] });
  for (const step of ['quoteSubmit', 'quoteSend']) await shop.mutate(step, { id });
  const { contractId } = (await shop.mutate('quoteAccept', { id }, 'quote { contractId }')).quote;
  await shop.mutate('amendmentCreate', {
    input: { contractId, effectiveDate: '2026-04-01', changes: [{ add: { sku: 'AUDIT' } }] },
  });
  expect(await shop.query('quoteTotals', {}, 'acv')).toEqual([{ acv: '120.00' }]);
});

test('a draft past its validity takes its own input, and a closed quote gives no preview at its prices', async () => {
  const shop = await openShop(server);
  const { id, input } = await shop.quote({ lines: [line('SEAT')] }, SHOWN);
  server.now = '2026-06-01T00:00:00.000Z';
  expect(await shop.refusals('quotePreview', { id, input })).toEqual([]);
  await shop.mutate('quoteExpire', { id });
  expect(await shop.refusals('quotePreview', { id, input })).toEqual(['INVALID_TRANSITION id']);
});
