import { Not } from 'typeorm';
import { hashSecret } from '../access/api-key.js';
import type { Work } from '../access/context.js';
import { callerOf, Session } from '../access/session.js';
import { User } from '../access/user.js';
import { newId } from '../db/row.js';
import { secondsAfter } from '../events/jobs/job.js';
import { recordEvent } from '../events/record-events.js';
import { subjectOf } from './save-user.js';
import { accountLimit, clearAttempts } from './throttle.js';
import { newToken } from './user-link.js';

export const SESSION_SECONDS = 7 * 86_400;

/** Gives the secret of a new session. */
export async function startSession(work: Work, user: User): Promise<string> {
  const { store, now } = work;
  const secret = newToken();
  const expiresAt = secondsAfter(now, SESSION_SECONDS);
  await store.insert(Session, [
    { id: newId(), secretHash: hashSecret(secret), userId: user.id, createdAt: now, expiresAt },
  ]);
  await store.update(User, { id: user.id }, { lastSignInAt: now });
  await clearAttempts(store, accountLimit(work.tenant.slug, user.email));
  await recordEvent({ ...work, caller: callerOf(user) }, 'USER_SIGNED_IN', { subject: subjectOf(user) });
  return secret;
}

export function endSessions({ store }: Work, user: User, exceptId?: string): Promise<void> {
  return store.delete(Session, { userId: user.id, ...(exceptId && { id: Not(exceptId) }) });
}
