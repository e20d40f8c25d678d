import { namesIn, printName } from '../expressions/expression.js';
import { parseExpression } from '../expressions/parse.js';
import { productSubject, type Subjects } from '../formulas/subjects.js';
import { toJson } from '../formulas/try-expression.js';
import type { PriceBasis } from '../model/priced.js';
import { ZERO, type Exact } from '../numbers/exact.js';
import type { ResolvedLine } from '../resolve/resolved.js';

const DAY_BASED = ['HOUR', 'DAY', 'WEEK'];

/** Undefined for a line whose segments tell billing all that it needs. */
export function presentBasis(
  line: ResolvedLine,
  subjects: Subjects,
  discountRate: Exact = ZERO,
): PriceBasis | undefined {
  const { price, tags, charge, period, parameters } = line;
  if (price === null || line.bundled || line.share !== null) return undefined;
  const changesOverTime =
    line.trialEndDate !== null ||
    DAY_BASED.includes(price.unit.termDimension ?? '') ||
    tags.some(({ basis, mode }) => basis === 'TERM' && mode !== 'VOLUME');
  if (charge !== 'USAGE' && !(charge === 'RECURRING' && period.endDate === null && changesOverTime)) return undefined;

  const readers = { ...subjects, product: productSubject(line.product) };
  const sources = [price.formula, ...tags.map(({ tierExpression }) => tierExpression)].filter(
    (source) => source != null,
  );
  const values = sources
    .flatMap((source) => namesIn(parseExpression(source)))
    .map(
      (name) =>
        [
          printName(name),
          toJson((name.subject === null ? parameters.get(name.name) : readers[name.subject]?.(name.name)) ?? null),
        ] as const,
    );
  return {
    price,
    tags,
    values: Object.fromEntries(values),
    discountRate: [String(discountRate.s * discountRate.n), String(discountRate.d)],
  };
}
