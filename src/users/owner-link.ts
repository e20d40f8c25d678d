import type { Work } from '../access/context.js';
import { normalEmail, User } from '../access/user.js';
import { replaceLink } from './manage-users.js';
import { activeOwners, lockUsers } from './save-user.js';
import { mintUserLink } from './user-link.js';

/** A link that makes the first owner, unless an owner can sign in already. */
export async function firstOwnerLink(work: Work): Promise<string | undefined> {
  await lockUsers(work);
  return (await activeOwners(work)).length > 0 ? undefined : (await mintUserLink(work, null)).url;
}

/** A link for an owner who is locked out. `email` chooses among several. */
export async function ownerLink(work: Work, email?: string): Promise<{ url: string; email?: string }> {
  const first = email === undefined && (await firstOwnerLink(work));
  if (first) return { url: first };
  await lockUsers(work);
  const users = await work.store.find(User, {});
  const owners = users.filter(({ roles, status }) => roles.includes('OWNER') && status !== 'DISABLED');
  const [owner, another] = owners.filter((each) => email === undefined || each.email === normalEmail(email));
  if (owner && !another) return { url: (await replaceLink(work, owner)).url, email: owner.email };
  const emails = owners.map((each) => each.email).sort();
  const message =
    emails.length > 0 ? `Name one of the owners: ${emails.join(', ')}.` : 'There is no owner yet, so name none.';
  throw work.report.refusal('INVALID_INPUT', message, ['email']);
}
