import { describe, expect, test } from 'vitest';
import { line, metered, monthly, oneTime, percentOff, tag, tagged, tiers } from '../support.js';
import { add, adjust, Deal, grow, reconfigure, resize } from './support.js';

describe('a quantity', () => {
  test('cuts the segment, and prices the rest with the pinned tags and discount', () => {
    const catalog = { products: [monthly('SEAT', 10)], priceTags: [percentOff('TEN', 10)] };
    const deal = new Deal(catalog, [line('SEAT', 100, tagged('TEN'))], { discountPercent: 20 });
    deal.catalog = { products: [monthly('SEAT', 999)] };
    const quote = deal.amend('2025-07-01', resize('SEAT', 125));
    expect(deal.segments('SEAT')).toEqual(['2025-01-01 100 4320.00', '2025-07-01 125 5400.00']);
    expect(quote.delta).toEqual({ mrr: '180.00', arr: '2160.00', acv: '1080.00', tcv: '1080.00' });
    expect(quote.line('SEAT')).toMatchObject({
      changeState: 'UPDATED',
      quantity: '125',
      discountPercent: '20',
      before: { quantity: '100', totalPrice: '8640.00' },
      granted: { discountPercent: '20', discountAmount: '1350.00' },
      appliedPriceTags: [{ code: 'TEN', amount: '-1350.00' }],
    });
  });

  test('that is the same changes nothing', () => {
    const deal = new Deal({ products: [monthly('SEAT', 10)] }, [line('SEAT', 3)]);
    const quote = deal.amend('2025-07-15', resize('SEAT', 3));
    expect(quote.line('SEAT').changeState).toBe('NO_CHANGE');
    expect(quote.delta).toEqual({ mrr: '0.00', arr: '0.00', acv: '0.00', tcv: '0.00' });
  });

  test('moves no earlier charge by a cent', () => {
    // 100.00 over 12 months bills 8.33, 8.34, 8.33, and so on.
    const deal = new Deal({ products: [monthly('P', 10)] }, [line('P', 1, { discountAmount: 20 })]);
    expect(deal.bill('2025-03-01')).toEqual(['2025-01-01 P 8.33', '2025-02-01 P 8.34', '2025-03-01 P 8.33']);
    deal.amend('2025-04-01', resize('P', 2));
    expect(deal.segments('P')).toEqual(['2025-01-01 1 25.00', '2025-04-01 2 150.00']);
    expect(deal.bill('2025-04-01')).toEqual(['2025-04-01 P 16.67']);
  });

  test('lets term tags see the whole term', () => {
    const long = tag('LONG', 'DISCOUNT', 'VOLUME', 'TERM', tiers('discountPercent', [11, 0], [null, 50]));
    const deal = new Deal({ products: [monthly('P', 10)], priceTags: [long] }, [line('P', 1, tagged('LONG'))]);
    deal.amend('2025-11-01', resize('P', 2));
    expect(deal.segments('P')).toEqual(['2025-01-01 1 50.00', '2025-11-01 2 20.00']);
  });

  test('is worked into a formula again', () => {
    const deal = new Deal({ products: [monthly('P', { method: 'FORMULA', formula: '100 + quantity * 2' })] }, [
      line('P', 5),
    ]);
    expect(deal.amend('2025-07-01', resize('P', 10)).delta.mrr).toBe('10.00');
  });

  const ramped = () =>
    new Deal({ products: [monthly('P', 1)] }, [
      line('P', 10, {
        ramp: [
          { startDate: '2025-05-01', quantity: 20 },
          { startDate: '2025-09-01', quantity: 30 },
        ],
      }),
    ]);

  test.each([
    [
      'a total for all later segments',
      resize('P', 25),
      ['2025-05-01 20 40.00', '2025-07-01 25 50.00', '2025-09-01 25 100.00'],
    ],
    ['a delta on each', grow('P', 5), ['2025-05-01 20 40.00', '2025-07-01 25 50.00', '2025-09-01 35 140.00']],
    [
      'a total for one',
      resize('P', 50, { segmentStartDate: '2025-09-01' }),
      ['2025-05-01 20 80.00', '2025-09-01 50 200.00'],
    ],
  ])('on a ramp is %s', (_, change, later) => {
    const deal = ramped();
    deal.amend('2025-07-01', change);
    expect(deal.segments('P')).toEqual(['2025-01-01 10 40.00', ...later]);
  });

  test.each([
    [resize('P', 5, { segmentStartDate: '2025-01-01' }), 'AMENDMENT_BLOCKED changes.0.segmentStartDate'],
    [resize('P', 5, { segmentStartDate: '2025-02-02' }), 'INVALID_INPUT changes.0.segmentStartDate'],
    [resize('P', 0), 'PRODUCT_QUANTITY_INVALID changes.0.quantity'],
    [grow('P', -20), 'PRODUCT_QUANTITY_INVALID changes.0.delta'],
    [resize('P', 5, { delta: 1 }), 'INVALID_INPUT changes.0.quantity'],
    [resize('P', 5, { effectiveDate: '2025-06-30' }), 'AMENDMENT_BLOCKED changes.0.effectiveDate'],
    [resize('P', 5, { effectiveDate: '2026-01-01' }), 'AMENDMENT_BLOCKED changes.0.subscriptionId'],
    [resize('Q', 5), 'INVALID_INPUT changes.0.subscriptionId'],
  ])('refuses %j', (change, refusal) => {
    expect(ramped().refusals('2025-07-01', change)).toEqual([refusal]);
  });

  test('cannot pass a closed last tier', () => {
    const deal = new Deal({ products: [monthly('P', { method: 'TIERED', tiers: tiers('unitPrice', [10, 5]) })] }, [
      line('P'),
    ]);
    expect(deal.refusals('2025-07-01', resize('P', 11))).toEqual(['PRODUCT_QUANTITY_INVALID changes.0']);
  });

  test('of a one-time charge is history, unless the amendment added it', () => {
    const deal = new Deal({ products: [oneTime('SETUP', 500), monthly('P', 1)] }, [line('SETUP'), line('P')]);
    expect(deal.refusals('2025-01-01', resize('SETUP', 2))).toEqual(['AMENDMENT_BLOCKED changes.0.subscriptionId']);
    const quote = deal.amend('2025-07-01', add(line('SETUP', 1, { id: 'MORE' })), resize('MORE', 3));
    expect(quote.line('MORE')).toMatchObject({ changeState: 'ADDED', totalPrice: '1500.00', startDate: '2025-07-01' });
  });

  test('of an evergreen line goes on at the new rate', () => {
    const deal = new Deal({ products: [monthly('P', 31)] }, [line('P')], { term: null, evergreen: true });
    deal.bill('2025-03-01');
    const quote = deal.amend('2025-03-12', resize('P', 2));
    expect(quote.delta).toMatchObject({ mrr: '31.00', acv: '372.00', tcv: null });
    expect(deal.bill('2025-05-01')).toEqual(['2025-03-12 P 20.00', '2025-04-01 P 62.00', '2025-05-01 P 62.00']);
  });

  test('of a usage line is its allowance', () => {
    const deal = new Deal({ products: [metered('GB', 2)] }, [line('GB', 1, { includedQuantity: 100 })]);
    deal.use('GB', '2025-01-10', '120');
    deal.use('GB', '2025-02-10', '70');
    deal.amend('2025-02-15', grow('GB', 50));
    expect(deal.bill('2025-03-01')).toEqual(['2025-02-01 GB 40.00', '2025-03-01 GB 40.00']);
  });
});

describe('a bundle', () => {
  const options = [
    { sku: 'CORE', required: true, linkToBundleQuantity: true, defaultQuantity: 2, maxQuantity: 4 },
    { sku: 'HELP', bundled: true },
    { sku: 'STATS', linkToBundleQuantity: true },
    { sku: 'VAULT' },
  ];
  const products = [
    monthly('SUITE', 100, { options }),
    monthly('CORE', 10),
    monthly('HELP', 50),
    monthly('STATS', 5),
    monthly('VAULT', 20),
    monthly('OTHER', 1),
  ];
  const suite = (header = {}) => new Deal({ products }, [line('SUITE', 3, { addOns: [line('VAULT', 2)] })], header);

  test('takes its linked children along, and leaves the others', () => {
    const deal = suite();
    const quote = deal.amend('2025-07-01', resize('SUITE', 5));
    expect(deal.segments('SUITE/CORE')).toEqual(['2025-01-01 6 360.00', '2025-07-01 10 600.00']);
    expect(quote.lines[0].children.map(({ changeState }) => changeState)).toEqual([
      'UPDATED',
      'NO_CHANGE',
      'NO_CHANGE',
    ]);
  });

  test("holds a child to its option's limits, for each unit of the bundle", () => {
    const deal = suite();
    expect(deal.refusals('2025-07-01', resize('SUITE/CORE', 5))).toEqual([
      'PRODUCT_QUANTITY_INVALID changes.0.quantity',
    ]);
    deal.amend('2025-07-01', resize('SUITE/CORE', 4));
    deal.amend('2025-10-01', resize('SUITE', 1));
    expect(deal.segments('SUITE/CORE')).toEqual(['2025-01-01 6 360.00', '2025-07-01 12 360.00', '2025-10-01 4 120.00']);
  });

  test('gains, resizes and loses options, which take its quantity and discount', () => {
    const deal = suite({ discountPercent: 10 });
    const quote = deal.amend(
      '2025-07-01',
      reconfigure('SUITE', { addOns: [line('STATS'), line('CORE', 1)], removeSkus: ['VAULT'] }),
    );
    expect(quote.lines[0].children.map(({ sku, changeState, totalPrice }) => [sku, changeState, totalPrice])).toEqual([
      ['CORE', 'UPDATED', '486.00'],
      ['HELP', 'NO_CHANGE', '0.00'],
      ['VAULT', 'REMOVED', '216.00'],
      ['STATS', 'ADDED', '81.00'],
    ]);
    deal.amend('2025-10-01', resize('SUITE', 4));
    expect(deal.segments('STATS')).toEqual(['2025-07-01 3 40.50', '2025-10-01 4 54.00']);
  });

  test.each([
    [{ removeSkus: ['CORE'] }, 'AMENDMENT_BLOCKED changes.0.removeSkus.0'],
    [{ removeSkus: ['STATS'] }, 'INVALID_INPUT changes.0.removeSkus.0'],
    [{ addOns: [line('OTHER')] }, 'INVALID_ADDON_PRODUCT changes.0.addOns.0.sku'],
    [{ addOns: [line('VAULT', 1, { billingPeriod: 'ANNUAL' })] }, 'AMENDMENT_BLOCKED changes.0.addOns.0.billingPeriod'],
    [{}, 'MISSING_PARAMETER changes.0.addOns'],
  ])('refuses %j', (change, refusal) => {
    expect(suite().refusals('2025-07-01', reconfigure('SUITE', change))).toEqual([refusal]);
  });

  test('hands a new discount down to children without their own', () => {
    const deal = new Deal({ products }, [line('SUITE', 1, { addOns: [line('VAULT', 1, { discountPercent: 0 })] })]);
    const quote = deal.amend('2025-07-01', adjust('SUITE', { discountPercent: 50 }));
    expect(['SUITE', 'SUITE/CORE', 'VAULT'].map((id) => quote.line(id).totalPrice)).toEqual([
      '900.00',
      '180.00',
      '240.00',
    ]);
  });
});

describe('a price adjustment', () => {
  const products = [monthly('P', 10), monthly('FIRM', 10, { discountable: false }), metered('GB', 2)];

  test('to a unit price is the discount that leaves it', () => {
    const deal = new Deal({ products }, [line('P', 3, { discountPercent: 5 })]);
    const quote = deal.amend('2025-07-01', adjust('P', { netUnitPrice: 7 }));
    expect(deal.segments('P')).toEqual(['2025-01-01 3 171.00', '2025-07-01 3 126.00']);
    expect(quote.line('P').granted).toMatchObject({ discountPercent: '30', discountAmount: '54.00' });
  });

  test('skips what cannot be discounted', () => {
    const quote = new Deal({ products }, [line('FIRM')]).amend('2025-07-01', adjust('FIRM', { discountPercent: 5 }));
    expect(quote).toMatchObject({ totalPrice: '120.00', warnings: ['PRODUCT_NOT_DISCOUNTABLE'] });
  });

  test('reaches usage from the next period on', () => {
    const deal = new Deal({ products }, [line('GB')]);
    deal.use('GB', '2025-01-20', '10');
    deal.use('GB', '2025-02-20', '10');
    deal.amend('2025-01-15', adjust('GB', { discountPercent: 25 }));
    expect(deal.bill('2025-03-01')).toEqual(['2025-02-01 GB 20.00', '2025-03-01 GB 15.00']);
  });
});
