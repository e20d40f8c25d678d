import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import type { Context } from '../../access/context.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { ADDRESS, EMAIL, KEY, matching, NOT_BLANK } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { LOGO } from './logo.js';

@Entity('billing_entities')
@Index('billing_entities_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'A legal entity that sells. Its name and brand are on the documents.' })
export class BillingEntity extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique. It never changes.', KEY) code!: string;
  @Stored('text') @Required(() => String, 'Its registered name.', NOT_BLANK) legalName!: string;
  @StoredOrNull('text')
  @Optional(() => String, 'Its postal address, as the lines to print.', ADDRESS)
  address!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, "Where buyers can write, and where their answers go without a quote's own contact.", EMAIL)
  email!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'Its VAT or tax number.') taxId!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'How to pay it, as the lines to print.', ADDRESS)
  bankDetails!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The terms that a buyer accepts with a quote, as plain text.', { maxLength: 50_000 })
  terms!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'A PNG or JPEG picture, as a base64 `data:` URL.', LOGO)
  logo!: string | null;
  @StoredOrNull('text')
  @Optional(
    () => String,
    'The accent of its documents, such as `#1f4fd8`.',
    matching(/^#[\da-f]{6}$/i, 'a colour as #RRGGBB'),
  )
  color!: string | null;
  @Stored('boolean')
  @Required(
    () => Boolean,
    'Whether it sells where a quote names none. The first entity does, until another is made to.',
  )
  default!: boolean;
}

@InputType({ description: 'A billing entity.' })
export class BillingEntityInput extends inputOf(BillingEntity, { required: ['code', 'legalName'] }) {}

@InputType({ description: 'Changes to a billing entity. A field left out stays, and null resets it.' })
export class BillingEntityUpdateInput extends inputOf(BillingEntity, { omit: ['code'] }) {}

/** The entity with this code, or without one the default. Null where the tenant has none. */
export function billingEntityOf(
  { store, rows }: Context,
  code: string | null | undefined,
): Promise<BillingEntity | null> {
  return code == null ? store.findOne(BillingEntity, { default: true }) : rows.one(BillingEntity, 'code', code);
}
