import { ID, InputType } from 'type-graphql';
import { ITEMS, OfferingItem } from '../../catalog/offerings/offering.js';
import { narrowInputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import { LIMITS } from '../../pricing/index.js';
import { LineInput, QuoteHeaderInput, QuoteOfferingInput } from '../../quotes/pricing/quote-input.js';

const CHANGES = { maxItems: LIMITS.changes };

const OWN_DATE = "When this change takes effect, where that is after the amendment's date.";
const WHOLE_OFFERING = 'Takes in the other lines that came with the same offering.';

@InputType()
class SubscriptionChange {
  @Required(() => ID, 'The subscription. It may be a line that an earlier change of this amendment added.')
  subscriptionId!: string;
}

@InputType()
class DatedChange extends SubscriptionChange {
  @Optional(() => CalendarDate, OWN_DATE) effectiveDate?: string | null;
}

@InputType({ description: 'A subscription to end, with its children.' })
class CancelInput extends DatedChange {
  @Optional(() => Boolean, WHOLE_OFFERING) wholeOffering?: boolean | null;
}

@InputType({ description: 'A new quantity or a delta. For a usage line, both are of its allowance.' })
class UpdateQuantityInput extends DatedChange {
  @Optional(() => Decimal, 'The new total. For a linked child: that for each unit of its bundle.')
  quantity?: string | null;
  @Optional(() => Decimal, 'What to add to each later segment. It may be negative.') delta?: string | null;
  @Optional(() => CalendarDate, 'Limits the change to the segment that starts on this day.')
  segmentStartDate?: string | null;
}

@InputType({ description: 'A new discretionary discount, as a percentage or as the price that it leaves.' })
class AdjustPriceInput extends CancelInput {
  @Optional(() => Decimal, 'From 0 to 100. Children without a discount of their own take it too.')
  discountPercent?: string | null;
  @Optional(() => Decimal, 'The price of one unit for one period.') netUnitPrice?: string | null;
}

@InputType({ description: 'An upgrade or a downgrade.' })
class SwapInput extends CancelInput {
  @Required(() => LineInput, 'What takes its place, by default with its quantity and billing.') to!: LineInput;
}

@InputType({ description: 'Moves all the lines of an offering to another rate or offering, with their quantities.' })
export class ChangeRateInput extends DatedChange {
  @Required(() => String, 'The code of the new rate.') rateCode!: string;
  @Optional(() => String, 'The code of its offering. The same offering unless given.') offeringCode?: string | null;
  @Optional(() => [OfferingItem], 'Quantities that change too.', ITEMS) items?: OfferingItem[] | null;
}

@InputType({
  description: 'Changes to the options of a bundle, or to the items of the offering that a line came with.',
})
class ReconfigureInput extends DatedChange {
  @Optional(() => [LineInput], 'What to add. Naming the SKU of one that is there sets its quantity.')
  addOns?: LineInput[] | null;
  @Optional(() => [String], 'What to take out.') removeSkus?: string[] | null;
}

@InputType({ description: "Moves the contract's end, and that of each line that ends with it or would outlast it." })
class UpdateTermInput {
  @Required(() => CalendarDate, 'The first day not served.') endDate!: string;
}

@InputType({ description: "Gives a subscription the end of another, or the contract's." })
class CotermInput extends CancelInput {
  @Optional(() => ID, 'The other subscription.') withSubscriptionId?: string | null;
}

@InputType({ description: 'Another term from the end of a subscription, with its children. Tags and discount stay.' })
class RenewInput extends SubscriptionChange {
  @Optional(() => Decimal, 'In months. Its renewal term unless given.') term?: string | null;
  @Optional(() => Boolean, "Keeps the old prices, in place of today's.") keepPrices?: boolean | null;
  @Optional(() => Decimal, 'Keeps the old prices, and raises them by this percentage.') upliftPercent?: string | null;
  @Optional(() => Boolean, WHOLE_OFFERING) wholeOffering?: boolean | null;
}

@InputType({ description: 'Whether a subscription and its children renew by themselves.' })
class SetAutoRenewInput extends SubscriptionChange {
  @Required(() => Boolean, 'On or off.') autoRenew!: boolean;
  @Optional(() => Boolean, WHOLE_OFFERING) wholeOffering?: boolean | null;
}

@InputType({ description: 'One change to a contract. Give exactly one field.' })
export class ChangeInput {
  @Optional(() => LineInput, 'A new line. It ends with the contract unless it says otherwise.') add?: LineInput | null;
  @Optional(() => QuoteOfferingInput, 'A new offering, likewise.') addOffering?: QuoteOfferingInput | null;
  @Optional(() => UpdateQuantityInput, 'More or fewer.') updateQuantity?: UpdateQuantityInput | null;
  @Optional(() => AdjustPriceInput, 'Another discount.') adjustPrice?: AdjustPriceInput | null;
  @Optional(() => SwapInput, 'Another product.') swap?: SwapInput | null;
  @Optional(() => ChangeRateInput, 'Another rate.') changeRate?: ChangeRateInput | null;
  @Optional(() => ReconfigureInput, 'Other options.') reconfigure?: ReconfigureInput | null;
  @Optional(() => CancelInput, 'Ends a line early. It shows as `UPDATED`.') cancel?: CancelInput | null;
  @Optional(() => CancelInput, 'Takes a line out from the date on. It shows as `REMOVED`.') remove?: CancelInput | null;
  @Optional(() => UpdateTermInput, 'A longer or shorter contract.') updateTerm?: UpdateTermInput | null;
  @Optional(() => CotermInput, 'An aligned end.') coterm?: CotermInput | null;
  @Optional(() => RenewInput, 'Another term.') renew?: RenewInput | null;
  @Optional(() => SetAutoRenewInput, 'Automatic renewal.') setAutoRenew?: SetAutoRenewInput | null;
  @Optional(() => CancelInput, "Ends a line's free trial, so that charges start.") convertTrial?: CancelInput | null;
}

@InputType()
class AmendmentHeaderInput extends narrowInputOf(QuoteHeaderInput, [
  'name',
  'description',
  'opportunityId',
  'contact',
  'validUntil',
  'customFields',
]) {}

@InputType({ description: 'Changes to a contract, from its current version.' })
export class AmendmentInput extends AmendmentHeaderInput {
  @Required(() => ID, "The contract's ID.") contractId!: string;
  @Required(() => CalendarDate, 'Everything before this day stays as it was. It may be in the past.')
  effectiveDate!: string;
  @Required(() => [ChangeInput], 'They apply in order, all or none.', CHANGES) changes!: ChangeInput[];
}

@InputType({ description: 'Edits to an amendment. A field left out stays.' })
export class AmendmentUpdateInput extends AmendmentHeaderInput {
  @Optional(() => CalendarDate, 'Another effective date.') effectiveDate?: string | null;
  @Optional(() => [ID], 'Changes to take out.', CHANGES) removeChangeIds?: string[] | null;
  @Optional(() => [ChangeInput], 'Changes to put at the end.', CHANGES) addChanges?: ChangeInput[] | null;
}
