import { describe, expect, it } from 'vitest';
import { line, metered, monthly, oneTime, shop, tag, tagged, tiers, yearly } from './support.js';

const store = shop(
  [monthly('P', 100), yearly('Y', 100), oneTime('ONCE', 500), metered('DATA', 1), monthly('CENTS', 19.99)],
  [tag('RAMP', 'DISCOUNT', 'RAMP', 'TERM', tiers('discountPercent', [3, 50], [6, 25]))],
);
const metrics = (lines, header = {}) => Object.values(store.quote(lines, header).metrics);

describe('MRR, ARR, ACV and TCV', () => {
  it('leave one-time and usage lines out of all but the TCV', () => {
    expect(metrics([line('P'), line('ONCE'), line('DATA')])).toEqual(['100.00', '1200.00', '1200.00', '1700.00']);
    expect(store.line(line('ONCE')).metrics).toEqual({ mrr: '0.00', arr: '0.00', acv: '0.00', tcv: '500.00' });
  });

  it('take the run rate from the last segment', () => {
    expect(metrics([line('P', 5, tagged('RAMP'))])).toEqual(['500.00', '6000.00', '4875.00', '4875.00']);
    const ramped = line('P', 10, { ramp: [{ startDate: '2026-01-01', quantity: 20 }] });
    expect(metrics([ramped], { term: 24 })).toEqual(['2000.00', '24000.00', '18000.00', '36000.00']);
  });

  it('are rounded last', () => {
    expect(metrics([line('Y')])).toEqual(['8.33', '100.00', '100.00', '100.00']);
    expect(metrics([line('Y'), line('Y'), line('Y')])[0]).toBe('25.00');
    expect(metrics([line('CENTS')], { term: 1, discountPercent: 15 })).toEqual(['16.99', '203.90', '16.99', '16.99']);
  });

  it('follow a discount given as an amount', () => {
    expect(metrics([line('P')], { discountAmount: 120 })).toEqual(['90.00', '1080.00', '1080.00', '1080.00']);
  });

  it('count a term under a year as one year', () => expect(metrics([line('P')], { term: 6 })[2]).toBe('600.00'));

  it('spread the ACV over the span that covers the quote and its recurring lines', () => {
    const quote = store.quote([line('P'), line('P', 1, { term: 24 })]);
    expect([quote, ...quote.lines].map((each) => each.metrics.acv)).toEqual(['1800.00', '1200.00', '1200.00']);
    expect(metrics([line('P', 1, { term: 12 })], { term: 36 })[2]).toBe('400.00');
  });

  it('add the ARR of evergreen lines to the ACV, and then have no TCV', () => {
    const lines = [line('P'), line('P', 2, { evergreen: true })];
    expect(metrics(lines, { term: 24 })).toEqual(['300.00', '3600.00', '3600.00', null]);
  });
});
