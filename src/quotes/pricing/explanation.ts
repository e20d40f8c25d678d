import { ID, Int, ObjectType } from 'type-graphql';
import { PriceTagKindEnum, PriceTagModeEnum } from '../../catalog/price-tags/price-tag.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';

const WaterfallStageEnum = enumType<pricing.WaterfallStage>(
  'WaterfallStage',
  'A step on the way from list price to total.',
  {
    LIST: "The price's method, times the term.",
    TIER_MULTIPLIER: "A tier's own discount.",
    PRICE_TAG: 'A tag that replaced the price.',
    ADJUSTMENT: "The price's adjustment for this quantity.",
    DISCOUNT_TAG: 'A discount tag.',
    DISCRETIONARY: 'A discount on the line, its bundle or the quote.',
  },
);

@ObjectType({ description: 'A price or a tag, and the tier of it that was used.' })
export class PricingRule implements pricing.Rule {
  @Required(() => ID, 'The ID of the price or the tag.') id!: string;
  @Optional(() => String, "The tag's code; null for a price.") code!: string | null;
  @Optional(() => Int, 'The tier, counted from 1; null where there are none.') tier!: number | null;
}

@ObjectType({ description: "One row in the explanation of a line's price." })
export class WaterfallStep implements pricing.WaterfallStep {
  @Required(() => WaterfallStageEnum, 'The step that it belongs to.') stage!: pricing.WaterfallStage;
  @Required(() => String, 'What happened, in words.') description!: string;
  @Optional(() => PricingRule, 'What caused it; null for a discretionary discount.') rule!: PricingRule | null;
  @Optional(() => Decimal, 'The units that it covers.') quantity!: string | null;
  @Optional(() => Decimal, 'The price of one of those units for one period.') unitPrice!: string | null;
  @Optional(() => CalendarDate, 'The start of its segment; null where it covers the whole line.') segmentStartDate!:
    string | null;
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
