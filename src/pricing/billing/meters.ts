import { checkWritten, invalid, type Finding } from '../checks/findings.js';
import { evaluate } from '../expressions/evaluate.js';
import { ExpressionError, namesIn } from '../expressions/expression.js';
import { parseExpression } from '../expressions/parse.js';
import { readerOf } from '../formulas/subjects.js';
import type { MeterAggregation } from '../model/billing.js';
import type { DecimalString, FieldValues } from '../model/values.js';
import { exact, ONE, type Exact } from '../numbers/exact.js';

/** One way of measuring a usage product's events. A product's meters add up. */
export interface Meter {
  name: string;
  /** `SUM` unless given. */
  aggregation?: MeterAggregation | null;
  /** A condition on the event's `quantity` and its properties, by their plain names. */
  where?: string | null;
}

const EVERYTHING: readonly Meter[] = [{ name: '' }];

/** What an event adds to each meter that it matches. A product without meters sums every event. */
export function measureEvent(
  meters: readonly Meter[],
  quantity: DecimalString,
  properties: FieldValues,
): { meter: string; aggregation: MeterAggregation; quantity: Exact }[] {
  return (meters.length > 0 ? meters : EVERYTHING)
    .filter(({ where }) => where == null || matches(where, { ...properties, quantity }))
    .map(({ name, aggregation }) => ({
      meter: name,
      aggregation: aggregation ?? 'SUM',
      quantity: aggregation === 'COUNT' ? ONE : exact(quantity),
    }));
}

/** Events differ in their properties, so one that a condition cannot be worked out for just does not match. */
function matches(where: string, values: FieldValues): boolean {
  const read = readerOf(values);
  try {
    return evaluate(parseExpression(where), { missing: 'allowed', read: ({ name }) => read(name) }) === true;
  } catch (error) {
    if (error instanceof ExpressionError) return false;
    throw error;
  }
}

/** What stops a product's meters from being saved. Paths start with the index in the list. */
export function checkMeters(meters: readonly Meter[]): Finding[] {
  return meters.flatMap(({ name, where }, index) => [
    ...(meters.findIndex((other) => other.name === name) < index
      ? [invalid([index, 'name'], `Name only one meter ${name}.`)]
      : []),
    ...checkWritten(where, [index, 'where'], { gives: 'condition', names: plainNames(where), subjects: [] }),
  ]);
}

/** Any plain name may be a property of some event. */
function plainNames(where: string | null | undefined): string[] {
  try {
    return where == null ? [] : namesIn(parseExpression(where)).map(({ name }) => name);
  } catch {
    return [];
  }
}
