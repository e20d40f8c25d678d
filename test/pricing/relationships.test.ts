import { describe, expect, it } from 'vitest';
import { line, monthly, oneTime, percentOff, relationship, rows, shop, tagged, yearly } from './support.js';

const share = (code, scope, base, target, percent, more = {}) =>
  relationship(code, 'PERCENT_OF_TOTAL', scope, [base], target, { percent, ...more });
const said = (quote) => quote.messages.map(({ level, code, sku }) => `${level} ${code} ${sku}`);

describe('percent of a bundle', () => {
  const SIZES = { 'db/large': 200, 'db/xlarge': 300, 'db/2xlarge': 400, 'db/4xlarge': 600 };
  const products = (perUser) => [
    ...Object.entries(SIZES).map(([sku, price]) => monthly(sku, price)),
    monthly('db/bundle', perUser, { options: Object.keys(SIZES).map((sku) => ({ sku, linkToBundleQuantity: true })) }),
    yearly('support', 5000),
    monthly('training', 100),
    monthly('suite', 500, {
      options: [{ sku: 'db/bundle', required: true }, { sku: 'support', required: true }, { sku: 'training' }],
    }),
  ];
  const DATABASES = "like(product.sku, 'db/%')";
  const relationships = [
    share('TRAINING', 'BUNDLE', 'training', DATABASES, 5, { level: 'WARNING' }),
    share('SUPPORT', 'BUNDLE', 'support', DATABASES, 10, { minPerYear: 5000, maxPerYear: 100000, currency: 'USD' }),
  ];
  const store = shop(products(30), [percentOff('TEN', 10)], { relationships });
  const suite = (users, { support, training, sizes = [line('db/large', 2), line('db/xlarge', 3)] } = {}) =>
    line('suite', 1, {
      addOns: [line('db/bundle', users, { addOns: sizes }), line('support', 1, support), line('training', 1, training)],
    });
  const bases = (quote) => quote.lines[0].children.slice(1);
  const totals = (lines, header) => bases(store.quote(lines, header)).map(({ totalPrice }) => totalPrice);

  it.each([
    [30, '7200.00', '300.00'],
    [10, '5000.00', '100.00'],
  ])('a large database for %i users', (users, supportAYear, trainingAMonth) => {
    const only = suite(users, { sizes: [line('db/large')] });
    const [support, training] = bases(shop(products(0), [], { relationships }).quote([only]));
    expect([support.totalPrice, training.metrics.mrr]).toEqual([supportAYear, trainingAMonth]);
  });

  it('counts the whole tree and nothing outside it, and shows its working', () => {
    const quote = store.quote([suite(1), line('db/large', 50)]);
    expect(bases(quote).map(({ waterfall }) => waterfall.map((row) => [row.description, row.amount]))).toEqual([
      [
        ['10% of 15960.00', '1596.00'],
        ['Raised to the minimum of 5000 a year', '3404.00'],
      ],
      [['5% of 15960.00', '798.00']],
    ]);
    expect(bases(quote)[0].selectedRule.code).toBe('SUPPORT');
    expect(quote.messages).toEqual([]);
  });

  it('prorates the minimum and the maximum by its own term', () => {
    expect(totals([suite(100)])).toEqual(['100000.00', '79800.00']);
    expect(totals([suite(100)], { term: 24 })).toEqual(['200000.00', '159600.00']);
    expect(totals([suite(1)], { term: 6 })).toEqual(['2500.00', '399.00']);
    expect(totals([suite(1, { support: { term: 18 } })])).toEqual(['7500.00', '798.00']);
  });

  it('comes to the minimum exactly when it has segments', () => {
    const ramp = ['2025-05-01', '2025-09-01'].map((startDate, i) => ({ startDate, quantity: i + 2 }));
    const [support] = bases(store.quote([suite(1, { support: { ramp } })]));
    expect(support.segments.map(({ totalPrice }) => totalPrice)).toEqual(['1666.67', '1666.67', '1666.66']);
  });

  it("follows its targets' discounts and tags, and takes none of them again", () => {
    for (const header of [{ discountPercent: 10 }, tagged('TEN')])
      expect(totals([suite(5)], header)).toEqual(['7182.00', '3591.00']);
    expect(totals([{ ...suite(5), discountPercent: 10 }])).toEqual(['7182.00', '3591.00']);
  });

  it('stands outside a header amount, and so does its own discount', () => {
    // 8,580 is a tenth of the 6,000 and 79,800 that the other lines cost.
    const quote = store.quote([suite(5, { training: { discountAmount: 91 } })], { discountAmount: 8580 });
    expect(bases(quote).map(({ totalPrice }) => totalPrice)).toEqual(['7182.00', '3500.00']);
    expect(quote.discountAmount).toBe('8671.00');
  });

  it('leaves a line outside any bundle at its own price', () => {
    expect(store.totals([line('training'), line('db/large', 50)])).toEqual(['1200.00', '120000.00']);
  });

  it.each([
    [{ support: { priceOverride: 4000 } }, ['ERROR PRICE_BELOW_RELATIONSHIP support']],
    [{ support: { discountPercent: 1 } }, ['ERROR PRICE_BELOW_RELATIONSHIP support']],
    [{ support: tagged('TEN') }, ['ERROR PRICE_BELOW_RELATIONSHIP support']],
    [{ support: { priceOverride: 5000 } }, []],
    [{ support: { priceOverride: 100000 } }, []],
    [{ support: { priceOverride: 100000.01 } }, ['ERROR PRICE_ABOVE_MAXIMUM support']],
    [{ training: { priceOverride: 700 } }, ['WARNING PRICE_BELOW_RELATIONSHIP training']],
    [{ training: { priceOverride: 1000 } }, []],
  ])('%j leaves %j', (changes, messages) => expect(said(store.quote([suite(1, changes)]))).toEqual(messages));

  it('lists errors, then warnings, then notes', () => {
    const lapsed = line('db/large', 1, { priceOverride: 1, overriddenSubtotal: 2 });
    const lines = [
      lapsed,
      suite(1, { training: { priceOverride: 700 } }),
      suite(1, { support: { priceOverride: 4000 } }),
    ];
    expect(store.quote(lines).messages.map(({ level }) => level)).toEqual(['ERROR', 'WARNING', 'INFO']);
  });
});

describe('percent of a quote', () => {
  const priced = (products, only, lines, header) =>
    shop(products, [], { relationships: [only].flat() }).quote(lines, header);
  const FEE = [
    monthly('PLAN', [100, { listPrice: 100, currency: 'EUR' }]),
    monthly('FEE', [1, { listPrice: 1, currency: 'EUR' }]),
  ];
  const fee = (more = {}, code = 'FEE') => share(code, 'QUOTE', 'FEE', ['PLAN'], 10, more);
  const both = [line('FEE'), line('PLAN')];

  it.each([
    [100, 10, '110.00'],
    [100, 20, '120.00'],
    [500, 10, '550.00'],
    [10000, 5, '10500.00'],
  ])('%i and %i%% of it', (price, percent, total) => {
    expect(priced([monthly('PLAN', price), FEE[1]], fee({ percent }), both, { term: 1 }).totalPrice).toBe(total);
  });

  it('does not grow with its own quantity, and is nothing without a target', () => {
    expect(priced(FEE, fee(), [line('FEE', 3), line('PLAN'), line('PLAN')]).lines[0].totalPrice).toBe('240.00');
    expect(priced(FEE, fee(), [line('FEE')]).totalPrice).toBe('0.00');
  });

  it('counts a one-time line as a year', () => {
    const quote = priced([FEE[0], oneTime('FEE', 1)], fee({ minPerYear: 500 }), both, { term: 3 });
    expect(quote.lines[0].totalPrice).toBe('500.00');
  });

  it("takes the bounds of the quote's currency, and warns where there are none", () => {
    const [dollars, euros] = [
      fee({ minPerYear: 500, currency: 'USD' }),
      fee({ minPerYear: 450, currency: 'EUR' }, 'EUR'),
    ];
    expect(priced(FEE, [dollars, euros], both, { currency: 'EUR' }).lines[0].totalPrice).toBe('450.00');
    const unbounded = priced(FEE, dollars, both, { currency: 'EUR' });
    expect([unbounded.lines[0].totalPrice, said(unbounded)]).toEqual(['120.00', ['WARNING BOUNDS_NOT_APPLIED FEE']]);
  });

  it.each([{ discountPercent: 0 }, { discountAmount: 0 }])('shields its own options with %j', (zero) => {
    const products = [FEE[0], monthly('FEE', 1, { options: [{ sku: 'PART', required: true }] }), monthly('PART', 10)];
    const quote = priced(products, fee(), [line('FEE', 1, zero), line('PLAN')], { discountPercent: 50 });
    expect(quote.lines[0].children[0].totalPrice).toBe('120.00');
  });
});

describe('requires and excludes', () => {
  const products = [oneTime('A', 1), oneTime('B', 1), oneTime('BOX', 1, { options: [{ sku: 'A' }, { sku: 'B' }] })];
  const box = (...skus) => line('BOX', 1, { addOns: skus.map((sku) => line(sku)) });
  const CASES = [[line('A')], [line('B')], [box('A'), line('B')], [box('A', 'B')]];
  const MISSING = ['ERROR REQUIRED_PRODUCT_MISSING A'];
  const PRESENT = ['ERROR EXCLUDED_PRODUCT_PRESENT A'];

  it.each([
    ['REQUIRES', 'QUOTE', [MISSING, [], [], []]],
    ['REQUIRES', 'BUNDLE', [MISSING, [], MISSING, []]],
    ['EXCLUDES', 'QUOTE', [[], [], PRESENT, PRESENT]],
    ['EXCLUDES', 'BUNDLE', [[], [], [], PRESENT]],
  ])('%s in the %s', (type, scope, expected) => {
    const store = shop(products, [], { relationships: [relationship('R', type, scope, ['A'], ['B'])] });
    expect(CASES.map((lines) => said(store.quote(lines)))).toEqual(expected);
  });

  it('never holds a line against itself', () => {
    const only = relationship('ONE', 'EXCLUDES', 'QUOTE', ['A', 'B'], ['A', 'B'], { level: 'INFO' });
    const store = shop(products, [], { relationships: [only] });
    expect(said(store.quote([line('A')]))).toEqual([]);
    expect(said(store.quote([line('A'), line('B')]))).toEqual(
      ['A', 'B'].map((sku) => `INFO EXCLUDED_PRODUCT_PRESENT ${sku}`),
    );
  });
});

describe('a price override', () => {
  const store = shop([oneTime('KIT', 100), oneTime('FIXED', 100, { discountable: false }), oneTime('FREE', 0)]);

  it("is a discount of whatever it takes, in place of the quote's", () => {
    const quote = store.quote(
      [80, 125, 0].map((priceOverride) => line('KIT', 1, { priceOverride })),
      { discountPercent: 50 },
    );
    expect(quote.lines.map(({ discountPercent }) => discountPercent)).toEqual(['20', '-25', '100']);
    expect(rows(quote.lines[1])).toEqual([
      ['LIST', '100.00'],
      ['DISCRETIONARY', '25.00'],
    ]);
  });

  it('lapses when the subtotal is another, and says what changed', () => {
    const override = { priceOverride: 80, overriddenSubtotal: 100 };
    const quote = store.quote([line('KIT', 1, override), line('KIT', 2, override)]);
    expect(quote.lines.map(({ totalPrice }) => totalPrice)).toEqual(['80.00', '200.00']);
    expect(quote.messages).toMatchObject([
      { code: 'OVERRIDE_REPLACED', level: 'INFO', message: expect.stringMatching(/100\.00 to 200\.00.*80\.00/) },
    ]);
  });

  it('cannot lower a product that takes no discounts', () => {
    const quote = store.quote([line('FIXED', 1, { priceOverride: 80 })]);
    expect([quote.totalPrice, quote.warnings]).toEqual(['100.00', ['PRODUCT_NOT_DISCOUNTABLE lines.0']]);
  });

  it.each([
    [line('KIT', 1, { priceOverride: -1 }), 'INVALID_INPUT'],
    [line('KIT', 1, { priceOverride: 1, discountPercent: 5 }), 'INVALID_INPUT'],
    [line('FREE', 1, { priceOverride: 1 }), 'BUSINESS_LOGIC_ERROR'],
  ])('%j is refused', (only, code) => expect(store.errors([only])).toEqual([`${code} lines.0.priceOverride`]));
});
