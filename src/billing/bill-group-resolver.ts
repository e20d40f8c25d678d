import { Ctx, ID, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import { authorize } from '../access/caller.js';
import type { Context, Work } from '../access/context.js';
import { Action } from '../access/operations.js';
import { Account } from '../accounts/account.js';
import { BILL_GROUPS, saveBillGroup } from '../accounts/bill-groups/bill-group-for.js';
import { BillGroup, BillGroupInput, BillGroupUpdateInput } from '../accounts/bill-groups/bill-group.js';
import { lineageOf } from '../accounts/hierarchy.js';
import { Contract } from '../contracts/contract.js';
import { recordEvent } from '../events/record-events.js';
import { settingResolver } from '../events/setting-resolver.js';
import { ANY_OF } from '../graphql/connection.js';
import { Optional, RequiredArg, Resolved } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { IdArg } from '../graphql/record.js';
import { forgetReferences } from '../references/record-references.js';
import { Invoice } from './invoices/invoice.js';

@InputType({ description: 'Which bill groups to list.' })
class BillGroupFilter {
  @Optional(() => ID, 'The account that pays.') accountId?: string;
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
}

export const BillGroupResolver = settingResolver(BILL_GROUPS, {
  read: 'billing:read',
  write: 'billing:write',
  plural: 'billGroups',
  filter: BillGroupFilter,
  input: BillGroupInput,
  updateInput: BillGroupUpdateInput,
  save: async (work, before, input: BillGroupInput) => ({ billGroup: await saveBillGroup(work, before, input) }),
  async beforeDelete({ store, report }, { id, name }) {
    const user =
      (await store.findOne(Contract, { billGroupId: id })) ?? (await store.findOne(Invoice, { billGroupId: id }));
    if (user) throw report.refusal('IN_USE', `The bill group "${name}" is used by ${user.number}.`, ['id']);
    await forgetReferences(store, 'BILL_GROUP', [id]);
  },
});

@ObjectType({ description: 'How a change to a contract went.' })
class ContractPayload extends Payload {
  @Optional(() => Contract, 'The contract; null after an error.') contract?: Contract;
}

@Resolver(() => Contract)
export class ContractBillingResolver {
  @Action(
    () => ContractPayload,
    'billing:write',
    "Moves a contract's later invoices to a bill group of its customer, or of an account above that.",
  )
  async contractRegroup(
    @Ctx() work: Work,
    @IdArg('contract') id: string,
    @RequiredArg('billGroupId', () => ID, 'The ID of the bill group.') billGroupId: string,
  ): Outcome<ContractPayload> {
    const { store, rows, report } = work;
    await store.lock('billing');
    const [contract, group] = [await rows.one(Contract, 'id', id), await rows.one(BillGroup, 'id', billGroupId)];
    if (!contract) throw report.refusal('NOT_FOUND', 'There is no contract with this ID.', ['id']);
    if (!group) throw report.refusal('INVALID_INPUT', 'There is no bill group with this ID.', ['billGroupId']);
    const payers = await lineageOf(rows, await rows.one(Account, 'id', contract.accountId));
    if (!payers.some((payer) => payer.id === group.accountId))
      report.error('BUSINESS_LOGIC_ERROR', "The group's payer is neither the customer nor an account above it.", [
        'billGroupId',
      ]);
    if (group.currency !== contract.currency)
      report.error(
        'BUSINESS_LOGIC_ERROR',
        `The group is billed in ${group.currency}, and the contract in ${contract.currency}.`,
        ['billGroupId'],
      );
    report.throwIfRefused();
    if (contract.billGroupId === billGroupId) return { contract };

    await store.update(Contract, { id }, { billGroupId });
    const changes = [{ name: 'billGroupId', before: contract.billGroupId, after: billGroupId }];
    await recordEvent(work, 'CONTRACT_REGROUPED', {
      subject: { type: 'Contract', id, name: contract.number },
      changes,
    });
    return { contract: Object.assign(contract, { billGroupId }) };
  }

  @Resolved(() => BillGroup, 'The group whose invoices carry it.')
  billGroup(@Root() { billGroupId }: Contract, @Ctx() { rows, caller }: Context): Promise<BillGroup> {
    authorize(caller, 'billing:read', 'billGroup');
    return rows.existing(BillGroup, 'id', billGroupId);
  }
}
