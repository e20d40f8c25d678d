import { expect, test } from 'vitest';
import { bill, sell } from '../support/billing.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import { items } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { Meter, metered, staircase, subscribe, tenantWith } from './support.js';

const server = useServer();
const selling = (price: number | object, more = {}) => tenantWith(server, { products: [metered('DATA', price, more)] });

async function reprice({ owner, id }: Meter): Promise<string> {
  return (await owner.mutate('usageReprice', { subscriptionId: id }, 'startDate')).startDate;
}

async function priceOfTenRepriced(data: Meter) {
  await data.use({ '2025-01-10': 10 });
  await reprice(data);
  return (await data.bill('2025-02-01')).find((each) => each.includes('USAGE'))?.split(' ')[3];
}

test('a new third tier reaches unbilled periods only, and only when asked for', async () => {
  const owner = await selling(staircase(1.5));
  const data = await subscribe(owner);
  await data.use({ '2025-01-10': '260.5', '2025-02-10': '260.5' });
  await owner.products(metered('DATA', staircase(0.5)));
  expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 USAGE 2025-01-01 590.75']);
  expect(await reprice(data)).toBe('2025-02-01');
  // A late event keeps the price of its period.
  await data.use({ '2025-01-11': 10 });
  expect(await data.bill('2025-03-01')).toEqual([
    '2025-03-01 USAGE 2025-01-01 15.00',
    '2025-03-01 USAGE 2025-02-01 530.25',
  ]);
});

test('the latest repricing wins, with the current tags and the agreed discount: 10 × 8, less 50%, less 10%', async () => {
  const owner = await selling(2);
  const data = await subscribe(owner, { discountPercent: 10 });
  await owner.products(metered('DATA', 4));
  await reprice(data);
  await owner.catalog({
    priceTags: [discountTag('HALF', 50)],
    products: [metered('DATA', 8, { priceTagCodes: ['HALF'] })],
  });
  expect(await priceOfTenRepriced(data)).toBe('36.00');
});

test('a period whose invoice was cancelled is unbilled again', async () => {
  const owner = await selling(20);
  const data = await subscribe(owner);
  await data.use({ '2025-01-10': 1, '2025-02-10': 10 });
  const { invoices } = await bill(owner, '2025-03-01');
  await owner.mutate('invoiceCancel', { id: invoices[1].id, reason: 'Wrong price' });
  await owner.products(metered('DATA', 2));
  expect(await reprice(data)).toBe('2025-02-01');
  expect(await data.bill('2025-03-01')).toEqual(['2025-03-01 USAGE 2025-02-01 20.00']);
});

test('a repricing during a run changes nothing that the run has billed', async () => {
  const owner = await selling(1);
  const data = await subscribe(owner);
  const days = ['01', '02', '03', '04', '05', '06', '07', '08', '09', '10', '11'].map((month) => `2025-${month}-01`);
  await data.use(Object.fromEntries(days.map((day) => [day, 1])));
  await owner.products(metered('DATA', 2));

  // The repricing goes in once the run has committed its first invoice.
  const { database } = server.running.services;
  const transaction = database.transaction.bind(database);
  let from = '';
  database.transaction = async (work) => {
    database.transaction = transaction;
    const result = await transaction(work);
    from = await reprice(data);
    return result;
  };
  const lines = await data.bill('2025-12-01');
  expect(from).toBe('2025-02-01');
  expect(lines.map((each) => each.split(' ')[3])).toEqual(days.map((_, i) => (i === 0 ? '1.00' : '2.00')));
  expect(await data.bill('2026-01-01')).toEqual([]);
});

test('the price book is the one that the account inherits today', async () => {
  const owner = await selling(2);
  const data = await subscribe(owner);
  const prices = [
    { uom: 'GB', listPrice: 2 },
    { uom: 'GB', listPrice: 1, priceBookCode: 'GROUP' },
  ];
  await owner.catalog({ priceBooks: [{ code: 'GROUP', name: 'Group' }], products: [{ sku: 'DATA', prices }] });
  const parentId = await owner.account({ name: 'Holding', priceBookCode: 'GROUP' });
  await owner.mutate('accountUpdate', { id: data.contract.accountId, input: { parentId } });
  expect(await priceOfTenRepriced(data)).toBe('10.00');
});

test("a formula reads today's account and the quote's own term: 10 × 3 + 24", async () => {
  const owner = await selling({ method: 'FORMULA', formula: 'quantity * customer.rate + quote.term' });
  const accountId = await owner.account({ email: 'buyer@example.com', customFields: { rate: 5 } });
  const data = await subscribe(owner, {}, { accountId, term: 24 });
  await owner.mutate('accountUpdate', { id: accountId, input: { customFields: { rate: 3 } } });
  expect(await priceOfTenRepriced(data)).toBe('54.00');
});

test('the unit stays that of the events', async () => {
  const owner = await selling(2);
  const data = await subscribe(owner);
  const hourly = { uom: 'Hour', listPrice: 900 };
  await owner.products({ sku: 'DATA', defaultUom: 'Hour', prices: [hourly, { uom: 'GB', listPrice: 3 }] });
  expect(await priceOfTenRepriced(data)).toBe('30.00');
  await owner.products({ sku: 'DATA', prices: [hourly] });
  expect(await owner.refusals('usageReprice', { subscriptionId: data.id })).toEqual([
    'PRICEBOOK_ENTRY_MISMATCH subscriptionId',
  ]);
});

test('an evergreen line is repriced', async () => {
  const owner = await selling(2);
  const data = await subscribe(owner, {}, { term: null, evergreen: true });
  await owner.products(metered('DATA', 3));
  expect(await priceOfTenRepriced(data)).toBe('30.00');
});

test.each([
  ['chosen', {}, { addOns: [line('DATA')] }],
  ['required', { required: true }, {}],
])('a %s option is repriced inside its bundle', async (_, option, asked) => {
  const products = [
    metered('DATA', 2, { soldIndependently: false }),
    monthly('PLAN', 5, { options: [{ sku: 'DATA', ...option }] }),
  ];
  const owner = await tenantWith(server, { products });
  const data = new Meter(owner, await sell(owner, { lines: [line('PLAN', 1, asked)] }));
  await owner.products(metered('DATA', 3));
  expect(await priceOfTenRepriced(data)).toBe('30.00');
});

test("an offering's line takes the current version of its rate", async () => {
  const offering = (listPrice: number) => {
    const prices = [
      { sku: 'SEAT', price: { uom: 'User/Month', listPrice: 5 } },
      { sku: 'DATA', price: { uom: 'GB', listPrice } },
    ];
    return {
      code: 'PLAN',
      name: 'Plan',
      items: items({ SEAT: 1, DATA: 1 }),
      rates: [{ code: 'USD', currency: 'USD', prices }],
    };
  };
  const owner = await tenantWith(server, {
    products: [metered('DATA', 9), monthly('SEAT', 9)],
    offerings: [offering(2)],
  });
  const data = new Meter(owner, await sell(owner, { offerings: [{ offeringCode: 'PLAN', rateCode: 'USD' }] }));
  await owner.catalog({ offerings: [offering(3)] });
  expect(await priceOfTenRepriced(data)).toBe('30.00');
});

test('what has no unbilled usage cannot be repriced', async () => {
  const owner = await tenantWith(server, { products: [metered('DATA', 2), monthly('SEAT', 5)] });
  const contract = await sell(owner, { term: 1, lines: [line('DATA'), line('SEAT')] });
  const refusals = (subscriptionId: string) => owner.refusals('usageReprice', { subscriptionId });
  expect(await refusals('unknown')).toEqual(['NOT_FOUND subscriptionId']);
  expect(await refusals(new Meter(owner, contract, 'SEAT').id)).toEqual(['BUSINESS_LOGIC_ERROR subscriptionId']);
  await bill(owner, '2025-02-01');
  expect(await refusals(new Meter(owner, contract).id)).toEqual(['BUSINESS_LOGIC_ERROR subscriptionId']);
});
