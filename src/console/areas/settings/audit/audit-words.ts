import { humanize, wordsOf } from '../../../shared/format/words.js';
import type { SettingsAuditEntryFragment } from './audit.generated.js';

export function actorOf({ actorKind, actorName }: SettingsAuditEntryFragment): string {
  if (!actorName) return humanize(actorKind);
  return actorKind === 'KEY' || actorKind === 'BUYER' ? `${actorName} (${actorKind.toLowerCase()})` : actorName;
}

/** The fields whose values are the API's constants. Elsewhere, capitals are a code or someone's text. */
const CONSTANTS =
  /^(roles?|status|type|trigger|events|billingPeriod|billingTiming|paymentTerms|priceModel|recordType|termUnit)$/;

/** The value of any field of an entry, as lines of text. */
export function describe(name: string, value: unknown): string | null {
  if (typeof value === 'string') return CONSTANTS.test(name) ? humanize(value) : value;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) {
    const separator = value.some((item) => typeof item === 'object') ? '\n\n' : ', ';
    return value.map((item) => describe(name, item)).join(separator) || null;
  }
  const lines = Object.entries(value).flatMap(([key, item]) => {
    const text = describe(name === 'customFields' ? '' : key, item);
    return text === null ? [] : `${wordsOf(key)}: ${text}`;
  });
  return lines.join('\n') || null;
}
