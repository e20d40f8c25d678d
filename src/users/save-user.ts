import type { Context, Work } from '../access/context.js';
import { User } from '../access/user.js';
import { searchColumns } from '../db/search.js';
import type { Subject } from '../events/record-events.js';
import { stamp, type Content } from '../graphql/record.js';
import { recordReferences } from '../references/record-references.js';

export const NEW_USER = { partnerAccountId: null, status: 'INVITED', lastSignInAt: null, passwordHash: null } as const;

export function subjectOf({ id, email }: User): Subject {
  return { type: 'User', id, name: email };
}

/** Changes to a tenant's users take turns, so that two owners cannot remove each other. */
export function lockUsers({ store }: Context): Promise<void> {
  return store.lock('users');
}

export async function saveUser(work: Work, before: User | undefined, content: Content<User>): Promise<User> {
  const { name, email, roles, status, partnerAccountId } = content;
  const user: User = { ...content, ...stamp(before, work), ...searchColumns(name, email, ...roles) };
  await work.store.save(User, [user]);
  // Users are never deleted, so a disabled one would keep its partner's account in use for good.
  const targets = { ACCOUNT: status === 'DISABLED' ? [] : [partnerAccountId] };
  await recordReferences(work.store, 'USER', [{ key: user.id, name: email, targets }]);
  return user;
}

export function isActiveOwner({ status, roles }: Pick<User, 'status' | 'roles'>): boolean {
  return status === 'ACTIVE' && roles.includes('OWNER');
}

export async function activeOwners({ store }: Context): Promise<User[]> {
  return (await store.find(User, { status: 'ACTIVE' })).filter(isActiveOwner);
}

export async function checkEmailIsFree({ store, report }: Work, email: string, field: string[]): Promise<void> {
  if (await store.findOne(User, { email })) report.error('ALREADY_EXISTS', `There is a user ${email} already.`, field);
}
