import type { Exact } from '../numbers/exact.js';

/** Null is a value that nobody has given. */
export type Value = Exact | string | boolean | null | readonly Value[];

export const BINARY_OPERATORS = ['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '&&', '||'] as const;
export type BinaryOperator = (typeof BINARY_OPERATORS)[number];

/** The records that an expression can read fields of. */
export const SUBJECTS = ['product', 'customer', 'quote'] as const;
export type Subject = (typeof SUBJECTS)[number];

export interface Name {
  kind: 'name';
  /** Null for a plain name, such as `quantity`. */
  subject: Subject | null;
  name: string;
  at: number;
}

/** `at` is the index in the source of what to blame for an error. */
export type Expression =
  | Name
  | { kind: 'literal'; value: Value; at: number }
  | { kind: 'list'; items: Expression[]; at: number }
  | { kind: 'unary'; operator: '-' | '+' | '!'; operand: Expression; at: number }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression; at: number }
  | { kind: 'choice'; test: Expression; then: Expression; otherwise: Expression; at: number }
  | { kind: 'call'; name: string; operands: Expression[]; at: number };

export class ExpressionError extends Error {
  /** Counted from 1. */
  readonly position: number;

  constructor(
    reason: string,
    at: number,
    /** The name that had no value, if that was the cause. */
    readonly missing?: Name,
  ) {
    super(`At position ${at + 1}: ${reason}`);
    this.position = at + 1;
  }
}

export function printName({ subject, name }: Name): string {
  return subject === null ? name : `${subject}.${name}`;
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'name':
    case 'literal':
      return [];
    case 'list':
      return expression.items;
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'choice':
      return [expression.test, expression.then, expression.otherwise];
    case 'call':
      return expression.operands;
  }
}

export function namesIn(expression: Expression): Name[] {
  return expression.kind === 'name' ? [expression] : partsOf(expression).flatMap(namesIn);
}
