import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import {
  addDays,
  addMonths,
  daysBetween,
  isInEffect,
  monthsBetween,
  nextGridDate,
  ratio,
  readDate,
  windowsOverlap,
} from '../../src/pricing/index.js';

const SEEDED = { seed: 20250102, numRuns: 400 };
const plain = (date) => Temporal.PlainDate.from(date);
const anyDate = fc.integer({ min: 0, max: 110_000 }).map((days) => plain('1950-01-01').add({ days }).toString());
const anyAnchor = fc.integer({ min: 1, max: 31 });

describe('dates', () => {
  it('are read strictly', () => {
    for (const date of ['2024-02-29', '2000-02-29', '1900-01-01', '9999-12-31']) expect(readDate(date)).toBe(date);
    const bad = ['2025-02-29', '1900-02-29', '2025-04-31', '2025-13-01', '2025-01-00', '1899-12-31', '2025-1-1'];
    for (const value of [...bad, '2025-01-01T00:00', '2025-01-01\n', 20250101, new Date(0), null]) {
      expect(readDate(value)).toBeNull();
    }
  });

  it('do not leave the supported years', () => {
    expect([addDays('9999-12-31', 1), addDays('1900-01-01', -1), addDays('2025-01-01', 1e15)]).toEqual([
      null,
      null,
      null,
    ]);
    expect([addMonths('9999-12-01', 1), addMonths('1900-01-31', -1)]).toEqual([null, null]);
  });

  it('agree with Temporal', () => {
    const property = fc.property(anyDate, fc.integer({ min: -500, max: 1200 }), (date, count) => {
      const moved = plain(date).add({ days: count }).toString();
      expect(addDays(date, count)).toBe(moved);
      expect(daysBetween(date, moved)).toBe(count);
      expect(addMonths(date, count)).toBe(plain(date).add({ months: count }).toString());
    });
    fc.assert(property, SEEDED);
  });
});

describe('windows', () => {
  const june = { effectiveFrom: '2025-06-01', effectiveThrough: '2025-06-30' };

  it('include both ends', () => {
    const days = ['2025-05-31', '2025-06-01', '2025-06-30', '2025-07-01'];
    expect(days.map((day) => isInEffect(june, day))).toEqual([false, true, true, false]);
    expect(isInEffect({ effectiveFrom: null }, '1900-01-01')).toBe(true);
  });

  it('overlap on a single shared day', () => {
    expect(windowsOverlap(june, { effectiveFrom: '2025-06-30' })).toBe(true);
    expect(windowsOverlap(june, { effectiveFrom: '2025-07-01' })).toBe(false);
    expect(windowsOverlap({ effectiveFrom: '2025-07-01' }, june)).toBe(false);
    expect(windowsOverlap({}, june)).toBe(true);
  });
});

describe('the month grid', () => {
  it('never drifts', () => {
    expect(nextGridDate('2025-01-31', 31)).toBe('2025-02-28');
    expect(nextGridDate('2025-02-28', 31)).toBe('2025-03-31');
    expect(nextGridDate('2025-01-15', 1)).toBe('2025-02-01');
    expect(addMonths('2025-02-28', 1, 31)).toBe('2025-03-31');
    expect(addMonths('2025-01-15', 2, 1)).toBe('2025-03-15');
  });

  it.each([
    ['2025-01-15', '2025-02-01', 1, '17/31'],
    ['2025-01-01', '2025-02-15', 1, '3/2'],
    ['2024-02-01', '2024-02-15', 1, '14/29'],
    ['2025-01-31', '2025-02-28', 31, '1'],
    ['2025-02-28', '2025-03-28', 31, '28/31'],
    ['9999-12-01', '9999-12-31', 1, '30/31'],
  ])('measures %s to %s on day %i as %s', (start, end, anchor, months) => {
    expect(monthsBetween(start, end, anchor).toFraction()).toBe(months);
  });

  it('gives each day one over the length of its grid month', () => {
    const property = fc.property(anyDate, anyAnchor, (date, anchor) => {
      const day = plain(date);
      const grid = [-1, 0, 1].map((months) => day.with({ day: 1 }).add({ months }).with({ day: anchor }));
      const [from, to] = Temporal.PlainDate.compare(day, grid[1]) < 0 ? grid : grid.slice(1);
      expect(monthsBetween(date, addDays(date, 1), anchor)).toEqual(ratio(1, from.until(to).days));
      expect(nextGridDate(date, anchor)).toBe(to.toString());
    });
    fc.assert(property, SEEDED);
  });

  it('has lengths that add up however a span is cut', () => {
    const property = fc.property(fc.array(anyDate, { minLength: 3 }), anyAnchor, (dates, anchor) => {
      const cuts = dates.toSorted();
      const pieces = cuts.slice(1).map((end, index) => monthsBetween(cuts[index], end, anchor));
      expect(pieces.reduce((a, b) => a.add(b))).toEqual(monthsBetween(cuts[0], cuts.at(-1), anchor));
    });
    fc.assert(property, SEEDED);
  });
});
