import type { Work } from '../access/context.js';
import { normalEmail, User } from '../access/user.js';
import { Account } from '../accounts/account.js';
import { recordEvent } from '../events/record-events.js';
import { differences } from '../graphql/field-change.js';
import { editable, type ExpectedVersion } from '../graphql/record.js';
import { checkGrant, reserveForOwners } from '../tenants/check-grant.js';
import {
  activeOwners,
  checkEmailIsFree,
  isActiveOwner,
  lockUsers,
  NEW_USER,
  saveUser,
  subjectOf,
} from './save-user.js';
import { endSessions } from './sessions.js';
import type { UserInput, UserUpdateInput } from './user-input.js';
import { mintUserLink, voidLinks, type IssuedLink } from './user-link.js';
import { queueLinkMail } from './user-mail-job.js';

export interface Invitation {
  user: User;
  link: string;
  linkExpiresAt: string;
}

export async function inviteUser(work: Work, input: UserInput): Promise<Invitation> {
  reserveForOwners(work, input.roles, 'invite an owner');
  await lockUsers(work);
  const email = normalEmail(input.email);
  await checkGrant(work, input);
  await checkEmailIsFree(work, email, ['input', 'email']);
  work.report.throwIfRefused();

  const grant = { roles: [...new Set(input.roles)], partnerAccountId: input.partnerAccountId ?? null };
  const user = await saveUser(work, undefined, { ...NEW_USER, ...grant, email, name: input.name?.trim() ?? email });
  await recordEvent(work, 'USER_CREATED', { subject: subjectOf(user), details: grant });
  return deliver(work, user, await mintUserLink(work, user));
}

export async function createUserLink(work: Work, id: string): Promise<Invitation> {
  const user = await openUser(work, id);
  if (user.status === 'DISABLED') throw work.report.refusal('BUSINESS_LOGIC_ERROR', 'Enable the user first.', ['id']);
  return deliver(work, user, await replaceLink(work, user));
}

/** The password keeps working until the link is used. */
export async function replaceLink(work: Work, user: User): Promise<IssuedLink> {
  await voidLinks(work, user);
  await recordEvent(work, 'USER_LINK_CREATED', { subject: subjectOf(user) });
  return mintUserLink(work, user);
}

export async function updateUser(
  work: Work,
  id: string,
  input: UserUpdateInput,
  expectedVersion: ExpectedVersion,
): Promise<User> {
  const { report } = work;
  const before = await openUser(work, id, expectedVersion);
  if (input.email === null) report.error('MISSING_PARAMETER', 'A user needs an email address.', ['input', 'email']);
  const email = normalEmail(input.email ?? before.email);
  const roles = input.roles === undefined ? before.roles : [...new Set(input.roles)];
  const keptAccountId = roles.includes('PARTNER') ? before.partnerAccountId : null;
  const partnerAccountId = input.partnerAccountId === undefined ? keptAccountId : input.partnerAccountId;
  const name = input.name === undefined ? before.name : (input.name?.trim() ?? email);
  const after = { ...before, email, name, roles, partnerAccountId };

  reserveForOwners(work, roles, 'make an owner');
  if (input.roles !== undefined || input.partnerAccountId !== undefined) await checkGrant(work, after);
  if (email !== before.email) await checkEmailIsFree(work, email, ['input', 'email']);
  if (!isActiveOwner(after)) await keepAnOwner(work, before, ['input', 'roles']);
  report.throwIfRefused();

  const changes = differences(before, after, ['email', 'name', 'roles', 'partnerAccountId']);
  if (changes.length === 0) return before;
  // The link went to the old address, or through an admin who must not become an owner by it.
  const becomesOwner = roles.includes('OWNER') && !before.roles.includes('OWNER');
  if (email !== before.email || becomesOwner) await voidLinks(work, before);
  const user = await saveUser(work, before, after);
  await recordEvent(work, 'USER_UPDATED', { subject: subjectOf(user), changes });
  return user;
}

export async function disableUser(work: Work, id: string): Promise<User> {
  const { report, caller } = work;
  const before = await openUser(work, id);
  if (before.status === 'DISABLED') return before;
  if (caller.id === id) throw report.refusal('BUSINESS_LOGIC_ERROR', 'You cannot disable yourself.', ['id']);
  await keepAnOwner(work, before, ['id']);
  await voidLinks(work, before);
  await endSessions(work, before);
  await recordEvent(work, 'USER_DISABLED', { subject: subjectOf(before) });
  return saveUser(work, before, { ...before, status: 'DISABLED' });
}

export async function enableUser(work: Work, id: string): Promise<User> {
  const before = await openUser(work, id);
  if (before.status !== 'DISABLED') return before;
  if (before.partnerAccountId !== null && !(await work.rows.one(Account, 'id', before.partnerAccountId))) {
    const message = "The user's partner account was deleted. Give them another first.";
    throw work.report.refusal('BUSINESS_LOGIC_ERROR', message, ['id']);
  }
  await recordEvent(work, 'USER_ENABLED', { subject: subjectOf(before) });
  return saveUser(work, before, { ...before, status: before.passwordHash === null ? 'INVITED' : 'ACTIVE' });
}

export async function revokeSessions(work: Work, id: string): Promise<User> {
  const user = await openUser(work, id);
  await endSessions(work, user);
  await recordEvent(work, 'USER_SESSIONS_REVOKED', { subject: subjectOf(user) });
  return user;
}

async function openUser(work: Work, id: string, expectedVersion?: ExpectedVersion): Promise<User> {
  await lockUsers(work);
  const user = editable(await work.store.findOne(User, { id }), 'user', expectedVersion, work.report);
  reserveForOwners(work, user.roles, 'manage an owner');
  return user;
}

async function keepAnOwner(work: Work, leaving: User, field: string[]): Promise<void> {
  if (!isActiveOwner(leaving) || (await activeOwners(work)).length > 1) return;
  const message = 'This is the last owner who can sign in. Make someone else an owner first.';
  throw work.report.refusal('BUSINESS_LOGIC_ERROR', message, field);
}

async function deliver(work: Work, user: User, { id, url, expiresAt }: IssuedLink): Promise<Invitation> {
  await queueLinkMail(work, id);
  return { user, link: url, linkExpiresAt: expiresAt };
}
