import { addTerm, toTerm } from '../calendar/term.js';
import type { IsoDate } from '../model/values.js';
import { ratio } from '../numbers/exact.js';
import type { Report } from '../report.js';
import { fieldOf } from '../request/asked.js';
import type { Item, Period } from './resolved.js';

/** The first day that a line pays for, if it begins with a free trial. A bundle's trial covers what is in it. */
export function resolveTrial(
  { asked, product }: Item,
  { startDate, anchorDay }: Period,
  inherited: IsoDate | null,
  report: Report,
): IsoDate | null {
  if (asked.freeTrial === null) return inherited !== null && inherited > startDate ? inherited : null;
  if (!asked.freeTrial) return null;
  const { freeTrialLength: length, freeTrialUnit: unit } = product;
  const term = length == null || unit == null ? null : toTerm(ratio(length), unit);
  return (
    (term && addTerm(startDate, term, anchorDay)) ??
    report.error('INVALID_INPUT', fieldOf(asked, 'freeTrial'), `${product.sku} has no free trial. Leave this out.`)
  );
}
