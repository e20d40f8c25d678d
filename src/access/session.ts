import { createHmac, timingSafeEqual } from 'node:crypto';
import { Entity, ForeignKey, Index, MoreThan, type EntityManager } from 'typeorm';
import { Stored } from '../db/columns.js';
import { TenantRow } from '../db/row.js';
import { hashSecret } from './api-key.js';
import { holderOf, type Caller, type Identity } from './caller.js';
import { Tenant } from './tenant.js';
import { User } from './user.js';

/** One browser's sign-in. Only the hash of its secret is stored. */
@Entity('user_sessions')
@Index('user_sessions_secret', ['secretHash'], { unique: true })
@Index('user_sessions_user', ['tenantId', 'userId'])
@ForeignKey(() => User, ['tenantId', 'userId'], ['tenantId', 'id'], { name: 'user_sessions_owner' })
export class Session extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') secretHash!: string;
  @Stored('text') userId!: string;
  @Stored('instant') createdAt!: string;
  @Stored('instant') expiresAt!: string;
}

export function callerOf(user: User): Caller {
  return { kind: 'USER', email: user.email, ...holderOf(user, false) };
}

/** Whose session this is; null if it has ended. Roles are read each time, so a change counts at once. */
export async function authenticateSession(
  reader: EntityManager,
  secret: string,
  now: string,
): Promise<Identity | null> {
  const session = (await reader
    .createQueryBuilder(Session, 'visit')
    .innerJoinAndMapOne('visit.tenant', Tenant, 'tenant', 'tenant.id = visit.tenantId')
    .innerJoinAndMapOne('visit.user', User, 'person', 'person.tenantId = visit.tenantId AND person.id = visit.userId')
    .where({ secretHash: hashSecret(secret), expiresAt: MoreThan(now) })
    .getOne()) as (Session & { tenant: Tenant; user: User }) | null;
  if (session?.user.status !== 'ACTIVE') return null;
  return { tenant: session.tenant, caller: { ...callerOf(session.user), sessionId: session.id } };
}

/** Derived from the secret, so it needs no storing, fits no other session and gives nothing away. */
export function csrfTokenOf(secret: string): string {
  return createHmac('sha256', secret).update('csrf').digest('hex');
}

export function isCsrfToken(given: string, secret: string): boolean {
  return timingSafeEqual(Buffer.from(hashSecret(given)), Buffer.from(hashSecret(csrfTokenOf(secret))));
}
