import type { Report } from '../../graphql/report.js';
import { exact, formatDecimal, ratio, type Exact } from '../../pricing/index.js';
import type { Parameter } from '../formulas/parameter.js';
import type { Charge, Mention, Test } from './mentions.js';
import { asType } from './plan-parameters.js';
import { conversion } from './sizes.js';

const SIGNS = { gt: '>', ge: '>=', lt: '<', le: '<=', eq: '==', incr: '' };
const FORMS = { NUMBER: 'a number', STRING: 'text', BOOLEAN: 'true or false' };

type Literal = Exact | string | boolean;

/** Writes a plan's prices as one formula. The text is usable only if nothing was reported. */
export class FormulaWriter {
  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly report: Report,
  ) {}

  /** The base amount is always due. Where its condition fails, or it has none, the first additional price that matches adds to it. */
  write([base, ...additional]: readonly [Charge, ...Charge[]]): string {
    const due = this.amount('base_price', base, ({ name }) => {
      const most = this.bound(base.test, name, 'upper');
      return { measure: most ? `min(${name}, ${print(most)})` : name, from: this.bound(base.test, name, 'lower') };
    });
    const covered = base.test && this.test(base.test);
    const extra = additional.reduceRight((otherwise, charge) => {
      const amount = this.amount(charge.amount, charge, ({ name }) => ({
        measure: name,
        from: this.bound(charge.test, name, 'lower') ?? this.bound(base.test, name, 'upper'),
      }));
      return charge.test ? `${this.test(charge.test)} ? ${amount} : ${otherwise}` : amount;
    }, '0');
    if (additional.length === 0) return `quantity * ${due}`;
    return `quantity * (${due} + (${covered ? `${covered} ? 0 : ` : ''}${extra}))`;
  }

  private amount(
    each: string,
    { increments: [increment, second] }: Charge,
    span: (increment: Mention) => { measure: string; from: Exact | null },
  ): string {
    if (second) this.report.error('INVALID_INPUT', 'An amount may grow with one parameter only.', second.path);
    if (!increment) return each;
    const [size = ''] = this.values(increment);
    const { measure, from } = span(increment);
    return `${each} * ceil(max(${measure}${from ? ` - ${print(from)}` : ''}, 0) / ${print(size)})`;
  }

  private test(test: Test): string {
    if ('tests' in test) {
      const parts = test.tests.map((inner) => this.test(inner));
      return parts.length === 1 ? parts.join('') : `(${parts.join(test.operator === 'all' ? ' && ' : ' || ')})`;
    }
    const values = this.values(test).map(print).join(', ');
    if (test.operator === 'members') return `in(${test.name}, [${values}])`;
    return `${test.name} ${SIGNS[test.operator]} ${values}`;
  }

  /** What a condition holds a parameter to: the tightest bound under `all`, and the loosest under `any`. */
  private bound(test: Test | null, name: string, side: 'lower' | 'upper'): Exact | null {
    if (test === null) return null;
    if ('tests' in test) {
      const rising = test.tests.flatMap((inner) => this.bound(inner, name, side) ?? []).sort((a, b) => a.compare(b));
      return rising.at((test.operator === 'all') === (side === 'lower') ? -1 : 0) ?? null;
    }
    const bounds = test.name === name && (side === 'lower' ? ['gt', 'ge'] : ['lt', 'le']).includes(test.operator);
    const [value] = bounds ? this.values(test) : [];
    return typeof value === 'object' ? value : null;
  }

  /** In the type and the unit of the parameter. */
  private values({ operator, name, values, unit, path }: Mention): Literal[] {
    const refuse = (message: string, ...place: number[]): [] => {
      this.report.error('INVALID_INPUT', message, [...path, ...place]);
      return [];
    };
    const nameAt = operator === 'incr' ? [] : [0];
    const parameter = this.parameters.find((each) => each.name === name);
    if (!parameter) return refuse(`"${name}" is not a parameter of this plan. Add it to plan_parameters.`, ...nameAt);
    const { type } = parameter;
    if (type !== 'NUMBER' && operator !== 'eq' && operator !== 'members')
      return refuse(`${operator} needs a number, and ${name} is ${FORMS[type]}.`, ...nameAt);
    const factor = unit === undefined ? ratio(1) : conversion(unit, parameter.unit ?? unit);
    if (!factor) return refuse(`${name} is in ${parameter.unit}, and ${unit} cannot be converted to that.`, 2);

    return values.flatMap((written, i): Literal[] => {
      const value = asType(type, written);
      if (value === null)
        return refuse(`Give ${FORMS[type]}, as ${name} is.`, 1, ...(operator === 'members' ? [i] : []));
      return [type === 'NUMBER' ? exact(String(value)).mul(factor) : value];
    });
  }
}

/** A converted size may have more decimals than a literal can, and is then written as a fraction. */
function print(value: Literal): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  const digits = formatDecimal(value);
  return exact(digits).equals(value) ? digits : `(${value.toFraction()})`;
}
