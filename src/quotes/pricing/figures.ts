import { ID, Int, ObjectType } from 'type-graphql';
import { BillingPeriodEnum, BillingTimingEnum, PriceModelEnum, TimeUnitEnum } from '../../catalog/enums.js';
import { Attribute, PricingMethodEnum } from '../../catalog/prices/price.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CalendarDate, Decimal, Json } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { AppliedPriceTag, LineOffering, LineTax, PricingRule, QuoteMessage, WaterfallStep } from './explanation.js';
import { AllowancePeriodEnum } from './quote-input.js';

const DiscountSourceEnum = enumType<pricing.DiscountSource>(
  'DiscountSource',
  "Where a line's discretionary discount was given.",
  {
    LINE: 'On the line itself.',
    BUNDLE: 'On a bundle that holds it.',
    QUOTE: "In the quote's header.",
    OVERRIDE: "By the line's price override.",
  },
);

export const ChangeStateEnum = enumType<pricing.ChangeState>('ChangeState', 'What happened to a line.', {
  NO_CHANGE: 'Nothing.',
  ADDED: 'It is new.',
  UPDATED: 'Its quantity, dates, terms or price changed.',
  REMOVED: 'It is gone.',
});

@ObjectType({ description: 'What a deal is worth.' })
export class Metrics implements pricing.Metrics {
  @Required(() => Decimal, 'Monthly recurring revenue, by the last segment of each recurring line.') mrr!: string;
  @Required(() => Decimal, 'Twelve times the MRR, before rounding.') arr!: string;
  @Required(() => Decimal, 'The recurring total for each year of the term. A shorter term counts as one year.')
  acv!: string;
  @Optional(() => Decimal, 'The total price; null where anything is evergreen.') tcv!: string | null;
}

@ObjectType()
abstract class PricedSpan implements pricing.Totals {
  @Required(() => CalendarDate, 'The first day served.') startDate!: string;
  @Optional(() => CalendarDate, 'The first day not served; null for what is evergreen or one-time.')
  endDate!: string | null;
  @Required(() => Decimal, 'The total at list prices.') listTotalPrice!: string;
  @Required(() => Decimal, 'What tags, adjustments and tier multipliers take off. It may be negative.')
  systemDiscountAmount!: string;
  @Required(() => Decimal, 'The list total less the system discount.') subtotal!: string;
  @Required(() => Decimal, 'The discretionary discount.') discountAmount!: string;
  @Required(() => Decimal, 'The subtotal less the discretionary discount.') totalPrice!: string;
}

@ObjectType({ description: 'A stretch of a line with one quantity and one price.' })
export class Segment extends PricedSpan implements pricing.Segment {
  @Required(() => Decimal, 'The quantity.') quantity!: string;
  @Optional(() => Decimal, 'The months priced; null for a one-time line.') months!: string | null;
  @Required(() => Decimal, 'The total price for each unit and period.') netUnitPrice!: string;
  @Required(() => Decimal, 'The total price for each month.') mrr!: string;
}

@ObjectType()
abstract class PricedTerm extends PricedSpan {
  @Optional(() => Decimal, 'The length, in `termUnit`; null without an end.') term!: string | null;
  @Required(() => TimeUnitEnum, 'What `term` counts.') termUnit!: pricing.TimeUnit;
  @Required(() => Boolean, 'Whether it runs without an end, and is quoted for one billing period.') evergreen!: boolean;
  @Required(() => Decimal, 'The discretionary discount, as a percentage of the subtotal.') discountPercent!: string;
  @Required(() => Decimal, 'The tax.') taxAmount!: string;
  @Required(() => Decimal, 'What the buyer pays, with tax.') totalAmount!: string;
  @Required(() => Metrics, 'What it is worth.') metrics!: Metrics;
}

@ObjectType({ description: 'A subscription before an amendment.' })
class LineBefore {
  @Required(() => Decimal, 'Its quantity on the day of the change.') quantity!: string;
  @Required(() => CalendarDate, 'The first day served.') startDate!: string;
  @Optional(() => CalendarDate, 'The first day not served.') endDate!: string | null;
  @Required(() => Decimal, 'Its total price.') totalPrice!: string;
  @Required(() => Metrics, 'What it was worth.') metrics!: Metrics;
  @Required(() => [Segment], 'Its stretches.') segments!: Segment[];
}

@ObjectType({ description: 'A priced product on a quote. Its figures leave out its children.' })
export class QuoteLine extends PricedTerm implements pricing.PricedLine {
  @Optional(() => ID, 'It lasts through edits. Null in a preview.') id!: string | null;
  @Required(() => ID, "The product's ID.") productId!: string;
  @Required(() => String, "The product's SKU.") sku!: string;
  @Required(() => String, "The product's name when it was priced.") name!: string;
  @Optional(() => String, 'The note given for the line.') description!: string | null;
  @Required(() => PriceModelEnum, 'How the product earns.') priceModel!: pricing.PriceModel;
  @Required(() => Boolean, 'Whether it comes with its bundle, at no cost.') bundled!: boolean;
  @Optional(() => ID, 'The price used. A bundled option needs none.') priceId!: string | null;
  @Optional(() => String, "The price's book.") priceBookCode!: string | null;
  @Optional(() => String, "The price's unit.") uom!: string | null;
  @Optional(() => PricingMethodEnum, "The price's method.") method!: pricing.PricingMethod | null;
  @Required(() => [Attribute], "The price's attributes.") attributes!: Attribute[];
  @Required(() => Json, 'Its parameters, as given or by default. Numbers are decimal strings.')
  parameters!: pricing.PricedLine['parameters'];
  @Optional(() => LineOffering, 'The offering that it came with.') offering!: LineOffering | null;
  @Optional(() => LineTax, 'The rate that taxed it.') tax!: LineTax | null;
  @Required(
    () => Decimal,
    'The quantity of the first segment, rounded as its unit says. In an amendment: that from the change on.',
  )
  quantity!: string;
  @Optional(() => Decimal, 'For usage: how much is included before charges start.') includedQuantity!: string | null;
  @Optional(() => AllowancePeriodEnum, 'How long the included quantity lasts.')
  includedPer!: pricing.AllowancePeriod | null;
  @Optional(() => CalendarDate, 'The first day after its free trial.') trialEndDate!: string | null;
  @Required(() => Int, 'The day of the month on which its periods start.') anchorDay!: number;
  @Required(() => Boolean, 'Whether it renews at its end.') autoRenew!: boolean;
  @Optional(() => Decimal, 'The length of a renewal, in `termUnit`.') renewalTerm!: string | null;
  @Required(() => BillingPeriodEnum, 'How often it is billed.') billingPeriod!: pricing.BillingPeriod;
  @Required(() => BillingTimingEnum, 'When each period is billed.') billingTiming!: pricing.BillingTiming;
  @Required(() => Decimal, 'The list price for each unit and period.') listUnitPrice!: string;
  @Required(() => Decimal, 'The total price for each unit and period.') netUnitPrice!: string;
  @Required(() => Decimal, 'The system discount, as a percentage of the list total.') systemDiscountPercent!: string;
  @Optional(() => DiscountSourceEnum, 'Where its discretionary discount was given.')
  discountSource!: pricing.DiscountSource | null;
  @Optional(() => PricingRule, "The rule that had the last word: a discount tag, else the price's highest tier.")
  selectedRule!: PricingRule | null;
  @Required(() => [AppliedPriceTag], 'The tags that applied, in the order that they ran.')
  appliedPriceTags!: AppliedPriceTag[];
  @Required(() => [WaterfallStep], 'Signed amounts that add up to `totalPrice`.') waterfall!: WaterfallStep[];
  @Required(() => [Segment], 'Its stretches, which add up to it. Ramps, trials and amendments make more than one.')
  segments!: Segment[];
  @Optional(() => ChangeStateEnum, 'In an amendment: what happens to it.') changeState?: pricing.ChangeState;
  @Optional(() => LineBefore, 'In an amendment: how the contract has it. Null for an added line.')
  before?: LineBefore | null;
  @Optional(() => Metrics, 'In an amendment: what it gains or loses.') delta?: Metrics;
  @Required(() => [QuoteLine], "For a bundle, its options' lines, in the order of the options.") children!: QuoteLine[];
}

/** What every priced quote shows, but for its lines. */
@ObjectType()
export abstract class QuoteFigures extends PricedTerm implements Omit<pricing.PricedQuote, 'lines'> {
  @Required(() => String, 'The ISO 4217 code of all its amounts.') currency!: string;
  @Required(() => [QuoteMessage], 'What its relationships and overrides have to say, errors first.')
  messages!: QuoteMessage[];
}
