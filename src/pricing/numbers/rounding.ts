import type { DecimalString } from '../model/values.js';
import { powerOfTen, type Exact } from './exact.js';

/** The most decimals that a quantity, unit price, percentage or term is read or printed with. */
export const MAX_DECIMALS = 8;

/** The engine's one rounding rule: half away from zero. The divisor is positive. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -divideRounded(-dividend, divisor);
  return divisor === 1n ? dividend : (2n * dividend + divisor) / (2n * divisor);
}

/** 19.985 at two places is 1999. */
export function roundScaled(value: Exact, places: number): bigint {
  return divideRounded(value.s * value.n * powerOfTen(places), value.d);
}

/**
 * Rounds the exact sum once. It never reduces a partial sum: over thousands of unlike denominators, finding the
 * common factors would take longer than the rest of the quote.
 */
export function roundScaledSum(values: readonly Exact[], places: number): bigint {
  const byDenominator = new Map<bigint, bigint>();
  for (const { s, n, d } of values) byDenominator.set(d, (byDenominator.get(d) ?? 0n) + s * n);
  const [denominator, numerator] = addInHalves([...byDenominator]);
  return divideRounded(numerator * powerOfTen(places), denominator);
}

type Unreduced = readonly [denominator: bigint, numerator: bigint];

function addInHalves(terms: readonly Unreduced[]): Unreduced {
  if (terms.length <= 1) return terms[0] ?? [1n, 0n];
  const middle = terms.length >> 1;
  const [leftD, leftN] = addInHalves(terms.slice(0, middle));
  const [rightD, rightN] = addInHalves(terms.slice(middle));
  return [leftD * rightD, leftN * rightD + rightN * leftD];
}

/** 1990 at two places is "19.90". */
export function formatScaled(scaled: bigint, places: number): DecimalString {
  if (scaled < 0n) return `-${formatScaled(-scaled, places)}`;
  if (places === 0) return scaled.toString();
  const digits = scaled.toString().padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Prints to at most 8 decimals, without trailing zeros. */
export function formatDecimal(value: Exact): DecimalString {
  return formatRatio(value.s * value.n, value.d);
}

/** Like `formatDecimal`, for a quotient that is only printed and so not worth reducing. The divisor is positive. */
export function formatRatio(dividend: bigint, divisor: bigint): DecimalString {
  if (divisor === 1n) return dividend.toString();
  const text = formatScaled(divideRounded(dividend * powerOfTen(MAX_DECIMALS), divisor), MAX_DECIMALS);
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}
