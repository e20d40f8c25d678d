import { InputType, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { NOT_BLANK } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';
import { Product, TAG_CODES } from '../products/product.js';

export const MAX_OPTIONS = 500;

@Entity('bundle_options')
@Index('bundle_options_bundle', ['tenantId', 'bundleSku'])
@Index('bundle_options_sku', ['tenantId', 'sku'])
@ForeignKey(() => Product, ['tenantId', 'bundleSku'], ['tenantId', 'sku'], {
  name: 'bundle_options_owner',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Product, ['tenantId', 'sku'], ['tenantId', 'sku'], { name: 'bundle_options_product' })
@ObjectType({ description: 'A product that a bundle holds or offers.' })
export class Option extends EditableRecord {
  @Stored('text') @Required(() => String, 'The SKU of the bundle.') bundleSku!: string;
  @Stored('text') @Required(() => String, 'The SKU of the product on offer.') sku!: string;
  @StoredOrNull('text')
  @Optional(() => String, "A display name in place of the product's.", NOT_BLANK)
  name!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, "The bundle's feature that it is listed under.")
  featureCode!: string | null;
  @Stored('boolean') @Required(() => Boolean, 'Whether it is added unasked.') required!: boolean;
  @Stored('boolean') @Required(() => Boolean, 'Whether it is added unasked and costs nothing.') bundled!: boolean;
  @Stored('boolean') @Required(() => Boolean, 'Whether to suggest it to buyers.') recommended!: boolean;
  @Stored('boolean')
  @Required(() => Boolean, "Whether its quantity is multiplied by the bundle's.")
  linkToBundleQuantity!: boolean;
  @Stored('decimal')
  @Required(() => Decimal, 'Its quantity where a line gives none. 1 by default.')
  defaultQuantity!: string;
  @StoredOrNull('decimal') @Optional(() => Decimal, 'The least quantity.') minQuantity!: string | null;
  @StoredOrNull('decimal') @Optional(() => Decimal, 'The greatest quantity.') maxQuantity!: string | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether a line may give another quantity. True by default.')
  quantityEditable!: boolean;
  @Stored('json')
  @Required(() => [String], 'Tags that apply to it in this bundle.', TAG_CODES)
  priceTagCodes!: string[];
  @Stored('integer') position!: number;
}

@InputType({ description: 'An option of a bundle.' })
export class OptionInput extends inputOf(Option, { required: ['sku'], omit: ['bundleSku', 'position'] }) {}

@InputType({ description: 'Changes to an option. A field left out stays, and null resets it.' })
export class OptionUpdateInput extends inputOf(Option, { omit: ['sku', 'bundleSku', 'position'] }) {}
