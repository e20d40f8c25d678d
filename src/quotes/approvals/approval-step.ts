import { ID, Int, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, In, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import type { Loaders } from '../../db/loaders.js';
import { TenantRow } from '../../db/row.js';
import type { Store } from '../../db/store.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { DateTime } from '../../graphql/scalars.js';
import { StoredQuote } from '../stored-quote.js';
import { ApprovalReason } from './required-approvals.js';

const StepStatusEnum = enumType('ApprovalStepStatus', 'How an approval step stands.', {
  WAITING: 'An earlier step comes first.',
  PENDING: 'It is to be decided now.',
  APPROVED: 'It was granted.',
  REJECTED: 'It was refused.',
  OVERRIDDEN: 'An owner set it aside.',
  VOIDED: 'It no longer counts, after a recall, an edit or a rejection.',
});
export type StepStatus = keyof typeof StepStatusEnum;

@Entity('approval_steps')
@Index('approval_steps_quote', ['tenantId', 'quoteId'])
@ForeignKey(() => StoredQuote, ['tenantId', 'quoteId'], ['tenantId', 'id'], {
  name: 'approval_steps_owner',
  onDelete: 'CASCADE',
})
@ObjectType({ description: "One role's decision on a quote. Changing the rules does not change a step that exists." })
export class ApprovalStep extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'Rises in the order of the steps.') id!: string;
  @Stored('text') quoteId!: string;
  @Stored('integer') @Required(() => Int, 'The revision of the quote that it is for.') revision!: number;
  @Stored('text') @Required(() => String, 'Who is to decide.') role!: string;
  @Stored('json') @Required(() => [ApprovalReason], 'The rules that asked for it.') reasons!: ApprovalReason[];
  @Stored('text') @Required(() => StepStatusEnum, 'How it stands.') status!: StepStatus;
  @StoredOrNull('text') @Optional(() => ID, 'The user or key that submitted the quote.') requestedById!: string | null;
  @Stored('instant') @Required(() => DateTime, 'When the quote was submitted.') requestedAt!: string;
  @StoredOrNull('text') @Optional(() => ID, 'The user or key that decided.') decidedById!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'The name of that user or key.') decidedByName!: string | null;
  @StoredOrNull('instant') @Optional(() => DateTime, 'When it was decided.') decidedAt!: string | null;
  @StoredOrNull('text') @Optional(() => String, 'The comment or the reason given.') comment!: string | null;
}

export async function stepsOf(rows: Loaders, quoteId: string): Promise<ApprovalStep[]> {
  return (await rows.all(ApprovalStep, 'quoteId', quoteId)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

/** A voided step still shows who decided it, and when. */
export function voidSteps(store: Store, quoteId: string): Promise<void> {
  return store.update(
    ApprovalStep,
    { quoteId, status: In(['WAITING', 'PENDING', 'APPROVED', 'OVERRIDDEN']) },
    { status: 'VOIDED' },
  );
}
