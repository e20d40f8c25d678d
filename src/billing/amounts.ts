import type { Report } from '../graphql/report.js';
import {
  currencyDigits,
  exact,
  formatMoney,
  fromMoney,
  readMoney,
  sumMoney,
  type DecimalString,
  type Money,
  type Path,
} from '../pricing/index.js';

/** An amount from a caller. One finer than its currency is refused, as rounding it would record what nobody said. */
export function givenMoney(report: Report, amount: DecimalString, currency: string, field: Path): Money {
  const money = readMoney(amount, currency);
  if (fromMoney(money, currency).equals(exact(amount))) return money;
  throw report.refusal(
    'INVALID_INPUT',
    `An amount in ${currency} has at most ${currencyDigits(currency)} decimals.`,
    field,
  );
}

export function plus(amount: DecimalString, more: Money, currency: string): DecimalString {
  return formatMoney(readMoney(amount, currency) + more, currency);
}

export function totalOf<Field extends string>(
  items: readonly Record<Field, DecimalString>[],
  field: Field,
  currency: string,
): Money {
  return sumMoney(items.map((item) => readMoney(item[field], currency)));
}

export function least(first: Money, ...others: Money[]): Money {
  return others.reduce((a, b) => (b < a ? b : a), first);
}

export function negated(amount: DecimalString, currency: string): DecimalString {
  return formatMoney(-readMoney(amount, currency), currency);
}
