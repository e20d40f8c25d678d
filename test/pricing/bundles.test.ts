import { describe, expect, it } from 'vitest';
import { everyLine, line, monthly, oneTime, percentOff, shop, tagged } from './support.js';

const linked = (sku, more = {}) => ({ sku, linkToBundleQuantity: true, ...more });
const store = shop(
  [
    monthly('A', 1),
    monthly('B', 2, { defaultQuantity: 7 }),
    monthly('NOPRICE', []),
    monthly('PART', 3, { soldIndependently: false }),
    monthly('RETIRED', 1, { status: 'INACTIVE' }),
    oneTime('RAM', 200),
    oneTime('DISK', 150),
    oneTime('LAPTOP', 1000, { options: [linked('RAM'), linked('DISK')] }),
    monthly('SUITE', 10, {
      options: [
        { sku: 'PART' },
        { sku: 'B', required: true },
        { sku: 'A', bundled: true },
        { sku: 'NOPRICE', bundled: true },
      ],
    }),
    monthly('TEAM', 0, {
      options: [linked('A', { required: true, defaultQuantity: 2, minQuantity: 0.5, maxQuantity: 5 }), linked('RAM')],
    }),
    monthly('ORG', 0, { options: [linked('TEAM', { required: true, defaultQuantity: 3 })] }),
    monthly('STRICT', 0, {
      options: [
        { sku: 'A', quantityEditable: false, defaultQuantity: 2 },
        { sku: 'B', defaultQuantity: 2, minQuantity: 2 },
      ],
    }),
    monthly('BROKEN', 0, { options: [{ sku: 'RETIRED', required: true }] }),
  ],
  [percentOff('TEN', 10)],
);
const withAddOns = (sku, quantity, ...addOns) => line(sku, quantity, { addOns });
const quantities = (only) => everyLine([store.line(only)]).map((each) => each.quantity);

describe('options', () => {
  it('are added unasked when required or bundled, in the order of the bundle', () => {
    const quote = store.quote([{ ...withAddOns('SUITE', 1, line('A', 4), { sku: 'PART' }), id: 'L1' }]);
    expect(quote).toMatchObject({ totalPrice: '180.00', warnings: [], lines: [{ totalPrice: '120.00' }] });
    expect(quote.lines[0].children).toMatchObject([
      { sku: 'PART', id: null, quantity: '1', totalPrice: '36.00' },
      { sku: 'B', id: 'L1/B', quantity: '1', totalPrice: '24.00' },
      { sku: 'A', quantity: '4', bundled: true, priceId: 'A#0', listTotalPrice: '0.00', listUnitPrice: '0' },
      { sku: 'NOPRICE', priceId: null, uom: null, method: null, selectedRule: null, totalPrice: '0.00' },
    ]);
  });

  it("do not take their bundle's tags", () => {
    expect(store.totals([line('SUITE', 1, tagged('TEN'))])).toEqual(['108.00', '24.00', '0.00', '0.00']);
  });

  it('must be options of that bundle, named once', () => {
    expect(
      store.errors([withAddOns('SUITE', 1, line('RAM'), line('B'), line('B')), withAddOns('A', 1, line('B'))]),
    ).toEqual([
      'INVALID_ADDON_PRODUCT lines.0.addOns.0.sku',
      'INVALID_ADDON_PRODUCT lines.0.addOns.2.sku',
      'INVALID_ADDON_PRODUCT lines.1.addOns.0.sku',
    ]);
  });

  it('may be the only way to buy a product', () => {
    expect(store.errors([line('PART')])).toEqual(['INVALID_ADDON_PRODUCT lines.0.sku']);
  });

  it('that are required but cannot be sold stop the bundle', () => {
    expect(store.errors([line('BROKEN')])).toEqual(['INVALID_INPUT lines.0']);
  });
});

describe('quantities', () => {
  it("default to the product's on a top-level line, with a warning", () => {
    expect(store.quote([{ sku: 'B' }, { sku: 'A' }])).toMatchObject({
      lines: [{ quantity: '7' }, { quantity: '1' }],
      warnings: ['DEFAULT_VALUE_APPLIED lines.0.quantity', 'DEFAULT_VALUE_APPLIED lines.1.quantity'],
    });
  });

  it("are multiplied by the bundle's when linked, at every level", () => {
    expect(store.quote([withAddOns('LAPTOP', 1, { sku: 'RAM' }, { sku: 'DISK' })]).totalPrice).toBe('1350.00');
    expect(store.quote([withAddOns('LAPTOP', 3, { sku: 'RAM' }, { sku: 'DISK' })]).totalPrice).toBe('4050.00');
    expect(quantities(line('ORG', 10))).toEqual(['10', '30', '60']);
    expect(quantities(line('SUITE', 10))).toEqual(['10', '1', '1', '1']);
  });

  it('are rounded after they are multiplied', () => {
    expect(quantities(withAddOns('TEAM', 5, line('A', 0.5)))).toEqual(['5', '3']);
  });

  it("follow the bundle's ramp when linked", () => {
    const own = line('A', 2, { ramp: [{ startDate: '2025-10-01', quantity: 3 }] });
    const team = { ...withAddOns('TEAM', 10, own, line('RAM')), ramp: [{ startDate: '2025-07-01', quantity: 20 }] };
    const [recurring, once] = store.line(team).children;
    expect(recurring.segments.map((each) => [each.startDate, each.quantity, each.totalPrice])).toEqual([
      ['2025-01-01', '20', '120.00'],
      ['2025-07-01', '40', '120.00'],
      ['2025-10-01', '60', '180.00'],
    ]);
    expect(once.segments).toMatchObject([{ quantity: '10' }]);

    const late = { ...team, addOns: [line('A', 1, { startDate: '2025-08-01', term: 2 })] };
    expect(store.line(late).children[0].segments).toMatchObject([{ quantity: '20' }]);
  });

  it("are held to the option's bounds before the bundle multiplies them", () => {
    expect(quantities(withAddOns('TEAM', 100, line('A', 5)))).toEqual(['100', '500']);
    expect(quantities(withAddOns('STRICT', 1, line('A', 2), line('B', 2)))).toEqual(['1', '2', '2']);
    const ramp = [{ startDate: '2025-07-01', quantity: 6 }];
    const lines = [withAddOns('TEAM', 1, line('A', 6, { ramp })), withAddOns('STRICT', 1, line('A', 3), line('B', 1))];
    expect(store.errors(lines)).toEqual([
      'PRODUCT_QUANTITY_INVALID lines.0.addOns.0.quantity',
      'PRODUCT_QUANTITY_INVALID lines.0.addOns.0.ramp.0.quantity',
      'PRODUCT_QUANTITY_INVALID lines.1.addOns.0.quantity',
      'PRODUCT_QUANTITY_INVALID lines.1.addOns.1.quantity',
    ]);
  });

  it('may not be multiplied past 14 digits', () => {
    expect(store.errors([line('TEAM', '50000000000000')])).toEqual(['PRODUCT_QUANTITY_INVALID lines.0']);
  });
});
