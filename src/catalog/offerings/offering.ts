import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf, ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { KEY, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { CalendarDate, DateTime, Decimal } from '../../graphql/scalars.js';
import type { Status } from '../../pricing/index.js';
import type { ItemType } from '../editing/item-type.js';
import { StatusEnum } from '../enums.js';
import { PublishStatusEnum, type PublishStatus } from '../products/product-enums.js';
import { MAX_RATES, Rate, RateInput } from './rate.js';

export const ITEMS = { maxItems: 500 };

export const OfferingTypeEnum = enumType('OfferingType', 'Which products an offering may hold.', {
  SUBSCRIPTION: 'At least one recurring product, and any recurring, usage and one-time ones.',
  ONE_TIME: 'One-time products only.',
  MINIMUM_COMMIT: 'Exactly one minimum-commit product.',
  PERCENT_OF_TOTAL: 'Exactly one recurring product, priced as a percentage of others.',
});
export type OfferingType = keyof typeof OfferingTypeEnum;

@ValueType('OfferingItem', 'A product of an offering, with a quantity.')
export class OfferingItem {
  @Required(() => String, 'The SKU of the product.') sku!: string;
  @Required(() => Decimal, 'In an offering, the starting quantity: 0 makes the product optional.', {
    code: 'PRODUCT_QUANTITY_INVALID',
  })
  quantity!: string;
}

@Entity('offerings')
@Index('offerings_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'Products that are sold together, at rates of their own.' })
export class Offering extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique.', KEY) code!: string;
  @Stored('text') @Required(() => String, 'The name that buyers see.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'Plain text for buyers.', PROSE) description!: string | null;
  @Stored('text')
  @Required(() => OfferingTypeEnum, 'Which products it may hold. `SUBSCRIPTION` by default.')
  type!: OfferingType;
  @Stored('json') @Required(() => [OfferingItem], 'Its products, in display order.', ITEMS) items!: OfferingItem[];
  @Stored('json')
  @Required(
    () => [String],
    'The usage products that a minimum commit covers, or the recurring ones that a percentage is of. Empty means all.',
    ITEMS,
  )
  scopeSkus!: string[];
  @Stored('text')
  @Required(() => StatusEnum, 'Only an active offering can be quoted. `ACTIVE` by default.')
  status!: Status;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first day on which it can be quoted.')
  effectiveFrom!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The last day on which it can be quoted.')
  effectiveThrough!: string | null;
  @Stored('text')
  @Required(() => PublishStatusEnum, 'How it stands with the storefront.')
  publishStatus!: PublishStatus;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it was last published.') lastPublishedAt!: string | null;
}

@InputType({
  description: 'Changes to an offering. A field left out stays, null resets it, and a list replaces the old one.',
})
export class OfferingUpdateInput extends inputOf(Offering, { omit: ['code', 'publishStatus', 'lastPublishedAt'] }) {
  @Optional(() => [RateInput], 'All of its rates. One that differs gets a new version.', { maxItems: MAX_RATES })
  rates?: RateInput[] | null;
}

@InputType({ description: 'An offering. A new one needs a name and items.' })
export class OfferingInput extends OfferingUpdateInput {
  @Required(() => String, 'Unique. It never changes.', KEY) code!: string;
}

/** Offerings have rates too, so `saveOfferings` takes the place of `saveItems`. */
export const OFFERINGS: ItemType<Offering> = {
  kind: 'OFFERING',
  entity: Offering,
  key: 'code',
  blank: {
    code: undefined,
    name: undefined,
    description: null,
    type: 'SUBSCRIPTION',
    items: undefined,
    scopeSkus: [],
    status: 'ACTIVE',
    effectiveFrom: null,
    effectiveThrough: null,
    publishStatus: 'UNPUBLISHED',
    lastPublishedAt: null,
  },
  searchable: (offering) => [offering.name, offering.code, offering.description],
  keptBecause: ({ code, publishStatus }) =>
    publishStatus === 'UNPUBLISHED' ? undefined : `The offering "${code}" is on the storefront. Unpublish it first.`,
  afterDelete: ({ store }, { id }) => store.delete(Rate, { offeringId: id }),
};
