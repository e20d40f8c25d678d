import { Ctx, InputType, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../access/context.js';
import { HEAVY, Read } from '../access/operations.js';
import { locate } from '../catalog/editing/item-type.js';
import { lineageOf } from '../catalog/price-books/book-chain.js';
import { DEFAULT_BOOK, isOpen, PriceBook } from '../catalog/price-books/price-book.js';
import { flattenLines, newBuyer, nothingPinned } from '../catalog/sources/gather-catalog.js';
import { narrowInputOf } from '../graphql/derived-types.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import { COUNTRY } from '../graphql/input-rules.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { Decimal } from '../graphql/scalars.js';
import { inInput } from '../quotes/pricing/draft.js';
import { QuoteFigures, QuoteLine } from '../quotes/pricing/figures.js';
import { withOfferings } from '../quotes/pricing/offering-lines.js';
import { priceRequest } from '../quotes/pricing/price-draft.js';
import {
  LineUpdateInput,
  OFFERINGS_PER_QUOTE,
  QuoteOfferingInput,
  ScheduleInput,
} from '../quotes/pricing/quote-input.js';

// These inputs have no field for a discount, a tag or an account, so a visitor cannot ask for one.

@InputType({ description: 'A product to price.' })
export class PublishedLineInput extends narrowInputOf(LineUpdateInput, [
  'quantity',
  'term',
  'uom',
  'attributes',
  'priceId',
  'ramp',
  'parameters',
  'freeTrial',
]) {
  @Optional(() => String, 'The SKU of the product.') sku?: string | null;
  @Optional(() => [PublishedLineInput], 'For a bundle: options to add, and required ones to configure.')
  addOns?: PublishedLineInput[] | null;
}

@InputType({ description: 'An offering to price at one of its public rates.' })
export class PublishedQuoteOfferingInput extends narrowInputOf(QuoteOfferingInput, ['items', 'term']) {
  @Required(() => String, 'The code of the offering.') offeringCode!: string;
  @Required(() => String, 'The code of the rate.') rateCode!: string;
}

@InputType({ description: 'A basket to price. It starts today unless its dates say otherwise.' })
class PublishedQuoteInput extends ScheduleInput {
  @Optional(() => Decimal, 'Its length.', { code: 'QUOTE_SUBSCRIPTIONTERM_INVALID' }) term?: string | null;
  @Optional(() => String, "An ISO 4217 code. The shop's unless given.") currency?: string | null;
  @Optional(() => String, 'A public price book. The default one unless given.') priceBookCode?: string | null;
  @Optional(() => String, "The buyer's ISO 3166 country code, for tax.", COUNTRY) country?: string | null;
  @Optional(() => String, "The buyer's state or province, for tax.") region?: string | null;
  @Optional(() => [PublishedLineInput], 'Products to price. A basket needs a line or an offering.')
  lines?: PublishedLineInput[] | null;
  @Optional(() => [PublishedQuoteOfferingInput], 'Offerings to price.', OFFERINGS_PER_QUOTE)
  offerings?: PublishedQuoteOfferingInput[] | null;
}

@ObjectType({ description: 'A basket at published prices.' })
class PublishedQuote extends QuoteFigures {
  @Required(() => [QuoteLine], 'The top-level lines, in the order given.') lines!: QuoteLine[];
}

@ObjectType({ description: 'How pricing a basket went.' })
class PublishedQuotePayload extends Payload {
  @Optional(() => PublishedQuote, 'The priced basket; null after an error.') quote?: PublishedQuote;
}

@Resolver()
export class PreviewResolver {
  @Read(
    () => PublishedQuotePayload,
    { permission: 'published:read', cost: HEAVY * 2 },
    'Prices a basket from the published catalog, and saves nothing.',
  )
  async quotePreview(
    @Ctx() work: Work,
    @RequiredArg('input', () => PublishedQuoteInput, 'The basket.') input: PublishedQuoteInput,
  ): Outcome<PublishedQuotePayload> {
    const { lines, at } = await withOfferings(
      work,
      input.lines ?? [],
      locate(input.offerings, ['input', 'offerings']),
      { at: inInput },
    );
    const most = REQUEST_LIMITS.storefrontLines;
    if (flattenLines(lines).length > most)
      throw work.report.refusal('LIMIT_EXCEEDED', `Give at most ${most} lines.`, inInput(['lines']));

    const startIsDerived = input.endDate != null && input.term != null;
    const request = {
      ...input,
      lines,
      currency: input.currency ?? work.tenant.currency,
      startDate: input.startDate ?? (startIsDerived ? null : work.today),
    };
    const buyer = newBuyer({ country: input.country, region: input.region, taxExempt: false });
    const pinned = nothingPinned(await publicBooks(work, input.priceBookCode ?? DEFAULT_BOOK), buyer);
    return { quote: (await priceRequest(work, request, pinned, at)).priced };
  }
}

/** A private book is refused in the same words as an unknown one, and is left out of the chain. */
async function publicBooks({ catalog, report }: Work, code: string): Promise<string[]> {
  const book = await catalog.one(PriceBook, 'code', code);
  if (!book || !isOpen(book))
    throw report.refusal('INVALID_INPUT', `There is no public price book "${code}".`, inInput(['priceBookCode']));
  return (await lineageOf(catalog, book)).filter(isOpen).map((open) => open.code);
}
