import ipaddr from 'ipaddr.js';
import { Entity } from 'typeorm';
import { hashSecret } from '../access/api-key.js';
import { Stored } from '../db/columns.js';
import type { Store } from '../db/store.js';
import { secondsAfter } from '../events/jobs/job.js';

const WINDOW_SECONDS = 15 * 60;
const MAX_FOR_ACCOUNT = 10;
const MAX_FOR_ADDRESS = 50;

/** Recent tries at a password. It has no tenant, since an address is counted across them all. */
@Entity('password_attempts')
export class PasswordAttempts {
  /** Hashed, because people type passwords into the email field. */
  @Stored('text', { primary: true }) subject!: string;
  @Stored('integer') count!: number;
  @Stored('instant') expiresAt!: string;
}

export class Throttled extends Error {
  constructor(
    message: string,
    readonly seconds: number,
  ) {
    super(message);
  }
}

export interface Limit {
  subject: string;
  max: number;
}

/** Counts whether or not the account exists, so that a refusal does not tell. */
export function accountLimit(slug: string, email: string): Limit {
  return { subject: hashSecret(JSON.stringify([slug, email])), max: MAX_FOR_ACCOUNT };
}

/** One IPv6 subscriber has a whole /64. */
export function addressLimit(address: string): Limit {
  const bytes = ipaddr.isValid(address) ? ipaddr.process(address).toByteArray().slice(0, 8) : [];
  return { subject: hashSecret(bytes.join('.')), max: MAX_FOR_ADDRESS };
}

/** Counts a try before its password is checked, so that tries sent together cannot pass the limit. */
export async function countAttempt(store: Store, limits: readonly Limit[], now: string): Promise<void> {
  for (const { subject, max } of limits) {
    const last = await lockAttempts(store, subject);
    const { count, expiresAt } =
      last && last.expiresAt > now ? last : { count: 0, expiresAt: secondsAfter(now, WINDOW_SECONDS) };
    if (count >= max) {
      const seconds = Math.ceil((Date.parse(expiresAt) - Date.parse(now)) / 1000);
      const wait = seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute';
      throw new Throttled(`There were too many failed attempts. Try again in ${wait}.`, seconds);
    }
    await store.save(PasswordAttempts, [{ subject, count: count + 1, expiresAt }]);
  }
}

/** Takes back one try. Clearing an address would let one good account cover for guesses at others. */
export async function refundAttempt(store: Store, limits: readonly Limit[]): Promise<void> {
  for (const { subject } of limits) {
    const last = await lockAttempts(store, subject);
    if (last?.count) await store.update(PasswordAttempts, { subject }, { count: last.count - 1 });
  }
}

export function clearAttempts(store: Store, { subject }: Limit): Promise<void> {
  return store.delete(PasswordAttempts, { subject });
}

async function lockAttempts(store: Store, subject: string): Promise<PasswordAttempts | null> {
  // Locks are named by tenant, and this one must be the same for all.
  await store.rescoped({ tenantId: '' }).lock(`attempts ${subject}`);
  return store.findOne(PasswordAttempts, { subject });
}
