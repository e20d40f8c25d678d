import type { Fraction } from '../model/values.js';
import { ratio, type Exact } from './exact.js';

export function toFraction(value: Exact): Fraction {
  return [String(value.s * value.n), String(value.d)];
}

export function fromFraction([numerator, denominator]: Fraction): Exact {
  return ratio(BigInt(numerator), BigInt(denominator));
}
