import { Args, ArgsType, Ctx, ID, InputType, Resolver, Root } from 'type-graphql';
import type { Context, Work } from '../../access/context.js';
import { Action, Lookup, Read } from '../../access/operations.js';
import { Account } from '../../accounts/account.js';
import type { Range } from '../../db/listing.js';
import {
  ANY_OF,
  connectionType,
  DateRange,
  DecimalRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional, Required, RequiredArg, Resolved, ResolvedOrNull } from '../../graphql/fields.js';
import { POSITIVE } from '../../graphql/input-rules.js';
import type { Outcome } from '../../graphql/payload.js';
import { IdArg } from '../../graphql/record.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import { Invoice } from '../invoices/invoice.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { Ledger } from '../ledger/ledger.js';
import { REASON } from '../reason.js';
import { aimCredit } from './aim-credit.js';
import { CreditInput, expireByHand, issueByHand, reverseByHand } from './credit-actions.js';
import {
  Credit,
  CreditEntry,
  CreditOriginEnum,
  CreditPayload,
  CreditStatusEnum,
  CreditTypeEnum,
  type CreditOrigin,
  type CreditStatus,
  type CreditType,
} from './credit.js';

const WRITE = { permission: 'billing:write', idempotent: true } as const;

@InputType({ description: 'Which credits to list.' })
class CreditFilter {
  @Optional(() => ID, 'The account that holds them.') accountId?: string;
  @Optional(() => ID, 'The invoice that they were issued for, or bought on.') invoiceId?: string;
  @Optional(() => [CreditTypeEnum], 'Any of these types.', ANY_OF) type?: CreditType[];
  @Optional(() => [CreditOriginEnum], 'Any of these origins.', ANY_OF) origin?: CreditOrigin[];
  @Optional(() => [CreditStatusEnum], 'Any of these statuses.', ANY_OF) status?: CreditStatus[];
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => DecimalRange, 'What is left of them.') balance?: Range;
  @Optional(() => DateRange, 'Their date.') creditDate?: Range;
  @Optional(() => DateRange, 'Their last day.') expiresOn?: Range;
}

const CreditPage = connectionType('Credit', Credit);
const CreditArgs = listArgs<Credit, CreditFilter>('Credit', {
  filter: CreditFilter,
  searches: 'the number or the reason',
  sorts: {
    CREATED_AT: 'createdAt',
    CREDIT_DATE: 'creditDate',
    AMOUNT: 'amount',
    BALANCE: 'balance',
    EXPIRES_ON: 'expiresOn',
  },
});

@ArgsType()
class ApplyArgs {
  @Required(() => ID, 'The ID of the credit.') creditId!: string;
  @Required(() => ID, 'The ID of the invoice.') invoiceId!: string;
  @Optional(() => Decimal, 'How much. As much as fits, unless given.', POSITIVE) amount?: string | null;
  @Optional(() => String, "Why. The credit's own reason unless given.", REASON) reason?: string | null;
}

@ArgsType()
class ReverseArgs {
  @Required(() => ID, 'The ID of the application.') entryId!: string;
  @Required(() => String, 'Why it is undone.', REASON) reason!: string;
}

@ArgsType()
class ExpireArgs {
  @Required(() => ID, 'The ID of the credit.') id!: string;
  @Required(() => String, 'Why it expires.', REASON) reason!: string;
  @Optional(() => CalendarDate, 'The last day whose usage it covers. Without one, what is left lapses now.')
  expiresOn?: string | null;
}

@Resolver(() => Credit)
export class CreditResolver {
  @Lookup(() => Credit, 'billing:read', 'One credit.')
  credit(@Ctx() { rows }: Work, @IdArg('credit') id: string): Promise<Credit | null> {
    return rows.one(Credit, 'id', id);
  }

  @Read(() => CreditPage, 'billing:read', 'A page of credits.')
  credits(
    @Ctx() { store }: Work,
    @Args(() => CreditArgs) args: ListArgs<Credit, CreditFilter>,
  ): Promise<Connection<Credit>> {
    const { balance, creditDate, expiresOn, ...equal } = args.filter ?? {};
    return paginate(
      store.list(Credit, { equal, within: { balance, creditDate, expiresOn }, search: args.search }),
      args,
    );
  }

  @Action(() => CreditPayload, WRITE, 'Gives an account credit.')
  async creditIssue(
    @Ctx() work: Work,
    @RequiredArg('input', () => CreditInput, 'The credit.') input: CreditInput,
  ): Outcome<CreditPayload> {
    return { credit: await Ledger.update(work, (ledger) => issueByHand(ledger, input)) };
  }

  @Action(() => CreditPayload, WRITE, 'Puts a credit toward an invoice, or toward the next open one if that is paid.')
  creditApply(
    @Ctx() work: Work,
    @Args(() => ApplyArgs) { creditId, invoiceId, amount, reason }: ApplyArgs,
  ): Outcome<CreditPayload> {
    return Ledger.update(work, async (ledger) => {
      const credit = await ledger.credit(creditId, ['creditId']);
      const invoice = await ledger.invoice(invoiceId, ['invoiceId']);
      await aimCredit(ledger, credit, invoice, { reason: reason ?? credit.reason, amount, field: ['invoiceId'] });
      return { credit };
    });
  }

  @Action(
    () => CreditPayload,
    WRITE,
    'Undoes an application with a reversal entry. The invoice and the credit get their balances back.',
  )
  async creditReverse(
    @Ctx() work: Work,
    @Args(() => ReverseArgs) { entryId, reason }: ReverseArgs,
  ): Outcome<CreditPayload> {
    return { credit: await Ledger.update(work, (ledger) => reverseByHand(ledger, entryId, reason)) };
  }

  @Action(() => CreditPayload, 'billing:write', 'Ends prepaid credit, now or after a day.')
  async creditExpire(
    @Ctx() work: Work,
    @Args(() => ExpireArgs) { id, reason, expiresOn }: ExpireArgs,
  ): Outcome<CreditPayload> {
    return { credit: await Ledger.update(work, (ledger) => expireByHand(ledger, id, reason, expiresOn ?? null)) };
  }

  @Resolved(() => Account, 'The account that holds it.')
  account(@Root() { accountId }: Credit, @Ctx() { rows }: Context): Promise<Account> {
    return rows.existing(Account, 'id', accountId);
  }

  @Resolved(() => [CreditEntry], 'Where it went, oldest first.')
  async entries(@Root() { id }: Credit, @Ctx() { rows }: Context): Promise<CreditEntry[]> {
    return oldestFirst(await rows.all(CreditEntry, 'creditId', id));
  }
}

@Resolver(() => CreditEntry)
export class CreditEntryFields {
  @Resolved(() => Credit, 'The credit.')
  credit(@Root() { creditId }: CreditEntry, @Ctx() { rows }: Context): Promise<Credit> {
    return rows.existing(Credit, 'id', creditId);
  }

  @ResolvedOrNull(() => Invoice, 'The invoice; null for an expiry.')
  invoice(@Root() { invoiceId }: CreditEntry, @Ctx() { rows }: Context): Promise<Invoice | null> {
    return rows.one(Invoice, 'id', invoiceId);
  }
}
