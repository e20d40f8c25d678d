import { expect, test } from 'vitest';
import { oneTime } from '../support/catalog.js';
import { brief, type Client } from '../support/client.js';
import { useTenant } from './support.js';

let api: Client;
useTenant((owner) => (api = owner));

const tiers = [{ upTo: 10, unitPrice: 50 }, { unitPrice: 40 }];

async function curve(price: object, sku = 'P') {
  await api.catalog({
    units: [
      { name: 'Seat/Year', quantityDimension: 'Seat', termDimension: 'YEAR' },
      { name: 'Tonne', quantityDimension: 'Tonne', decimalScale: 2 },
    ],
    products: [
      oneTime(
        'P',
        { listPrice: 1 },
        {
          status: 'DRAFT',
          parameters: [
            { name: 'fee', type: 'NUMBER', defaultValue: 7 },
            { name: 'size', type: 'NUMBER' },
          ],
        },
      ),
    ],
  });
  const { points, errors } = await api.attempt(
    'priceCurve',
    { sku, input: { uom: 'Seat/Year', ...price } },
    'points { quantity total }',
  );
  return points
    ? Object.fromEntries(points.map((point: Record<string, string>) => [point.quantity, point.total]))
    : brief(errors);
}

test.each([
  [
    { method: 'VOLUME', tiers },
    { 1: '50.00', 10: '500.00', 11: '440.00', 15: '600.00' },
  ],
  [
    { method: 'TIERED', tiers },
    { 10: '500.00', 11: '540.00', 15: '700.00' },
  ],
  [
    { method: 'VOLUME', tiers, uom: 'Tonne' },
    { '0.01': '0.50', '10.01': '400.40' },
  ],
  [
    { method: 'PACKAGE', listPrice: 9, packageSize: 100 },
    { 100: '9.00', 101: '18.00', 400: '36.00' },
  ],
  [
    { listPrice: 10, adjustments: [{ upTo: 4 }, { percent: -10 }] },
    { 4: '40.00', 5: '45.00' },
  ],
  [
    { method: 'FORMULA', formula: 'quantity * 2 + fee', currency: 'JPY' },
    { 1: '9', 100: '207' },
  ],
  [
    { listPrice: 3, active: false, effectiveThrough: '2001-01-01', attributes: [{ name: 'a', value: 'b' }] },
    { 5: '15.00' },
  ],
])('the curve of %j', async (price, points) => {
  expect(await curve(price)).toMatchObject(points);
});

test('a curve ends with a closed last tier', async () => {
  expect(
    await curve({
      method: 'BLOCK',
      tiers: [
        { upTo: 2, flatPrice: 5 },
        { upTo: 3, flatPrice: 8 },
      ],
    }),
  ).toEqual({ 1: '5.00', 2: '5.00', 3: '8.00' });
});

test('a price that cannot be plotted says why', async () => {
  expect(await curve({ listPrice: 1 }, 'NONE')).toEqual(['NOT_FOUND sku']);
  expect(await curve({ listPrice: 1, uom: 'None' })).toEqual(['NOT_FOUND input.uom']);
  expect(await curve({ method: 'VOLUME' })).toEqual(['MISSING_PARAMETER input.tiers']);
  expect(await curve({ method: 'FORMULA', formula: 'size' })).toEqual([expect.stringMatching(/ input$/)]);
});
