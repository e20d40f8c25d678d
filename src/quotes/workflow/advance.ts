import { forbidden } from '../../access/caller.js';
import type { Work } from '../../access/context.js';
import type { EventType } from '../../events/event-types.js';
import { recordEvent, type Subject } from '../../events/record-events.js';
import { pick } from '../../graphql/derived-types.js';
import type { FieldChange } from '../../graphql/field-change.js';
import { editable, stamp, type ExpectedVersion } from '../../graphql/record.js';
import type { QuoteStatus } from '../quote-status.js';
import { StoredQuote } from '../stored-quote.js';
import { obstacleTo, standingOf } from './obstacles.js';
import type { Progress } from './progress.js';
import { repeatsLast, TRANSITIONS, type QuoteAction } from './transitions.js';

export interface Target {
  id: string;
  expectedVersion?: ExpectedVersion;
}

/** Reads a quote, and keeps other writers off it until the transaction ends. */
export async function lockQuote({ store, report }: Work, id: string): Promise<StoredQuote> {
  await store.lock(`quote ${id}`);
  return editable(await store.findOne(StoredQuote, { id }), 'quote', null, report);
}

/** Throws unless the caller can take the action now, on the version that it expects. */
export function requireAction(
  work: Work,
  row: StoredQuote,
  action: QuoteAction,
  expectedVersion: ExpectedVersion,
): void {
  const obstacle = obstacleTo(action, standingOf(row), work);
  if (obstacle?.code === 'FORBIDDEN') throw forbidden(obstacle.message);
  if (obstacle) throw work.report.refusal(obstacle.code, obstacle.message, ['id']);
  editable(row, 'quote', expectedVersion, work.report);
}

/** Takes an action that changes a quote's status. Repeating the last one changes nothing, so a retry is safe. */
export async function takeAction(
  work: Work,
  { id, expectedVersion }: Target,
  action: QuoteAction,
  take: (row: StoredQuote) => Promise<StoredQuote>,
): Promise<StoredQuote> {
  const row = await lockQuote(work, id);
  if (!TRANSITIONS[action].from.includes(row.status) && repeatsLast(action, row.lastAction)) return row;
  requireAction(work, row, action, expectedVersion);
  work.report.throwIfRefused();
  return take(row);
}

interface Step {
  action: QuoteAction;
  to: QuoteStatus;
  event: EventType;
  details?: object;
  progress?: Progress;
  columns?: Partial<StoredQuote>;
}

/** Stores a transition, and tells of it. */
export async function advance(
  work: Work,
  row: StoredQuote,
  { action, to, event, details, progress, columns }: Step,
): Promise<StoredQuote> {
  const transition = TRANSITIONS[action];
  if (!transition.from.includes(row.status) || !transition.to.includes(to))
    throw new Error(`${action} does not lead from ${row.status} to ${to}.`);
  const next = {
    ...row,
    ...stamp(row, work),
    status: to,
    lastAction: action,
    pendingRole: null,
    progress: { ...row.progress, ...progress },
    ...columns,
  };
  await work.store.save(StoredQuote, [next]);
  await recordQuoteEvent(
    work,
    event,
    next,
    details,
    to === row.status ? [] : [{ name: 'status', before: row.status, after: to }],
  );
  return next;
}

export function subjectOf({ id, number }: StoredQuote): Subject {
  return { type: 'Quote', id, name: number };
}

export function recordQuoteEvent(
  work: Work,
  type: EventType,
  row: StoredQuote,
  details: object = {},
  changes: FieldChange[] = [],
): Promise<void> {
  const quote = pick(row, [
    'id',
    'number',
    'status',
    'revision',
    'accountId',
    'opportunityId',
    'contractId',
    'currency',
    'totalPrice',
  ]);
  return recordEvent(work, type, {
    subject: subjectOf(row),
    changes,
    details: { revision: row.revision, ...details },
    data: { quote },
  });
}
