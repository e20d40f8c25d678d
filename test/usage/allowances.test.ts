import { expect, test } from 'vitest';
import { sell } from '../support/billing.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import { errorCodes } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { Meter, metered, staircase, subscribe, tenantWith } from './support.js';

const server = useServer();
const selling = (price: number | object, more = {}) => tenantWith(server, { products: [metered('DATA', price, more)] });

test('a volume prepaid for the term runs out in April, and all later use is overage', async () => {
  const data = await subscribe(await selling(0.1), { includedQuantity: 100_000, includedPer: 'TERM' });
  await data.use({ '2025-01-10': 50_000, '2025-03-10': '30903.3', '2025-04-10': '93072.9', '2025-05-10': 1000 });
  expect(await data.report()).toEqual([
    ['2025-01-01', '50000', '0', '50000', '50000'],
    ['2025-02-01', '0', '0', '0', '50000'],
    ['2025-03-01', '30903.3', '0', '30903.3', '80903.3'],
    ['2025-04-01', '19096.7', '73976.2', '93072.9', '173976.2'],
    ['2025-05-01', '0', '1000', '1000', '174976.2'],
  ]);
  expect(await data.bill('2025-04-30')).toEqual([]);
  expect(await data.bill('2026-01-01')).toEqual([
    '2025-05-01 USAGE 2025-04-01 7397.62',
    '2025-06-01 USAGE 2025-05-01 100.00',
  ]);
  expect((await data.invoices('lines { quantity explanation { description amount } }'))[0].lines).toMatchObject([
    {
      quantity: '73976.2',
      explanation: [{ description: '19096.7 of 93072.9 used are included', amount: '0.00' }, { amount: '7397.62' }],
    },
  ]);
});

test('an allowance for the period starts anew, and does not roll over', async () => {
  const data = await subscribe(await selling(2), { includedQuantity: 100, includedPer: 'PERIOD' });
  await data.use({ '2025-01-10': 40, '2025-02-10': 130, '2025-03-10': 100 });
  expect(await data.report()).toEqual([
    ['2025-01-01', '40', '0', '40', '40'],
    ['2025-02-01', '100', '30', '130', '170'],
    ['2025-03-01', '100', '0', '100', '270'],
  ]);
  expect(await data.bill('2026-01-01')).toEqual(['2025-03-01 USAGE 2025-02-01 60.00']);
});

test('without an allowance all use is billed, by periods that follow the billing day', async () => {
  const data = await subscribe(await selling(2), {}, { startDate: '2025-01-15', term: 2, billingDay: 1 });
  await data.use({ '2025-01-15': 1, '2025-02-01': 10, '2025-03-14': 100 });
  expect(await data.bill('2026-01-01')).toEqual([
    '2025-02-01 USAGE 2025-01-15 2.00',
    '2025-03-01 USAGE 2025-02-01 20.00',
    '2025-03-15 USAGE 2025-03-01 200.00',
  ]);
});

test.each([
  ['tiered: 300 + 200 + 60.5 × 1.5', staircase(1.5), '590.75'],
  ['volume: 260.5 × 1.5', staircase(1.5, 'VOLUME'), '390.75'],
  ['package: 3 × 7', { method: 'PACKAGE', packageSize: 100, listPrice: 7 }, '21.00'],
  ['formula: 260.5 × 2 + 5', { method: 'FORMULA', listPrice: 2, formula: 'quantity * base_price + 5' }, '526.00'],
  ['beyond a closed last tier: 260.5 × 3', { method: 'TIERED', tiers: [{ upTo: 100, unitPrice: 3 }] }, '781.50'],
])("the period's overage is priced as a whole, %s", async (_, price, amount) => {
  const data = await subscribe(await selling(price), { includedQuantity: 40, includedPer: 'PERIOD' });
  await data.use({ '2025-01-10': 150, '2025-01-20': '150.5' });
  expect(await data.bill('2025-03-01')).toEqual([`2025-02-01 USAGE 2025-01-01 ${amount}`]);
});

test('tags, the agreed discount and tax apply: 100 × 2, less 10%, less 25%, plus 20%', async () => {
  const owner = await tenantWith(server, {
    priceTags: [discountTag('TEN', 10)],
    taxRates: [{ taxCode: 'VAT', name: 'VAT', percent: 20 }],
    products: [metered('DATA', 2, { priceTagCodes: ['TEN'], taxCode: 'VAT' })],
  });
  const data = await subscribe(owner, { discountPercent: 25 });
  await data.use({ '2025-01-10': 100 });
  await data.bill('2025-02-01');
  const explanation = [{ amount: '200.00' }, { amount: '-20.00' }, { amount: '-45.00' }];
  expect(await data.invoices('totalPrice totalAmount lines { explanation { amount } }')).toEqual([
    { totalPrice: '135.00', totalAmount: '162.00', lines: [{ explanation }] },
  ]);
});

test('use in a free trial costs nothing, and leaves the allowance whole', async () => {
  const owner = await selling(1, { freeTrialLength: 14, freeTrialUnit: 'DAY' });
  const data = await subscribe(owner, { freeTrial: true, includedQuantity: 10 });
  await data.use({ '2025-01-14': 500, '2025-01-15': 25 });
  expect(await data.report()).toEqual([['2025-01-01', '510', '15', '525', '525']]);
  expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 USAGE 2025-01-01 15.00']);
});

test('a quarter is reported whole, or month by month', async () => {
  const terms = { includedQuantity: 100, includedPer: 'PERIOD', billingPeriod: 'QUARTERLY' };
  const data = await subscribe(await selling(1), terms);
  await data.use({ '2025-01-10': 70, '2025-02-10': 50, '2025-04-10': 5 });
  expect(await data.report()).toEqual([
    ['2025-01-01', '100', '20', '120', '120'],
    ['2025-04-01', '5', '0', '5', '125'],
  ]);
  expect(await data.report(true)).toEqual([
    ['2025-01-01', '70', '0', '70', '70'],
    ['2025-02-01', '30', '20', '50', '120'],
    ['2025-03-01', '0', '0', '0', '120'],
    ['2025-04-01', '5', '0', '5', '125'],
  ]);
});

test("an account's report has each of its usage subscriptions, and a new term starts from nothing", async () => {
  const owner = await tenantWith(server, { products: [metered('DATA', 1), monthly('SEAT', 5)] });
  const lines = [line('SEAT'), line('DATA', 1, { includedQuantity: 10 })];
  const first = new Meter(owner, await sell(owner, { lines }));
  const { accountId } = first.contract;
  const second = new Meter(owner, await sell(owner, { accountId, lines, startDate: '2026-01-01' }));
  await first.use({ '2025-01-10': 12 });
  await second.use({ '2026-01-10': 7 });
  await (await subscribe(owner)).use({ '2025-01-10': 1000 });

  const selection = 'subscriptionId sku uom periods { endDate overageQuantity cumulativeQuantity }';
  expect(await owner.query('accountUsageReport', { accountId }, selection)).toEqual([
    {
      subscriptionId: first.id,
      sku: 'DATA',
      uom: 'GB',
      periods: [{ endDate: '2025-02-01', overageQuantity: '2', cumulativeQuantity: '12' }],
    },
    {
      subscriptionId: second.id,
      sku: 'DATA',
      uom: 'GB',
      periods: [{ endDate: '2026-02-01', overageQuantity: '0', cumulativeQuantity: '7' }],
    },
  ]);
});

test("another tenant's reports are not found", async () => {
  const [data, other] = [await subscribe(await selling(1)), await server.newTenant()];
  const { accountId } = data.contract;
  expect(errorCodes(await other.call('usageReport', { subscriptionId: data.id }, 'quantity'))).toEqual(['NOT_FOUND']);
  expect(errorCodes(await other.call('accountUsageReport', { accountId }, 'sku'))).toEqual(['NOT_FOUND']);
});
