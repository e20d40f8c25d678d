import jsep from 'jsep';
import { LRUCache } from 'lru-cache';
import { LIMITS } from '../limits.js';
import { ExpressionError, type Expression } from './expression.js';
import { Translator } from './translate.js';

const TEXTS = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/gs;
const STRAY = /;|(?<=(?:^|[(,])\s*),|,(?=\s*(?:[)\]]|$))|\((?=\s*\))/;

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
    checkPunctuation(source);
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
  for (const { 0: token, index } of withoutTexts(source).matchAll(/[()[\]]/g)) {
    depth += token === '(' || token === '[' ? 1 : -1;
    if (depth > expressionDepth)
      throw new ExpressionError(`an expression may nest at most ${expressionDepth} deep.`, index);
  }
}

/** jsep passes over these, and leaves no trace of them in the tree. */
function checkPunctuation(source: string): void {
  const stray = STRAY.exec(withoutTexts(source));
  if (stray) throw new ExpressionError(`unexpected "${stray[0]}".`, stray.index);
}

/** Blanks out quoted text, and keeps every position. */
function withoutTexts(source: string): string {
  return source.replace(TEXTS, (text) => '_'.repeat(text.length));
}

function syntaxOf(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    const { description, index } = error as { description?: string; index?: number };
    if (description === undefined)
      throw new ExpressionError(`an expression may nest at most ${LIMITS.expressionDepth} deep.`, 0);
    // After a final backslash, jsep has read past the end.
    const at = Math.min(index ?? 0, source.length);
    throw new ExpressionError(`${description.charAt(0).toLowerCase()}${description.slice(1, 120)}.`, at);
  }
}
