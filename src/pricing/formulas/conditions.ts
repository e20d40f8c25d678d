import { checkWritten, type Finding } from '../checks/findings.js';
import type { Vocabulary } from '../expressions/check-expression.js';
import { evaluate, holds } from '../expressions/evaluate.js';
import { ExpressionError } from '../expressions/expression.js';
import { parseExpression } from '../expressions/parse.js';
import type { Customer } from '../model/request.js';
import type { FieldValues } from '../model/values.js';
import { customerSubject, readerOf } from './subjects.js';
import { environmentOf } from './work-out.js';

/** What stops a condition on a whole deal, which reads `quote.*` and `customer.*`, from being saved. */
export function checkDealCondition(source: string, fields?: Vocabulary['fields']): Finding[] {
  return checkWritten(source, [], { gives: 'condition', names: [], subjects: ['quote', 'customer'], fields });
}

/** A missing value equals nothing. Where the condition cannot be worked out, this gives the reason. */
export function testDealCondition(source: string, quote: FieldValues, customer: Customer | null): boolean | string {
  const environment = environmentOf(
    new Map(),
    { quote: readerOf(quote), customer: customerSubject(customer) },
    'allowed',
  );
  try {
    const expression = parseExpression(source);
    return holds({ value: evaluate(expression, environment), source: expression });
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}
