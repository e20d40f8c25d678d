import Fraction from 'fraction.js';
import type { DecimalString } from '../model/values.js';

/** A rational number, so that 17/31 of a month and half-cent ties lose nothing. */
export type Exact = Fraction;

export const ZERO: Exact = new Fraction(0n);
export const ONE: Exact = new Fraction(1n);
export const HUNDRED: Exact = new Fraction(100n);

/** Takes plain notation on trust; outside input goes through `readDecimal` first. */
export function exact(text: DecimalString): Exact {
  const point = text.indexOf('.');
  if (point < 0) return new Fraction(BigInt(text));
  return unscale(BigInt(text.slice(0, point) + text.slice(point + 1)), text.length - point - 1);
}

/** The quotient of two whole numbers. */
export function ratio(numerator: bigint | number, denominator: bigint | number = 1n): Exact {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

const POWERS_OF_TEN = Array.from({ length: 15 }, (_, places) => 10n ** BigInt(places));

export function powerOfTen(places: number): bigint {
  return POWERS_OF_TEN[places] ?? 10n ** BigInt(places);
}

/** 1999 at two places is 19.99. */
export function unscale(scaled: bigint, places: number): Exact {
  return new Fraction(scaled, powerOfTen(places));
}

export const isZero = (value: Exact): boolean => value.n === 0n;
export const isNegative = (value: Exact): boolean => value.s < 0n && value.n !== 0n;
export const isPositive = (value: Exact): boolean => value.s > 0n && value.n !== 0n;
export const isWhole = (value: Exact): boolean => value.d === 1n;

export function sum(values: readonly Exact[]): Exact {
  return values.length === 0 ? ZERO : values.reduce((total, value) => total.add(value));
}

/** Negative, zero or positive, as `Array.prototype.sort` wants. */
export function compareDecimals(a: DecimalString, b: DecimalString): number {
  return exact(a).compare(exact(b));
}
