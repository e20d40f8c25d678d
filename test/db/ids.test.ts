import { validate, version } from 'uuid';
import { afterEach, expect, test, vi } from 'vitest';
import { newId } from '../../src/db/row.js';

afterEach(() => void vi.restoreAllMocks());

test('IDs rise, also within a millisecond and when the clock goes back, and each has random bytes of its own', () => {
  const now = Date.now();
  const ids = [now, now + 1, now - 1000].flatMap((time) => {
    vi.spyOn(Date, 'now').mockReturnValue(time);
    return Array.from({ length: 300 }, () => newId());
  });
  expect(ids).toEqual(ids.toSorted());
  expect(new Set(ids.map((id) => id.slice(-10))).size).toBe(ids.length);
  expect(ids.every((id) => validate(id) && version(id) === 7)).toBe(true);
});
