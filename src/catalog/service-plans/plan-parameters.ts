import type { Report } from '../../graphql/report.js';
import { checkParameters, readDecimal, type ParameterType, type Path } from '../../pricing/index.js';
import type { Parameter } from '../formulas/parameter.js';
import type { Mention } from './mentions.js';
import type { PlanParameter } from './plan-shape.js';

const TYPES: [RegExp, ParameterType][] = [
  [/^(string|text)$/i, 'STRING'],
  [/^(number|int|integer|float|decimal)$/i, 'NUMBER'],
  [/^bool(ean)?$/i, 'BOOLEAN'],
];

/** The product's parameters. One of a type that no formula can read, such as a list, is left out if no price needs it. */
export function parametersOf(
  declared: readonly PlanParameter[],
  mentions: readonly Mention[],
  path: Path,
  report: Report,
): Parameter[] {
  const kept = declared.flatMap((each, i) => {
    const uses = mentions.filter(({ name }) => name === each.name);
    const type = TYPES.find(([spelling]) => spelling.test(each.type?.normalize('NFKC').trim() ?? 'string'))?.[1];
    if (!type && uses.length === 0) return [];
    if (!type) {
      const message = `A price reads ${each.name}, so its type must be string, number or boolean.`;
      report.error('INVALID_INPUT', message, [...path, i, 'type']);
    }
    return [{ parameter: parameterOf(each, type ?? 'STRING', uses), at: [...path, i] }];
  });

  const parameters = kept.map(({ parameter }) => parameter);
  for (const { code, message, field } of checkParameters(parameters)) {
    const at = kept[Number(field[0])]?.at;
    report.error(code, message, at ? [...at, field[1] === 'name' ? 'name' : 'default'] : path);
  }
  return parameters;
}

function parameterOf(declared: PlanParameter, written: ParameterType, uses: readonly Mention[]): Parameter {
  const { name, label, description, secured } = declared;
  // Plans often declare a number as a string, and only their prices show what it is.
  const type = written === 'STRING' && uses.some(needsNumber) ? 'NUMBER' : written;
  const unit = declared.unit ?? uses.find((use) => use.unit !== undefined)?.unit;
  // A default is published with its product, which a secret must not be.
  const given = secured || (declared.default === '' && type !== 'STRING') ? null : declared.default;
  return { name, type, label, description, unit, defaultValue: asType(type, given) ?? given };
}

function needsNumber({ operator, values, unit }: Mention): boolean {
  if (operator !== 'eq' && operator !== 'members') return true;
  return unit !== undefined || values.every((value) => typeof value === 'number');
}

/** Null for a value that the type cannot hold. Plans write numbers and flags as text, and the other way round. */
export function asType(type: ParameterType, value: unknown): string | boolean | null {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return null;
  const text = String(value);
  if (type === 'BOOLEAN') return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : null;
  return type === 'NUMBER' ? readDecimal(value) : text;
}
