import { Ctx, InputType, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../access/context.js';
import { HEAVY, Read } from '../access/operations.js';
import { lineageOf } from '../catalog/price-books/book-chain.js';
import { DEFAULT_BOOK, isOpen, PriceBook } from '../catalog/price-books/price-book.js';
import { flattenLines } from '../catalog/sources/gather-catalog.js';
import { inputOf } from '../graphql/derived-types.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { Decimal } from '../graphql/scalars.js';
import { inInput } from '../quotes/pricing/draft.js';
import { QuoteFigures, QuoteLine } from '../quotes/pricing/figures.js';
import { priceRequest } from '../quotes/pricing/price-draft.js';
import { LineUpdateInput, ScheduleInput } from '../quotes/pricing/quote-input.js';

// These inputs have no field for a discount, a tag or an account, so a visitor cannot ask for one.

@InputType({ description: 'A product to price.' })
class PublishedLineInput extends inputOf(LineUpdateInput, {
  omit: ['description', 'includedQuantity', 'includedPer'],
}) {
  @Optional(() => String, 'The SKU of the product.') sku?: string | null;
  @Optional(() => [PublishedLineInput], 'For a bundle: options to add, and required ones to configure.') addOns?:
    PublishedLineInput[] | null;
}

@InputType({ description: 'A basket to price. It starts today unless its dates say otherwise.' })
class PublishedQuoteInput extends ScheduleInput {
  @Optional(() => Decimal, 'Its length.', { code: 'QUOTE_SUBSCRIPTIONTERM_INVALID' }) term?: string | null;
  @Optional(() => String, "An ISO 4217 code. The shop's unless given.") currency?: string | null;
  @Optional(() => String, 'A public price book. The default one unless given.') priceBookCode?: string | null;
  @Required(() => [PublishedLineInput], 'At least one line.') lines!: PublishedLineInput[];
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
    const most = REQUEST_LIMITS.storefrontLines;
    if (flattenLines(input.lines).length > most)
      throw work.report.refusal('LIMIT_EXCEEDED', `Give at most ${most} lines.`, inInput(['lines']));

    const startIsDerived = input.endDate != null && input.term != null;
    const request = {
      ...input,
      currency: input.currency ?? work.tenant.currency,
      startDate: input.startDate ?? (startIsDerived ? null : work.today),
    };
    const pinned = {
      priceBookCodes: await publicBooks(work, input.priceBookCode ?? DEFAULT_BOOK),
      products: [],
      priceTags: [],
    };
    return { quote: (await priceRequest(work, request, pinned, inInput)).priced };
  }
}

/** A private book is refused in the same words as an unknown one, and is left out of the chain. */
async function publicBooks({ catalog, report }: Work, code: string): Promise<string[]> {
  const book = await catalog.one(PriceBook, 'code', code);
  if (!book || !isOpen(book))
    throw report.refusal('INVALID_INPUT', `There is no public price book "${code}".`, inInput(['priceBookCode']));
  return (await lineageOf(catalog, book)).filter(isOpen).map((open) => open.code);
}
