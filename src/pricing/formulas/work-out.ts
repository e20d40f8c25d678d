import { evaluate, type Environment } from '../expressions/evaluate.js';
import { ExpressionError, type Value } from '../expressions/expression.js';
import { asNumber } from '../expressions/operands.js';
import { parseExpression } from '../expressions/parse.js';
import { isNegative, powerOfTen, type Exact } from '../numbers/exact.js';
import { MAX_WHOLE_DIGITS } from '../numbers/read-decimal.js';
import { formatDecimal } from '../numbers/rounding.js';
import type { Subjects } from './subjects.js';

export function environmentOf(
  names: ReadonlyMap<string, Value>,
  subjects: Subjects,
  missing: Environment['missing'],
): Environment {
  return {
    missing,
    read: ({ subject, name }) => (subject === null ? names.get(name) : subjects[subject]?.(name)) ?? null,
  };
}

/** Runs an expression that gives a price or a measure. It throws an `ExpressionError` unless that is a usable number. */
export function workOut(source: string, names: ReadonlyMap<string, Value>, subjects: Subjects): Exact {
  const expression = parseExpression(source);
  const result = asNumber({
    value: evaluate(expression, environmentOf(names, subjects, 'refused')),
    source: expression,
  });
  if (isNegative(result)) throw new ExpressionError(`the result is negative: ${formatDecimal(result)}.`, expression.at);
  if (result.n >= powerOfTen(MAX_WHOLE_DIGITS) * result.d) {
    throw new ExpressionError(`the result has more than ${MAX_WHOLE_DIGITS} digits before the point.`, expression.at);
  }
  return result;
}
