import { InputType, Int, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf, ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, KEY, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { StatusEnum } from '../enums.js';
import { EXPRESSION } from '../formulas/parameter.js';

export const PriceTagKindEnum = enumType<pricing.PriceTagKind>('PriceTagKind', 'What a tag does.', {
  PRICE: 'Replaces the price. Only the first on a line counts.',
  DISCOUNT: 'Takes a percentage or an amount off.',
});

export const PriceTagModeEnum = enumType<pricing.PriceTagMode>('PriceTagMode', "How a tag's tiers apply.", {
  VOLUME: 'One tier applies to the whole line.',
  TIERED: 'Each tier applies to the units or months in it.',
  RAMP: 'The line is cut into dated segments, one for each tier.',
});

export const PriceTagBasisEnum = enumType<pricing.PriceTagBasis>('PriceTagBasis', "What a tag's tiers count.", {
  QUANTITY: "The line's quantity.",
  TERM: "The line's term, in months.",
});

const ChargeModelEnum = enumType<pricing.ChargeModel>('ChargeModel', "What a tier's amount is for.", {
  PER_UNIT: 'Each unit, each period.',
  FLAT: 'The whole line, each period.',
});

@ValueType('PriceTagTier', 'One step of a tag.')
export class PriceTagTier implements pricing.PriceTagTier {
  @Optional(() => Decimal, 'The last unit or month of the tier. The last tier may leave it open.') upTo?: string | null;
  @Optional(() => Decimal, 'For a price tag: the price of one period.') unitPrice?: string | null;
  @Optional(() => Decimal, 'For a discount tag: the percentage off. Negative raises the price.')
  discountPercent?: string | null;
  @Optional(() => Decimal, 'For a discount tag: the amount off one period.') discountAmount?: string | null;
  @Optional(() => ChargeModelEnum, '`PER_UNIT` unless given.') chargeModel?: pricing.ChargeModel | null;
}

@Entity('price_tags')
@Index('price_tags_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'A tiered rule that replaces or discounts a price.' })
export class PriceTag extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique.', KEY) code!: string;
  @Stored('text') @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it is for.', PROSE) description!: string | null;
  @Stored('text') @Required(() => PriceTagKindEnum, 'What it does.') kind!: pricing.PriceTagKind;
  @Stored('text') @Required(() => PriceTagModeEnum, 'How its tiers apply.') mode!: pricing.PriceTagMode;
  @Stored('text') @Required(() => PriceTagBasisEnum, 'What its tiers count.') basis!: pricing.PriceTagBasis;
  @StoredOrNull('integer')
  @Optional(() => Int, 'Lower runs first. Tags without one run last.')
  sequence!: number | null;
  @Stored('json') @Required(() => [PriceTagTier], 'Its steps, with rising bounds.') tiers!: PriceTagTier[];
  @StoredOrNull('text')
  @Optional(() => String, "Picks the tier in place of the line's quantity, such as `customer.head_count`.", EXPRESSION)
  tierExpression!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'Limits it to quotes in this currency.', CURRENCY)
  currency!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'Limits it to lines whose unit has this quantity dimension.', KEY)
  uomDimension!: string | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it is published with the products that it is attached to. True by default.')
  public!: boolean;
  @Stored('text')
  @Required(() => StatusEnum, 'Only an active tag applies. `ACTIVE` by default.')
  status!: pricing.Status;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first start date of a line that it applies to.')
  effectiveFrom!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The last start date of a line that it applies to.')
  effectiveThrough!: string | null;
}

@InputType({ description: 'A price or discount tag.' })
export class PriceTagInput extends inputOf(PriceTag, {
  required: ['code', 'name', 'kind', 'mode', 'basis', 'tiers'],
}) {}

@InputType({ description: 'Changes to a tag. A field left out stays, and null resets it.' })
export class PriceTagUpdateInput extends inputOf(PriceTag, { omit: ['code'] }) {}
