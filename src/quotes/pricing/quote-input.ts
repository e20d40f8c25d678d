import { ID, InputType, Int } from 'type-graphql';
import { PaymentTermsEnum, type PaymentTerms } from '../../accounts/payment-terms.js';
import { BillingPeriodEnum, BillingTimingEnum, TimeUnitEnum } from '../../catalog/enums.js';
import { ITEMS, OfferingItem } from '../../catalog/offerings/offering.js';
import { Attribute, ATTRIBUTES } from '../../catalog/prices/price.js';
import { TAG_CODES } from '../../catalog/products/product.js';
import { ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { ADDRESS, COUNTRY, EMAIL, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { CalendarDate, Decimal, Json } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { LIMITS } from '../../pricing/index.js';

/** Only for a number or a date that goes to the engine, which trusts none and has a code for each. */
const ENGINE_READS = { readByAction: true };

export const DiscountAmountModeEnum = enumType<pricing.DiscountAmountMode>(
  'DiscountAmountMode',
  "How a quote's discount amount meets line discounts.",
  {
    TARGET: 'It is the total discount, so line discounts count toward it.',
    ADDITIONAL: 'It comes on top of line discounts.',
  },
);

export const AllowancePeriodEnum = enumType<pricing.AllowancePeriod>(
  'AllowancePeriod',
  'How long an included quantity lasts.',
  {
    TERM: 'For the whole term.',
    PERIOD: 'For each billing period.',
  },
);

@ValueType('PriceTagRef', 'Names a tag. The ID wins where both are given.')
export class PriceTagRef implements pricing.PriceTagRef {
  @Optional(() => ID, 'Its ID.') id?: string | null;
  @Optional(() => String, 'Its code.') code?: string | null;
}

@ValueType('Prospect', 'A buyer who has no account yet.')
export class Prospect {
  @Required(() => String, 'Where to write to them.', EMAIL) email!: string;
  @Required(() => String, 'Their full name.', NOT_BLANK) name!: string;
  @Required(() => String, 'Their company.', NOT_BLANK) company!: string;
  @Optional(() => String, 'Its postal address, as the lines to print.', ADDRESS) address?: string | null;
  @Optional(() => String, 'An ISO 3166 code, for tax.', COUNTRY) country?: string | null;
  @Optional(() => String, 'Their state or province, for tax.', NOT_BLANK) region?: string | null;
}

@ValueType('Contact', "The seller's person for a deal.")
export class Contact {
  @Required(() => String, 'Their full name.', NOT_BLANK) name!: string;
  @Required(() => String, "Where the buyer's answers go.", EMAIL) email!: string;
}

@InputType({ description: 'A new quantity from a date on.' })
export class RampStepInput implements pricing.RampStep {
  @Required(() => CalendarDate, 'The first day with this quantity.', ENGINE_READS) startDate!: string;
  @Required(() => Decimal, 'The quantity.', ENGINE_READS) quantity!: string;
}

/** When something runs and how it is billed. A line falls back on its bundle, the quote, then its product. */
@InputType()
export class ScheduleInput {
  @Optional(() => CalendarDate, 'The first day served. Any two of start, end and term give the third.', ENGINE_READS)
  startDate?: string | null;
  @Optional(() => CalendarDate, 'The first day not served.', ENGINE_READS) endDate?: string | null;
  @Optional(() => TimeUnitEnum, 'What `term` and `renewalTerm` count. `MONTH` unless given.')
  termUnit?: pricing.TimeUnit | null;
  @Optional(() => Boolean, 'Whether it runs without an end.') evergreen?: boolean | null;
  @Optional(() => Boolean, 'Whether it renews at its end.') autoRenew?: boolean | null;
  @Optional(() => Decimal, 'The length of a renewal.', ENGINE_READS) renewalTerm?: string | null;
  @Optional(() => BillingPeriodEnum, 'How often it is billed. This does not change the total.')
  billingPeriod?: pricing.BillingPeriod | null;
  @Optional(() => BillingTimingEnum, 'When each period is billed.') billingTiming?: pricing.BillingTiming | null;
}

@InputType()
class TermsInput extends ScheduleInput {
  @Optional(
    () => Decimal,
    'A discretionary discount, from 0 to 100. On a line, 0 shields it from any other.',
    ENGINE_READS,
  )
  discountPercent?: string | null;
  @Optional(() => Decimal, 'A discretionary discount for the whole term. A percentage wins over it.', ENGINE_READS)
  discountAmount?: string | null;
  @Optional(() => [PriceTagRef], 'Tags to apply, beside those attached in the catalog.', TAG_CODES)
  priceTags?: PriceTagRef[] | null;
}

@InputType({ description: 'Changes to a line. A field left out stays, and null clears it.' })
export class LineUpdateInput extends TermsInput {
  @Optional(() => String, 'A note for the buyer.', PROSE) description?: string | null;
  @Optional(() => Decimal, "How many. The product's or the option's default unless given.", ENGINE_READS)
  quantity?: string | null;
  @Optional(() => Decimal, 'Its own length.', ENGINE_READS) term?: string | null;
  @Optional(() => String, 'The unit. It may be left out where one price matches, or the product has a default.')
  uom?: string | null;
  @Optional(() => [Attribute], 'What the price must match.', ATTRIBUTES) attributes?: Attribute[] | null;
  @Optional(() => ID, 'Picks one price, in place of the unit and the attributes.') priceId?: string | null;
  @Optional(() => [RampStepInput], 'Later quantities, by rising date.') ramp?: RampStepInput[] | null;
  @Optional(() => Decimal, 'For usage: how much is included before charges start.', ENGINE_READS)
  includedQuantity?: string | null;
  @Optional(() => AllowancePeriodEnum, 'How long the included quantity lasts.')
  includedPer?: pricing.AllowancePeriod | null;
  @Optional(() => Boolean, "Makes the start of the term free, for as long as the product's trial lasts.")
  freeTrial?: boolean | null;
  @Optional(() => Json, "Values of the product's parameters, by name. An edit changes only those that it gives.")
  parameters?: pricing.FieldValues | null;
  @Optional(
    () => Decimal,
    "The line's total price, in place of a discount. It lapses when the calculated price changes.",
    ENGINE_READS,
  )
  priceOverride?: string | null;
}

@InputType({ description: 'A product to quote, named by SKU, name or price ID.' })
export class LineInput extends LineUpdateInput {
  @Optional(() => String, 'The SKU of the product.') sku?: string | null;
  @Optional(() => String, 'The name of the product, where no SKU is given.') productName?: string | null;
  @Optional(() => [LineInput], 'For a bundle: options to add, and required ones to configure.', {
    maxItemsInAll: LIMITS.lines,
  })
  addOns?: LineInput[] | null;
  @Optional(() => Decimal, 'The subtotal that `priceOverride` was given for. With any other, it lapses.')
  overriddenSubtotal?: string | null;
}

@InputType({ description: "Changes to a quote's header. A field left out stays, and null clears it." })
export class QuoteHeaderInput extends TermsInput {
  @Optional(() => String, 'Its title. A saved quote needs one.') name?: string | null;
  @Optional(() => String, 'A note for the buyer.', PROSE) description?: string | null;
  @Optional(() => ID, 'The customer. A saved quote needs this or a prospect.') accountId?: string | null;
  @Optional(() => Prospect, 'The buyer, where there is no account.') prospect?: Prospect | null;
  @Optional(() => String, "The deal's ID in another system.") opportunityId?: string | null;
  @Optional(() => Contact, 'Who the buyer should turn to.') contact?: Contact | null;
  @Optional(() => String, 'The code of the billing entity that sells. The default one unless given.')
  billingEntityCode?: string | null;
  @Optional(() => PaymentTermsEnum, 'When invoices fall due. `NET_30` unless given.')
  paymentTerms?: PaymentTerms | null;
  @Optional(() => String, "The buyer's purchase order number.") purchaseOrder?: string | null;
  @Optional(() => CalendarDate, 'The last day on which it can be accepted. 30 days from today unless given.')
  validUntil?: string | null;
  @Optional(() => Json, 'Values by key. Input changes only the keys that it gives.') customFields?: unknown;
  @Optional(() => String, "An ISO 4217 code. The account's or the tenant's unless given.") currency?: string | null;
  @Optional(() => String, "The book to price from. The account's or the default unless given.")
  priceBookCode?: string | null;
  @Optional(() => Decimal, 'Its length.', ENGINE_READS) term?: string | null;
  @Optional(() => Int, "The day of the month on which periods start. Each line's start day unless given.")
  billingDay?: number | null;
  @Optional(() => DiscountAmountModeEnum, '`TARGET` unless given.')
  discountAmountMode?: pricing.DiscountAmountMode | null;
}

@InputType({
  description: "An offering to quote at one of its rates. Each item becomes a line, after the quote's other lines.",
})
export class QuoteOfferingInput {
  @Required(() => String, 'The code of the offering.') offeringCode!: string;
  @Required(() => String, 'The code of the rate.') rateCode!: string;
  @Optional(() => [OfferingItem], 'Quantities. Items left out keep their starting ones.', ITEMS)
  items?: OfferingItem[] | null;
  @Optional(() => CalendarDate, "The first day served, where it is not the quote's.", ENGINE_READS)
  startDate?: string | null;
  @Optional(() => CalendarDate, "The first day not served, where it is not the quote's.", ENGINE_READS)
  endDate?: string | null;
  @Optional(() => Decimal, 'Its own length.', ENGINE_READS) term?: string | null;
  @Optional(() => Decimal, 'A discretionary discount on each of its lines.', ENGINE_READS)
  discountPercent?: string | null;
}

export const OFFERINGS_PER_QUOTE = { maxItems: 100 };

@InputType({ description: 'A quote to price.' })
export class QuoteInput extends QuoteHeaderInput {
  @Optional(() => [LineInput], 'Products to quote. A quote needs a line or an offering.') lines?: LineInput[] | null;
  @Optional(() => [QuoteOfferingInput], 'Offerings to quote.', OFFERINGS_PER_QUOTE)
  offerings?: QuoteOfferingInput[] | null;
}
