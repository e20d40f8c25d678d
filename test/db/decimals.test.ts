import { beforeAll, expect, test } from 'vitest';
import { StoredQuote } from '../../src/quotes/stored-quote.js';
import { onPostgres } from '../support/database.js';
import { useDatabase } from '../support/services.js';
import { quoteRow } from './rows.js';

const db = useDatabase();

// A float cannot tell the two largest apart, nor the two smallest, and text would put 100 before 9.
const RISING = [
  ...['-12345678901234.12345679', '-12345678901234.12345678', '-100', '-9.5', '-9', '-0.00000001'],
  ...['0', '0.1', '0.2', '9', '100', '12345678901234.12345678', '12345678901234.12345679'],
];

beforeAll(() => {
  const shuffled = [...RISING].sort().map((totalPrice) => quoteRow({ totalPrice }));
  return db.write('t', (store) => store.insert(StoredQuote, shuffled));
});

const within = (totalPrice = {}) => db.read('t').list(StoredQuote, { within: { totalPrice } });
const totals = async (listing: ReturnType<typeof within>, more = {}) =>
  (await listing.slice({ sortBy: 'totalPrice', descending: false, limit: 100, ...more })).map((row) => row.totalPrice);

test('decimals come back with every digit, in numeric order', async () => {
  expect(await totals(within())).toEqual(RISING);
  expect(await totals(within(), { descending: true })).toEqual(RISING.toReversed());
});

test('a page starts just after its cursor', async () => {
  const [row] = await db.read('t').find(StoredQuote, { totalPrice: '12345678901234.12345678' });
  const after = { value: row.totalPrice, id: row.id };
  expect(await totals(within(), { after })).toEqual(['12345678901234.12345679']);
});

test.each([
  [{ from: '12345678901234.12345679' }, ['12345678901234.12345679']],
  [{ through: '-12345678901234.12345679' }, ['-12345678901234.12345679']],
  [{ from: '-9.50', through: '0.10' }, ['-9.5', '-9', '-0.00000001', '0', '0.1']],
  [{ from: '10', through: '99' }, []],
])('the range %j is numeric and exact', async (range, expected) => {
  expect(await totals(within(range))).toEqual(expected);
});

test.each([
  [{ from: '0.1', through: '0.2' }, '0.3'],
  [{ from: '101' }, '24691357802468.24691357'],
  [{ through: '-9' }, '-24691357802586.74691357'],
  [{}, '-9.20000001'],
])('the sum of %j is exact', async (range, sum) => {
  expect(await within(range).sum('totalPrice', 'currency')).toEqual([{ group: 'USD', sum }]);
});

test('a decimal column is text on SQLite and numeric on PostgreSQL', async () => {
  const sql = onPostgres
    ? `SELECT data_type AS type FROM information_schema.columns WHERE table_name = 'quotes' AND column_name = 'totalPrice'`
    : `SELECT lower(type) AS type FROM pragma_table_info('quotes') WHERE name = 'totalPrice'`;
  expect(await db.database.reader.query(sql)).toEqual([{ type: onPostgres ? 'numeric' : 'text' }]);
});
