import { describe, expect, it } from 'vitest';
import { line, monthly, oneTime, shop, TODAY, USER_YEAR } from './support.js';

const attributes = (pairs) => ({ attributes: Object.entries(pairs).map(([name, value]) => ({ name, value })) });
const mismatch = (field) => [`PRICEBOOK_ENTRY_MISMATCH lines.0.${field}`];

describe('naming a product', () => {
  const store = shop([
    oneTime('A', 1, { name: 'Widget' }),
    oneTime('OLD', 2, { name: 'Widget', status: 'INACTIVE' }),
    oneTime('B', 3, { name: 'Twin' }),
    oneTime('C', 4, { name: 'twin' }),
    oneTime('DRAFT', 1, { status: 'DRAFT' }),
    oneTime('SOON', 1, { effectiveFrom: '2025-06-02' }),
    oneTime('GONE', 1, { effectiveThrough: '2025-05-31' }),
    oneTime('NOW', 5, { effectiveFrom: TODAY, effectiveThrough: TODAY }),
  ]);

  it('goes by SKU, else name, else price', () => {
    const lines = [{ sku: 'B', productName: 'Widget' }, { productName: 'wIDGET' }, { priceId: 'C#0' }, { sku: 'NOW' }];
    expect(store.totals(lines)).toEqual(['3.00', '1.00', '4.00', '5.00']);
  });

  it.each([
    [{ quantity: 1 }, 'PRODUCT_SKU_OR_NAME_REQUIRED lines.0.sku'],
    [{ sku: '' }, 'PRODUCT_SKU_OR_NAME_REQUIRED lines.0.sku'],
    ...['NOPE', 'OLD', 'DRAFT', 'SOON', 'GONE', 'constructor'].map((sku) => [{ sku }, 'INVALID_INPUT lines.0.sku']),
    [{ productName: 'Twin' }, 'INVALID_INPUT lines.0.productName'],
    [{ productName: 'Nothing' }, 'INVALID_INPUT lines.0.productName'],
    [{ priceId: 'nope' }, 'PRICEBOOK_ENTRY_MISMATCH lines.0.priceId'],
    [{ sku: 'A', priceId: 'B#0' }, 'PRICEBOOK_ENTRY_MISMATCH lines.0.priceId'],
  ])('refuses %j', (only, error) => expect(store.errors([only])).toEqual([error]));
});

describe('choosing a price', () => {
  it("goes by currency and the line's start", () => {
    const prices = [
      { listPrice: 10, effectiveThrough: '2025-06-30' },
      { listPrice: 11, effectiveFrom: '2025-07-01' },
      { listPrice: 9, currency: 'EUR' },
    ];
    const store = shop([oneTime('P', prices)]);
    expect(store.totals([line('P'), line('P', 1, { startDate: '2025-07-01' })], { startDate: '2025-06-30' })).toEqual([
      '10.00',
      '11.00',
    ]);
    expect(store.totals([line('P')], { currency: 'EUR' })).toEqual(['9.00']);
    expect(store.errors([line('P')], { currency: 'GBP' })).toEqual(mismatch('sku'));
    expect(store.errors([{ priceId: 'P#1' }])).toEqual(mismatch('priceId'));
    expect(store.errors([{ priceId: 'P#2' }])).toEqual(mismatch('priceId'));
  });

  it('takes the first book with a match', () => {
    const partner = attributes({ channel: 'Partner' });
    const prices = [
      { listPrice: 10, priceBookCode: 'BASE' },
      { listPrice: 8, priceBookCode: 'BASE', ...partner },
      { listPrice: 7, priceBookCode: 'ENT' },
      { listPrice: 1, priceBookCode: 'OTHER' },
    ];
    const store = shop([oneTime('P', prices)], [], { priceBookCodes: ['ENT', 'BASE'] });
    expect(store.quote([line('P'), line('P', 1, partner), { priceId: 'P#0' }]).lines).toMatchObject([
      { totalPrice: '7.00', priceBookCode: 'ENT' },
      { totalPrice: '8.00', priceBookCode: 'BASE', ...partner },
      { totalPrice: '10.00' },
    ]);
    expect(store.errors([{ priceId: 'P#3' }])).toEqual(mismatch('priceId'));
  });

  it('matches every attribute given, an exact set before a larger one', () => {
    const sets = [
      { channel: 'Partner' },
      { channel: 'Partner', size: 'L' },
      { channel: 'Direct', size: 'L' },
      { channel: 'Web', size: 'S' },
    ];
    const store = shop([
      oneTime(
        'P',
        sets.map((set, index) => ({ listPrice: index + 1, ...attributes(set) })),
      ),
    ]);
    const asking = (set) => [line('P', 1, attributes(set))];
    expect(store.totals(asking({ channel: 'Partner' }))).toEqual(['1.00']);
    expect(store.totals(asking({ size: 'L', channel: 'Partner' }))).toEqual(['2.00']);
    expect(store.totals(asking({ size: 'S' }))).toEqual(['4.00']);
    for (const set of [{}, { size: 'L' }, { channel: 'Direct', size: 'S' }]) {
      expect(store.errors(asking(set))).toEqual(mismatch('attributes'));
    }
    expect(store.run(asking({ size: 'L' })).errors[0].message).toMatch(/Several prices/);
  });

  it('needs a unit only where several match and the product has no default', () => {
    const prices = [10, { listPrice: 100, unit: USER_YEAR }];
    const store = shop([monthly('P', prices), monthly('D', prices, { defaultUom: 'User/Year' })]);
    expect(store.totals([line('P', 1, { uom: 'User/Year' }), line('D'), line('D', 1, { uom: 'User/Month' })])).toEqual([
      '100.00',
      '100.00',
      '120.00',
    ]);
    expect(store.errors([line('P')])).toEqual(mismatch('uom'));
    expect(store.errors([line('P', 1, { uom: 'Each' })])).toEqual(mismatch('uom'));
  });
});
