import { beforeEach, expect, test } from 'vitest';
import { discountTag, line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { draftQuote, pagesOf, PROSPECT, seller, send, staffGet, wordsOf } from './support.js';

const server = useServer();
let owner: Client;
beforeEach(async () => void (owner = await server.newTenant()));

/** The words of the preview, and of the PDF. */
async function both(id: string) {
  const html = await (await staffGet(owner, id, 'preview')).text();
  return [wordsOf(html), (await pagesOf(await staffGet(owner, id, 'pdf'))).join(' ')];
}

async function expectShown(input: Record<string, unknown>, ...phrases: string[]) {
  const texts = await both((await owner.quote(input)).id);
  for (const text of texts) for (const phrase of phrases) expect(text).toContain(phrase);
  return texts.join(' ');
}

test('names the parties in Latin, Greek and Cyrillic, with the dates and terms', async () => {
  await seller(owner, { legalName: 'Société Przykładowa Kő', address: 'Straße 1\nBerlin', terms: 'Pay in € or ₴.' });
  await owner.products(monthly('SEAT', 100, { name: 'Облачное хранилище' }));
  await expectShown(
    { prospect: { ...PROSPECT, company: 'Παράδειγμα ΑΕ' }, paymentTerms: 'NET_45', lines: [line('SEAT', 2)] },
    'Société Przykładowa Kő Straße 1 Berlin',
    'Παράδειγμα ΑΕ',
    'Облачное хранилище',
    'Quote date 10 Mar 2026 Valid until 9 Apr 2026 Payment terms Net 45 days',
    'Service period 1 Jan 2025 – 31 Dec 2025 Term 12 months',
    '2 100.00 per user / month 2,400.00',
    'Total USD 2,400.00',
    'Terms Pay in € or ₴.',
  );
});

test.each([
  ['EUR', '1234.5', 'EUR 3,703.50'],
  ['JPY', '1500', 'JPY 4,500'],
  ['KWD', '400.125', 'KWD 1,200.375'],
])('three at a price in %s have its digits', async (currency, listPrice, total) => {
  await owner.products(oneTime('KIT', { currency, listPrice }));
  const text = await expectShown({ currency, lines: [line('KIT', 3)] }, `Total ${total}`);
  expect(text).not.toMatch(new RegExp(`${total}[.\\d]`));
});

test('explains tiers and discounts', async () => {
  const tiers = [{ upTo: 10, unitPrice: 50 }, { unitPrice: 40 }];
  await owner.catalog({
    priceTags: [discountTag('Loyalty', 10)],
    products: [monthly('SEAT', { method: 'TIERED', tiers }, { priceTagCodes: ['Loyalty'] })],
  });
  // 6,000 + 7,200, less 10% is 11,880, less 5% is 11,286: 37.62 for each of 300 seat months.
  await expectShown(
    { lines: [line('SEAT', 25, { discountPercent: 5 })] },
    '25 37.62 per user / month 11,286.00',
    'List price, tier 1: 10 × 50.00 × 12 months 6,000.00 List price, tier 2: 15 × 40.00 × 12 months 7,200.00',
    'Loyalty: 10% off −1,320.00 Discount: 5% off −594.00',
    'List price 13,200.00 Discounts −1,914.00 Total USD 11,286.00',
  );
});

test('marks a unit price that is rounded', async () => {
  await owner.products(oneTime('KIT', 100));
  await expectShown({ lines: [line('KIT', 3, { discountAmount: 100 })] }, '3 ≈ 66.67 each 200.00', 'Discount −100.00');
});

test('shows a ramp as periods that do not overlap, and the options of a bundle', async () => {
  const options = [
    { sku: 'SSO', bundled: true },
    { sku: 'SETUP', required: true },
  ];
  await owner.products(monthly('SSO', 5), oneTime('SETUP', 500), monthly('SUITE', 10, { options }));
  await expectShown(
    { lines: [line('SUITE', 10, { ramp: [{ startDate: '2025-07-01', quantity: 30 }] })] },
    '1 Jan 2025 – 30 Jun 2025 10 10.00 600.00 1 Jul 2025 – 31 Dec 2025 30 10.00 1,800.00',
    'SSO 1 Included',
    'SETUP One-time 1 500.00 each 500.00',
    'Total USD 2,900.00',
  );
});

test('heads the lines of an offering with its name, and gives a line its own dates', async () => {
  const rates = [{ code: 'R', currency: 'USD', prices: [{ sku: 'SEAT', price: { uom: 'User/Month', listPrice: 8 } }] }];
  await owner.catalog({
    products: [monthly('SEAT', 10)],
    offerings: [{ code: 'O', name: 'Launch pack', type: 'SUBSCRIPTION', items: [{ sku: 'SEAT', quantity: 5 }], rates }],
  });
  await expectShown(
    { offerings: [{ offeringCode: 'O', rateCode: 'R', term: 6 }] },
    'Launch pack SEAT 1 Jan 2025 – 30 Jun 2025',
    '5 8.00 per user / month 240.00',
  );
});

test('gives the rates and the allowance of usage', async () => {
  const tiers = [{ upTo: 1000, unitPrice: '0.005' }, { unitPrice: '0.002' }];
  await owner.products(monthly('CALLS', { uom: 'Hour', method: 'TIERED', tiers }, { priceModel: 'USAGE' }));
  await expectShown(
    { lines: [line('CALLS', 1, { includedQuantity: 2500, includedPer: 'PERIOD', discountPercent: 10 })] },
    'By usage 2,500 included in each billing period',
    'Up to 1,000: 0.005 per hour Over 1,000: 0.002 per hour Discount: 10% off usage',
    'Usage is billed in arrears',
  );
});

test('adds tax, or says that it is included', async () => {
  await owner.catalog({
    taxRates: [{ taxCode: 'T', percent: 25, name: 'VAT' }],
    products: [oneTime('NET', 100, { taxCode: 'T' }), oneTime('GROSS', 50, { taxCode: 'T', taxMode: 'INCLUSIVE' })],
  });
  await expectShown(
    { lines: [line('NET'), line('GROSS')] },
    'Subtotal 150.00 Tax at 25% on 100.00 25.00 Includes tax at 25% on 50.00 10.00 Total USD 175.00',
  );
});

test('says what the amount of an evergreen line covers', async () => {
  await owner.products(monthly('SEAT', 100));
  await expectShown({ term: null, evergreen: true, lines: [line('SEAT')] }, 'No end date', 'its first billing period');
});

test('keeps custom fields, formulas and the CRM reference to itself', async () => {
  const price = { method: 'FORMULA', formula: 'quantity * 777' };
  await owner.products(oneTime('KIT', price, { customFields: { cost: 'SECRET' } }));
  const accountId = await owner.account({ externalId: 'SECRET', customFields: { risk: 'SECRET' } });
  const input = { accountId, opportunityId: 'SECRET', customFields: { margin: 'SECRET' }, lines: [line('KIT', 2)] };
  expect(await expectShown(input, 'Total USD 1,554.00')).not.toMatch(/SECRET|formula|quantity \*/);
});

test('is marked until it is approved, and again once it is withdrawn', async () => {
  const { id } = await draftQuote(owner);
  for (const text of await both(id)) expect(text).toContain('This quote is not approved');
  await send(owner, id);
  for (const text of await both(id)) expect(text).not.toMatch(/Draft|not on offer/);
  await owner.mutate('quoteExpire', { id });
  for (const text of await both(id)) expect(text).toContain('Expired. This quote is not on offer.');
});
