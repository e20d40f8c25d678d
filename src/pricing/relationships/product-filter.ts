import { evaluate } from '../expressions/evaluate.js';
import { ExpressionError } from '../expressions/expression.js';
import { parseExpression } from '../expressions/parse.js';
import { productSubject } from '../formulas/subjects.js';
import { environmentOf } from '../formulas/work-out.js';
import type { ProductFilter } from '../model/relationships.js';

/** What a filter reads of a product. */
export type Filterable = Parameters<typeof productSubject>[0];

const NO_NAMES = new Map<string, never>();

/** Products differ in their custom fields, so one that a condition cannot be worked out for just does not match. */
export function matchesFilter({ skus, where }: ProductFilter, product: Filterable): boolean {
  if (skus?.includes(product.sku)) return true;
  if (where == null) return false;
  try {
    return (
      evaluate(parseExpression(where), environmentOf(NO_NAMES, { product: productSubject(product) }, 'allowed')) ===
      true
    );
  } catch (error) {
    if (error instanceof ExpressionError) return false;
    throw error;
  }
}
