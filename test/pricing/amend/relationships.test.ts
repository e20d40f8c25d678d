import { expect, test } from 'vitest';
import { line, monthly, oneTime, relationship } from '../support.js';
import { add, adjust, cancel, Deal, endOn, grow, renew, resize } from './support.js';

const products = [
  monthly('SEAT', 100),
  monthly('EXTRA', 50),
  oneTime('SETUP', 1200),
  monthly('CARE', 1),
  monthly('SOLO', 1),
];
const care = (more = {}) =>
  relationship('CARE', 'PERCENT_OF_TOTAL', 'QUOTE', ['CARE'], ['SEAT', 'EXTRA', 'SETUP'], { percent: 20, ...more });
const cared = (more = {}, lines = [line('SEAT')]) =>
  new Deal({ products, relationships: [care(more)] }, [...lines, line('CARE')]);

test.each([
  ['more seats', resize('SEAT', 2), '240.00'],
  ['a discount', adjust('SEAT', { discountPercent: 50 }), '60.00'],
  ['a new target', add(line('EXTRA')), '180.00'],
  ['a new one-time target', add(line('SETUP')), '360.00'],
  ['a cancellation', cancel('SEAT'), '0.00'],
])('a percent-of-total line follows %s from the same date', (_, change, later) => {
  const deal = cared();
  deal.amend('2025-07-01', change);
  expect(deal.segments('CARE')).toEqual(['2025-01-01 1 120.00', `2025-07-01 1 ${later}`]);
});

test('it stays its percentage of a one-time target that lies behind', () => {
  // 20% of 1,200 + 600 + 1,200.
  expect(
    cared({}, [line('SEAT'), line('SETUP')])
      .amend('2025-07-01', resize('SEAT', 2))
      .line('CARE').totalPrice,
  ).toBe('600.00');
});

test('it is held between its bounds, prorated', () => {
  const deal = cared({ minPerYear: 120, maxPerYear: 360 });
  deal.amend('2025-07-01', resize('SEAT', 5));
  deal.amend('2025-10-01', cancel('SEAT'));
  expect(deal.segments('CARE')).toEqual(['2025-01-01 1 120.00', '2025-07-01 1 90.00', '2025-10-01 1 30.00']);
});

test('it is left alone by a change to something else', () => {
  expect(
    cared()
      .amend('2025-07-01', add(line('SOLO')))
      .line('CARE').changeState,
  ).toBe('NO_CHANGE');
});

test('added later, it is a share of what is left of its targets', () => {
  const deal = new Deal({ products, relationships: [care({ level: 'WARNING' })] }, [line('SEAT')]);
  const quote = deal.amend('2025-10-01', add(line('CARE', 1, { discountPercent: 10 })));
  expect(quote.line('CARE')).toMatchObject({ listTotalPrice: '60.00', totalPrice: '54.00' });
  expect(quote.messages).toMatchObject([{ code: 'PRICE_BELOW_RELATIONSHIP', level: 'WARNING', lineId: 'CARE' }]);
});

test.each([
  ['after', [renew('SEAT'), renew('CARE')]],
  ['before', [renew('CARE'), renew('SEAT')]],
  ['with', [endOn('2027-01-01')]],
])('extended %s its targets, it takes in the seats added then', (_, changes) => {
  const deal = cared({}, [line('SEAT'), line('SETUP')]);
  deal.amend('2026-01-01', ...changes, grow('SEAT', 10));
  expect(deal.segments('CARE')).toEqual(['2025-01-01 1 480.00', '2026-01-01 1 2640.00']);
});

test('evergreen, it follows at the new monthly rate', () => {
  const deal = new Deal({ products, relationships: [care()] }, [line('SEAT'), line('CARE')], {
    term: null,
    evergreen: true,
  });
  expect(deal.amend('2025-01-20', resize('SEAT', 3)).line('CARE').metrics.mrr).toBe('60.00');
});

test('an amendment that breaks REQUIRES or EXCLUDES gets the message', () => {
  const relationships = [
    relationship('NEEDS', 'REQUIRES', 'QUOTE', ['EXTRA'], ['SEAT']),
    relationship('ALONE', 'EXCLUDES', 'QUOTE', ['SOLO'], ['EXTRA']),
  ];
  const codes = (...changes) =>
    new Deal({ products, relationships }, [line('SEAT'), line('EXTRA')])
      .amend('2025-07-01', ...changes)
      .messages.map(({ code }) => code);
  expect(codes(cancel('SEAT'))).toEqual(['REQUIRED_PRODUCT_MISSING']);
  expect(codes(add(line('SOLO')))).toEqual(['EXCLUDED_PRODUCT_PRESENT']);
  expect(codes(add(line('EXTRA', 1, { id: 'SECOND' })))).toEqual([]);
});

test('evergreen, it takes its share of a one-time charge once, and of a trial only when that ends', () => {
  const trial = { ...monthly('SEAT', 155), freeTrialLength: 14, freeTrialUnit: 'DAY' };
  const lines = [line('SEAT', 1, { freeTrial: true }), line('SETUP'), line('CARE')];
  const deal = new Deal({ products: [trial, ...products.slice(1)], relationships: [care()] }, lines, {
    term: null,
    evergreen: true,
  });
  // 20% of 1,200 and 17 days at 5, then of 155.
  expect(deal.bill('2025-03-01').filter((due) => due.includes('CARE'))).toEqual([
    '2025-01-01 CARE 257.00',
    '2025-02-01 CARE 31.00',
    '2025-03-01 CARE 31.00',
  ]);
});
