import { beforeEach, expect, test } from 'vitest';
import { discountTag, line, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { PROSPECT } from './shop.js';

const server = useServer();
const FIGURES = 'totalPrice taxAmount totalAmount';
const vat = (percent: number) => ({ taxCode: 'STD', country: 'DE', percent });
const machine = (formula: string) => {
  const parameters = ['disk', 'cores'].map((name) => ({ name, type: 'NUMBER', defaultValue: 1 }));
  return oneTime('VM', { method: 'FORMULA', formula }, { parameters });
};
let api: Client;

beforeEach(async () => {
  api = await server.newTenant();
  const tiers = [{ upTo: 100 }, { discountPercent: 20 }];
  await api.catalog({
    taxRates: [vat(19), { taxCode: 'STD', country: 'US', region: 'CA', percent: 7.25 }],
    priceTags: [discountTag('HEADS', 0, { tiers, tierExpression: 'customer.heads' })],
    products: [
      oneTime('NET', 100, { taxCode: 'STD' }),
      oneTime('GROSS', 119, { taxCode: 'STD', taxMode: 'INCLUSIVE' }),
      oneTime('KIT', 100, { priceTagCodes: ['HEADS'] }),
      machine('disk * cores'),
    ],
  });
});

const edit = async (field: string, args: object) =>
  Object.values((await api.mutate(field, args, `quote { ${FIGURES} }`)).quote);

test.each([
  [{ country: 'DE' }, '38.00', '238.00'],
  // 7.25 and 119 × 7.25 ÷ 107.25
  [{ country: 'US', region: 'ca' }, '15.29', '226.25'],
  [{ country: 'US' }, '0.00', '219.00'],
])('an account and a prospect in %j pay the same tax', async (place, taxAmount, totalAmount) => {
  for (const buyer of [{ accountId: await api.account(place) }, { prospect: { ...PROSPECT, ...place } }]) {
    const quote = await api.preview({ ...buyer, lines: [line('NET'), line('GROSS')] }, FIGURES);
    expect(quote).toEqual({ totalPrice: '219.00', taxAmount, totalAmount });
  }
});

test('a quote keeps its tax rates, for new lines too, until it is repriced', async () => {
  const { id } = await api.quote({ accountId: await api.account({ country: 'DE' }), lines: [line('NET')] });
  await api.catalog({ taxRates: [vat(25)] });
  expect(await edit('quoteLinesAdd', { id, lines: [line('GROSS')] })).toEqual(['219.00', '38.00', '238.00']);
  expect(await edit('quoteReprice', { id })).toEqual(['219.00', '48.80', '244.00']);
});

test("it keeps the buyer's fields too, until it is repriced or goes to another buyer", async () => {
  const accountId = await api.account({ country: 'DE', customFields: { heads: 50 } });
  const { id } = await api.quote({ accountId, lines: [line('NET'), line('KIT')] });
  await api.mutate('accountUpdate', { id: accountId, input: { taxExempt: true, customFields: { heads: 500 } } });
  expect(await edit('quoteUpdate', { id, input: { name: 'Renamed' } })).toEqual(['200.00', '19.00', '219.00']);
  expect(await edit('quoteReprice', { id })).toEqual(['180.00', '0.00', '180.00']);
  const other = await api.account({ country: 'US', region: 'CA', customFields: { heads: 1 } });
  expect(await edit('quoteUpdate', { id, input: { accountId: other } })).toEqual(['200.00', '7.25', '207.25']);
});

test('an edit changes only the parameters that it gives, under the pinned formula', async () => {
  const { id, lines } = await api.quote({ lines: [line('VM', 1, { parameters: { disk: 10 } })] }, 'lines { id }');
  await api.products(machine('disk * cores * 100'));
  const totalWith = async (parameters: object) =>
    (await edit('quoteLineUpdate', { id, lineId: lines[0].id, input: { parameters } }))[0];
  expect([await totalWith({ cores: 4 }), await totalWith({ disk: null })]).toEqual(['40.00', '4.00']);
  expect((await edit('quoteReprice', { id }))[0]).toBe('400.00');
});
