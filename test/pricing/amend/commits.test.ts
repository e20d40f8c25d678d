import { expect, test } from 'vitest';
import { line, metered, monthly } from '../support.js';
import { add, adjust, cancel, Deal, renew, resize, swap } from './support.js';

const commit = (sku, minimum) => monthly(sku, minimum, { priceModel: 'MINIMUM_COMMIT' });
const products = [commit('SMALL', 100), commit('LARGE', 300), metered('DATA', 1)];
const committed = (more = {}) => new Deal({ products }, [line('SMALL', 1, more), { sku: 'DATA' }]);

test('usage draws down a commit and its successor, and a repeated run bills nothing', () => {
  const deal = committed({ billingTiming: 'IN_ADVANCE' });
  deal.amend('2025-02-01', swap('SMALL', { sku: 'LARGE' }));
  deal.use('DATA', '2025-01-10', '150');
  deal.use('DATA', '2025-02-10', '200');
  expect(deal.bill('2025-03-01').sort()).toEqual([
    '2025-01-01 SMALL 100.00',
    '2025-02-01 DATA -100.00',
    '2025-02-01 DATA 150.00',
    '2025-02-01 LARGE 300.00',
    '2025-03-01 DATA -200.00',
    '2025-03-01 DATA 200.00',
    '2025-03-01 LARGE 300.00',
  ]);
  expect(deal.bill('2025-04-01')).toEqual(['2025-04-01 LARGE 300.00']);
});

test('a commit cannot be renewed into the time of the next one', () => {
  const deal = committed({ term: '6' });
  deal.amend('2025-07-01', add(line('LARGE')));
  expect(deal.refusals('2025-07-01', renew('SMALL'))).toEqual(['BUSINESS_LOGIC_ERROR changes.0']);
});

test.each([
  ['cancelling the commit', cancel('SMALL'), ['2025-02-01 SMALL -60.00']],
  ['raising the commit', resize('SMALL', '2'), ['2025-02-01 SMALL 100.00']],
  ['a discount on usage', adjust('DATA', { discountPercent: '50' }), ['2025-02-01 DATA -20.00']],
])('%s corrects what was billed in arrears on the date of the change', (_, change, corrections) => {
  const deal = committed({ billingTiming: 'IN_ARREARS' });
  deal.use('DATA', '2025-02-10', '40');
  deal.bill('2025-03-01');
  deal.amend('2025-02-01', change);
  expect(deal.bill('2025-03-01')).toEqual(corrections);
});

test('usage that is late still waits for the next billing date after such a change', () => {
  const deal = new Deal({ products }, [{ sku: 'DATA' }]);
  deal.use('DATA', '2025-02-10', '40');
  deal.bill('2025-03-01');
  deal.amend('2025-02-01', adjust('DATA', { discountPercent: '50' }));
  deal.bill('2025-03-01');
  deal.use('DATA', '2025-02-11', '10');
  expect(deal.bill('2025-04-01')).toEqual(['2025-04-01 DATA 5.00']);
});
