import { beforeEach, expect, test } from 'vitest';
import { discountTag, line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { TEAM, TEAM_CATALOG } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { count, draft, openDesk, PROSPECT } from './support.js';

const server = useServer();
let owner: Client;
beforeEach(async () => void (owner = await openDesk(server)));

/** A template whose quote is gone, so that nothing else uses what it does. */
async function template(input = {}): Promise<string> {
  const quoteId = await draft(owner, input);
  const created = await owner.mutate(
    'quoteTemplateCreate',
    { input: { name: 'Standard', quoteId } },
    'quoteTemplate { id }',
  );
  await owner.mutate('quoteDelete', { id: quoteId });
  return created.quoteTemplate.id;
}

async function use(templateId: string, input: object, selection = 'totalPrice') {
  const args = { templateId, input: { prospect: { ...PROSPECT, company: 'Other Ltd' }, ...input } };
  return (await owner.mutate('quoteCreateFromTemplate', args, `quote { ${selection} }`)).quote;
}

test('a template keeps terms and lines, and nothing of the deal that it came from', async () => {
  await owner.products(oneTime('SETUP', 500));
  const id = await template({
    paymentTerms: 'NET_60',
    purchaseOrder: 'PO-1',
    opportunityId: 'deal-1',
    validUntil: '2026-03-11',
    lines: [line('SEAT', 2, { discountPercent: 10 }), line('SETUP', 1, { priceOverride: 100 })],
  });
  await owner.products(monthly('SEAT', 110));
  const fields = 'name status startDate validUntil paymentTerms purchaseOrder opportunityId prospect { company }';
  expect(await use(id, { lines: [line('SETUP', 2)] }, `${fields} lines { totalPrice }`)).toEqual({
    name: 'Standard',
    status: 'DRAFT',
    startDate: '2026-03-10',
    validUntil: '2026-04-09',
    paymentTerms: 'NET_60',
    purchaseOrder: null,
    opportunityId: null,
    prospect: { company: 'Other Ltd' },
    // 2 × 110 × 12 less 10%, the setup at its list price, and the added line.
    lines: [{ totalPrice: '2376.00' }, { totalPrice: '500.00' }, { totalPrice: '1000.00' }],
  });
});

test('its dates move with the start', async () => {
  const ramp = [{ startDate: '2025-07-01', quantity: 3 }];
  const id = await template({ term: null, endDate: '2026-01-01', lines: [line('SEAT', 1, { ramp })] });
  expect(await use(id, { startDate: '2027-02-15' }, 'endDate totalPrice lines { segments { startDate } }')).toEqual({
    endDate: '2028-02-15',
    totalPrice: '2400.00',
    lines: [{ segments: [{ startDate: '2027-02-15' }, { startDate: '2027-08-15' }] }],
  });
});

test('it keeps an offering at its rate', async () => {
  await owner.catalog(TEAM_CATALOG);
  expect(await use(await template({ lines: [], offerings: [TEAM] }), {})).toEqual({ totalPrice: '1460.00' });
});

test('what it uses cannot be deleted before it is', async () => {
  await owner.catalog({
    priceTags: [discountTag('HALF', 50)],
    customFields: [{ code: 'quote.channel', label: 'Channel', type: 'TEXT' }],
  });
  const idOf = async (noun: string) => (await owner.query(`${noun}s`, {}, 'nodes { id }')).nodes[0].id;
  const id = await template({ priceTags: [{ id: await idOf('priceTag') }], customFields: { channel: 'Direct' } });
  const quote = await use(id, {}, 'totalPrice id');
  expect(quote.totalPrice).toBe('600.00');
  await owner.mutate('quoteDelete', { id: quote.id });

  const nouns = ['product', 'priceTag', 'customField'];
  const remove = async (noun: string) => (await owner.refusals(`${noun}Delete`, { id: await idOf(noun) })).join();
  for (const noun of nouns) expect(await remove(noun), noun).toBe('IN_USE id');
  await owner.mutate('quoteTemplateDelete', { id });
  for (const noun of nouns) expect(await remove(noun), noun).toBe('');
});

test('it is renamed, or filled from another quote', async () => {
  const id = await template();
  await owner.mutate('quoteTemplateUpdate', { id, input: { name: 'Large' } });
  expect(await use(id, {}, 'name totalPrice')).toEqual({ name: 'Large', totalPrice: '1200.00' });
  await owner.mutate('quoteTemplateUpdate', {
    id,
    input: { quoteId: await draft(owner, { lines: [line('SEAT', 5)] }) },
  });
  expect(await use(id, { name: 'Mine' }, 'name totalPrice')).toEqual({ name: 'Mine', totalPrice: '6000.00' });
});

test('a fault is placed in the input or in the template', async () => {
  const templateId = await template();
  const refusals = (input: object, id = templateId) =>
    owner.refusals('quoteCreateFromTemplate', { templateId: id, input });
  expect(await owner.refusals('quoteTemplateCreate', { input: { name: 'None', quoteId: 'unknown' } })).toEqual([
    'INVALID_INPUT input.quoteId',
  ]);
  expect(await refusals({}, 'unknown')).toEqual(['NOT_FOUND templateId']);
  expect(await refusals({})).toEqual(['MISSING_PARAMETER input.accountId']);
  await owner.products({ sku: 'SEAT', status: 'INACTIVE' });
  expect(await refusals({ prospect: PROSPECT, lines: [line('UNKNOWN')] })).toEqual([
    expect.stringMatching(/ template\.lines\.0\.sku$/),
    expect.stringMatching(/ input\.lines\.0\.sku$/),
  ]);
  expect(await count(owner, 'quotes')).toBe(0);
});
