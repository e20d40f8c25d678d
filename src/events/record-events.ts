import type { Context } from '../access/context.js';
import { newId } from '../db/row.js';
import { fold } from '../db/search.js';
import type { FieldChange } from '../graphql/field-change.js';
import { AuditEntry } from './audit/audit-entry.js';
import type { EventType } from './event-types.js';
import { queueWebhooks } from './webhooks/queue-webhooks.js';

export interface Subject {
  /** As the schema names it, such as `Quote`. */
  type: string;
  id: string;
  name: string;
}

export interface Happening {
  subject: Subject;
  changes?: FieldChange[];
  details?: object;
  /** What a webhook says beyond that, such as a new contract's subscriptions. */
  data?: object;
}

/** How many subjects one webhook names. */
const MAX_SUBJECTS = 100;

/** Writes an audit entry and queues the webhooks, in the caller's transaction, so neither exists without the other. */
export function recordEvent(context: Context, type: EventType, happening: Happening): Promise<void> {
  return recordEach(context, type, [happening]);
}

/** The same for several, with as few statements as for one. */
export async function recordEach(context: Context, type: EventType, happenings: readonly Happening[]): Promise<void> {
  if (happenings.length === 0) return;
  await audit(context, type, happenings);
  await queueWebhooks(context, type, () =>
    happenings.map(({ subject, changes = [], details, data }) => ({ subject, changes, ...details, ...data })),
  );
}

/** The same for many subjects at once, as in an import: an entry each, but one webhook for all. */
export async function recordBatch(context: Context, type: EventType, happenings: readonly Happening[]): Promise<void> {
  if (happenings.length === 0) return;
  await audit(context, type, happenings);
  await queueWebhooks(context, type, () => [
    { count: happenings.length, subjects: happenings.slice(0, MAX_SUBJECTS).map(({ subject }) => subject) },
  ]);
}

function audit({ store, caller, now }: Context, type: EventType, happenings: readonly Happening[]): Promise<void> {
  const actor = { actorKind: caller.kind, actorId: caller.id, actorName: caller.name };
  const entries = happenings.map(({ subject, changes = [], details = {} }) => ({
    id: newId(),
    at: now,
    type,
    ...actor,
    subjectType: subject.type,
    subjectId: subject.id,
    subjectName: subject.name,
    changes,
    details,
    searchText: fold(`${subject.name}\n${caller.name ?? ''}`),
  }));
  return store.insert(AuditEntry, entries);
}
