import { InputType, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf, ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, NOT_BLANK } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { EXPRESSION } from '../formulas/parameter.js';
import { PriceBook } from '../price-books/price-book.js';
import { Product, TAG_CODES } from '../products/product.js';
import { Unit } from '../units/unit.js';

export const MAX_PRICES = 1000;
export const ATTRIBUTES = { maxItems: 20 };

export const PricingMethodEnum = enumType<pricing.PricingMethod>(
  'PricingMethod',
  'How a quantity becomes the price of one period.',
  {
    UNIT: 'The list price times the quantity.',
    VOLUME: 'One tier prices every unit.',
    TIERED: 'Each tier prices its own units.',
    BLOCK: "One tier's flat price.",
    PACKAGE: 'The list price for each started package.',
    FORMULA: "An expression gives the whole line's price.",
  },
);

@ValueType('PriceTier', 'One step of a price.')
export class PriceTier implements pricing.PriceTier {
  @Optional(() => Decimal, 'The greatest quantity in the tier. The last tier may leave it open.') upTo?: string | null;
  @Optional(() => Decimal, 'The price of each unit.') unitPrice?: string | null;
  @Optional(() => Decimal, 'A price for reaching the tier, whatever the quantity.') flatPrice?: string | null;
  @Optional(() => Decimal, "The tier's own discount, as a factor: 0.9 takes 10% off.") multiplier?: string | null;
}

@ValueType(
  'Adjustment',
  'A change to the price of each unit, chosen by quantity. With neither percent nor amount, it changes nothing.',
)
export class Adjustment implements pricing.Adjustment {
  @Optional(() => Decimal, 'The greatest quantity in the tier. The last tier may leave it open.') upTo?: string | null;
  @Optional(() => Decimal, 'A percentage. Negative lowers the price.') percent?: string | null;
  @Optional(() => Decimal, 'An amount for each unit and period. Negative lowers the price.') amount?: string | null;
}

@ValueType('Attribute', 'Tells apart prices of one product, such as by sales channel.')
export class Attribute implements pricing.Attribute {
  @Required(() => String, 'Such as `channel`.', NOT_BLANK) name!: string;
  @Required(() => String, 'Such as `Partner`.', NOT_BLANK) value!: string;
}

@Entity('prices')
@Index('prices_sku', ['tenantId', 'sku'])
@ForeignKey(() => Product, ['tenantId', 'sku'], ['tenantId', 'sku'], { name: 'prices_product', onDelete: 'CASCADE' })
@ForeignKey(() => PriceBook, ['tenantId', 'priceBookCode'], ['tenantId', 'code'], { name: 'prices_book' })
@ForeignKey(() => Unit, ['tenantId', 'uom'], ['tenantId', 'name'], { name: 'prices_unit' })
@ObjectType({ description: 'What a product costs in one book, unit and currency.' })
export class Price extends EditableRecord {
  @Stored('text') @Required(() => String, 'The SKU of its product.') sku!: string;
  @Stored('text') @Required(() => String, 'The code of its book. The default book by default.') priceBookCode!: string;
  @Stored('text') @Required(() => String, 'The name of its unit.') uom!: string;
  @Stored('text') @Required(() => String, "An ISO 4217 code. The tenant's by default.", CURRENCY) currency!: string;
  @Stored('text') @Required(() => PricingMethodEnum, '`UNIT` by default.') method!: pricing.PricingMethod;
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'The price of one unit or package, for one period.')
  listPrice!: string | null;
  @Stored('json')
  @Required(() => [PriceTier], 'For `VOLUME`, `TIERED` and `BLOCK`: the steps, with rising bounds.')
  tiers!: PriceTier[];
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'For `PACKAGE`: the units in a package.')
  packageSize!: string | null;
  @StoredOrNull('text')
  @Optional(
    () => String,
    "For `FORMULA`: the line's price for one period. It reads `listPrice` as `base_price`.",
    EXPRESSION,
  )
  formula!: string | null;
  @Stored('json') @Required(() => [Adjustment], 'Changes by quantity, with rising bounds.') adjustments!: Adjustment[];
  @Stored('json')
  @Required(() => [Attribute], 'What a line must ask for to get this price.', ATTRIBUTES)
  attributes!: Attribute[];
  @Stored('json')
  @Required(() => [String], 'Tags that apply to every line with this price.', TAG_CODES)
  priceTagCodes!: string[];
  @Stored('boolean') @Required(() => Boolean, 'Whether it can be quoted. True by default.') active!: boolean;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first start date of a line that it prices.')
  effectiveFrom!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The last start date of a line that it prices.')
  effectiveThrough!: string | null;
  @Stored('integer') position!: number;
}

@InputType({ description: 'A price.' })
export class PriceInput extends inputOf(Price, { required: ['uom'], omit: ['sku', 'position'] }) {}

@InputType({ description: 'Changes to a price. A field left out stays, and null resets it.' })
export class PriceUpdateInput extends inputOf(Price, { omit: ['sku', 'position'] }) {}
