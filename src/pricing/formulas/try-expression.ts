import { checkExpression } from '../expressions/check-expression.js';
import { evaluate } from '../expressions/evaluate.js';
import { ExpressionError, SUBJECTS, type Value } from '../expressions/expression.js';
import { isList, isNumber } from '../expressions/operands.js';
import { parseExpression } from '../expressions/parse.js';
import type { DecimalString, FieldValues } from '../model/values.js';
import { formatDecimal } from '../numbers/rounding.js';
import { readerOf, toValue } from './subjects.js';
import { environmentOf } from './work-out.js';

/** Values to try an expression on. A subject holds its built-in and custom fields side by side. */
export interface Sample {
  /** 1 unless given. */
  quantity?: DecimalString | null;
  basePrice?: DecimalString | null;
  parameters?: FieldValues | null;
  product?: FieldValues | null;
  customer?: FieldValues | null;
  quote?: FieldValues | null;
}

export type Trial =
  | { /** Numbers are decimal strings. */ value: unknown }
  | { code: 'INVALID_EXPRESSION' | 'EXPRESSION_FAILED'; message: string; position: number };

/** Checks an expression as saving does, and runs it as pricing does. */
export function tryExpression(source: string, sample: Sample = {}): Trial {
  const names = new Map(Object.entries(sample.parameters ?? {}).map(([name, json]) => [name, toValue(json)]));
  names.set('quantity', toValue(sample.quantity ?? '1')).set('base_price', toValue(sample.basePrice));
  const invalid = checkExpression(source, { gives: 'anything', names: [...names.keys()], subjects: SUBJECTS });
  if (invalid) return { code: 'INVALID_EXPRESSION', message: invalid.message, position: invalid.position };

  const subjects = Object.fromEntries(SUBJECTS.map((subject) => [subject, readerOf(sample[subject] ?? undefined)]));
  try {
    return { value: toJson(evaluate(parseExpression(source), environmentOf(names, subjects, 'refused'))) };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { code: 'EXPRESSION_FAILED', message: error.message, position: error.position };
  }
}

export function toJson(value: Value): unknown {
  if (isList(value)) return value.map(toJson);
  return isNumber(value) ? formatDecimal(value) : value;
}
