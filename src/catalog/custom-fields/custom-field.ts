import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { matching, NOT_BLANK } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';

export type FieldOwner = 'product' | 'account' | 'quote';
export type CustomFieldType = 'TEXT' | 'NUMBER' | 'BOOLEAN' | 'DATE' | 'TEXT_LIST';

export const FIELD_NAME = /^[A-Za-z]\w{0,63}$/;

export const CustomFieldTypeEnum = enumType<CustomFieldType>('CustomFieldType', 'What a custom field holds.', {
  TEXT: 'A string.',
  NUMBER: 'A decimal, as a number or a string.',
  BOOLEAN: 'True or false.',
  DATE: 'A date, as YYYY-MM-DD.',
  TEXT_LIST: 'A list of strings.',
});

const CODE = matching(
  /^(product|account|quote)\.[A-Za-z]\w{0,63}$/,
  'product., account. or quote. and a name, such as product.segment',
);

@Entity('custom_fields')
@Index('custom_fields_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'Declares a key of the `customFields` of products, accounts or quotes.' })
export class CustomField extends EditableRecord {
  @Stored('text')
  @Required(() => String, '`product.`, `account.` or `quote.`, then the key: `product.segment`.', CODE)
  code!: string;
  @StoredOrNull('text') @Optional(() => String, 'Its display name.', NOT_BLANK) label!: string | null;
  @Stored('text') @Required(() => CustomFieldTypeEnum, 'What it holds.') type!: CustomFieldType;
  @Stored('json')
  @Required(() => [String], 'For text: the only values that may be given. Empty allows any.', { maxItems: 500 })
  allowedValues!: string[];
  @Stored('boolean')
  @Required(() => Boolean, 'Whether the storefront and partners see it. False by default.')
  public!: boolean;
}

@InputType({ description: 'The declaration of a custom field.' })
export class CustomFieldInput extends inputOf(CustomField, { required: ['code', 'type'] }) {}

@InputType({ description: 'Changes to a custom field. A field left out stays, and null resets it.' })
export class CustomFieldUpdateInput extends inputOf(CustomField, { omit: ['code'] }) {}
