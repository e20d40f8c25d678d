import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, KEY, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';
import type { MessageLevel, RelationshipScope, RelationshipType, Status } from '../../pricing/index.js';
import { StatusEnum } from '../enums.js';
import { ProductSelection } from '../products/product-selection.js';

export const RelationshipTypeEnum = enumType<RelationshipType>(
  'RelationshipType',
  'How base products depend on targets.',
  {
    PERCENT_OF_TOTAL: "A base line's list total is a percentage of its targets' total price.",
    REQUIRES: 'A base line needs at least one target beside it.',
    EXCLUDES: 'A base line may have no target beside it.',
  },
);

export const RelationshipScopeEnum = enumType<RelationshipScope>('RelationshipScope', 'Where targets are looked for.', {
  BUNDLE: "In the base line's whole bundle, from the top-level line down.",
  QUOTE: 'In the whole quote.',
});

export const MessageLevelEnum = enumType<MessageLevel>('MessageLevel', 'How serious a message on a quote is.', {
  ERROR: 'The quote can be saved, but must not go to the buyer like this.',
  WARNING: 'Someone should look.',
  INFO: 'For the record.',
});

@Entity('relationships')
@Index('relationships_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'A rule that ties the lines of some products to the lines of others.' })
export class Relationship extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique.', KEY) code!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it is for.', PROSE) description!: string | null;
  @Stored('text') @Required(() => RelationshipTypeEnum, 'What it demands.') type!: RelationshipType;
  @Stored('text') @Required(() => StatusEnum, 'Only an active one applies. `ACTIVE` by default.') status!: Status;
  @Stored('text') @Required(() => RelationshipScopeEnum, 'Where targets are looked for.') scope!: RelationshipScope;
  @Stored('json')
  @Required(() => ProductSelection, 'The products that it prices or restricts.')
  base!: ProductSelection;
  @Stored('json') @Required(() => ProductSelection, 'The products that they depend on.') target!: ProductSelection;
  @StoredOrNull('decimal') @Optional(() => Decimal, 'For percent of total: the percentage.') percent!: string | null;
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'For percent of total: the least price a year.')
  minPerYear!: string | null;
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'For percent of total: the greatest price a year.')
  maxPerYear!: string | null;
  @Stored('text')
  @Required(() => String, "Of the minimum and maximum. The tenant's by default.", CURRENCY)
  currency!: string;
  @Stored('text')
  @Required(() => MessageLevelEnum, 'The level of its messages. `ERROR` by default.')
  level!: MessageLevel;
}

@InputType({ description: 'A product relationship.' })
export class RelationshipInput extends inputOf(Relationship, {
  required: ['code', 'type', 'scope', 'base', 'target'],
}) {}

@InputType({ description: 'Changes to a relationship. A field left out stays, and null resets it.' })
export class RelationshipUpdateInput extends inputOf(Relationship, { omit: ['code'] }) {}
