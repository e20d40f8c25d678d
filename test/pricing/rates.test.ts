import { expect, it } from 'vitest';
import { line, monthly, oneTime, shop } from './support.js';

const products = [
  monthly('SEAT', 10, { soldIndependently: false, options: [{ sku: 'SETUP' }] }),
  monthly('EXTRA', 50),
  monthly('CARE', 1),
  oneTime('SETUP', 900),
];

function store(more = {}, customer = null) {
  const prices = ['SEAT', 'CARE'].map((sku) => ({ sku, price: monthly(sku, 8).prices[0] }));
  const rate = {
    id: 'rate',
    offeringCode: 'TEAM',
    offeringName: 'Team',
    code: 'USD',
    version: 3,
    currency: 'USD',
    prices,
  };
  return shop(products, [], { rates: [{ ...rate, ...more }] }, customer);
}
const offered = (sku, quantity = 1, more = {}) =>
  line(sku, quantity, { offering: { offeringCode: 'TEAM', rateCode: 'USD' }, ...more });

it("prices a line in place of the books, with the rate's billing period", () => {
  expect(store({ billingPeriod: 'ANNUAL' }).line(offered('SEAT', 10), { billingPeriod: 'MONTHLY' })).toMatchObject({
    totalPrice: '960.00',
    billingPeriod: 'ANNUAL',
    offering: { offeringCode: 'TEAM', name: 'Team', rateCode: 'USD', rateVersion: 3 },
  });
});

it("has no fallback to the books, which still price a bundle's options", () => {
  expect(store().errors([offered('EXTRA')])).toEqual(['PRICEBOOK_ENTRY_MISMATCH lines.0.sku']);
  expect(store().totals([offered('SEAT', 1, { addOns: [line('SETUP')] })])).toEqual(['96.00', '900.00']);
});

it.each([
  [{ code: 'OTHER' }, 'INVALID_INPUT'],
  [{ currency: 'EUR' }, 'PRICEBOOK_ENTRY_MISMATCH'],
  [{ accountId: 'another' }, 'ACCOUNT_RATE_MISMATCH'],
])('a rate with %j is refused', (more, code) => {
  expect(store(more, { id: 'buyer' }).errors([offered('SEAT')])).toEqual([`${code} lines.0.offering.rateCode`]);
});

it('a percentage is of its scope, or else of every other recurring line', () => {
  const lines = [offered('CARE'), line('EXTRA'), line('CARE'), line('SETUP')];
  expect(store({ percent: '25' }).totals(lines)[0]).toBe('153.00');
  expect(store({ percent: '25', scopeSkus: ['EXTRA'] }).totals(lines)[0]).toBe('150.00');
});

it('a discount on such a percentage leaves a warning that names no relationship', () => {
  const { messages } = store({ percent: '25' }).quote([offered('CARE', 1, { discountPercent: 5 }), line('EXTRA')]);
  expect(messages).toMatchObject([{ code: 'PRICE_BELOW_RELATIONSHIP', level: 'WARNING', relationshipCode: null }]);
});
