import { dayOf } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import { addTerm, subtractTerm } from '../calendar/term.js';
import { LIMITS } from '../limits.js';
import type { PricingErrorCode } from '../model/notices.js';
import type { Report } from '../report.js';
import { anyUnreadable, type AskedTerms } from '../request/asked.js';
import { CODES } from '../request/read-terms.js';
import type { Period } from './resolved.js';

const PERIOD_FIELDS = ['startDate', 'endDate', 'term', 'termUnit', 'evergreen'];
export const OUT_OF_RANGE = 'The term runs outside the years 1900 to 9999. Shorten it or move its dates.';

/** The quote's dates. Any two of start, end and term give the third; with a start alone, the lines decide. */
export function resolveQuotePeriod(terms: AskedTerms, billingDay: number | null, report: Report): Period | null {
  if (anyUnreadable(terms, PERIOD_FIELDS)) return null;
  if (givesStart(terms)) return ownPeriod(terms, null, billingDay, CODES.QUOTE.term, report);
  return report.error('MISSING_PARAMETER', ['startDate'], 'Give a startDate, or an endDate and a term.');
}

/** A line's dates as far as the request gives them. `parent` is null if an error left it unknown. */
export function resolveLinePeriod(
  terms: AskedTerms,
  parent: Period | null,
  billingDay: number | null,
  report: Report,
): Period | null {
  if (anyUnreadable(terms, PERIOD_FIELDS)) return null;
  if (givesLength(terms)) return ownPeriod(terms, parent, billingDay, CODES.LINE.term, report);
  if (parent === null) return null;

  const inherited = terms.evergreen === null ? parent : { ...parent, evergreen: terms.evergreen };
  const { startDate } = terms;
  if (startDate === null) return inherited;

  // From a start of its own, a line runs for the term that its parent gave, else to its parent's end.
  const anchorDay = billingDay ?? dayOf(startDate);
  const term = parent.byDefault ? null : parent.term;
  const period = { ...inherited, startDate, anchorDay, term };
  const endDate = term ? addTerm(startDate, term, anchorDay) : parent.endDate;
  const fault = term ? endDate === null && OUT_OF_RANGE : lengthFault(period);
  return fault ? report.error(CODES.LINE.term, [...terms.path, 'startDate'], fault) : { ...period, endDate };
}

function givesStart({ startDate, endDate, term }: AskedTerms): boolean {
  return startDate !== null || (endDate !== null && term !== null);
}

function givesLength({ endDate, term, evergreen }: AskedTerms): boolean {
  return endDate !== null || term !== null || evergreen === true;
}

/** A period that takes at most its start from its parent. */
function ownPeriod(
  terms: AskedTerms,
  parent: Period | null,
  billingDay: number | null,
  termCode: PricingErrorCode,
  report: Report,
): Period | null {
  const { endDate, term } = terms;
  const refuse = (code: PricingErrorCode, field: string, message: string) =>
    report.error(code, [...terms.path, field], message);
  const evergreen = endDate === null && term === null ? terms.evergreen : false;
  const length = { endDate, term, evergreen, byDefault: false };

  if (terms.startDate === null && endDate !== null && term !== null) {
    const anchorDay = billingDay ?? dayOf(endDate);
    const startDate = subtractTerm(endDate, term, anchorDay);
    return startDate === null ? refuse(termCode, 'term', OUT_OF_RANGE) : { startDate, anchorDay, ...length };
  }

  const start =
    terms.startDate === null ? parent : { startDate: terms.startDate, anchorDay: billingDay ?? dayOf(terms.startDate) };
  if (start === null) return null;
  const period = { startDate: start.startDate, anchorDay: start.anchorDay, ...length };

  if (term !== null) {
    const termEnd = addTerm(period.startDate, term, period.anchorDay);
    if (termEnd === null) return refuse(termCode, 'term', OUT_OF_RANGE);
    if (endDate === null || endDate === termEnd) return { ...period, endDate: termEnd };
    const message = `The start and term give the endDate ${termEnd}, the first day not served. Use that, or leave one out.`;
    return refuse('INVALID_INPUT', 'endDate', message);
  }
  if (endDate !== null && endDate <= period.startDate) {
    const message = `endDate is the first day not served, so it must be after the start, ${period.startDate}.`;
    return refuse('INVALID_INPUT', 'endDate', message);
  }
  const fault = lengthFault(period);
  return fault ? refuse(termCode, 'endDate', fault) : period;
}

/** A term is held to the limit when it is read, but two dates may lie any distance apart. */
function lengthFault({ startDate, endDate }: Period): string | null {
  const tooLong = endDate !== null && monthsBetween(startDate, endDate, dayOf(startDate)).gt(LIMITS.termMonths);
  return tooLong ? `Keep the term within ${LIMITS.termMonths} months.` : null;
}
