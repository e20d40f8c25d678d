import { addTerm, spanLength, termLength, type Term } from '../calendar/term.js';
import type { DecimalString, TimeUnit } from '../model/values.js';
import { formatDecimal } from '../numbers/rounding.js';
import type { Period } from '../resolve/resolved.js';

type Span = Pick<Period, 'startDate' | 'endDate' | 'anchorDay' | 'term'>;

/** The term as it was given where the unit allows, else as the dates measure. Null without an end. */
export function presentTerm({ startDate, endDate, anchorDay, term }: Span, unit: TimeUnit): DecimalString | null {
  const given = term && termLength(term, unit);
  if (given !== null) return formatDecimal(given);
  return endDate && formatDecimal(spanLength(startDate, endDate, anchorDay, unit));
}

/** A renewal starts on the line's end, which is where days and months convert. */
export function presentRenewalTerm({ endDate, anchorDay }: Span, term: Term, unit: TimeUnit): DecimalString | null {
  if (endDate === null) return null;
  return presentTerm({ startDate: endDate, endDate: addTerm(endDate, term, anchorDay), anchorDay, term }, unit);
}
