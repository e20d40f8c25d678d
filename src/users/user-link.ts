import { randomBytes } from 'node:crypto';
import { Entity, Index } from 'typeorm';
import { hashSecret } from '../access/api-key.js';
import type { Context } from '../access/context.js';
import type { User } from '../access/user.js';
import { Stored, StoredOrNull } from '../db/columns.js';
import { newId, TenantRow } from '../db/row.js';
import { secondsAfter } from '../events/jobs/job.js';

const DAY = 86_400;
const INVITATION_SECONDS = 7 * DAY;

/** Lets its holder choose a password, once. Only the hash of its token is stored. */
@Entity('user_links')
@Index('user_links_token', ['tokenHash'], { unique: true })
export class UserLink extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') tokenHash!: string;
  /** Null for a link that makes the first owner. */
  @StoredOrNull('text') userId!: string | null;
  @Stored('instant') expiresAt!: string;
}

export interface IssuedLink {
  id: string;
  url: string;
  expiresAt: string;
}

/** In hex, which the log hides wherever it turns up. */
export function newToken(): string {
  return randomBytes(32).toString('hex');
}

export async function mintUserLink(
  { store, site, now }: Context,
  user: User | null,
  expiresAt = secondsAfter(now, user?.status === 'INVITED' ? INVITATION_SECONDS : DAY),
): Promise<IssuedLink> {
  const [id, token] = [newId(), newToken()];
  await store.insert(UserLink, [{ id, tokenHash: hashSecret(token), userId: user?.id ?? null, expiresAt }]);
  // A browser sends the fragment to no server, and leaves it out of the referrer.
  return { id, url: `${site.url}/console/welcome#${token}`, expiresAt };
}

export function voidLinks({ store }: Context, { id }: User): Promise<void> {
  return store.delete(UserLink, { userId: id });
}
