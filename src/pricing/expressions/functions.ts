import { isNegative, isWhole, unscale, type Exact } from '../numbers/exact.js';
import { MAX_DECIMALS, roundScaled } from '../numbers/rounding.js';
import { ExpressionError, type Expression, type Value } from './expression.js';
import { like } from './like.js';
import { asNumber, asText, equal, isList, type Operand } from './operands.js';

type Operands = [Operand, ...Operand[]];

interface Definition {
  least: number;
  most: number;
  usage: string;
  apply: (...operands: Operands) => Value;
}

/** Lists count as their items. */
function spread(operands: readonly Operand[]): Operand[] {
  return operands.flatMap(({ value, source }) =>
    (isList(value) ? value : [value]).map((item) => ({ value: item, source })),
  );
}

/** As in arithmetic, a missing value gives a missing result. */
function numeric(apply: Definition['apply']): Definition['apply'] {
  return (...operands) => (spread(operands).some(({ value }) => value === null) ? null : apply(...operands));
}

function extreme(name: string, isBetter: (a: Exact, b: Exact) => boolean): Definition {
  const apply = (...operands: Operands): Value => {
    const numbers = spread(operands).map(asNumber);
    if (numbers.length === 0) throw new ExpressionError(`${name} needs at least one number.`, operands[0].source.at);
    return numbers.reduce((best, number) => (isBetter(number, best) ? number : best));
  };
  return { least: 1, most: Infinity, usage: `${name}(a, b, …)`, apply: numeric(apply) };
}

function ofNumber(name: string, apply: (number: Exact) => Exact): Definition {
  return { least: 1, most: 1, usage: `${name}(number)`, apply: numeric((operand) => apply(asNumber(operand))) };
}

function round(number: Operand, decimals?: Operand): Value {
  const places = decimals && asNumber(decimals);
  if (places && (!isWhole(places) || isNegative(places) || places.gt(MAX_DECIMALS))) {
    throw new ExpressionError(`round keeps from 0 to ${MAX_DECIMALS} decimals.`, decimals.source.at);
  }
  const scale = Number(places?.n ?? 0n);
  return unscale(roundScaled(asNumber(number), scale), scale);
}

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map([
  ['min', extreme('min', (a, b) => a.lt(b))],
  ['max', extreme('max', (a, b) => a.gt(b))],
  ['ceil', ofNumber('ceil', (number) => number.ceil())],
  ['floor', ofNumber('floor', (number) => number.floor())],
  ['abs', ofNumber('abs', (number) => number.abs())],
  ['round', { least: 1, most: 2, usage: 'round(number) or round(number, decimals)', apply: numeric(round) }],
  [
    'in',
    {
      least: 2,
      most: Infinity,
      usage: 'in(value, [a, b, …])',
      apply: (sought, ...among) =>
        sought.value !== null && spread(among).some(({ value }) => equal(sought.value, value)),
    },
  ],
  [
    'like',
    {
      least: 2,
      most: 2,
      usage: "like(text, 'pattern%')",
      apply: (text, pattern = text) =>
        text.value !== null && pattern.value !== null && like(asText(text), asText(pattern)),
    },
  ],
  ['has', { least: 1, most: 1, usage: 'has(name)', apply: ({ value }) => value !== null }],
] satisfies [string, Definition][]);

export function checkCall({ name, operands, at }: Expression & { kind: 'call' }): void {
  const definition = FUNCTIONS.get(name);
  if (!definition)
    throw new ExpressionError(`there is no function ${name}. Use one of ${[...FUNCTIONS.keys()].join(', ')}.`, at);
  const fits = operands.length >= definition.least && operands.length <= definition.most;
  if (!fits || (name === 'has' && operands[0]?.kind !== 'name'))
    throw new ExpressionError(`write this as ${definition.usage}.`, at);
}
