import { ID, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../db/columns.js';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { EditableRecord } from '../graphql/record.js';
import { DateTime } from '../graphql/scalars.js';
import { Tenant } from './tenant.js';

export const UserStatusEnum = enumType('UserStatus', 'Whether a user can sign in.', {
  INVITED: 'Has not chosen a password yet.',
  ACTIVE: 'Can sign in.',
  DISABLED: 'Cannot sign in until enabled again.',
});

export type UserStatus = keyof typeof UserStatusEnum;

@Entity('users')
@Index('users_email', ['tenantId', 'email'], { unique: true })
@ForeignKey(() => Tenant, ['tenantId'], ['id'], { name: 'users_tenant' })
@ObjectType({ description: 'Someone who signs in to the console. Users are disabled, never deleted.' })
export class User extends EditableRecord {
  @Stored('text') @Required(() => String, 'What they sign in with, in small letters.') email!: string;
  @Stored('text') @Required(() => String, 'What the audit trail calls them.') name!: string;
  @Stored('json') @Required(() => [String], "Built-in roles, and roles of the tenant's own.") roles!: string[];
  @StoredOrNull('text')
  @Optional(() => ID, 'The account of the partner that they act for.')
  partnerAccountId!: string | null;
  @Stored('text') @Required(() => UserStatusEnum, 'Whether they can sign in.') status!: UserStatus;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When they last signed in.') lastSignInAt!: string | null;
  @StoredOrNull('text') passwordHash!: string | null;
}

export function normalEmail(email: string): string {
  return email.trim().normalize('NFC').toLowerCase();
}
