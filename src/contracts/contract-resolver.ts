import { Args, ArgsType, Ctx, ID, InputType, Resolver, Root } from 'type-graphql';
import { authorize } from '../access/caller.js';
import type { Context, Flow, Work } from '../access/context.js';
import { Action, Lookup, Read } from '../access/operations.js';
import { Account } from '../accounts/account.js';
import type { Range } from '../db/listing.js';
import {
  ANY_OF,
  BY_TIME,
  connectionType,
  DateRange,
  DecimalRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../graphql/connection.js';
import { Optional, Resolved, ResolvedOrNull } from '../graphql/fields.js';
import type { Outcome } from '../graphql/payload.js';
import { IdArg } from '../graphql/record.js';
import type { Subscription } from '../pricing/index.js';
import { acceptQuote } from '../quotes/acceptance/answer-quote.js';
import { Quote, QuotePayload, viewOfStored } from '../quotes/quote.js';
import { StoredQuote } from '../quotes/stored-quote.js';
import { TRANSITIONS } from '../quotes/workflow/transitions.js';
import { QuoteArgs } from '../quotes/workflow/workflow-resolver.js';
import { Contract, ContractStatusEnum, ContractVersion, versionId, type ContractStatus } from './contract.js';
import { convertQuote, tryToConvert } from './convert-quote.js';
import { ContractSubscription } from './subscription.js';

@InputType({ description: 'Which contracts to list.' })
class ContractFilter {
  @Optional(() => [String], 'Any of these numbers.', ANY_OF) number?: string[];
  @Optional(() => [ContractStatusEnum], 'Any of these statuses.', ANY_OF) status?: ContractStatus[];
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => ID, 'Their customer.') accountId?: string;
  @Optional(() => ID, 'Their bill group.') billGroupId?: string;
  @Optional(() => ID, 'The partner that sold them.') partnerId?: string;
  @Optional(() => DateRange, 'Their start.') startDate?: Range;
  @Optional(() => DateRange, 'Their end.') endDate?: Range;
  @Optional(() => DecimalRange, 'Their total, in whichever currency they have.') totalPrice?: Range;
}

const ContractPage = connectionType('Contract', Contract);
const ContractArgs = listArgs<Contract, ContractFilter>('Contract', {
  filter: ContractFilter,
  searches: "the name, the number, the quote's number or the customer's name",
  sorts: { ...BY_TIME, NUMBER: 'number', START_DATE: 'startDate', END_DATE: 'endDate', TOTAL_PRICE: 'totalPrice' },
});

@Resolver(() => Contract)
export class ContractResolver {
  @Lookup(() => Contract, 'contracts:read', 'One contract.')
  contract(@Ctx() { rows }: Work, @IdArg('contract') id: string): Promise<Contract | null> {
    return rows.one(Contract, 'id', id);
  }

  @Read(() => ContractPage, 'contracts:read', 'A page of contracts.')
  contracts(
    @Ctx() { store }: Work,
    @Args(() => ContractArgs) args: ListArgs<Contract, ContractFilter>,
  ): Promise<Connection<Contract>> {
    const { startDate, endDate, totalPrice, ...equal } = args.filter ?? {};
    return paginate(
      store.list(Contract, { equal, within: { startDate, endDate, totalPrice }, search: args.search }),
      args,
    );
  }

  @Resolved(() => [ContractSubscription], 'Every subscription, children too, oldest first.')
  async subscriptions(@Root() contract: Contract, @Ctx() { rows }: Context): Promise<Subscription[]> {
    return (await rows.existing(ContractVersion, 'id', versionId(contract))).subscriptions;
  }

  @Resolved(() => [ContractVersion], 'Every version, oldest first.')
  async versions(@Root() { id }: Contract, @Ctx() { rows }: Context): Promise<ContractVersion[]> {
    return (await rows.all(ContractVersion, 'contractId', id)).toSorted((a, b) => a.version - b.version);
  }

  @ResolvedOrNull(() => Account, "The customer. Null for a partner where it is not one of the partner's accounts.")
  account(@Root() { accountId }: Contract, @Ctx() { rows }: Context): Promise<Account | null> {
    return rows.one(Account, 'id', accountId);
  }

  @Resolved(() => Quote, 'The quote that it came from.')
  async quote(@Root() { quoteId }: Contract, @Ctx() { rows }: Context): Promise<Quote> {
    return viewOfStored(await rows.existing(StoredQuote, 'id', quoteId));
  }
}

@Resolver(() => ContractVersion)
export class ContractVersionResolver {
  @ResolvedOrNull(() => Quote, 'The quote that made it.')
  async quote(@Root() { quoteId }: ContractVersion, @Ctx() { rows }: Context): Promise<Quote | null> {
    const row = await rows.one(StoredQuote, 'id', quoteId);
    return row && viewOfStored(row);
  }
}

@ArgsType()
class AcceptArgs extends QuoteArgs {
  @Optional(() => String, 'The name of the person who signed.') signedBy?: string | null;
  @Optional(() => String, 'Where the signed copy is kept, such as an envelope ID.') reference?: string | null;
}

@Resolver(() => Quote)
export class ConversionResolver {
  @Action(
    () => QuotePayload,
    { permission: TRANSITIONS.ACCEPT.permission, stepwise: true },
    'Records an acceptance signed elsewhere, and converts the quote.',
  )
  async quoteAccept(@Ctx() flow: Flow, @Args(() => AcceptArgs) args: AcceptArgs): Outcome<QuotePayload> {
    const acceptance = { method: 'RECORDED', name: args.signedBy ?? null, reference: args.reference ?? null } as const;
    const accepted = await flow.transact((work) => acceptQuote(work, args, acceptance));
    return { quote: viewOfStored(await tryToConvert(flow, accepted)) };
  }

  @Action(
    () => QuotePayload,
    TRANSITIONS.CONVERT.permission,
    'Makes the contract of an accepted quote, where that failed before.',
  )
  async quoteConvert(@Ctx() work: Work, @Args(() => QuoteArgs) args: QuoteArgs): Outcome<QuotePayload> {
    return { quote: viewOfStored(await convertQuote(work, args)) };
  }

  @ResolvedOrNull(() => ContractVersion, 'For an amendment: the version of the contract that it starts from.')
  async reference(@Root() { amendment }: Quote, @Ctx() { rows, caller }: Context): Promise<ContractVersion | null> {
    if (!amendment) return null;
    authorize(caller, 'contracts:read', 'reference');
    return rows.one(ContractVersion, 'id', versionId({ id: amendment.contractId, version: amendment.contractVersion }));
  }

  @ResolvedOrNull(() => Contract, 'The contract that it became, or changed.')
  contract(@Root() { contractId }: Quote, @Ctx() { rows, caller }: Context): Promise<Contract | null> {
    if (contractId != null) authorize(caller, 'contracts:read', 'contract');
    return rows.one(Contract, 'id', contractId);
  }
}
