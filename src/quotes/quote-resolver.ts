import { Args, Ctx, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import { authorize } from '../access/caller.js';
import type { Context, Work } from '../access/context.js';
import { HEAVY, Lookup, Read } from '../access/operations.js';
import { Account } from '../accounts/account.js';
import { visibleValues, type CustomValues } from '../catalog/custom-fields/custom-values.js';
import { paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { Direct } from '../graphql/direct-resolvers.js';
import { OptionalArg, Required, RequiredArg, Resolved, ResolvedOrNull } from '../graphql/fields.js';
import type { Outcome } from '../graphql/payload.js';
import { IdArg } from '../graphql/record.js';
import { Decimal, Json } from '../graphql/scalars.js';
import { exact, formatAmount, type PricedLine } from '../pricing/index.js';
import { previewQuote } from './drafts/create-quote.js';
import { inputOf, previewReplacement } from './drafts/replace-quote.js';
import { QuoteLine } from './pricing/figures.js';
import { QuoteInput } from './pricing/quote-input.js';
import { criteriaOf, QuoteFilter, QuoteListArgs, QuotePage } from './quote-list.js';
import { Quote, QuotePayload, viewOfStored } from './quote.js';
import { QuoteContent, StoredQuote } from './stored-quote.js';

@ObjectType({ description: 'The sum of some quotes in one currency.' })
class QuoteTotal {
  @Required(() => String, 'The currency.') currency!: string;
  @Required(() => Decimal, 'The sum of their total prices.') totalPrice!: string;
  @Required(() => Decimal, 'The sum of their annual contract values, without amendments.') acv!: string;
}

@Resolver(() => Quote)
export class QuoteResolver {
  @Read(
    () => QuotePayload,
    { permission: 'quotes:preview', cost: HEAVY },
    'Prices a quote and saves nothing. It needs no name or customer.',
  )
  @Direct((_root, { input, id }, work) => [work, input, id])
  async quotePreview(
    @Ctx() work: Work,
    @RequiredArg('input', () => QuoteInput, 'The quote.') input: QuoteInput,
    @OptionalArg('id', () => ID, 'A saved quote, to price the input as `quoteReplace` would.') id?: string | null,
  ): Outcome<QuotePayload> {
    return { quote: await (id == null ? previewQuote(work, input) : previewReplacement(work, id, input)) };
  }

  @Lookup(() => Quote, 'quotes:read', 'One saved quote.')
  async quote(@Ctx() { rows }: Work, @IdArg('quote') id: string): Promise<Quote | null> {
    const row = await rows.one(StoredQuote, 'id', id);
    return row && viewOfStored(row);
  }

  @Read(() => QuotePage, 'quotes:read', 'A page of saved quotes.')
  quotes(
    @Ctx() work: Work,
    @Args(() => QuoteListArgs) args: ListArgs<StoredQuote, QuoteFilter>,
  ): Promise<Connection<Quote>> {
    return paginate(work.store.list(StoredQuote, criteriaOf(args.filter, args.search)), args, viewOfStored);
  }

  @Read(() => [QuoteTotal], { permission: 'quotes:read', cost: HEAVY }, 'The exact sums of saved quotes, by currency.')
  async quoteTotals(
    @Ctx() work: Work,
    @OptionalArg('filter', () => QuoteFilter, 'Which quotes to add up.') filter?: QuoteFilter | null,
  ): Promise<QuoteTotal[]> {
    const sums = await work.store.list(StoredQuote, criteriaOf(filter)).sum('totalPrice', 'currency');
    // An amendment's figures restate its whole contract.
    const newBusiness = work.store.list(StoredQuote, { ...criteriaOf(filter), unset: ['amendedContractId'] });
    const annual = new Map((await newBusiness.sum('acv', 'currency')).map(({ group, sum }) => [group, sum]));
    return sums.map(({ group: currency, sum }) => ({
      currency,
      totalPrice: formatAmount(exact(sum), currency),
      acv: formatAmount(exact(annual.get(currency) ?? '0'), currency),
    }));
  }

  @Resolved(() => [QuoteLine], 'The top-level lines, in the order given.')
  async lines(@Root() { id = '', pricedLines }: Quote, @Ctx() { rows }: Context): Promise<PricedLine[]> {
    return pricedLines ?? (await rows.existing(QuoteContent, 'quoteId', id)).pricedLines;
  }

  @ResolvedOrNull(
    () => Json,
    'What was asked for, as a `QuoteInput` without custom fields. Null for a preview or an amendment.',
  )
  async input(@Root() { id, amendment }: Quote, @Ctx() { rows }: Context): Promise<object | null> {
    if (!id || amendment) return null;
    return inputOf({
      row: await rows.existing(StoredQuote, 'id', id),
      content: await rows.existing(QuoteContent, 'quoteId', id),
    });
  }

  @ResolvedOrNull(() => Account, 'The customer.')
  account(@Root() quote: Quote, @Ctx() { rows, caller }: Context): Promise<Account | null> {
    // A preview may name any account, and needs no right to read one.
    if (quote.accountId != null) authorize(caller, 'accounts:read', 'account');
    return rows.one(Account, 'id', quote.accountId);
  }

  @FieldResolver()
  customFields(@Root() quote: Quote, @Ctx() context: Context): Promise<CustomValues> {
    return visibleValues(context, 'quote', quote.customFields);
  }
}
