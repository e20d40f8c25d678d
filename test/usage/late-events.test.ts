import { expect, test } from 'vitest';
import { bill, sumOf } from '../support/billing.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { metered, staircase, subscribe, tenantWith } from './support.js';

const server = useServer();
const selling = (price: number | object) => tenantWith(server, { products: [metered('DATA', price)] });

test('a late event is billed as a difference on the next billing date', async () => {
  const data = await subscribe(await selling(staircase(1.5)));
  await data.use({ '2025-01-10': 90 });
  expect(await data.bill('2025-02-01')).toEqual(['2025-02-01 USAGE 2025-01-01 270.00']);
  await data.use({ '2025-01-20': 30, '2025-02-10': 1 });
  expect(await data.bill('2025-02-28')).toEqual([]);
  // 120 cost 300 + 40.
  expect(await data.bill('2025-03-01')).toEqual([
    '2025-03-01 USAGE 2025-01-01 70.00',
    '2025-03-01 USAGE 2025-02-01 3.00',
  ]);
  expect(await data.bill('2025-03-01')).toEqual([]);

  const [first, second] = await data.invoices('totalPrice lines { isCorrection explanation { description amount } }');
  expect(first.totalPrice).toBe('270.00');
  expect(second.lines).toMatchObject([{ isCorrection: true }, { isCorrection: false }]);
  expect(second.lines[0].explanation.at(-1)).toEqual({ description: 'Billed before', amount: '-270.00' });
});

test("a late event that uses up the term's allowance makes later use overage", async () => {
  const data = await subscribe(await selling(1), { includedQuantity: 100 });
  await data.use({ '2025-01-10': 50, '2025-02-10': 40 });
  expect(await data.bill('2025-03-01')).toEqual([]);
  await data.use({ '2025-01-11': 30 });
  expect(await data.bill('2025-04-01')).toEqual(['2025-04-01 USAGE 2025-02-01 20.00']);
});

test('a late event that reaches a cheaper volume tier gives a credit note: 100 × 3, then 101 × 2', async () => {
  const data = await subscribe(await selling(staircase(1.5, 'VOLUME')));
  await data.use({ '2025-01-10': 100 });
  await data.bill('2025-02-01');
  await data.use({ '2025-01-11': 1 });
  expect(await bill(data.owner, '2025-03-01')).toMatchObject({
    invoices: [],
    credits: [{ type: 'CREDIT_NOTE', amount: '98.00' }],
  });
});

test('after the last period, a late event goes with the next run that reaches further', async () => {
  const data = await subscribe(await selling(1), {}, { term: 1 });
  await data.bill('2025-02-01');
  await data.use({ '2025-01-31': 5 });
  expect(await data.bill('2025-02-01')).toEqual([]);
  expect(await data.bill('2025-02-03')).toEqual(['2025-02-03 USAGE 2025-01-01 5.00']);
});

test('events that race with runs are billed once', async () => {
  const data = await subscribe(await selling(1));
  await Promise.all(times(12, (i) => (i % 4 === 1 ? data.bill('2025-02-01') : data.use({ '2025-01-10': 10 }))));
  await data.bill('2025-03-01');
  const invoices: { totalPrice: string }[] = await data.invoices('totalPrice');
  expect(sumOf(invoices.map(({ totalPrice }) => totalPrice))).toBe(90_00n);
});
