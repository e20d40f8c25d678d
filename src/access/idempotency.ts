import { createHash } from 'node:crypto';
import { Entity } from 'typeorm';
import { Stored } from '../db/columns.js';
import { TenantRow } from '../db/row.js';
import type { Report } from '../graphql/report.js';
import type { Work } from './context.js';

@Entity('idempotent_requests')
export class IdempotentRequest extends TenantRow {
  /** Each partner has keys of its own; the tenant's staff share the empty owner. */
  @Stored('text', { primary: true }) owner!: string;
  @Stored('text', { primary: true }) key!: string;
  @Stored('text') fingerprint!: string;
  @Stored('json') result!: object;
  @Stored('json') warnings!: Report['warnings'];
  @Stored('instant') createdAt!: string;
}

/** Keys and links are stored only as hashes, so a kept result must not hold them either. */
const SHOWN_ONCE = ['secret', 'acceptanceUrl'];

/** Runs the action the first time that a key is used, and gives that result again for the same request. */
export async function once<Result extends object>(
  work: Work,
  key: string,
  request: unknown,
  action: () => Promise<Result>,
): Promise<Result> {
  const { store, report } = work;
  const owner = work.caller.partnerId ?? '';
  const fingerprint = createHash('sha256').update(JSON.stringify(request, inKeyOrder)).digest('hex');
  await store.lock(`request ${owner} ${key}`);

  const first = await store.findOne(IdempotentRequest, { owner, key });
  if (!first) {
    const result = await action();
    const kept = { ...result, ...Object.fromEntries(secretsOf(result).map((name) => [name, null])) };
    await store.insert(IdempotentRequest, [
      { owner, key, fingerprint, result: kept, warnings: report.warnings, createdAt: work.now },
    ]);
    return result;
  }
  if (first.fingerprint !== fingerprint) {
    throw report.refusal('IDEMPOTENCY_KEY_REUSED', 'This key was used with other input. Use a new key.', [
      'idempotencyKey',
    ]);
  }
  for (const { code, message, field } of first.warnings) report.warn(code, message, field);
  for (const name of secretsOf(first.result)) {
    report.warn('SECRET_ALREADY_SHOWN', `The ${name} was in the first response only.`, ['idempotencyKey']);
  }
  return first.result as Result;
}

function secretsOf(result: object): string[] {
  return SHOWN_ONCE.filter((name) => name in result);
}

function inKeyOrder(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
