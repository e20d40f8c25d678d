import { termLength, type Term } from '../calendar/term.js';
import { monthsBetween } from '../calendar/month-grid.js';
import type { Subject, Value } from '../expressions/expression.js';
import type { Product } from '../model/catalog.js';
import type { Customer } from '../model/request.js';
import type { FieldValues, IsoDate } from '../model/values.js';
import { exact, ZERO } from '../numbers/exact.js';
import { readDecimal } from '../numbers/read-decimal.js';
import type { AskedQuote } from '../request/asked.js';

/** Reads one field of a product, a customer or a quote. */
export type FieldReader = (name: string) => Value;
export type Subjects = Partial<Record<Subject, FieldReader>>;

/** A built-in field hides a custom one of the same name. */
export const BUILT_IN_FIELDS = {
  product: ['sku', 'name', 'priceModel', 'recordType', 'category', 'taxCode'],
  customer: ['name', 'email', 'country', 'region', 'externalId', 'taxExempt'],
  quote: ['name', 'currency', 'startDate', 'endDate', 'term', 'billingPeriod', 'discountPercent'],
} as const;

/** JSON as the language sees it. What it has no type for counts as missing. */
export function toValue(json: unknown): Value {
  if (typeof json === 'string' || typeof json === 'boolean') return json;
  if (Array.isArray(json)) return json.map((item) => (Array.isArray(item) ? null : toValue(item)));
  const digits = readDecimal(json);
  return digits === null ? null : exact(digits);
}

export function readerOf(values: FieldValues | undefined): FieldReader {
  return (name) => (values && Object.hasOwn(values, name) ? toValue(values[name]) : null);
}

function subjectOf(record: { customFields?: FieldValues }, builtIn: readonly string[]): FieldReader {
  const [own, custom] = [readerOf(record), readerOf(record.customFields)];
  return (name) => (builtIn.includes(name) ? own(name) : custom(name));
}

export function productSubject(
  product: Pick<Product, (typeof BUILT_IN_FIELDS.product)[number] | 'customFields'>,
): FieldReader {
  return subjectOf(product, BUILT_IN_FIELDS.product);
}

export function customerSubject(customer: Customer | null): FieldReader {
  return subjectOf(customer ?? {}, BUILT_IN_FIELDS.customer);
}

interface Dates {
  startDate: IsoDate;
  endDate: IsoDate | null;
  anchorDay: number;
  term: Term | null;
}

export function quoteSubject({ name, currency, terms, customFields }: AskedQuote, dates: Dates | null): FieldReader {
  const months =
    dates?.endDate == null
      ? null
      : ((dates.term && termLength(dates.term, 'MONTH')) ??
        monthsBetween(dates.startDate, dates.endDate, dates.anchorDay));
  const builtIn: Record<(typeof BUILT_IN_FIELDS.quote)[number], Value> = {
    name,
    currency,
    startDate: dates?.startDate ?? null,
    endDate: dates?.endDate ?? null,
    term: months,
    billingPeriod: terms.billingPeriod,
    discountPercent: terms.discount?.kind === 'discountPercent' ? terms.discount.value : ZERO,
  };
  const custom = readerOf(customFields);
  return (field) => (Object.hasOwn(builtIn, field) ? builtIn[field as keyof typeof builtIn] : custom(field));
}
