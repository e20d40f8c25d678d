import { ID, InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import type { CustomValues } from '../catalog/custom-fields/custom-values.js';
import { Stored, StoredOrNull } from '../db/columns.js';
import { inputOf } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { ADDRESS, COUNTRY, CURRENCY, EMAIL, NOT_BLANK } from '../graphql/input-rules.js';
import { EditableRecord } from '../graphql/record.js';
import { Json } from '../graphql/scalars.js';

@Entity('accounts')
@Index('accounts_name', ['tenantId', 'sortName', 'id'])
@Index('accounts_parent', ['tenantId', 'parentId'])
@ObjectType({ description: 'A customer, or a partner.' })
export class Account extends EditableRecord {
  @Stored('text') @Required(() => String, 'The name of the company or person.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'Where to write to it.', EMAIL) email!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'Its postal address, as the lines to print.', ADDRESS)
  address!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'An ISO 3166 code, such as `DE`.', COUNTRY) country!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'Its state or province, such as `CA`.', NOT_BLANK)
  region!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, "The currency of its quotes where they give none. Without it, the tenant's.", CURRENCY)
  currency!: string | null;
  @StoredOrNull('text') @Optional(() => ID, 'The ID of the account that it belongs to.') parentId!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, "The book that prices its quotes. Without it, the nearest parent's or the default.")
  priceBookCode!: string | null;
  @Stored('boolean') @Required(() => Boolean, 'Whether it pays no tax. False by default.') taxExempt!: boolean;
  @StoredOrNull('text') @Optional(() => String, 'Its VAT or tax number, for its invoices.') taxId!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'Its ID in another system.') externalId!: string | null;
  @Stored('json')
  @Required(() => Json, 'Values by key. Input changes only the keys that it gives.')
  customFields!: CustomValues;
  @StoredOrNull('text') @Optional(() => ID, 'The partner that created it.') partnerId!: string | null;
}

@InputType({ description: 'An account.' })
export class AccountInput extends inputOf(Account, { required: ['name'], omit: ['partnerId'] }) {}

@InputType({ description: 'Changes to an account. A field left out stays, and null clears it.' })
export class AccountUpdateInput extends inputOf(Account, { omit: ['partnerId'] }) {}
