import { exact, type Exact } from '../numbers/exact.js';
import { readDecimal } from '../numbers/read-decimal.js';
import { ExpressionError, printName, type Expression, type Value } from './expression.js';

/** A value with the part of the expression that gave it. */
export interface Operand {
  value: Value;
  source: Expression;
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isNumber(value: Value): value is Exact {
  return typeof value === 'object' && value !== null && !isList(value);
}

/** Text that spells a number counts as one, since exact custom values travel as strings. */
export function numberIn(value: Value): Exact | null {
  if (isNumber(value)) return value;
  const digits = typeof value === 'string' ? readDecimal(value) : null;
  return digits === null ? null : exact(digits);
}

export function asNumber(operand: Operand): Exact {
  return numberIn(operand.value) ?? mismatch(operand, 'a number');
}

export function asFlag(operand: Operand): boolean {
  return typeof operand.value === 'boolean' ? operand.value : mismatch(operand, 'true or false');
}

export function asText(operand: Operand): string {
  return typeof operand.value === 'string' ? operand.value : mismatch(operand, 'text');
}

export function equal(a: Value, b: Value): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i] ?? null));
  if (!isNumber(a) && !isNumber(b)) return a === b;
  const [left, right] = [numberIn(a), numberIn(b)];
  return left !== null && right !== null && left.equals(right);
}

/** Numbers go by size. Other text goes by its characters, which puts dates in order. */
export function compare(a: Operand, b: Operand): number {
  const bothText = typeof a.value === 'string' && typeof b.value === 'string';
  if (!bothText || (numberIn(a.value) && numberIn(b.value))) return asNumber(a).compare(asNumber(b));
  return Number(asText(a) > asText(b)) - Number(asText(a) < asText(b));
}

/** The message never repeats the value, which may be one that the reader is not meant to see. */
function mismatch({ source }: Operand, expected: string): never {
  throw new ExpressionError(`${source.kind === 'name' ? printName(source) : 'this'} must be ${expected}.`, source.at);
}
