import { expect, test } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { YEAR } from './shop.js';

const server = useServer();
const LINES =
  'totalPrice lines { id sku quantity totalPrice waterfall { description amount } segments { totalPrice } }';

test('a quote of 5,000 lines is previewed, saved, read back and edited, and takes no more', async () => {
  const owner = await server.newTenant();
  await owner.products(...times(500, (i) => monthly(`SKU-${i}`, 10)));
  const lines = times(5000, (i) => line(`SKU-${i % 500}`, 2, { description: `Site ${i}`, discountPercent: 10 }));

  // A line is 2 × 10 × 12 less 10%, so 216.
  expect(await owner.preview({ lines })).toEqual({ totalPrice: '1080000.00' });
  const { id } = await owner.quote({ lines });
  const saved = await owner.query('quote', { id }, LINES);
  expect([saved.totalPrice, saved.lines.length, saved.lines[4999].totalPrice]).toEqual(['1080000.00', 5000, '216.00']);

  const edit = { id, lineId: saved.lines[4999].id, input: { quantity: 4 } };
  expect((await owner.mutate('quoteLineUpdate', edit, 'quote { totalPrice }')).quote.totalPrice).toBe('1080216.00');
  expect((await owner.attempt('quoteLinesAdd', { id, lines: [line('SKU-0')] })).errors).toMatchObject([
    { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('5000') },
  ]);
});

test('add-ons past that many are refused before any is looked at', async () => {
  const lines = times(6, () => line('UNKNOWN', 1, { addOns: times(1000, () => ({})) }));
  expect(await server.operator.refusals('quotePreview', { input: { ...YEAR, lines } })).toEqual([
    'LIMIT_EXCEEDED input.lines.5.addOns',
  ]);
});
