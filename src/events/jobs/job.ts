import { Entity, Index } from 'typeorm';
import type { Context, Services, Work } from '../../access/context.js';
import { Stored } from '../../db/columns.js';
import { newId, TenantRow } from '../../db/row.js';

export type JobKind =
  | 'WEBHOOK'
  | 'MAIL'
  | 'QUOTE_MAIL'
  | 'USER_MAIL'
  | 'CONVERT_QUOTE'
  | 'EXPIRE_QUOTES'
  | 'CLEAN_UP'
  | 'RENEW'
  | 'RETRY_RENEWAL'
  | 'BILL'
  | 'COLLECT';

/** Work that is due after a commit. The row goes once the work is done, so this table is also the outbox. */
@Entity('jobs')
@Index('jobs_due', ['runAt'])
export class Job extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') kind!: JobKind;
  @Stored('json') payload!: object;
  /** A claim moves this ahead by a lease, so the job of a server that died comes due again. */
  @Stored('instant') runAt!: string;
  /** Counts claims. Only the holder of the latest one may finish or put off the job. */
  @Stored('integer') attempts!: number;
}

/** What a handler works with. It holds no transaction, so that a slow call blocks no one. */
export interface JobContext extends Context, Pick<Services, 'logError'> {
  /** Counted from 1. */
  attempt: number;
  /** When the job runs again if this attempt fails; null if it is the last. */
  retryAt: string | null;
  transact: <Result>(action: (work: Work) => Promise<Result>) => Promise<Result>;
}

export interface JobHandler<Payload = never> {
  /** The seconds to wait after each failed attempt. When they run out, the job is dropped. */
  retries?: readonly number[];
  /** Makes it a job that the server schedules by itself, and runs for each tenant in turn. */
  everySeconds?: number;
  /** Fails by throwing, or by returning `failed` where it has recorded why. */
  run: (context: JobContext, payload: Payload) => Promise<'done' | 'failed'>;
}

const [MINUTE, HOUR] = [60, 3600];

/** The schedule that Standard Webhooks suggests: ten attempts over about three days. */
export const BACK_OFF = [5, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];

export function secondsAfter(instant: string, seconds: number): string {
  return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

export function enqueue(
  { store, now }: Context,
  kind: JobKind,
  payloads: readonly object[],
  delaySeconds = 0,
): Promise<void> {
  const runAt = secondsAfter(now, delaySeconds);
  return store.insert(
    Job,
    payloads.map((payload) => ({ id: newId(), kind, payload, runAt, attempts: 0 })),
  );
}
