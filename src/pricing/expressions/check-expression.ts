import {
  ExpressionError,
  namesIn,
  printName,
  SUBJECTS,
  type Expression,
  type Name,
  type Subject,
} from './expression.js';
import { FUNCTIONS } from './functions.js';
import { isNumber } from './operands.js';
import { parseExpression } from './parse.js';

/** What an expression may read, and what it must give. */
export interface Vocabulary {
  gives: 'number' | 'condition' | 'anything';
  names: readonly string[];
  subjects: readonly Subject[];
  /** Every field of the subjects, as in `product.sku`. Left out, any field may be a custom one. */
  fields?: ReadonlySet<string>;
}

const NAME = /^[A-Za-z]\w{0,63}$/;
const KEYWORDS = ['true', 'false', 'null', 'this', 'prototype'];

/** Whether a custom field or a parameter could be called this. */
export function isFieldName(name: string): boolean {
  return NAME.test(name) && !KEYWORDS.includes(name) && !(name in Object.prototype);
}

export function isParameterName(name: string): boolean {
  return isFieldName(name) && !FUNCTIONS.has(name) && ![...SUBJECTS, 'quantity', 'base_price'].includes(name);
}

/** The first thing wrong with an expression that can be told without running it. */
export function checkExpression(source: string, vocabulary: Vocabulary): ExpressionError | null {
  try {
    const expression = parseExpression(source);
    for (const name of namesIn(expression)) checkName(name, vocabulary);
    checkResult(expression, vocabulary.gives);
    return null;
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}

function checkName(name: Name, { names, subjects, fields }: Vocabulary): void {
  if (name.subject === null ? names.includes(name.name) : subjects.includes(name.subject)) {
    if (name.subject === null || (isFieldName(name.name) && (fields?.has(printName(name)) ?? true))) return;
    throw new ExpressionError(`${printName(name)} is neither a built-in field nor a declared one.`, name.at);
  }
  const known = [...names, ...subjects.map((subject) => `${subject}.*`)].join(', ');
  throw new ExpressionError(`${printName(name)} is not known here. Use ${known}.`, name.at);
}

function checkResult(expression: Expression, gives: Vocabulary['gives']): void {
  if (expression.kind === 'choice') {
    checkResult(expression.then, gives);
    checkResult(expression.otherwise, gives);
  } else if (gives !== 'anything' && (resultOf(expression) ?? gives) !== gives) {
    throw new ExpressionError(`this must give ${gives === 'number' ? 'a number' : 'true or false'}.`, expression.at);
  }
}

/** Null where only running it can tell. */
function resultOf(expression: Exclude<Expression, { kind: 'choice' }>): Vocabulary['gives'] | null {
  switch (expression.kind) {
    case 'name':
      return null;
    case 'list':
      return 'anything';
    case 'literal':
      if (isNumber(expression.value)) return 'number';
      return typeof expression.value === 'boolean' ? 'condition' : 'anything';
    case 'unary':
    case 'binary':
      return '+-*/%'.includes(expression.operator) ? 'number' : 'condition';
    case 'call':
      return ['in', 'like', 'has'].includes(expression.name) ? 'condition' : 'number';
  }
}
