import type { Value } from '../expressions/expression.js';
import { equal, isNumber, numberIn } from '../expressions/operands.js';
import type { Parameter, ParameterType } from '../model/catalog.js';
import { DECIMAL_FORM } from '../numbers/read-decimal.js';
import { formatDecimal } from '../numbers/rounding.js';
import { toValue } from './subjects.js';

const MAX_TEXT_LENGTH = 255;

const TYPES: Record<ParameterType, { read: (json: unknown) => Value; form: string }> = {
  NUMBER: { read: (json) => numberIn(toValue(json)), form: DECIMAL_FORM },
  STRING: {
    read: (json) => (typeof json === 'string' && json.length <= MAX_TEXT_LENGTH ? json : null),
    form: `text of at most ${MAX_TEXT_LENGTH} characters`,
  },
  BOOLEAN: { read: (json) => (typeof json === 'boolean' ? json : null), form: 'true or false' },
};

/** Null for a value that is not of the parameter's type, or not among those it allows. */
export function readParameter(
  { type, allowedValues }: Pick<Parameter, 'type' | 'allowedValues'>,
  json: unknown,
): Value {
  const { read } = TYPES[type];
  const value = read(json);
  return !allowedValues?.length || allowedValues.some((allowed) => equal(read(allowed), value)) ? value : null;
}

export function describeParameter({ type, allowedValues }: Pick<Parameter, 'type' | 'allowedValues'>): string {
  return allowedValues?.length
    ? `one of ${allowedValues.map((value) => JSON.stringify(value)).join(', ')}`
    : TYPES[type].form;
}

export function presentParameters(values: ReadonlyMap<string, Value>): Record<string, string | boolean> {
  return Object.fromEntries(
    [...values].map(([name, value]) => [name, isNumber(value) ? formatDecimal(value) : (value as string | boolean)]),
  );
}
