import { expect, it } from 'vitest';
import { everyLine, line, oneTime, percentOff, shop } from './support.js';

const databases = { name: 'Databases', filter: { where: "like(product.sku, 'DB-%')" } };
const store = (...dynamicOptions) =>
  shop(
    [
      ...['DB-1', 'DB-2', 'DB-3', 'CARE', 'OTHER'].map((sku) => oneTime(sku, 10, { soldIndependently: false })),
      oneTime('DB-BOX', 100, { options: [{ sku: 'CARE' }], dynamicOptions }),
    ],
    [percentOff('HALF', 50)],
  );
const box = (...addOns) => [line('DB-BOX', 2, { addOns })];

it('admits what matches, after the listed options, and adds nothing unasked', () => {
  const { lines } = store(databases).quote(box(line('DB-2'), line('DB-1'), line('CARE')));
  expect(everyLine(lines).map(({ sku }) => sku)).toEqual(['DB-BOX', 'CARE', 'DB-2', 'DB-1']);
  expect(store(databases).totals(box())).toEqual(['200.00']);
});

it.each(['OTHER', 'DB-BOX', 'DB-1'])('refuses %s: no match, the bundle itself, or a repeat', (sku) => {
  expect(store(databases).errors(box(line('DB-1'), line(sku)))).toEqual(['INVALID_ADDON_PRODUCT lines.0.addOns.1.sku']);
});

it('gives its products its quantities and tags', () => {
  const linked = store({
    ...databases,
    linkToBundleQuantity: true,
    defaultQuantity: 3,
    maxQuantity: 4,
    priceTagCodes: ['HALF'],
  });
  expect(linked.totals(box({ sku: 'DB-1' }))).toEqual(['200.00', '30.00']);
  expect(linked.errors(box(line('DB-1', 5)))).toEqual(['PRODUCT_QUANTITY_INVALID lines.0.addOns.0.quantity']);
});

it('hands on to the next one when it is full', () => {
  const two = store({ ...databases, maxProducts: 1, priceTagCodes: ['HALF'] }, { ...databases, maxProducts: 1 });
  expect(two.totals(box(line('DB-1'), line('DB-2')))).toEqual(['200.00', '5.00', '10.00']);
  expect(two.errors(box(line('DB-1'), line('DB-2'), line('DB-3')))).toEqual([
    'INVALID_ADDON_PRODUCT lines.0.addOns.2.sku',
  ]);
});
