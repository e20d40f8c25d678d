import { checkExpression, type Vocabulary } from '../expressions/check-expression.js';
import type { Notice, Path, PricingErrorCode } from '../model/notices.js';
import type { DecimalString } from '../model/values.js';
import { exact, type Exact } from '../numbers/exact.js';
import type { Range } from '../numbers/ranges.js';
import { DECIMAL_FORM, readDecimal } from '../numbers/read-decimal.js';

export type Finding = Notice<PricingErrorCode>;

export function invalid(field: Path, message: string): Finding {
  return { code: 'INVALID_INPUT', message, field };
}

export function missing(field: Path, message: string): Finding {
  return { code: 'MISSING_PARAMETER', message, field };
}

const PLAIN_NOTATION = /^-?\d+(\.\d+)?$/;

/** Null unless the engine could use the value as it stands. */
export function storedDecimal(value: DecimalString | null | undefined): Exact | null {
  return typeof value === 'string' && readDecimal(value) !== null && PLAIN_NOTATION.test(value) ? exact(value) : null;
}

/** A value that is left out passes. */
export function checkDecimal(value: DecimalString | null | undefined, field: Path, range: Range): Finding[] {
  if (value == null) return [];
  const number = storedDecimal(value);
  if (number === null) return [invalid(field, `${field.at(-1)} must be ${DECIMAL_FORM}, as a string.`)];
  return range.holds(number) ? [] : [invalid(field, `${field.at(-1)} must be ${range.form}.`)];
}

/** A value that is left out passes. */
export function checkChoice(value: string | null | undefined, field: Path, choices: readonly string[]): Finding[] {
  if (value == null || choices.includes(value)) return [];
  return [invalid(field, `${field.at(-1)} must be one of ${choices.join(', ')}.`)];
}

export function checkPresent(value: unknown, field: Path, owner: string): Finding[] {
  return value == null ? [missing(field, `${owner} needs ${field.at(-1)}.`)] : [];
}

/** A field that pricing would ignore is refused, since whoever set it expects it to count. */
export function checkAbsent(value: unknown, field: Path, owner: string): Finding[] {
  return value == null ? [] : [invalid(field, `${owner} does not use ${field.at(-1)}. Leave it out.`)];
}

/** Checks an expression. One that is left out passes. */
export function checkWritten(source: string | null | undefined, field: Path, vocabulary: Vocabulary): Finding[] {
  const error = source == null ? null : checkExpression(source, vocabulary);
  return error === null ? [] : [{ code: 'INVALID_EXPRESSION', message: error.message, field }];
}
