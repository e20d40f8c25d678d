import { humanize, wordsOf } from '../../../shared/format/words.js';
import type { SettingsAuditEntryFragment } from './audit.generated.js';

export function actorOf({ actorKind, actorName }: SettingsAuditEntryFragment): string {
  if (!actorName) return humanize(actorKind);
  return actorKind === 'KEY' || actorKind === 'BUYER' ? `${actorName} (${actorKind.toLowerCase()})` : actorName;
}

/** Any value of an entry, as lines of text. */
export function describe(value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value))
    return value.map(describe).join(value.some((item) => typeof item === 'object') ? '\n\n' : ', ') || null;
  if (typeof value !== 'object') return `${value as string | number}`;
  const given = Object.entries(value).filter(([, item]) => describe(item) !== null);
  return given.map(([name, item]) => `${wordsOf(name)}: ${describe(item)}`).join('\n') || null;
}
