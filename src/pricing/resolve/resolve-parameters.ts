import type { Value } from '../expressions/expression.js';
import { describeParameter, readParameter } from '../formulas/parameters.js';
import { quoted, type Report } from '../report.js';
import { anyUnreadable, fieldOf } from '../request/asked.js';
import type { Item } from './resolved.js';

const NONE: ReadonlyMap<string, Value> = new Map();

/** The values that the line gives, else the defaults. One with neither is only missed if a formula reads it. */
export function resolveParameters({ asked, product }: Item, report: Report): ReadonlyMap<string, Value> | null {
  if (anyUnreadable(asked.terms, ['parameters'])) return null;
  const declared = product.parameters ?? [];
  const given = new Map(Object.entries(asked.parameters).filter(([, value]) => value != null));
  if (declared.length === 0 && given.size === 0) return NONE;

  const faults: [name: string, message: string][] = [];
  const values = new Map<string, Value>();
  for (const parameter of declared) {
    const written = given.get(parameter.name) ?? parameter.defaultValue;
    given.delete(parameter.name);
    if (written == null) continue;
    const value = readParameter(parameter, written);
    if (value === null) faults.push([parameter.name, `${parameter.name} must be ${describeParameter(parameter)}.`]);
    values.set(parameter.name, value);
  }
  const known = declared.length === 0 ? 'It has none.' : `It has ${declared.map(({ name }) => name).join(', ')}.`;
  for (const name of given.keys()) faults.push([name, `${product.sku} has no parameter ${quoted(name)}. ${known}`]);

  for (const [name, message] of faults) report.error('INVALID_INPUT', [...fieldOf(asked, 'parameters'), name], message);
  return faults.length === 0 ? values : null;
}
