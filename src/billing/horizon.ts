import type { Work } from '../access/context.js';
import { addMonths, type IsoDate, type Path } from '../pricing/index.js';

export const YEARS_AHEAD = 10;

/** The last day that can be billed or used on. An evergreen line has no end of its own, and a wrong year cannot be unbilled. */
export function horizonOf(today: IsoDate): IsoDate {
  return addMonths(today, YEARS_AHEAD * 12) ?? today;
}

export function checkHorizon({ today, report }: Pick<Work, 'today' | 'report'>, day: IsoDate, field: Path): void {
  if (day > horizonOf(today)) report.error('LIMIT_EXCEEDED', `${day} is more than ${YEARS_AHEAD} years ahead.`, field);
}
