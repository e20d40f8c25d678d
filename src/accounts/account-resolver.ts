import { Args, Ctx, FieldResolver, ID, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import { authorize } from '../access/caller.js';
import type { Context, Work } from '../access/context.js';
import { Action, Lookup, Read } from '../access/operations.js';
import { visibleValues, type CustomValues } from '../catalog/custom-fields/custom-values.js';
import type { Range } from '../db/listing.js';
import {
  ANY_OF,
  BY_TIME,
  connectionType,
  DecimalRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../graphql/connection.js';
import { Optional, RequiredArg, Resolved, ResolvedOrNull } from '../graphql/fields.js';
import { DeletePayload, Payload, type Outcome } from '../graphql/payload.js';
import { editable, ExpectedVersionArg, IdArg, type ExpectedVersion } from '../graphql/record.js';
import { AccountBalance } from './account-balance.js';
import { Account, AccountInput, AccountUpdateInput } from './account.js';
import { deleteAccount } from './delete-account.js';
import { visibleParentId } from './hierarchy.js';
import { saveAccount } from './save-account.js';

@InputType({
  description: 'Conditions on what an account owes or holds. One that was never billed or credited meets none.',
})
class BalanceFilter {
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => DecimalRange, 'What is open on its invoices.') balance?: Range;
  @Optional(() => DecimalRange, 'What is left of its credits.') unusedCredit?: Range;
}

@InputType({ description: 'Which accounts to list.' })
class AccountFilter {
  @Optional(() => ID, 'The account that they belong to.') parentId?: string;
  @Optional(() => [String], 'Any of these countries.', ANY_OF) country?: string[];
  @Optional(() => [String], 'Any of these books, as their own.', ANY_OF) priceBookCode?: string[];
  @Optional(() => [String], 'Any of these IDs in another system.', ANY_OF) externalId?: string[];
  @Optional(() => ID, 'The partner that created them.') partnerId?: string;
  @Optional(() => BalanceFilter, 'What they owe, or have to their credit, in any one currency.')
  balances?: BalanceFilter | null;
}

@ObjectType({ description: 'How a change to an account went.' })
class AccountPayload extends Payload {
  @Optional(() => Account, 'The account; null after an error.') account?: Account;
}

const AccountPage = connectionType('Account', Account);
const AccountArgs = listArgs<Account, AccountFilter>('Account', {
  filter: AccountFilter,
  searches: 'the name, email or external ID',
  sorts: { NAME: 'sortName', ...BY_TIME },
});

async function accountToEdit({ store, report }: Work, id: string, expectedVersion: ExpectedVersion): Promise<Account> {
  await store.lock(`account ${id}`);
  return editable(await store.findOne(Account, { id }), 'account', expectedVersion, report);
}

@Resolver(() => Account)
export class AccountResolver {
  @Lookup(() => Account, 'accounts:read', 'One account.')
  account(@Ctx() { rows }: Work, @IdArg('account') id: string): Promise<Account | null> {
    return rows.one(Account, 'id', id);
  }

  @Read(() => AccountPage, 'accounts:read', 'A page of accounts.')
  async accounts(
    @Ctx() work: Work,
    @Args(() => AccountArgs) args: ListArgs<Account, AccountFilter>,
  ): Promise<Connection<Account>> {
    const { store, caller } = work;
    const { balances, ...equal } = args.filter ?? {};
    // No account has the empty ID for a parent.
    if (equal.parentId) equal.parentId = (await visibleParentId(work, equal.parentId)) ?? '';
    if (balances) authorize(caller, 'billing:read', 'the filter on balances');
    const { currency, ...within } = balances ?? {};
    const id = balances && store.list(AccountBalance, { equal: { currency }, within }).valuesOf('accountId');
    return paginate(store.list(Account, { equal, among: { id }, search: args.search }), args);
  }

  @Action(() => AccountPayload, { permission: 'accounts:write', idempotent: true }, 'Adds an account.')
  async accountCreate(
    @Ctx() work: Work,
    @RequiredArg('input', () => AccountInput, 'The new account.') input: AccountInput,
  ): Outcome<AccountPayload> {
    return { account: await saveAccount(work, undefined, input) };
  }

  @Action(() => AccountPayload, 'accounts:write', 'Changes an account. Its saved quotes keep their prices.')
  async accountUpdate(
    @Ctx() work: Work,
    @IdArg('account') id: string,
    @RequiredArg('input', () => AccountUpdateInput, 'The changes.') input: AccountUpdateInput,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<AccountPayload> {
    return { account: await saveAccount(work, await accountToEdit(work, id, expectedVersion), input) };
  }

  @Action(
    () => DeletePayload,
    { permission: 'accounts:delete', reach: 'tenant' },
    'Deletes an account that nothing uses.',
  )
  async accountDelete(
    @Ctx() work: Work,
    @IdArg('account') id: string,
    @ExpectedVersionArg() expectedVersion: ExpectedVersion,
  ): Outcome<DeletePayload> {
    await deleteAccount(work, await accountToEdit(work, id, expectedVersion));
    return { deletedId: id };
  }

  @ResolvedOrNull(() => Account, 'The account that it belongs to.')
  parent(@Root() account: Account, @Ctx() { rows }: Context): Promise<Account | null> {
    return rows.one(Account, 'id', account.parentId);
  }

  @FieldResolver()
  parentId(@Root() account: Account, @Ctx() context: Context): Promise<string | null> {
    return visibleParentId(context, account.parentId);
  }

  @Resolved(() => [AccountBalance], 'What it owes and has to its credit, in each currency that it has dealt in.')
  async balances(@Root() { id }: Account, @Ctx() { rows, caller }: Context): Promise<AccountBalance[]> {
    authorize(caller, 'billing:read', 'balances');
    return (await rows.all(AccountBalance, 'accountId', id)).toSorted((a, b) => a.currency.localeCompare(b.currency));
  }

  @FieldResolver()
  customFields(@Root() account: Account, @Ctx() context: Context): Promise<CustomValues> {
    return visibleValues(context, 'account', account.customFields);
  }
}
