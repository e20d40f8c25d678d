import { describe, expect, test } from 'vitest';
import { oneTime } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { metered, subscribe, tenantWith } from './support.js';

const server = useServer();

async function withMeters(meters: object[], terms = {}) {
  return subscribe(await tenantWith(server, { products: [metered('DATA', 2, { meters })] }), terms);
}

test.each([
  ['no meter', [], '22', '44.00'],
  ['a sum', [{ name: 'all' }], '22', '44.00'],
  ['a count', [{ name: 'all', aggregation: 'COUNT' }], '4', '8.00'],
  ['a maximum', [{ name: 'all', aggregation: 'MAX' }], '9', '18.00'],
  [
    'a count and a maximum',
    [
      { name: 'a', aggregation: 'COUNT' },
      { name: 'b', aggregation: 'MAX' },
    ],
    '13',
    '26.00',
  ],
])('%s measures each period across days and batches', async (_, meters, quantity, price) => {
  const data = await withMeters(meters);
  await data.record(data.event('2025-01-05', 9), data.event('2025-01-05', 2));
  await data.use({ '2025-01-05': 4, '2025-01-31': 7, '2025-02-01': 100 });
  expect((await data.quantities())[0]).toBe(quantity);
  expect(await data.bill('2025-02-01')).toEqual([`2025-02-01 USAGE 2025-01-01 ${price}`]);
});

test.each([
  ['region == "eu"', '11'],
  ['region != "eu"', '1100'],
  ['in(region, ["eu", "us"]) && !cached', '110'],
  ['quantity > 9 && quantity < 1000', '110'],
  ['status >= 400', '100'],
  ['!has(region)', '1000'],
])('the filter %s takes its events', async (where, quantity) => {
  const data = await withMeters([{ name: 'some', where }]);
  await data.record(
    data.event('2025-01-05', 1, { properties: { region: 'eu', cached: true, status: 200, quantity: 50 } }),
    data.event('2025-01-05', 10, { properties: { region: 'eu', cached: false, status: false } }),
    data.event('2025-01-05', 100, { properties: { region: 'us', status: 404 } }),
    data.event('2025-01-05', 1000),
  );
  expect(await data.quantities()).toEqual([quantity]);
});

test("a period's total is rounded by its unit, not each event", async () => {
  const data = await withMeters([]);
  await data.use({ '2025-01-01': '0.04', '2025-01-02': '0.04', '2025-01-03': '0.04' });
  expect(await data.quantities()).toEqual(['0.2']);
});

test('a changed meter counts from the next event on', async () => {
  const data = await withMeters([{ name: 'all' }]);
  await data.use({ '2025-01-05': 5 });
  await data.owner.products({ sku: 'DATA', meters: [{ name: 'all', where: 'quantity >= 100' }] });
  await data.use({ '2025-01-06': 7, '2025-01-07': 100 });
  expect(await data.quantities()).toEqual(['105']);
});

describe('a transfer of 10 GB counts at each entitled end', () => {
  const meters = [
    { name: 'sent', where: 'sender == "entitled"' },
    { name: 'received', where: 'receiver == "entitled"' },
  ];

  test.each([
    ['an upload to an entitled server', ['desktop entitled'], ['10']],
    ['a download from an entitled server', ['entitled desktop'], ['10']],
    ['an upload to a licensed server', ['desktop licensed'], []],
    ['a download from a licensed server', ['licensed desktop'], []],
    ['from one person to another through an entitled server', ['desktop entitled', 'entitled desktop'], ['20']],
    ['between two entitled servers', ['entitled entitled'], ['20']],
    ['from a licensed server to an entitled one', ['licensed entitled'], ['10']],
    ['from an entitled server to a licensed one', ['entitled licensed'], ['10']],
  ])('%s', async (_, legs, quantities) => {
    const data = await withMeters(meters);
    const ends = legs.map((leg) => leg.split(' '));
    await data.record(
      ...ends.map(([sender, receiver]) => data.event('2025-01-05', 10, { properties: { sender, receiver } })),
    );
    expect(await data.quantities()).toEqual(quantities);
  });
});

test('meters that cannot work are refused', async () => {
  const owner = await tenantWith(server, {});
  const meters = [
    { name: 'a' },
    { name: 'a' },
    { name: 'b', where: 'region ==' },
    { name: 'c', where: 'customer.x > 1' },
  ];
  const products = [metered('DATA', 1, { meters }), oneTime('SETUP', 1, { meters: [{ name: 'a' }] })];
  expect(await owner.refusals('catalogImport', { input: { products } })).toEqual([
    'INVALID_INPUT input.products.0.meters.1.name',
    'INVALID_EXPRESSION input.products.0.meters.2.where',
    'INVALID_EXPRESSION input.products.0.meters.3.where',
    'BUSINESS_LOGIC_ERROR input.products.1.meters',
  ]);
});
