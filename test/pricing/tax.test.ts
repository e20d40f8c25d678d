import { expect, it } from 'vitest';
import { line, oneTime, shop } from './support.js';

const taxRates = [
  { taxCode: 'STD', country: 'US', region: 'CA', percent: '7.25' },
  { taxCode: 'STD', country: 'US', region: 'OR', percent: '0' },
  { taxCode: 'STD', country: 'US', percent: '5' },
  { taxCode: 'STD', country: 'DE', percent: '19' },
  { taxCode: 'STD', percent: '2' },
  { taxCode: 'BOOK', country: 'DE', percent: '7' },
];
const products = [
  oneTime('NET', [100, { listPrice: 55, currency: 'JPY' }], { taxCode: 'STD' }),
  oneTime('GROSS', 119, { taxCode: 'STD', taxMode: 'INCLUSIVE' }),
  oneTime('SMALL', 0.5, { taxCode: 'STD' }),
  oneTime('BOOK', 100, { taxCode: 'BOOK' }),
  oneTime('UNTAXED', 100),
  oneTime('BOX', 100, { options: [{ sku: 'BOOK', required: true }], taxCode: 'STD' }),
];
const quoteFor = (customer, lines, header) => shop(products, [], { taxRates }, customer).quote(lines, header);
const figures = ({ totalPrice, taxAmount, totalAmount }) => [totalPrice, taxAmount, totalAmount];
const GERMAN = { country: 'DE' };

it.each([
  [{ country: 'US', region: 'ca' }, '7.25'],
  [{ country: 'US', region: 'OR' }, '0.00'],
  [{ country: 'US', region: 'TX' }, '5.00'],
  [{ country: 'US' }, '5.00'],
  [{ country: 'ES', region: 'CA' }, '2.00'],
  [null, '2.00'],
  [{ country: 'DE', taxExempt: true }, '0.00'],
])('the closest rate to %j takes %s of 100', (customer, tax) => {
  expect(quoteFor(customer, [line('NET')]).taxAmount).toBe(tax);
});

it('exclusive tax comes on top of the discounted price, and inclusive tax is part of it', () => {
  const quote = quoteFor(GERMAN, [line('NET'), line('GROSS')], { discountPercent: 10 });
  expect([...quote.lines, quote].map(figures)).toEqual([
    ['90.00', '17.10', '107.10'],
    ['107.10', '17.10', '107.10'],
    ['197.10', '34.20', '214.20'],
  ]);
  expect(quote.lines[1].tax).toEqual({ taxCode: 'STD', country: 'DE', region: null, percent: '19', mode: 'INCLUSIVE' });
  expect(quote.metrics.tcv).toBe('197.10');
});

it('an exempt buyer pays an inclusive price as it is', () => {
  const quote = quoteFor({ ...GERMAN, taxExempt: true }, [line('GROSS')]);
  expect([...figures(quote), quote.lines[0].tax]).toEqual(['119.00', '0.00', '119.00', null]);
});

it("is rounded on each line, to the currency's digits", () => {
  // 19% of 0.50 is 0.095.
  expect(quoteFor(GERMAN, [line('SMALL'), line('SMALL')]).taxAmount).toBe('0.20');
  expect(quoteFor(GERMAN, [line('SMALL', 2)]).taxAmount).toBe('0.19');
  expect(figures(quoteFor(GERMAN, [line('NET')], { currency: 'JPY' }))).toEqual(['55', '10', '65']);
});

it("goes by each product's own code, inside a bundle too", () => {
  expect(quoteFor(GERMAN, [line('BOX'), line('UNTAXED')]).taxAmount).toBe('26.00');
  expect(quoteFor({ country: 'US' }, [line('BOOK')]).taxAmount).toBe('0.00');
});
