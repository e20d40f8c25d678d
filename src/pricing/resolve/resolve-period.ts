import { dayOf } from '../calendar/dates.js';
import { monthsBetween } from '../calendar/month-grid.js';
import { addTerm, subtractTerm } from '../calendar/term.js';
import { LIMITS } from '../limits.js';
import type { IsoDate } from '../model/values.js';
import type { Report } from '../report.js';
import { anyUnreadable, type AskedTerms } from '../request/asked.js';
import { CODES } from '../request/read-terms.js';
import type { Period } from './resolved.js';

const PERIOD_FIELDS = ['startDate', 'endDate', 'term', 'termUnit', 'evergreen'];
export const OUT_OF_RANGE = 'The term runs outside the years 1900 to 9999. Shorten it or move its dates.';

interface Surroundings {
  /** The period of the line's bundle or quote; null for the quote itself. */
  parent: Period | null;
  billingDay: number | null;
  report: Report;
}

/** What the request says of a quote's or a line's dates. Any two of start, end and term give the third. */
export function resolvePeriod(terms: AskedTerms, { parent, billingDay, report }: Surroundings): Period | null {
  if (anyUnreadable(terms, PERIOD_FIELDS)) return null;
  const { endDate, term } = terms;
  const setsLength = endDate !== null || term !== null || terms.evergreen === true;
  if (parent !== null && !setsLength && terms.startDate === null && terms.evergreen === null) return parent;

  const badTerm = (field: string, message: string) =>
    report.error(CODES[parent ? 'LINE' : 'QUOTE'].term, [...terms.path, field], message);

  if (terms.startDate === null && endDate !== null && term !== null) {
    const anchorDay = billingDay ?? dayOf(endDate);
    const startDate = subtractTerm(endDate, term, anchorDay);
    if (startDate === null) return badTerm('term', OUT_OF_RANGE);
    return { startDate, anchorDay, endDate, term, evergreen: false, byDefault: false };
  }

  const start = terms.startDate === null ? parent : startOn(terms.startDate, billingDay);
  if (start === null) {
    return report.error('MISSING_PARAMETER', ['startDate'], 'Give a startDate, or an endDate and a term.');
  }
  const { startDate, anchorDay } = start;
  const length = setsLength || parent === null ? ownLength(terms) : inheritedLength(terms, parent);
  const period = { startDate, anchorDay, ...length };

  if (period.term !== null && (term !== null || terms.startDate !== null)) {
    const termEnd = addTerm(startDate, period.term, anchorDay);
    if (termEnd === null) return badTerm(term ? 'term' : 'startDate', OUT_OF_RANGE);
    if (endDate === null || endDate === termEnd) return { ...period, endDate: termEnd };
    const message = `The start and term give the endDate ${termEnd}, the first day not served. Use that, or leave one out.`;
    return report.error('INVALID_INPUT', [...terms.path, 'endDate'], message);
  }
  if (endDate !== null && endDate <= startDate) {
    const message = `endDate is the first day not served, so it must be after the start, ${startDate}.`;
    return report.error('INVALID_INPUT', [...terms.path, 'endDate'], message);
  }
  if (period.endDate !== null && monthsBetween(startDate, period.endDate, dayOf(startDate)).gt(LIMITS.termMonths)) {
    return badTerm(endDate ? 'endDate' : 'startDate', `Keep the term within ${LIMITS.termMonths} months.`);
  }
  return period;
}

type Length = Omit<Period, 'startDate' | 'anchorDay'>;

function startOn(startDate: IsoDate, billingDay: number | null): Pick<Period, 'startDate' | 'anchorDay'> {
  return { startDate, anchorDay: billingDay ?? dayOf(startDate) };
}

function ownLength({ endDate, term, evergreen }: AskedTerms): Length {
  return { endDate, term, evergreen: endDate !== null || term !== null ? false : evergreen, byDefault: false };
}

/** From a start of its own, a line runs for the term that its parent gave, else to its parent's end. */
function inheritedLength(terms: AskedTerms, { endDate, term, evergreen, byDefault }: Period): Length {
  const keepsTerm = terms.startDate === null || !byDefault;
  return { endDate, term: keepsTerm ? term : null, evergreen: terms.evergreen ?? evergreen, byDefault };
}
