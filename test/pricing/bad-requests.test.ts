import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, LIMITS, priceQuote } from '../../src/pricing/index.js';
import { line, monthly, percentOff, shop, tag, tagged, TODAY } from './support.js';

const products = [monthly('P', 10), monthly('B', 10, { options: [{ sku: 'P' }] })];
const store = shop(products, [percentOff('TEN', 10)]);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('bad input', () => {
  it.each([
    [{ currency: null }, 'MISSING_PARAMETER currency'],
    [{ currency: 'XXX' }, 'INVALID_INPUT currency'],
    [{ lines: [] }, 'MISSING_PARAMETER lines'],
    [{ lines: null }, 'MISSING_PARAMETER lines'],
    [{ lines: 'P' }, 'INVALID_INPUT lines'],
    [{ lines: [null] }, 'INVALID_INPUT lines.0'],
    [{ termUnit: 'Month', term: 1.5 }, 'INVALID_INPUT termUnit'],
    ...[0, 32, 1.5].map((billingDay) => [{ billingDay }, 'INVALID_INPUT billingDay']),
    ...[101, -1, 'ten'].map((discountPercent) => [{ discountPercent }, 'INVALID_INPUT discountPercent']),
    [{ discountAmount: -1 }, 'INVALID_INPUT discountAmount'],
    [{ discountAmountMode: 'BOTH' }, 'INVALID_INPUT discountAmountMode'],
    [{ evergreen: 'yes' }, 'INVALID_INPUT evergreen'],
    [{ billingPeriod: 'WEEKLY' }, 'PRODUCT_BILLINGPERIOD_INVALID billingPeriod'],
  ])('on the header: %j', (header, error) => expect(store.errors([line('P')], header)).toEqual([error]));

  it.each([
    ...[0, -1, 'many', NaN, '1e999'].map((quantity) => [{ quantity }, 'PRODUCT_QUANTITY_INVALID', 'quantity']),
    [{ sku: 7 }, 'INVALID_INPUT', 'sku'],
    [{ billingPeriod: 'WEEKLY' }, 'PRODUCT_BILLINGPERIOD_INVALID', 'billingPeriod'],
    [{ billingTiming: 'LATER' }, 'PRODUCT_BILLINGTIMING_INVALID', 'billingTiming'],
    [{ renewalTerm: 0 }, 'PRODUCT_RENEWALTERM_INVALID', 'renewalTerm'],
    [{ term: -3 }, 'PRODUCT_SUBSCRIPTIONTERM_INVALID', 'term'],
    [{ endDate: 'soon' }, 'INVALID_INPUT', 'endDate'],
    [{ includedPer: 'DAY' }, 'INVALID_INPUT', 'includedPer'],
    [{ ramp: [{ quantity: 2 }] }, 'MISSING_PARAMETER', 'ramp.0.startDate'],
    [{ ramp: [{ startDate: '2025-06-01', quantity: 0 }] }, 'PRODUCT_QUANTITY_INVALID', 'ramp.0.quantity'],
    [{ attributes: times(2, () => ({ name: 'a', value: 'b' })) }, 'INVALID_INPUT', 'attributes.1.name'],
  ])('on a line: %j', (more, code, field) => {
    expect(store.errors([line('P', 1, more)])).toEqual([`${code} lines.0.${field}`]);
  });

  it('is reported all at once, with paths from the root', () => {
    const lines = [
      line('B', 1, { addOns: [line('B'), line('P', 0)] }),
      line('NOPE', 1, { ...tagged('MISSING'), addOns: [line('NEITHER')] }),
      line('P', 1, { startDate: '2025-01-01', term: 1, endDate: '2025-03-01' }),
    ];
    expect(store.run(lines).errors[0].field).toEqual(['lines', 0, 'addOns', 1, 'quantity']);
    expect(store.errors(lines, { term: 0 })).toEqual([
      'QUOTE_SUBSCRIPTIONTERM_INVALID term',
      'PRODUCT_QUANTITY_INVALID lines.0.addOns.1.quantity',
      'INVALID_ADDON_PRODUCT lines.0.addOns.0.sku',
      'INVALID_INPUT lines.1.sku',
      'INVALID_INPUT lines.1.priceTags.0.code',
      'INVALID_INPUT lines.1.addOns.0.sku',
      'INVALID_INPUT lines.2.endDate',
    ]);
  });

  it('is not echoed at length', () => {
    expect(store.run([line('x'.repeat(100_000))]).errors[0].message.length).toBeLessThan(200);
  });

  it('never throws', () => {
    const plausible = [
      '2025-01-31',
      '9999-12-31',
      '1900-01-01',
      'P',
      'B',
      'YEAR',
      'HOUR',
      'ANNUAL',
      true,
      0,
      1,
      31,
      1200,
    ];
    const value = fc.oneof(fc.constantFrom(...plausible), fc.anything());
    const shared = [
      'startDate',
      'endDate',
      'term',
      'termUnit',
      'evergreen',
      'autoRenew',
      'renewalTerm',
      'billingPeriod',
    ];
    const some = (...keys) =>
      fc.dictionary(fc.constantFrom(...shared, 'discountPercent', 'discountAmount', 'priceTags', ...keys), value, {
        maxKeys: 3,
      });
    const ofLine = some('sku', 'productName', 'priceId', 'uom', 'quantity', 'ramp', 'attributes', 'addOns');
    const property = fc.property(
      some('currency', 'billingDay', 'lines'),
      ofLine,
      ofLine,
      value,
      (header, a, b, junk) => {
        const lines = [{ sku: 'B', addOns: [{ sku: 'P', ...b }], ...a }];
        for (const request of [junk, { currency: 'USD', startDate: '2025-01-01', lines, ...header }]) {
          const { quote, errors } = priceQuote(request, { products }, { today: TODAY });
          expect(quote === null).toBe(errors.length > 0);
        }
      },
    );
    fc.assert(property, { seed: 20250103, numRuns: 3000 });
  });
});

describe('limits', () => {
  const required = (sku) => ({ sku, required: true });
  const rampTag = (code, bounds) =>
    tag(
      code,
      'DISCOUNT',
      'RAMP',
      'TERM',
      bounds.map((upTo) => ({ upTo, discountPercent: 1 })),
    );

  it('count lines with their children', () => {
    const pairs = times(LIMITS.lines / 2, () => line('B', 1, { addOns: [line('P')] }));
    expect(store.run(pairs).quote.totalPrice).toBe('600000.00');
    expect(store.errors([...pairs, line('P')])).toEqual(['LIMIT_EXCEEDED lines']);
    expect(store.errors(times(LIMITS.lines + 1, () => line('P')))).toEqual(['LIMIT_EXCEEDED lines']);
  });

  it('let bundles nest ten deep, and no deeper', () => {
    const chain = shop(times(12, (n) => monthly(`N${n}`, 1, { options: n === 0 ? [] : [required(`N${n - 1}`)] })));
    expect(chain.totals([line('N10')])).toHaveLength(11);
    expect(chain.errors([line('N11')])).toEqual(['LIMIT_EXCEEDED lines.0']);
  });

  it('stop a cycle in the catalog or the request', () => {
    expect(shop([monthly('LOOP', 1, { options: [required('LOOP')] })]).errors([line('LOOP')])).toEqual([
      'LIMIT_EXCEEDED lines.0',
    ]);
    const loop = { sku: 'B', addOns: [] };
    loop.addOns.push(loop, loop);
    expect(store.run([loop]).errors).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });

  it('stop a catalog that is exponentially wide', () => {
    const level = (depth) =>
      times(20, (n) =>
        monthly(`${depth}-${n}`, 1, { options: depth < 9 ? times(20, (m) => required(`${depth + 1}-${m}`)) : [] }),
      );
    expect(shop(times(10, level).flat()).errors([line('0-0')])).toEqual(['LIMIT_EXCEEDED lines']);
  });

  it('bound the segments of a line, however they arise', () => {
    const ramp = (count) => times(count, (n) => ({ startDate: addDays('2025-01-02', n), quantity: 1 }));
    expect(store.line(line('P', 1, { ramp: ramp(239) })).segments).toHaveLength(LIMITS.segmentsPerLine);
    expect(store.errors([line('P', 1, { ramp: ramp(240) })])).toEqual(['LIMIT_EXCEEDED lines.0.ramp']);
    const late = shop(products, [rampTag('LATE', [11])]);
    expect(late.errors([line('P', 1, { ramp: ramp(239), ...tagged('LATE') })])).toEqual(['LIMIT_EXCEEDED lines.0']);
  });

  it('bound the tags of a line, however they are attached', () => {
    const codes = times(LIMITS.tagsPerLine + 1, (n) => `T${n}`);
    const many = shop(
      products,
      codes.map((code) => percentOff(code, 1)),
    );
    expect(many.line(line('P', 1, tagged(...codes.slice(1)))).appliedPriceTags).toHaveLength(LIMITS.tagsPerLine);
    expect(many.errors([line('P', 1, tagged(...codes))])).toEqual(['LIMIT_EXCEEDED lines.0.priceTags']);
    expect(many.errors([line('P', 1, tagged(...codes.slice(1)))], tagged('T0'))).toEqual(['LIMIT_EXCEEDED lines.0']);
  });

  it('bound the product of the others', () => {
    const fine = shop(products, [
      rampTag(
        'FINE',
        times(200, (n) => n + 1),
      ),
    ]);
    expect(
      fine.errors(
        times(LIMITS.lines, () => line('P')),
        { term: 240, ...tagged('FINE') },
      ),
    ).toEqual(['LIMIT_EXCEEDED lines']);
  });
});
