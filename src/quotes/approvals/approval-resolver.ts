import { Args, Ctx, InputType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Read } from '../../access/operations.js';
import { permissionsOf } from '../../access/roles.js';
import { readableFields } from '../../catalog/formulas/readable-fields.js';
import type { SettingType } from '../../events/save-setting.js';
import { settingResolver } from '../../events/setting-resolver.js';
import { ANY_OF, paginate, type Connection, type ListArgs } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { checkDealCondition, compareDecimals } from '../../pricing/index.js';
import { criteriaOf, QuoteListArgs, QuotePage, type QuoteFilter } from '../quote-list.js';
import { viewOfStored, type Quote } from '../quote.js';
import { StoredQuote } from '../stored-quote.js';
import * as rules from './approval-rule.js';
import { mayDecide } from './deciders.js';
import { DEAL_FIELDS } from './required-approvals.js';

export const APPROVAL_RULES: SettingType<rules.ApprovalRule> = {
  entity: rules.ApprovalRule,
  noun: 'approval rule',
  blank: ({ tenant }) => ({
    name: undefined,
    type: undefined,
    threshold: null,
    currency: tenant.currency,
    condition: null,
    role: undefined,
    status: 'ACTIVE',
  }),
  nameOf: ({ name }) => name,

  async check(work, { type, threshold, condition, role }) {
    const { report } = work;
    if (!permissionsOf([role], false).has('approvals:decide')) {
      report.error('INVALID_INPUT', `The role ${role} cannot approve. Name another role.`, ['input', 'role']);
    }
    if (
      threshold !== null &&
      (compareDecimals(threshold, '0') < 0 || (type === 'DISCOUNT_PCT' && compareDecimals(threshold, '100') > 0))
    ) {
      report.error('INVALID_INPUT', type === 'DISCOUNT_PCT' ? 'Give a percentage from 0 to 100.' : 'Give 0 or more.', [
        'input',
        'threshold',
      ]);
    }
    if (type !== 'CUSTOM') {
      if (threshold === null)
        report.error('MISSING_PARAMETER', `A ${type} rule needs a threshold.`, ['input', 'threshold']);
      if (condition !== null)
        report.error('INVALID_INPUT', 'Only a CUSTOM rule has a condition.', ['input', 'condition']);
    } else if (condition === null) {
      report.error('MISSING_PARAMETER', 'A CUSTOM rule needs a condition.', ['input', 'condition']);
    } else {
      const declared = await readableFields(work);
      const fields = declared && new Set([...declared, ...DEAL_FIELDS.map((name) => `quote.${name}`)]);
      report.errorsAt(['input', 'condition'], checkDealCondition(condition, fields));
    }
  },
};

@InputType({ description: 'Which approval rules to list.' })
class ApprovalRuleFilter {
  @Optional(() => [rules.ApprovalRuleTypeEnum], 'Any of these types.', ANY_OF) type?: rules.ApprovalRuleType[];
  @Optional(() => [rules.ApprovalRuleStatusEnum], 'Any of these statuses.', ANY_OF) status?: rules.ApprovalRuleStatus[];
  @Optional(() => [String], 'Any of these roles.', ANY_OF) role?: string[];
}

export const ApprovalRuleResolver = settingResolver(APPROVAL_RULES, {
  read: 'settings:read',
  write: 'settings:write',
  plural: 'approvalRules',
  filter: ApprovalRuleFilter,
  input: rules.ApprovalRuleInput,
  updateInput: rules.ApprovalRuleUpdateInput,
});

@Resolver()
export class ApprovalQueueResolver {
  @Read(
    () => QuotePage,
    'approvals:decide',
    'A page of the quotes that are waiting for a decision that the caller may make.',
  )
  pendingApprovals(
    @Ctx() { store, caller }: Work,
    @Args(() => QuoteListArgs) args: ListArgs<StoredQuote, QuoteFilter>,
  ): Promise<Connection<Quote>> {
    const { equal, ...criteria } = criteriaOf(args.filter, args.search);
    const standsIn = caller.roles.includes('OWNER') || caller.roles.includes('ADMIN');
    const listing = store.list(StoredQuote, {
      ...criteria,
      equal: { ...equal, status: 'IN_REVIEW', pendingRole: standsIn ? null : caller.roles },
      unequal: {
        createdById: caller.id,
        submittedById: caller.id,
        pendingRole: mayDecide(caller, 'OWNER') ? null : 'OWNER',
      },
    });
    return paginate(listing, args, viewOfStored);
  }
}
