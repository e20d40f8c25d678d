import { ID, InputType, Int, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import { inputOf, viewOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, KEY, NOT_BLANK, POSITIVE } from '../../graphql/input-rules.js';
import { CalendarDate, DateTime, Decimal } from '../../graphql/scalars.js';
import type { BillingPeriod, Status } from '../../pricing/index.js';
import { BillingPeriodEnum, StatusEnum } from '../enums.js';
import { MAX_PRICES, Price, PriceInput } from '../prices/price.js';

export const MAX_RATES = 200;

export const RATE_PRICE_FIELDS = [
  'uom',
  'currency',
  'method',
  'listPrice',
  'tiers',
  'packageSize',
  'formula',
  'adjustments',
  'attributes',
  'priceTagCodes',
  'active',
  'effectiveFrom',
  'effectiveThrough',
] as const;

@ObjectType({ description: 'A price that belongs to a rate, and not to a book.' })
export class RatePriceTerms extends viewOf(Price, RATE_PRICE_FIELDS) {}

@ObjectType({ description: "What one of an offering's products costs at a rate." })
export class RatePrice {
  @Required(() => String, 'The SKU of the product.') sku!: string;
  @Required(() => RatePriceTerms, 'Its price.') price!: RatePriceTerms;
}

@InputType({ description: "What one of an offering's products costs at a rate." })
export class RatePriceInput {
  @Required(() => String, 'The SKU of the product.') sku!: string;
  @Required(() => PriceInput, "Its price, in the rate's currency and in no book.") price!: PriceInput;
}

/** A row is one version. An edit adds a row, and changes only `current` on the one before. */
@Entity('offering_rates')
@Index('offering_rates_version', ['tenantId', 'offeringId', 'code', 'version'], { unique: true })
@ObjectType({
  description: 'One version of the prices of an offering, for a currency, billing period, channel or account.',
})
export class Rate extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'The ID of this version.') id!: string;
  @Stored('text') offeringId!: string;
  @Stored('integer') @Required(() => Int, 'Counted from 1. Each edit makes the next.') version!: number;
  @Stored('boolean') @Required(() => Boolean, 'Whether new quotes get this version.') current!: boolean;
  @Stored('instant') @Required(() => DateTime, 'When this version was made.') createdAt!: string;

  @Stored('text') @Required(() => String, 'Unique in its offering.', KEY) code!: string;
  @StoredOrNull('text') @Optional(() => String, 'Its display name.', NOT_BLANK) name!: string | null;
  @Stored('text') @Required(() => String, 'An ISO 4217 code.', CURRENCY) currency!: string;
  @StoredOrNull('text')
  @Optional(() => BillingPeriodEnum, "How often its lines are billed, whatever the quote's header says.")
  billingPeriod!: BillingPeriod | null;
  @StoredOrNull('text') @Optional(() => String, 'The sales channel that it is meant for.', KEY) channel!: string | null;
  @StoredOrNull('text') @Optional(() => ID, 'The one account that may have it.') accountId!: string | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it is published with its offering. False by default.')
  public!: boolean;
  @Stored('text')
  @Required(() => StatusEnum, 'Only an active rate can be quoted. `ACTIVE` by default.')
  status!: Status;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first day on which it can be quoted.')
  effectiveFrom!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The last day on which it can be quoted.')
  effectiveThrough!: string | null;
  @StoredOrNull('decimal')
  @Optional(
    () => Decimal,
    'For a percent-of-total offering: the percentage. Its price then gives only the unit.',
    POSITIVE,
  )
  percent!: string | null;
  @Stored('json') @Required(() => [RatePrice], "The prices of the offering's products.") prices!: RatePrice[];
}

@InputType({ description: 'A rate, in full. A field left out has its default.' })
export class RateInput extends inputOf(Rate, {
  required: ['code', 'currency'],
  omit: ['id', 'offeringId', 'version', 'current', 'createdAt', 'prices'],
}) {
  @Required(() => [RatePriceInput], "The prices of the offering's products.", { maxItems: MAX_PRICES })
  prices!: RatePriceInput[];
}
