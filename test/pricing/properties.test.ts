import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../src/pricing/index.js';
import {
  everyLine,
  line,
  minor,
  monthly,
  oneTime,
  percentOff,
  relationship,
  shop,
  tag,
  tagged,
  tiers,
  yearly,
} from './support.js';

const SEEDED = { seed: 20250104, numRuns: 300 };
const TAGS = [
  percentOff('ODD', 33.33333333),
  percentOff('UP', -7.5),
  tag('PRICE', 'PRICE', 'TIERED', 'QUANTITY', tiers('unitPrice', [7, 1.005], [30, 0.333])),
  tag('TERM', 'DISCOUNT', 'TIERED', 'TERM', tiers('discountPercent', [2.5, 5], [14, 12.5])),
  tag('RAMP', 'DISCOUNT', 'RAMP', 'TERM', tiers('discountPercent', [1, 100], [5, 17])),
  tag('HEADS', 'DISCOUNT', 'TIERED', 'QUANTITY', tiers('discountPercent', [3, 1], [50, 9]), {
    tierExpression: 'customer.heads / 7',
  }),
  tag('OFF', 'DISCOUNT', 'VOLUME', 'QUANTITY', [{ discountAmount: 0.77 }]),
];

const price = fc
  .integer({ min: 0, max: 9_999_999 })
  .map((n) => `${Math.floor(n / 1e4)}.${String(n % 1e4).padStart(4, '0')}`);
const anyShop = fc.tuple(fc.constantFrom('USD', 'JPY', 'KWD'), price, price, price).map(([currency, a, b, c]) => {
  const options = [
    { sku: 'TIERS', required: true, linkToBundleQuantity: true },
    { sku: 'FEE', required: true },
    { sku: 'CARE', required: true, linkToBundleQuantity: true },
  ];
  const steps = [
    { upTo: 9, unitPrice: b, multiplier: 0.85 },
    { unitPrice: c, flatPrice: a },
  ];
  const products = [
    monthly('SEAT', { currency, listPrice: a, adjustments: [{ percent: -3.3 }] }),
    yearly('TIERS', { currency, method: 'TIERED', tiers: steps }),
    oneTime('FEE', { currency, listPrice: c }, { taxCode: 'STD', taxMode: 'INCLUSIVE' }),
    monthly('CARE', { currency, listPrice: 1 }, { taxCode: 'STD' }),
    monthly('VM', { currency, method: 'FORMULA', listPrice: a, formula: 'base_price * quantity / 7 + 1 / 3' }),
    monthly('SUITE', { currency, listPrice: b }, { options }),
  ];
  const relationships = [
    relationship('CARE', 'PERCENT_OF_TOTAL', 'BUNDLE', ['CARE'], ['TIERS', 'SUITE'], {
      percent: 17.5,
      minPerYear: c,
      maxPerYear: 5000,
    }),
  ];
  const taxRates = [{ taxCode: 'STD', percent: '7.7' }];
  return { currency, store: shop(products, TAGS, { relationships, taxRates }, { customFields: { heads: 100 } }) };
});
const quantity = fc.integer({ min: 1, max: 60 });
const anyLine = fc.record({
  sku: fc.constantFrom('SEAT', 'TIERS', 'SUITE', 'VM'),
  quantity,
  discountPercent: fc.option(fc.integer({ min: 0, max: 100 }), { freq: 2 }),
  codes: fc.shuffledSubarray(TAGS.map(({ code }) => code)),
  steps: fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 170 }), quantity), {
    selector: ([day]) => day,
    maxLength: 3,
  }),
});
const anyQuote = fc
  .tuple(
    anyShop,
    fc.nat(1500),
    fc.integer({ min: 6, max: 40 }),
    fc.option(fc.integer({ min: 1, max: 31 })),
    fc.array(anyLine, { minLength: 1, maxLength: 5 }),
  )
  .map(([{ currency, store }, offset, term, billingDay, drafts]) => {
    const startDate = addDays('2024-01-01', offset);
    const lines = drafts.map(({ codes, steps, ...rest }) => ({
      ...rest,
      ...tagged(...codes),
      ramp: steps
        .toSorted(([a], [b]) => a - b)
        .map(([day, count]) => ({ startDate: addDays(startDate, day), quantity: count })),
    }));
    return { store, lines, header: { currency, startDate, term, billingDay } };
  });

// `store.quote` itself checks that rows and segments add up to their line, and lines to the quote.
describe('any quote', () => {
  it('adds up, never goes below zero, and has segments that tile each line', () => {
    const property = fc.property(anyQuote, fc.nat(100), ({ store, lines, header }, discountPercent) => {
      const quote = store.quote(lines, { ...header, discountPercent });
      expect(JSON.parse(JSON.stringify(quote))).toStrictEqual(quote);
      for (const { startDate, endDate, segments, waterfall } of everyLine(quote.lines)) {
        expect([...segments.map((each) => each.startDate), endDate]).toEqual([
          startDate,
          ...segments.map((each) => each.endDate),
        ]);
        expect(segments.every((each) => minor(each.totalPrice) >= 0n)).toBe(true);
        expect(waterfall.every((step) => minor(step.runningTotal) >= 0n)).toBe(true);
      }
    });
    fc.assert(property, SEEDED);
  });

  it('meets a header amount exactly, or refuses it', () => {
    const property = fc.property(anyQuote, fc.bigInt(1n, 100n), ({ store, lines, header }, percent) => {
      const all = [...lines, line('FEE'), line('SEAT', 5, tagged('ODD'))];
      const before = store.quote(all, header);
      const room = everyLine(before.lines).filter((each) => each.discountSource === null && each.sku !== 'CARE');
      const most = room.reduce((sum, each) => sum + minor(each.subtotal), minor(before.discountAmount));
      const amount = (most * percent) / 100n;
      fc.pre(amount > 0n && most > minor(before.discountAmount));

      const decimal = (units) => `${units}e-${before.subtotal.split('.')[1]?.length ?? 0}`;
      const after = store.quote(all, { ...header, discountAmount: decimal(amount) });
      expect(minor(after.discountAmount)).toBe(amount);
      expect(everyLine(after.lines).every((each) => minor(each.totalPrice) >= 0n)).toBe(true);
      expect(store.errors(all, { ...header, discountAmount: decimal(most + 1n) })).toEqual([
        'BUSINESS_LOGIC_ERROR discountAmount',
      ]);
    });
    fc.assert(property, SEEDED);
  });

  it('prices a percent-of-total line the same however it is cut', () => {
    const property = fc.property(anyQuote, ({ store, lines: [first], header }) => {
      const care = (linked) =>
        store.line({ ...first, sku: 'SUITE', addOns: [line('CARE', 1, linked)] }, header).children[2];
      const cut = care({
        ramp: [171, 173].map((day) => ({ startDate: addDays(header.startDate, day), quantity: day })),
      });
      expect(cut.listTotalPrice).toBe(care({}).listTotalPrice);
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  it('prices a line the same whatever else is on it', () => {
    const property = fc.property(anyQuote, ({ store, lines, header }) => {
      expect(store.quote(lines, header).lines).toEqual(lines.map((only) => store.line(only, header)));
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });
});
