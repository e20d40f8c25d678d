import { GraphQLError } from 'graphql';
import type { EntityManager } from 'typeorm';
import { selectRows } from '../db/select-rows.js';
import { ApiKey, hashSecret } from './api-key.js';
import { BUILT_IN_ROLES, permissionsOf, type Permission } from './roles.js';
import { Tenant } from './tenant.js';

export type ActorKind = 'KEY' | 'USER' | 'BUYER' | 'COMMAND_LINE' | 'SYSTEM';

export interface Caller {
  kind: ActorKind;
  /** What the audit trail calls it. */
  name: string | null;
  /** The ID of the key or the user; null for any other kind. */
  id: string | null;
  roles: readonly string[];
  permissions: ReadonlySet<Permission>;
  /** Whose rows a partner sees: its account's ID, or its own where it has no account. */
  partnerId: string | null;
  /** Only a user has these. */
  email?: string;
  sessionId?: string;
}

export interface Identity {
  tenant: Tenant;
  caller: Caller;
}

export const VISITOR: Caller = {
  kind: 'BUYER',
  name: null,
  id: null,
  roles: [],
  permissions: new Set(['published:read']),
  partnerId: null,
};

/** Whoever runs the command line has the database anyway. */
export const COMMAND_LINE: Caller = {
  kind: 'COMMAND_LINE',
  name: null,
  id: null,
  roles: ['OWNER'],
  permissions: permissionsOf(['OWNER'], true),
  partnerId: null,
};

export const SYSTEM: Caller = { ...COMMAND_LINE, kind: 'SYSTEM' };

/** Who holds this secret; null if it is unknown, expired or revoked. */
export async function authenticate(reader: EntityManager, secret: string, now: string): Promise<Identity | null> {
  const [key] = await selectRows(reader, ApiKey, { secretHash: hashSecret(secret) });
  if (!key || key.revokedAt !== null || (key.expiresAt !== null && key.expiresAt <= now)) return null;

  return { tenant: await tenantOf(reader, key.tenantId), caller: { kind: 'KEY', ...holderOf(key, key.operator) } };
}

/** What the roles of a key or a user come to. */
export function holderOf(
  { id, name, roles, partnerAccountId }: Pick<ApiKey, 'id' | 'name' | 'roles' | 'partnerAccountId'>,
  operator: boolean,
): Omit<Caller, 'kind'> {
  const partnerId = roles.includes('PARTNER') ? (partnerAccountId ?? id) : null;
  return { id, name, roles, permissions: permissionsOf(roles, operator), partnerId };
}

export async function findTenant(reader: EntityManager, slug: string): Promise<Tenant | null> {
  return (await selectRows(reader, Tenant, { slug }))[0] ?? null;
}

export async function tenantOf(manager: EntityManager, id: string): Promise<Tenant> {
  const [tenant] = await selectRows(manager, Tenant, { id });
  if (!tenant) throw new Error(`Tenant ${id} is missing.`);
  return tenant;
}

export function forbidden(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } });
}

export function authorize(caller: Caller, permission: Permission, action: string): void {
  if (caller.permissions.has(permission)) return;
  const roles = BUILT_IN_ROLES.filter((role) => permissionsOf([role], false).has(permission));
  if (caller.kind === 'USER') {
    const holders = roles.length > 0 ? `These roles have it: ${roles.join(', ')}` : "Only the operator's key has it";
    throw forbidden(`${action} needs the ${permission} permission, which you lack. ${holders}.`);
  }
  const advice = roles.length > 0 ? `a key with one of these roles: ${roles.join(', ')}` : "the operator's key";
  throw forbidden(`${action} needs the ${permission} permission, which this key lacks. Use ${advice}.`);
}
