import { IsNull } from 'typeorm';
import type { Context, Flow, Work } from '../access/context.js';
import { callerOf } from '../access/session.js';
import { User } from '../access/user.js';
import { recordEvent } from '../events/record-events.js';
import { Refusal } from '../graphql/report.js';
import { hashPassword, isPassword } from './passwords.js';
import {
  activeOwners,
  checkEmailIsFree,
  isActiveOwner,
  lockUsers,
  NEW_USER,
  saveUser,
  subjectOf,
} from './save-user.js';
import { endSessions, startSession } from './sessions.js';
import { accountLimit, clearAttempts, countAttempt, refundAttempt, Throttled } from './throttle.js';
import { UserLink, voidLinks } from './user-link.js';

/** What the first owner signs in with, unless they give an address. */
export const FIRST_OWNER_EMAIL = 'owner@pricewright.localhost';

export interface Welcome {
  password: string;
  name?: string;
  /** Counts for the first owner only. */
  email?: string;
}

export function deadLink(): Refusal {
  const message = 'This link has been used, replaced or has expired. Ask an admin for a new one.';
  return new Refusal([{ code: 'NOT_FOUND', message, field: ['token'] }]);
}

/** Whom a working link is for; null for the first owner. */
export async function userOfLink(context: Context, id: string): Promise<User | null> {
  const link = await context.store.findOne(UserLink, { id });
  if (!link || link.expiresAt <= context.now) throw deadLink();
  return link.userId === null ? null : context.store.findOne(User, { id: link.userId });
}

/** Uses up a link, and gives the secret of a new session. */
export async function setPassword(flow: Flow, linkId: string, { password, name, email }: Welcome): Promise<string> {
  await userOfLink(flow, linkId);
  const passwordHash = await hashPassword(password);
  return flow.transact(async (work) => {
    await lockUsers(work);
    const before = (await userOfLink(work, linkId)) ?? (await createFirstOwner(work, email ?? FIRST_OWNER_EMAIL));
    const user = await storePassword(work, { ...before, name: name ?? before.name }, passwordHash);
    if (isActiveOwner(user)) await work.store.delete(UserLink, { userId: IsNull() });
    return startSession(work, user);
  });
}

async function createFirstOwner(work: Work, email: string): Promise<User> {
  if ((await activeOwners(work)).length > 0) throw deadLink();
  await checkEmailIsFree(work, email, ['email']);
  work.report.throwIfRefused();
  const user = await saveUser(work, undefined, { ...NEW_USER, email, name: 'Owner', roles: ['OWNER'] });
  const happening = { subject: subjectOf(user), details: { roles: user.roles } };
  await recordEvent({ ...work, caller: callerOf(user) }, 'USER_CREATED', happening);
  return user;
}

/** Hashing is slow, so it happens between transactions. */
export async function changePassword(flow: Flow, currentPassword: string, newPassword: string): Promise<User> {
  const { caller, report, tenant } = flow;
  const checked = caller.kind === 'USER' && caller.id !== null && (await flow.store.findOne(User, { id: caller.id }));
  if (!checked) throw report.refusal('BUSINESS_LOGIC_ERROR', 'Only a signed-in user has a password.', []);
  const wrong = report.refusal('INVALID_INPUT', 'This is not your current password.', ['currentPassword']);
  const limit = accountLimit(tenant.slug, checked.email);
  try {
    await flow.transact(({ store, now }) => countAttempt(store, [limit], now));
    const passwordHash = await isPassword(currentPassword, checked.passwordHash)
      .then((isRight) => (isRight ? hashPassword(newPassword) : null))
      .catch(async (error: unknown) => {
        // A busy server is no wrong guess.
        await flow.transact(({ store }) => refundAttempt(store, [limit]));
        throw error;
      });
    if (passwordHash === null) throw wrong;
    return await flow.transact(async (work) => {
      await lockUsers(work);
      const user = await work.store.findOne(User, { id: checked.id, status: 'ACTIVE' });
      if (user?.passwordHash !== checked.passwordHash) throw wrong;
      await clearAttempts(work.store, limit);
      return storePassword(work, user, passwordHash);
    });
  } catch (error) {
    throw error instanceof Throttled ? report.refusal('LIMIT_EXCEEDED', error.message, ['currentPassword']) : error;
  }
}

/** Whoever got in by the old password or holds a link is shut out. */
async function storePassword(work: Work, before: User, passwordHash: string): Promise<User> {
  const user = await saveUser(work, before, { ...before, passwordHash, status: 'ACTIVE' });
  await voidLinks(work, user);
  await endSessions(work, user, work.caller.sessionId);
  await recordEvent({ ...work, caller: callerOf(user) }, 'USER_PASSWORD_SET', { subject: subjectOf(user) });
  return user;
}
