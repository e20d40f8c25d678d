import { afterEach, expect, test, vi } from 'vitest';
import { StoredQuote } from '../../src/quotes/stored-quote.js';
import { useDatabase } from '../support/services.js';
import { quoteRow } from './rows.js';

const db = useDatabase();
afterEach(() => void vi.unstubAllEnvs());

test.each([
  ['America/Los_Angeles', 480, '2026-01-01', '2026-03-08T10:30:00.123Z'],
  ['Pacific/Kiritimati', -840, '9999-12-31', '2026-12-31T23:59:59.999Z'],
  // Samoa skipped this day.
  ['Pacific/Apia', -780, '2011-12-30', '2011-12-30T12:00:00.000Z'],
  // Liberia was 44 minutes and 30 seconds behind UTC.
  ['Africa/Monrovia', 0, '1900-01-01', '1970-06-01T00:00:00.000Z'],
])('dates and instants survive a process in %s', async (zone, offset, startDate, createdAt) => {
  vi.stubEnv('TZ', zone);
  expect(new Date('2026-01-01').getTimezoneOffset()).toBe(offset);

  await db.write(zone, (store) => store.insert(StoredQuote, [quoteRow({ startDate, createdAt })]));
  await db.write(zone, (store) => store.update(StoredQuote, {}, { updatedAt: createdAt }));
  const listing = db.read(zone).list(StoredQuote, {
    within: { startDate: { from: startDate, through: startDate }, createdAt: { from: createdAt, through: createdAt } },
  });
  expect(await listing.slice({ sortBy: 'startDate', descending: false, limit: 2 })).toMatchObject([
    { startDate, createdAt, updatedAt: createdAt },
  ]);
});
