import type { DecimalString } from '../model/values.js';
import { unscale, type Exact } from '../numbers/exact.js';
import { formatScaled, roundScaled, roundScaledSum } from '../numbers/rounding.js';
import { currencyDigits } from './currency.js';

/** A rounded amount, counted in its currency's minor unit. An amount not yet rounded is an `Exact`. */
export type Money = bigint;

/** Rounds half away from zero. */
export function toMoney(value: Exact, currency: string): Money {
  return roundScaled(value, currencyDigits(currency));
}

/** Adds first and rounds once. */
export function sumToMoney(values: readonly Exact[], currency: string): Money {
  return roundScaledSum(values, currencyDigits(currency));
}

export function fromMoney(amount: Money, currency: string): Exact {
  return unscale(amount, currencyDigits(currency));
}

export function sumMoney(amounts: readonly Money[]): Money {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

/** Prints with exactly the currency's digits. */
export function formatMoney(amount: Money, currency: string): DecimalString {
  return formatScaled(amount, currencyDigits(currency));
}

/** Rounds, and prints with exactly the currency's digits. */
export function formatAmount(value: Exact, currency: string): DecimalString {
  return formatMoney(toMoney(value, currency), currency);
}

/** Changes the sign of a printed amount that is not zero. */
export function negate(amount: DecimalString): DecimalString {
  return amount.startsWith('-') ? amount.slice(1) : `-${amount}`;
}
