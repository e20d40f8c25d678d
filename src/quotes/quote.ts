import { ID, Int, ObjectType } from 'type-graphql';
import type { CustomValues } from '../catalog/custom-fields/custom-values.js';
import { BillingPeriodEnum, BillingTimingEnum } from '../catalog/enums.js';
import { DEFAULT_BOOK } from '../catalog/price-books/price-book.js';
import { pick } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { Payload } from '../graphql/payload.js';
import { DateTime, Decimal, Json } from '../graphql/scalars.js';
import type { BillingPeriod, BillingTiming, DiscountAmountMode, PricedLine } from '../pricing/index.js';
import type { PricedDraft, QuoteHeader } from './pricing/draft.js';
import { QuoteFigures } from './pricing/figures.js';
import { DiscountAmountModeEnum, PriceTagRef, Prospect } from './pricing/quote-input.js';
import { QuoteStatusEnum, type QuoteStatus } from './quote-status.js';
import type { QuoteSummary, StoredQuote } from './stored-quote.js';

@ObjectType({ description: 'A priced offer. Once saved, it keeps its prices until someone reprices it.' })
export class Quote extends QuoteFigures {
  @Optional(() => ID, 'Null in a preview.') id?: string;
  @Optional(() => String, 'Such as `Q-2026-00042`. Null in a preview.') number?: string;
  @Optional(() => Int, 'Rises with each edit. Pass it as `expectedVersion`.') version?: number;
  @Required(() => QuoteStatusEnum, 'How far it has come.') status!: QuoteStatus;
  @Optional(() => DateTime, 'When it was created.') createdAt?: string;
  @Optional(() => DateTime, 'When it was last edited.') updatedAt?: string;
  @Optional(() => ID, 'The key that created it.') createdById?: string | null;
  @Optional(() => ID, 'The partner that created it.') partnerId?: string | null;

  @Optional(() => String, 'Its title.') name?: string | null;
  @Optional(() => String, 'A note for the buyer.') description?: string | null;
  @Optional(() => ID, "The customer's ID.") accountId?: string | null;
  @Optional(() => Prospect, 'The buyer, where there is no account.') prospect?: Prospect | null;
  @Optional(() => String, "The deal's ID in another system.") opportunityId?: string | null;
  @Required(() => Json, 'Values by key.') customFields!: CustomValues;
  @Required(() => String, 'The book that it was priced from.') priceBookCode!: string;

  @Optional(() => Boolean, 'As given in the header, for lines that say nothing else.') autoRenew?: boolean | null;
  @Optional(() => Decimal, 'As given in the header, for lines that say nothing else.') renewalTerm?: string | null;
  @Optional(() => BillingPeriodEnum, 'As given in the header, for lines that say nothing else.')
  billingPeriod?: BillingPeriod | null;
  @Optional(() => BillingTimingEnum, 'As given in the header, for lines that say nothing else.')
  billingTiming?: BillingTiming | null;
  @Optional(() => Int, 'The day of the month on which periods start, if one was given.') billingDay?: number | null;
  @Optional(() => Decimal, 'The percentage given in the header.') headerDiscountPercent?: string | null;
  @Optional(() => Decimal, 'The amount given in the header.') headerDiscountAmount?: string | null;
  @Optional(() => DiscountAmountModeEnum, 'How that amount meets line discounts, if it was given.')
  discountAmountMode?: DiscountAmountMode | null;
  @Optional(() => [PriceTagRef], 'The tags given in the header.') priceTags?: PriceTagRef[] | null;

  /** Set where the lines are at hand. Otherwise they are read when asked for. */
  pricedLines?: PricedLine[];
}

@ObjectType({ description: 'How pricing or changing a quote went.' })
export class QuotePayload extends Payload {
  @Optional(() => Quote, 'The quote; null after an error.') quote?: Quote;
}

export function summaryOf({ priced, catalog }: PricedDraft): QuoteSummary {
  const { lines: _lines, ...figures } = priced;
  return { ...figures, priceBookCode: catalog.priceBookCodes[0] ?? DEFAULT_BOOK };
}

function draftView(header: QuoteHeader, summary: QuoteSummary): Quote {
  return {
    ...header,
    headerDiscountPercent: header.discountPercent,
    headerDiscountAmount: header.discountAmount,
    ...summary,
    status: 'DRAFT',
  };
}

export function previewOf(draft: PricedDraft): Quote {
  return { ...draftView(draft.header, summaryOf(draft)), pricedLines: draft.priced.lines };
}

export function viewOfStored(row: StoredQuote): Quote {
  const saved = pick(row, ['id', 'number', 'version', 'status', 'createdAt', 'updatedAt', 'createdById', 'partnerId']);
  return { ...draftView(row.header, row.summary), ...saved };
}
