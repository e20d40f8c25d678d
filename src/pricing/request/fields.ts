import { DATE_FORM, readDate } from '../calendar/dates.js';
import type { Path, PricingErrorCode } from '../model/notices.js';
import type { FieldValues, IsoDate } from '../model/values.js';
import { exact, type Exact } from '../numbers/exact.js';
import type { Range } from '../numbers/ranges.js';
import { DECIMAL_FORM, readDecimal } from '../numbers/read-decimal.js';
import type { Report } from '../report.js';

/** Reads the fields of one object of the request, trusting none. Each reader gives null for a field it cannot use. */
export class Fields {
  readonly unreadable: string[] = [];

  private constructor(
    private readonly source: Readonly<Record<string, unknown>>,
    readonly path: Path,
    readonly report: Report,
  ) {}

  static of(value: unknown, path: Path, report: Report): Fields | null {
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    if (isObject) return new Fields(value as Record<string, unknown>, path, report);
    return report.error('INVALID_INPUT', path, 'Give an object here.');
  }

  has(name: string): boolean {
    return this.source[name] != null;
  }

  /** Reports a field and marks it as unreadable. */
  refuse(name: string, message: string, code: PricingErrorCode = 'INVALID_INPUT'): null {
    this.unreadable.push(name);
    return this.report.error(code, [...this.path, name], message);
  }

  require(...names: string[]): void {
    for (const name of names) if (!this.has(name)) this.refuse(name, `${name} is required.`, 'MISSING_PARAMETER');
  }

  text(name: string): string | null {
    const value = this.source[name] ?? null;
    return value === null || typeof value === 'string' ? value : this.refuse(name, `${name} must be a string.`);
  }

  flag(name: string): boolean | null {
    const value = this.source[name] ?? null;
    return value === null || typeof value === 'boolean' ? value : this.refuse(name, `${name} must be true or false.`);
  }

  choice<T extends string>(name: string, choices: readonly T[], code?: PricingErrorCode): T | null {
    const value = this.source[name];
    if (value == null) return null;
    const choice = choices.find((each) => each === value);
    return choice ?? this.refuse(name, `${name} must be one of ${choices.join(', ')}.`, code);
  }

  date(name: string): IsoDate | null {
    const value = this.source[name];
    return value == null ? null : (readDate(value) ?? this.refuse(name, `${name} must be ${DATE_FORM}.`));
  }

  decimal(name: string, range: Range, code?: PricingErrorCode): Exact | null {
    const value = this.source[name];
    if (value == null) return null;
    const text = readDecimal(value);
    if (text === null) return this.refuse(name, `${name} must be ${DECIMAL_FORM}.`, code);
    const number = exact(text);
    return range.holds(number) ? number : this.refuse(name, `${name} must be ${range.form}.`, code);
  }

  /** An object whose keys are the caller's own. */
  values(name: string): FieldValues {
    return this.object(name, (fields) => fields.source) ?? {};
  }

  object<T>(name: string, read: (fields: Fields) => T | null): T | null {
    if (!this.has(name)) return null;
    const fields = Fields.of(this.source[name], [...this.path, name], this.report);
    const value = fields && read(fields);
    if (value === null) this.unreadable.push(name);
    return value;
  }

  /** Reads a list of objects, leaving out those that cannot be read. */
  list<T>(name: string, limit: number, read: (item: Fields) => T | null): T[] {
    const value = this.source[name];
    if (value == null) return [];
    if (!Array.isArray(value)) {
      this.refuse(name, `${name} must be a list.`);
      return [];
    }
    if (value.length > limit) {
      this.refuse(name, `Give at most ${limit} in ${name}.`, 'LIMIT_EXCEEDED');
      return [];
    }

    const items: T[] = [];
    for (let index = 0; index < value.length; index++) {
      const fields = Fields.of(value[index], [...this.path, name, index], this.report);
      const item = fields && read(fields);
      if (item !== null) items.push(item);
    }
    if (items.length < value.length) this.unreadable.push(name);
    return items;
  }
}
