import { DATE_FORM, readDate } from '../calendar/dates.js';
import type { EffectiveWindow } from '../model/values.js';
import { invalid, type Finding } from './findings.js';

export function checkWindow(window: EffectiveWindow): Finding[] {
  const unreadable = (['effectiveFrom', 'effectiveThrough'] as const)
    .filter((field) => window[field] != null && readDate(window[field]) === null)
    .map((field) => invalid([field], `${field} must be ${DATE_FORM}.`));
  if (unreadable.length > 0) return unreadable;

  const { effectiveFrom, effectiveThrough } = window;
  if (effectiveFrom == null || effectiveThrough == null || effectiveFrom <= effectiveThrough) return [];
  return [invalid(['effectiveThrough'], `effectiveThrough must be on or after effectiveFrom, ${effectiveFrom}.`)];
}
