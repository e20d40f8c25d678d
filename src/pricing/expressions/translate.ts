import type jsep from 'jsep';
import { LIMITS } from '../limits.js';
import { exact } from '../numbers/exact.js';
import { DECIMAL_FORM, readDecimal } from '../numbers/read-decimal.js';
import { BINARY_OPERATORS, ExpressionError, SUBJECTS, type Expression } from './expression.js';
import { checkCall } from './functions.js';

/**
 * Turns jsep's tree into an `Expression`, and refuses whatever JavaScript has that this language lacks. jsep records
 * no positions, so the tokens are found again in the source, in the order that the tree lists them.
 */
export class Translator {
  private cursor = 0;

  constructor(private readonly source: string) {}

  translate(syntax: jsep.Expression, depth = 0): Expression {
    if (depth > LIMITS.expressionDepth) this.refuse(`an expression may nest at most ${LIMITS.expressionDepth} deep.`);
    const node = syntax as jsep.CoreExpression;
    const part = (inner: jsep.Expression): Expression => this.translate(inner, depth + 1);

    switch (node.type) {
      case 'Literal':
        return this.literal(node);
      case 'Identifier':
        return { kind: 'name', subject: null, name: node.name, at: this.pass(node.name) };
      case 'MemberExpression':
        return this.field(node);
      case 'ArrayExpression':
        return { kind: 'list', at: this.pass('['), items: this.commaSeparated(node.elements, part) };
      case 'UnaryExpression':
        return {
          kind: 'unary',
          ...this.operator(node.operator, ['-', '+', '!'] as const),
          operand: part(node.argument),
        };
      case 'BinaryExpression':
        return {
          kind: 'binary',
          left: part(node.left),
          ...this.operator(node.operator, BINARY_OPERATORS),
          right: part(node.right),
        };
      case 'ConditionalExpression':
        return {
          kind: 'choice',
          test: part(node.test),
          at: this.pass('?'),
          then: part(node.consequent),
          otherwise: part(node.alternate),
        };
      case 'CallExpression': {
        const callee = part(node.callee);
        if (callee.kind !== 'name' || callee.subject !== null)
          throw new ExpressionError('only functions can be called.', callee.at);
        const call = {
          kind: 'call',
          name: callee.name,
          at: callee.at,
          operands: this.commaSeparated(node.arguments, part),
        } as const;
        checkCall(call);
        return call;
      }
      case 'Compound':
      case 'SequenceExpression': {
        const [first] = node.type === 'Compound' ? node.body : node.expressions;
        if (first) part(first);
        return this.refuse('an operator is missing, or there is more than one expression.');
      }
      default:
        return this.refuse('this is not part of the language.');
    }
  }

  private literal({ value, raw }: jsep.Literal): Expression {
    const at = this.pass(raw);
    if (typeof value === 'string' || typeof value === 'boolean') return { kind: 'literal', value, at };
    if (value === null) throw new ExpressionError('there is no null. Test for a value with has().', at);
    // The digits are read from the source, so they never pass through a float.
    const digits = readDecimal(raw.replace(/^\./, '0.').replace(/\.$/, ''));
    if (digits === null) throw new ExpressionError(`${raw.slice(0, 40)} is not ${DECIMAL_FORM}.`, at);
    return { kind: 'literal', value: exact(digits), at };
  }

  private field(node: jsep.MemberExpression): Expression {
    const { object, property } = node as { object: jsep.CoreExpression; property: jsep.CoreExpression };
    const subject = SUBJECTS.find((each) => object.type === 'Identifier' && object.name === each);
    if (subject === undefined || node.computed || node.optional || property.type !== 'Identifier') {
      return this.refuse('only product, customer and quote have fields, written as in product.sku.');
    }
    const at = this.pass(subject);
    this.pass(property.name);
    return { kind: 'name', subject, name: property.name, at };
  }

  private operator<Operator extends string>(
    written: string,
    known: readonly Operator[],
  ): { operator: Operator; at: number } {
    const at = this.pass(written);
    const operator = known.find((each) => each === written.replace(/^([=!]=)=$/, '$1'));
    if (operator === undefined) throw new ExpressionError(`there is no operator ${written}.`, at);
    return { operator, at };
  }

  /** jsep also takes a space between items, and nothing between two commas. */
  private commaSeparated(
    nodes: readonly (jsep.Expression | null)[],
    part: (node: jsep.Expression) => Expression,
  ): Expression[] {
    return nodes.map((node, index) => {
      if (node === null) this.refuse('an item is missing between two commas.');
      if (index > 0 && !/^[\s)\]([]*,/.test(this.source.slice(this.cursor))) this.refuse('a comma is missing.');
      return part(node);
    });
  }

  /** Moves past the next token, and tells where it starts. */
  private pass(token: string): number {
    const at = Math.max(this.source.indexOf(token, this.cursor), this.cursor);
    this.cursor = at + token.length;
    return at;
  }

  private refuse(reason: string): never {
    const gap = /^[\s()\]]*/.exec(this.source.slice(this.cursor))?.[0].length ?? 0;
    throw new ExpressionError(reason, this.cursor + gap);
  }
}
