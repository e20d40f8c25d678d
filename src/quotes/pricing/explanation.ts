import { ID, Int, ObjectType } from 'type-graphql';
import { PriceTagKindEnum, PriceTagModeEnum } from '../../catalog/price-tags/price-tag.js';
import { TaxModeEnum } from '../../catalog/products/product-enums.js';
import { MessageLevelEnum } from '../../catalog/relationships/relationship.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';

const WaterfallStageEnum = enumType<pricing.WaterfallStage>(
  'WaterfallStage',
  'A step on the way from list price to total.',
  {
    LIST: "The price's method, times the term, or a percentage of other lines.",
    TIER_MULTIPLIER: "A tier's own discount.",
    PRICE_TAG: 'A tag that replaced the price.',
    ADJUSTMENT: "The price's adjustment for this quantity.",
    DISCOUNT_TAG: 'A discount tag.',
    UPLIFT: "A renewal's rise on the old price.",
    PLUGIN: 'What a plugin did.',
    CUT: 'What a change took off a segment by ending it, or for an evergreen line the periods up to there.',
    FREE_TRIAL: 'The free trial, which takes off all of its segment.',
    DISCRETIONARY: 'A discount on the line, its bundle or the quote.',
  },
);

@ObjectType({ description: 'A price, a tag or a relationship, and the tier of it that was used.' })
export class PricingRule implements pricing.Rule {
  @Required(() => ID, 'Its ID.') id!: string;
  @Optional(() => String, 'Its code; null for a price.') code!: string | null;
  @Optional(() => Int, 'The tier, counted from 1; null where there are none.') tier!: number | null;
}

@ObjectType({ description: "One row in the explanation of a line's price." })
export class WaterfallStep implements pricing.WaterfallStep {
  @Required(() => WaterfallStageEnum, 'The step that it belongs to.') stage!: pricing.WaterfallStage;
  @Required(() => String, 'What happened, in words.') description!: string;
  @Optional(() => PricingRule, 'What caused it; null for a discretionary discount.') rule!: PricingRule | null;
  @Optional(() => Decimal, 'The units that it covers.') quantity!: string | null;
  @Optional(() => Decimal, 'The price of one of those units for one period.') unitPrice!: string | null;
  @Optional(() => CalendarDate, 'The start of its segment; null where it covers the whole line.')
  segmentStartDate!: string | null;
  @Required(() => Decimal, 'What it adds: negative for a discount.') amount!: string;
  @Required(() => Decimal, 'The sum of the rows up to and including this one.') runningTotal!: string;
}

@ObjectType({ description: 'A tag that applied to a line.' })
export class AppliedPriceTag implements pricing.AppliedPriceTag {
  @Required(() => ID, "The tag's ID.") id!: string;
  @Required(() => String, "The tag's code.") code!: string;
  @Required(() => String, "The tag's name.") name!: string;
  @Required(() => PriceTagKindEnum, 'What it does.') kind!: pricing.PriceTagKind;
  @Required(() => PriceTagModeEnum, 'How its tiers apply.') mode!: pricing.PriceTagMode;
  @Required(() => Decimal, 'What it added to the line: negative for a discount.') amount!: string;
}

@ObjectType({ description: 'The offering and rate that priced a line.' })
export class LineOffering implements pricing.LineOffering {
  @Optional(() => ID, 'Shared by the lines that were added together. Null in a preview.') id!: string | null;
  @Required(() => String, "The offering's code.") offeringCode!: string;
  @Required(() => String, "The offering's name.") name!: string;
  @Required(() => String, "The rate's code.") rateCode!: string;
  @Required(() => Int, 'The version of the rate that the quote has pinned.') rateVersion!: number;
}

@ObjectType({ description: 'The tax rate that applied to a line.' })
export class LineTax implements pricing.LineTax {
  @Required(() => String, "The product's tax code.") taxCode!: string;
  @Optional(() => String, "The rate's country; null where it applies everywhere.") country!: string | null;
  @Optional(() => String, "The rate's region; null where it applies to the whole country.") region!: string | null;
  @Required(() => Decimal, 'The percentage.') percent!: string;
  @Required(() => TaxModeEnum, 'Whether the price holds the tax.') mode!: pricing.TaxMode;
}

const QuoteMessageCodeEnum = enumType<pricing.QuoteMessageCode>(
  'QuoteMessageCode',
  'What a message on a quote is about.',
  {
    PRICE_BELOW_RELATIONSHIP: 'A percent-of-total line costs less than its relationship gives.',
    PRICE_ABOVE_MAXIMUM: "A percent-of-total line costs more than its relationship's maximum.",
    BOUNDS_NOT_APPLIED: "A relationship's minimum and maximum are in another currency.",
    REQUIRED_PRODUCT_MISSING: 'A line lacks a product that it requires.',
    EXCLUDED_PRODUCT_PRESENT: 'A line is beside a product that it excludes.',
    OVERRIDE_REPLACED: "A line's calculated price changed, and replaced its price override.",
  },
);

@ObjectType({ description: 'Something about a priced quote that people should see. It is saved with the quote.' })
export class QuoteMessage implements pricing.QuoteMessage {
  @Required(() => QuoteMessageCodeEnum, 'What it is about, for programs.') code!: pricing.QuoteMessageCode;
  @Required(() => MessageLevelEnum, 'How serious it is.') level!: pricing.MessageLevel;
  @Required(() => String, 'What it says, for people.') message!: string;
  @Optional(() => ID, 'The line that it is about. Null in a preview.') lineId!: string | null;
  @Required(() => String, "That line's SKU.") sku!: string;
  @Optional(() => String, 'The relationship that raised it.') relationshipCode!: string | null;
}
