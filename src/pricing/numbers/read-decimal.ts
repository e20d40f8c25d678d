import { Decimal } from 'decimal.js';
import type { DecimalString } from '../model/values.js';
import { MAX_DECIMALS } from './rounding.js';

export const MAX_WHOLE_DIGITS = 14;

/** A double with more significant digits may not be the number that its author wrote. */
const MAX_DOUBLE_DIGITS = 15;
const MAX_TEXT_LENGTH = 100;
const CANONICAL_WHOLE = /^[1-9]\d{0,13}$/;
const NOTATION = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

export const DECIMAL_FORM = `a decimal number with at most ${MAX_WHOLE_DIGITS} digits before the point and ${MAX_DECIMALS} after`;

/** Gives a string or a number in canonical plain notation, or null if it is not a decimal that fits. */
export function readDecimal(value: unknown): DecimalString | null {
  if (typeof value !== 'string' && typeof value !== 'number') return null;
  const text = String(value);
  if (CANONICAL_WHOLE.test(text)) return text;
  if (text.length > MAX_TEXT_LENGTH || !NOTATION.test(text)) return null;

  const decimal = new Decimal(text);
  if (decimal.isZero()) return '0';
  if (decimal.e >= MAX_WHOLE_DIGITS || decimal.decimalPlaces() > MAX_DECIMALS) return null;
  if (typeof value === 'number' && decimal.precision() > MAX_DOUBLE_DIGITS) return null;
  return decimal.toFixed();
}
