import { ExpressionError, type Value } from '../expressions/expression.js';
import { productSubject } from '../formulas/subjects.js';
import { workOut } from '../formulas/work-out.js';
import type { PriceTag } from '../model/catalog.js';
import type { Relationship } from '../model/relationships.js';
import { exact, type Exact } from '../numbers/exact.js';
import { fieldOf } from '../request/asked.js';
import type { Slice } from '../waterfall/slice.js';
import type { Context, Item } from './resolved.js';

interface Inputs {
  tags: readonly PriceTag[];
  parameters: ReadonlyMap<string, Value>;
  share: Relationship | null;
}

/** Runs the price's formula and the tags' tier expressions for each slice, so that pricing it cannot fail. */
export function workOutSlices(
  slices: Slice[],
  { asked, product, price }: Item,
  inputs: Inputs,
  context: Context,
): Slice[] | null {
  const formula = price?.method === 'FORMULA' && !inputs.share ? price.formula : null;
  const measured = inputs.tags.filter((tag) => tag.tierExpression != null);
  if (formula == null && measured.length === 0) return slices;

  const subjects = { ...context.subjects, product: productSubject(product) };
  let subject = '';
  const run = (source: string, about: string, { quantity }: Slice): Exact => {
    subject = about;
    context.budget.addRows(Math.ceil(source.length / CHARACTERS_PER_ROW));
    const basePrice = price?.listPrice == null ? null : exact(price.listPrice);
    return workOut(
      source,
      new Map([...inputs.parameters, ['quantity', quantity], ['base_price', basePrice]]),
      subjects,
    );
  };

  try {
    return slices.map((slice) => ({
      ...slice,
      formulaPrice: formula == null ? undefined : run(formula, `The formula of ${product.sku}`, slice),
      measures: new Map(measured.map((tag) => [tag.id, run(tag.tierExpression ?? '', `The tag ${tag.code}`, slice)])),
    }));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    if (error.missing?.subject !== null)
      return context.report.error('EXPRESSION_FAILED', asked.terms.path, `${subject} failed. ${error.message}`);
    const { name } = error.missing;
    const field = asked.inRequest ? [...fieldOf(asked, 'parameters'), name] : asked.terms.path;
    return context.report.error('MISSING_PARAMETER', field, `${subject} reads the parameter ${name}. Give it a value.`);
  }
}

/** About how much of an expression takes as long to run as a waterfall row does to make. */
const CHARACTERS_PER_ROW = 40;
