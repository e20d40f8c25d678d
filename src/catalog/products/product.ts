import { ID, Int, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { SearchIndex } from '../../db/search-index.js';
import { Optional, Required } from '../../graphql/fields.js';
import { between, KEY, NOT_BLANK, POSITIVE, PROSE, WEB_URL } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { CalendarDate, DateTime, Decimal, Json } from '../../graphql/scalars.js';
import {
  LIMITS,
  type BillingPeriod,
  type BillingTiming,
  type PriceModel,
  type Status,
  type TaxMode,
} from '../../pricing/index.js';
import { DynamicOption } from '../bundles/dynamic-option.js';
import type { CustomValues } from '../custom-fields/custom-values.js';
import { BillingPeriodEnum, BillingTimingEnum, PriceModelEnum, StatusEnum } from '../enums.js';
import { Parameter } from '../formulas/parameter.js';
import { Meter } from './meter.js';
import * as enums from './product-enums.js';

export const TAG_CODES = { maxItems: LIMITS.tagsPerLine };

@Entity('products')
@SearchIndex('products')
@Index('products_sku', ['tenantId', 'sku'], { unique: true })
@Index('products_name', ['tenantId', 'sortName', 'id'])
@ObjectType({ description: 'Something to sell, as catalog managers see it.' })
export class Product extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique. It never changes.', KEY) sku!: string;
  @Stored('text') @Required(() => String, 'The name that buyers see.', NOT_BLANK) name!: string;
  @Stored('text')
  @Required(() => enums.RecordTypeEnum, 'By default `BUNDLE` with options, and `PRODUCT` without.')
  recordType!: enums.RecordType;
  @StoredOrNull('text') @Optional(() => String, 'Plain text for listings.', PROSE) description!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'HTML for a detail page. Scripts, styles and unsafe links are removed on saving.', {
    maxLength: 100_000,
  })
  longDescription!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'Where its picture is.', WEB_URL) imageUrl!: string | null;
  @StoredOrNull('text')
  @Optional(() => enums.ProductCategoryEnum, 'Its broad class.')
  category!: enums.ProductCategory | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The SKU of the product that this is a variant of.')
  referenceSku!: string | null;
  @Stored('json')
  @Required(() => [String], 'Its features, in display order.', { maxItems: 200 })
  featureCodes!: string[];
  @Stored('json')
  @Required(() => Json, 'Values by key. Input changes only the keys that it gives.')
  customFields!: CustomValues;

  @Stored('text')
  @Required(() => StatusEnum, 'Only an active product can be quoted. `ACTIVE` by default.')
  status!: Status;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first day on which it can be quoted.')
  effectiveFrom!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The last day on which it can be quoted.')
  effectiveThrough!: string | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it can be quoted outside a bundle. True by default.')
  soldIndependently!: boolean;

  @Stored('text') @Required(() => PriceModelEnum, 'How it earns.') priceModel!: PriceModel;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it takes discretionary discounts. True by default.')
  discountable!: boolean;
  @Stored('json') @Required(() => [String], 'Tags that apply to every line of it.', TAG_CODES) priceTagCodes!: string[];
  @StoredOrNull('text') @Optional(() => String, 'The unit of a line that names none.') defaultUom!: string | null;
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'The quantity of a line that gives none. 1 unless set.', POSITIVE)
  defaultQuantity!: string | null;

  @Stored('json')
  @Required(() => [Parameter], 'What its lines can say, for its formulas to read.')
  parameters!: Parameter[];
  @Stored('json')
  @Required(() => [Meter], 'For usage: how events are measured. Without a meter, their quantities add up.', {
    maxItems: 50,
  })
  meters!: Meter[];

  @StoredOrNull('decimal')
  @Optional(() => Decimal, "The term where a quote gives only a start, in the period of the price's unit.", POSITIVE)
  defaultTerm!: string | null;
  @StoredOrNull('decimal')
  @Optional(() => Decimal, 'The term of a renewal, in the same period.', POSITIVE)
  defaultRenewalTerm!: string | null;
  @Stored('boolean') @Required(() => Boolean, 'Whether it renews unless a quote says otherwise.') autoRenew!: boolean;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether it runs without an end unless a quote gives one.')
  evergreen!: boolean;
  @Stored('text')
  @Required(() => BillingPeriodEnum, 'How often it is billed. `MONTHLY` by default.')
  billingPeriod!: BillingPeriod;
  @Stored('text')
  @Required(() => BillingTimingEnum, 'When it is billed. `IN_ADVANCE` by default.')
  billingTiming!: BillingTiming;
  @StoredOrNull('integer')
  @Optional(() => Int, 'How long its free trial lasts.', between(1, 1000))
  freeTrialLength!: number | null;
  @StoredOrNull('text')
  @Optional(() => enums.TrialUnitEnum, 'What `freeTrialLength` counts.')
  freeTrialUnit!: enums.TrialUnit | null;

  @StoredOrNull('text') @Optional(() => String, 'Its class for tax rates.', KEY) taxCode!: string | null;
  @Stored('text')
  @Required(() => enums.TaxModeEnum, 'Whether its prices hold the tax. `EXCLUSIVE` by default.')
  taxMode!: TaxMode;
  @StoredOrNull('text')
  @Optional(() => String, 'Its VAT category, for outside systems.', KEY)
  taxCategory!: string | null;

  @StoredOrNull('text')
  @Optional(() => enums.BundleTemplateEnum, 'How a configurator should lay the bundle out.')
  bundleTemplate!: enums.BundleTemplate | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether the storefront lists the options that come with the bundle. True by default.')
  showIncludedOptions!: boolean;
  @Stored('json')
  @Required(() => [DynamicOption], 'Options that admit any product that matches a filter.', { maxItems: 50 })
  dynamicOptions!: DynamicOption[];

  @Stored('text')
  @Required(() => enums.PublishStatusEnum, 'How it stands with the storefront.')
  publishStatus!: enums.PublishStatus;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it was last published.') lastPublishedAt!: string | null;
  @StoredOrNull('text') @Optional(() => ID, 'The user or key that last published it.') lastPublishedById!:
    string | null;
}
