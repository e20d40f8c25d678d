import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheduleCharges } from '../../../src/pricing/index.js';
import { minor, monthly, oneTime, product, relationship, tag, tiers, yearly } from '../support.js';
import { anyStory } from './random-deals.js';
import { Deal, endOn, sum } from './support.js';

const options = [
  { sku: 'FLAT', required: true, linkToBundleQuantity: true },
  { sku: 'YEARLY', bundled: true },
  { sku: 'STEPS' },
];
const catalog = {
  products: [
    monthly('FLAT', 9.99),
    monthly('STEPS', { method: 'TIERED', tiers: tiers('unitPrice', [10, 3.333], [null, 1.01]) }),
    yearly('YEARLY', 100),
    product('RECURRING', { name: 'Day', quantityDimension: 'Each', termDimension: 'DAY' })('DAILY', 0.37),
    monthly('SUITE', 49.95, { options }),
    monthly('CARE', 1),
    oneTime('SETUP', 123.45),
    monthly('TRY', 17.77, { freeTrialLength: '45', freeTrialUnit: 'DAY' }),
  ],
  priceTags: [
    tag('RAMP', 'DISCOUNT', 'RAMP', 'TERM', tiers('discountPercent', [2, 50], [14, 11], [null, 0])),
    tag('LONG', 'DISCOUNT', 'VOLUME', 'TERM', tiers('discountPercent', [12, 0], [null, 7])),
    tag('EARLY', 'DISCOUNT', 'TIERED', 'TERM', tiers('discountPercent', [3, 33], [null, 0])),
  ],
  relationships: [
    relationship('CARE', 'PERCENT_OF_TOTAL', 'QUOTE', ['CARE'], ['FLAT', 'SETUP'], { percent: 17, minPerYear: 50 }),
  ],
};
const FAR = '2032-01-01';

function changeOf({ target, line, ...change }, { subscriptions }, id) {
  const subscriptionId = subscriptions[target % subscriptions.length].id;
  if (change.type === 'RECONFIGURE')
    return { ...change, subscriptionId, addOns: [{ id, sku: 'STEPS', quantity: change.quantity }] };
  return { ...change, subscriptionId, lines: line && [{ ...line, id }] };
}

/** The charges of the periods that are over by a date, and the one-time charges before it. */
function chargesBefore(contract, date) {
  return scheduleCharges(contract, date)
    .filter(({ startDate, endDate }) => (endDate === null ? startDate < date : endDate <= date))
    .map(({ key, endDate, amount }) => `${key} ${endDate} ${amount}`);
}

test('whatever the changes and runs, billing and deltas add up to the contract, and no earlier period moves', () => {
  const applied = new Set();
  fc.assert(
    fc.property(anyStory, ({ header, lines, amendments }) => {
      const deal = new Deal(
        catalog,
        lines.map((line, i) => ({ ...line, id: `first ${i}` })),
        header,
      );
      let total = header.evergreen ? null : sum(deal.contract.subscriptions, 'totalPrice');

      amendments.forEach(({ runOn, effectiveDate, changes }, i) => {
        if (runOn) deal.bill(runOn);
        const before = deal.contract;
        const { amended } = deal.attempt(
          effectiveDate,
          ...changes.map((change, j) => changeOf(change, before, `added ${i} ${j}`)),
        );
        if (!amended) return;
        const { delta, totalPrice } = deal.adopt(amended);
        for (const { type } of changes) applied.add(type);

        expect(chargesBefore(deal.contract, effectiveDate)).toEqual(
          expect.arrayContaining(chargesBefore(before, effectiveDate)),
        );
        if (total === null) return;
        total += minor(delta.tcv);
        expect(total).toBe(minor(totalPrice));
      });

      if (deal.contract.endDate === null) deal.amend('2026-08-01', endOn('2026-09-17'));
      deal.bill(FAR);
      expect(sum(deal.billed, 'amount')).toBe(sum(deal.contract.subscriptions, 'totalPrice'));
      expect(deal.bill(FAR)).toEqual([]);
    }),
    { seed: 9, numRuns: 400 },
  );
  expect(applied.size).toBe(11);
});
