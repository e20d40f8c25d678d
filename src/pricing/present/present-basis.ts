import { namesIn, printName } from '../expressions/expression.js';
import { parseExpression } from '../expressions/parse.js';
import { productSubject, type Subjects } from '../formulas/subjects.js';
import { toJson } from '../formulas/try-expression.js';
import type { LineWorkings, PriceBasis } from '../model/priced.js';
import { fromMoney } from '../money/money.js';
import { sum, ZERO, type Exact } from '../numbers/exact.js';
import { toFraction } from '../numbers/fraction.js';
import { formatDecimal } from '../numbers/rounding.js';
import { monthsOf } from '../relationships/price-share.js';
import type { ResolvedLine } from '../resolve/resolved.js';
import type { SubtotalledLine } from '../subtotal-line.js';
import type { Revenue } from './metrics.js';

const DAY_BASED = ['HOUR', 'DAY', 'WEEK'];

/** Undefined for what a bundle includes at no cost. */
export function presentBasis(
  { resolved: line, shareOf = 0n }: SubtotalledLine,
  { subjects, currency }: { subjects: Subjects; currency: string },
  discountRate: Exact = ZERO,
): PriceBasis | undefined {
  const { price, tags, share, slices } = line;
  if (price === null || line.bundled) return undefined;
  const timeline = slices[0]?.time?.timeline;
  return {
    price,
    tags,
    values: valuesRead(line, subjects),
    discountRate: toFraction(discountRate),
    ...(timeline && { termMonths: toFraction(timeline.termMonths) }),
    ...(floats(line) && { floats: true }),
    ...(share && {
      share: { relationship: share, base: toFraction(fromMoney(shareOf, currency).div(sum(slices.map(monthsOf)))) },
    }),
  };
}

export function presentWorkings(line: ResolvedLine, revenue: Revenue | null): LineWorkings {
  const { charge, option, namedTagCodes, rate, product, relationships } = line;
  return {
    charge,
    option,
    namedTagCodes,
    relationships,
    ...(product.priceModel === 'MINIMUM_COMMIT' && rate?.scopeSkus && { scopeSkus: rate.scopeSkus }),
    segments: line.slices.map(({ time, perBundle }, i) => ({
      months: time && toFraction(time.months),
      monthly: toFraction(revenue?.segmentMrrs[i] ?? ZERO),
      ...(perBundle && { perBundle: formatDecimal(perBundle) }),
    })),
  };
}

function floats({ charge, period, share, trialEndDate, price, tags }: ResolvedLine): boolean {
  if (charge !== 'RECURRING' || period.endDate !== null || share !== null) return false;
  return (
    trialEndDate !== null ||
    DAY_BASED.includes(price?.unit.termDimension ?? '') ||
    tags.some(({ basis, mode }) => basis === 'TERM' && mode !== 'VOLUME')
  );
}

function valuesRead({ price, tags, parameters, product }: ResolvedLine, subjects: Subjects): PriceBasis['values'] {
  const sources = [price?.formula, ...tags.map(({ tierExpression }) => tierExpression)].filter((each) => each != null);
  if (sources.length === 0) return {};
  const readers = { ...subjects, product: productSubject(product) };
  return Object.fromEntries(
    sources
      .flatMap((source) => namesIn(parseExpression(source)))
      .map((name) => [
        printName(name),
        toJson((name.subject === null ? parameters.get(name.name) : readers[name.subject]?.(name.name)) ?? null),
      ]),
  );
}
