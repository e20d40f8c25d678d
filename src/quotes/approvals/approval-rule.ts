import { InputType, ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { EXPRESSION } from '../../catalog/formulas/parameter.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, NOT_BLANK, ROLE_NAME } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';

export const ApprovalRuleTypeEnum = enumType('ApprovalRuleType', 'What an approval rule looks at.', {
  DISCOUNT_PCT: 'The discretionary discount, as a percentage, of the quote or of any one line.',
  DISCOUNT_AMOUNT: 'The discretionary discount, as an amount, of the quote or of any one line.',
  TOTAL_ACV: 'The annual contract value.',
  CUSTOM: 'A condition on the quote and the customer.',
});
export type ApprovalRuleType = keyof typeof ApprovalRuleTypeEnum;

export const ApprovalRuleStatusEnum = enumType('ApprovalRuleStatus', 'Whether a rule is in force.', {
  ACTIVE: 'It is checked on each submission.',
  DISABLED: 'It is skipped.',
});
export type ApprovalRuleStatus = keyof typeof ApprovalRuleStatusEnum;

@Entity('approval_rules')
@ObjectType({ description: 'Says which role must approve which quotes.' })
export class ApprovalRule extends EditableRecord {
  @Stored('text') @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
  @Stored('text') @Required(() => ApprovalRuleTypeEnum, 'What it looks at.') type!: ApprovalRuleType;
  @StoredOrNull('decimal')
  @Optional(
    () => Decimal,
    'It matches above this. Steps run from the lowest threshold, which is all that a `CUSTOM` rule uses it for.',
  )
  threshold!: string | null;
  @Stored('text')
  @Required(
    () => String,
    "Of an amount threshold. A quote in another currency always matches. The tenant's by default.",
    CURRENCY,
  )
  currency!: string;
  @StoredOrNull('text')
  @Optional(() => String, 'For `CUSTOM`: a condition on `quote.*` and `customer.*`.', EXPRESSION)
  condition!: string | null;
  @Stored('text')
  @Required(() => String, "Who must approve: a built-in role, or one of the tenant's own.", ROLE_NAME)
  role!: string;
  @Stored('text') @Required(() => ApprovalRuleStatusEnum, '`ACTIVE` by default.') status!: ApprovalRuleStatus;
}

@InputType({ description: 'An approval rule.' })
export class ApprovalRuleInput extends inputOf(ApprovalRule, { required: ['name', 'type', 'role'] }) {}

@InputType({ description: 'Changes to an approval rule. A field left out stays, and null resets it.' })
export class ApprovalRuleUpdateInput extends inputOf(ApprovalRule) {}
