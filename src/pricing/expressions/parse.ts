import jsep from 'jsep';
import { LRUCache } from 'lru-cache';
import { LIMITS } from '../limits.js';
import { ExpressionError, type Expression } from './expression.js';
import { Translator } from './translate.js';

const parsed = new LRUCache<string, Expression>({
  maxSize: 1_000_000,
  sizeCalculation: (_, source) => source.length + 1,
});

/** Throws an `ExpressionError` for anything outside the language. It does not look at what names mean. */
export function parseExpression(source: string): Expression {
  let expression = parsed.get(source);
  if (expression === undefined) {
    checkSize(source);
    expression = new Translator(source).translate(syntaxOf(source));
    parsed.set(source, expression);
  }
  return expression;
}

function checkSize(source: string): void {
  const { expressionLength, expressionDepth } = LIMITS;
  if (source.trim() === '') throw new ExpressionError('the expression is empty.', 0);
  if (source.length > expressionLength) {
    throw new ExpressionError(`an expression may have at most ${expressionLength} characters.`, expressionLength);
  }
  // Brackets leave no trace in the tree, so they are counted here.
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[()[\]]/gs)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (depth > expressionDepth)
      throw new ExpressionError(`an expression may nest at most ${expressionDepth} deep.`, index);
  }
}

function syntaxOf(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    const { description, index } = error as { description?: string; index?: number };
    if (description === undefined)
      throw new ExpressionError(`an expression may nest at most ${LIMITS.expressionDepth} deep.`, 0);
    throw new ExpressionError(`${description.charAt(0).toLowerCase()}${description.slice(1, 120)}.`, index ?? 0);
  }
}
