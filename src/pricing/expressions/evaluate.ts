import { isZero, type Exact } from '../numbers/exact.js';
import {
  ExpressionError,
  printName,
  type BinaryOperator,
  type Expression,
  type Name,
  type Value,
} from './expression.js';
import { FUNCTIONS } from './functions.js';
import { asFlag, asNumber, compare, equal, type Operand } from './operands.js';

export interface Environment {
  /** Null for a name without a value. */
  read: (name: Name) => Value;
  /** A filter goes on with a missing value, which then equals nothing. A formula stops. */
  missing: 'allowed' | 'refused';
}

/** Fractions are exact, so without a bound a long product could grow until it stalls the server. */
const LARGEST_TERM = 10n ** 120n;

/** Throws an `ExpressionError` for a missing value, a value of the wrong type, or a division by zero. */
export function evaluate(expression: Expression, environment: Environment): Value {
  const operand = (source: Expression): Operand => ({ value: evaluate(source, environment), source });

  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'name': {
      const value = environment.read(expression);
      if (value !== null || environment.missing === 'allowed') return value;
      throw new ExpressionError(`${printName(expression)} has no value.`, expression.at, expression);
    }
    case 'list':
      return expression.items.map((item) => evaluate(item, environment));
    case 'choice':
      return evaluate(holds(operand(expression.test)) ? expression.then : expression.otherwise, environment);
    case 'unary': {
      const inner = operand(expression.operand);
      if (expression.operator === '!') return !holds(inner);
      if (inner.value === null) return null;
      return expression.operator === '-' ? asNumber(inner).neg() : asNumber(inner);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '&&') return holds(operand(left)) && holds(operand(right));
      if (operator === '||') return holds(operand(left)) || holds(operand(right));
      return combine(operator, operand(left), operand(right), expression.at);
    }
    case 'call': {
      const scope: Environment = expression.name === 'has' ? { ...environment, missing: 'allowed' } : environment;
      const [first, ...rest] = expression.operands.map((source) => ({ value: evaluate(source, scope), source }));
      return (first && FUNCTIONS.get(expression.name)?.apply(first, ...rest)) ?? null;
    }
  }
}

export function holds(operand: Operand): boolean {
  return operand.value !== null && asFlag(operand);
}

function combine(operator: Exclude<BinaryOperator, '&&' | '||'>, left: Operand, right: Operand, at: number): Value {
  const bothGiven = left.value !== null && right.value !== null;
  switch (operator) {
    case '==':
      return bothGiven && equal(left.value, right.value);
    case '!=':
      return !(bothGiven && equal(left.value, right.value));
    case '<':
      return bothGiven && compare(left, right) < 0;
    case '<=':
      return bothGiven && compare(left, right) <= 0;
    case '>':
      return bothGiven && compare(left, right) > 0;
    case '>=':
      return bothGiven && compare(left, right) >= 0;
    default:
      return bothGiven ? calculate(operator, asNumber(left), asNumber(right), at) : null;
  }
}

const METHODS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '%': 'mod' } as const;

function calculate(operator: keyof typeof METHODS, left: Exact, right: Exact, at: number): Exact {
  if ((operator === '/' || operator === '%') && isZero(right))
    throw new ExpressionError('this is a division by zero.', at);
  const result = left[METHODS[operator]](right);
  if (result.n > LARGEST_TERM || result.d > LARGEST_TERM)
    throw new ExpressionError('this number has too many digits.', at);
  return result;
}
