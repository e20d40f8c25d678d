import type { Path } from '../../pricing/index.js';
import type { Condition, PlanPrice, PlanPrices, Scalar } from './plan-shape.js';

const OPERATORS = ['gt', 'ge', 'lt', 'le', 'eq', 'members'] as const;

/** A place where a price reads a parameter: a comparison, or the increment of an amount. */
export interface Mention {
  operator: (typeof OPERATORS)[number] | 'incr';
  name: string;
  values: Scalar[];
  unit: string | undefined;
  /** Of the list that it is written as. */
  path: Path;
}

export type Test = Mention | { operator: 'all' | 'any'; tests: Test[] };

/** A price of a plan, in a form that is easier to walk. */
export interface Charge {
  amount: string;
  increments: Mention[];
  test: Test | null;
}

/** The base price, then the additional ones. */
export function chargesOf({ base, additional }: PlanPrices, path: Path): [Charge, ...Charge[]] {
  return [
    chargeOf(base, [...path, 'base']),
    ...(additional ?? []).map((price, i) => chargeOf(price, [...path, 'additional', i])),
  ];
}

function chargeOf({ amount, condition }: PlanPrice, path: Path): Charge {
  const increments = amount.increments.map(([name, [operator, size, unit]]): Mention => {
    return { operator, name, values: [size], unit, path: [...path, 'amount', name] };
  });
  return { amount: amount.value, increments, test: condition ? testOf(condition, [...path, 'condition']) : null };
}

function testOf(condition: Condition, path: Path): Test {
  for (const operator of OPERATORS) {
    const comparison = condition[operator];
    if (!comparison) continue;
    const [name, value, unit] = comparison;
    return { operator, name, values: [value].flat(), unit, path: [...path, operator] };
  }
  const operator = condition.all ? 'all' : 'any';
  return { operator, tests: (condition[operator] ?? []).map((inner, i) => testOf(inner, [...path, operator, i])) };
}

export function mentionsIn({ test, increments }: Charge): Mention[] {
  const inside = (each: Test): Mention[] => ('tests' in each ? each.tests.flatMap(inside) : [each]);
  return [...(test ? inside(test) : []), ...increments];
}
