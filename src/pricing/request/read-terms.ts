import { TERM_FORM, toTerm, type Term } from '../calendar/term.js';
import { LIMITS } from '../limits.js';
import type { PricingErrorCode } from '../model/notices.js';
import type { BillingPeriod, BillingTiming, TimeUnit } from '../model/values.js';
import { isZero } from '../numbers/exact.js';
import { ANY, NOT_NEGATIVE, PERCENTAGE } from '../numbers/ranges.js';
import type { AskedDiscount, AskedTag, AskedTerms } from './asked.js';
import type { Fields } from './fields.js';

const TIME_UNITS: readonly TimeUnit[] = ['HOUR', 'DAY', 'WEEK', 'MONTH', 'QUARTER', 'YEAR'];
const BILLING_PERIODS: readonly BillingPeriod[] = ['MONTHLY', 'QUARTERLY', 'SEMI_ANNUAL', 'ANNUAL'];
const BILLING_TIMINGS: readonly BillingTiming[] = ['IN_ADVANCE', 'IN_ARREARS'];

/** The quote and its lines have the same terms, and codes of their own for them. */
export const CODES = {
  QUOTE: { term: 'QUOTE_SUBSCRIPTIONTERM_INVALID', percentWins: 'HEADER_DISCOUNT_APPLIED' },
  LINE: { term: 'PRODUCT_SUBSCRIPTIONTERM_INVALID', percentWins: 'PRODUCT_DISCOUNT_APPLIED' },
} as const;

type Level = keyof typeof CODES;

export function readTerms(fields: Fields, level: Level, inheritedUnit: TimeUnit): AskedTerms {
  const termUnit = fields.choice('termUnit', TIME_UNITS) ?? inheritedUnit;
  const terms: AskedTerms = {
    path: fields.path,
    unreadable: fields.unreadable,
    startDate: fields.date('startDate'),
    endDate: fields.date('endDate'),
    term: readTerm(fields, 'term', termUnit, CODES[level].term),
    termUnit,
    evergreen: fields.flag('evergreen'),
    autoRenew: fields.flag('autoRenew'),
    renewalTerm: readTerm(fields, 'renewalTerm', termUnit, 'PRODUCT_RENEWALTERM_INVALID'),
    billingPeriod: fields.choice('billingPeriod', BILLING_PERIODS, 'PRODUCT_BILLINGPERIOD_INVALID'),
    billingTiming: fields.choice('billingTiming', BILLING_TIMINGS, 'PRODUCT_BILLINGTIMING_INVALID'),
    discount: readDiscount(fields, level),
    priceTags: fields.list('priceTags', LIMITS.tagsPerLine, readTag),
  };
  if (terms.evergreen) refuseEnding(fields, terms);
  return terms;
}

function readTerm(fields: Fields, name: string, unit: TimeUnit, code: PricingErrorCode): Term | null {
  const length = fields.decimal(name, ANY, code);
  if (length === null || fields.unreadable.includes('termUnit')) return null;
  return toTerm(length, unit) ?? fields.refuse(name, `${name} must be ${TERM_FORM}.`, code);
}

function refuseEnding(fields: Fields, terms: AskedTerms): void {
  const conflicts = (['endDate', 'term', 'autoRenew'] as const).filter((name) => terms[name]);
  if (conflicts.length === 0) return;
  const message = `An evergreen subscription never ends or renews. Leave out ${conflicts.join(' and ')}, or evergreen.`;
  fields.refuse('evergreen', message, 'BUSINESS_LOGIC_ERROR');
}

/** The percentage wins, unless it is zero: forms often send a zero for the field that was not filled in. */
function readDiscount(fields: Fields, level: Level): AskedDiscount | null {
  const percent = fields.decimal('discountPercent', PERCENTAGE);
  const amount = fields.decimal('discountAmount', NOT_NEGATIVE);
  if (percent === null || (isZero(percent) && amount !== null)) {
    return amount && { kind: 'discountAmount', value: amount };
  }
  if (amount !== null && !isZero(amount)) {
    const message = 'discountPercent was applied and discountAmount ignored. Give only one of them.';
    fields.report.warn(CODES[level].percentWins, [...fields.path, 'discountAmount'], message);
  }
  return { kind: 'discountPercent', value: percent };
}

function readTag(fields: Fields): AskedTag | null {
  const by = fields.has('id') ? 'id' : 'code';
  if (!fields.has(by)) return fields.report.error('MISSING_PARAMETER', fields.path, 'Name the tag by id or code.');
  const key = fields.text(by);
  return key === null ? null : { by, key, path: fields.path };
}
