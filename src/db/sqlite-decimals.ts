import type { Database } from 'better-sqlite3';
import { Decimal } from 'decimal.js';

const WHOLE_DIGITS = 48;
const FRACTION_DIGITS = 8;
const Wide = Decimal.clone({ precision: 100 });

/** Text that sorts as the number does. Negative numbers are complemented, so the largest debt comes first. */
function sortKey(decimal: string): string {
  const [whole = '', fraction = ''] = decimal.replace('-', '').split('.');
  const digits = whole.padStart(WHOLE_DIGITS, '0') + fraction.padEnd(FRACTION_DIGITS, '0');
  return decimal.startsWith('-') ? `-${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}` : digits;
}

/** Teaches a connection to compare and add decimals that are stored as text. */
export function addDecimalFunctions(connection: Database): void {
  connection.function('decimal_key', { deterministic: true }, (value) =>
    typeof value === 'string' ? sortKey(value) : null,
  );
  connection.aggregate('decimal_sum', {
    start: () => new Wide(0),
    step: (total, value: unknown) => (typeof value === 'string' ? total.plus(value) : total),
    result: (total) => total.toFixed(),
  });
}
