import { createHash, randomBytes } from 'node:crypto';
import { ID, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../db/columns.js';
import { Optional, Required } from '../graphql/fields.js';
import { EditableRecord } from '../graphql/record.js';
import { DateTime } from '../graphql/scalars.js';
import { Tenant } from './tenant.js';

@Entity('api_keys')
@Index('api_keys_secret', ['secretHash'], { unique: true })
@ForeignKey(() => Tenant, ['tenantId'], ['id'], { name: 'api_keys_tenant' })
@ObjectType({ description: 'A credential for `/graphql`. Only the hash of its secret is stored.' })
export class ApiKey extends EditableRecord {
  @Stored('text') @Required(() => String, 'What the key is for.') name!: string;
  @Stored('json') @Required(() => [String], "Built-in roles, and roles of the tenant's own.") roles!: string[];
  @StoredOrNull('text')
  @Optional(() => String, 'The last characters of a generated secret, to tell keys apart.')
  hint!: string | null;
  @StoredOrNull('text')
  @Optional(() => ID, 'The account of the partner that this key acts for.')
  partnerAccountId!: string | null;
  @Stored('boolean') @Required(() => Boolean, "Whether this is the operator's key.") operator!: boolean;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it stops working.') expiresAt!: string | null;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it was revoked.') revokedAt!: string | null;
  @Stored('text') secretHash!: string;
}

export function newSecret(): string {
  return `pw_${randomBytes(32).toString('base64url')}`;
}

/** A fast hash is enough: unlike a password, 256 random bits cannot be guessed. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
