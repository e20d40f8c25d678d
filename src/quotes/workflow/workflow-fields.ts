import { Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { Context } from '../../access/context.js';
import { AuditEntry } from '../../events/audit/audit-entry.js';
import { OptionalArg, Resolved, ResolvedOrNull } from '../../graphql/fields.js';
import { ApprovalStep, stepsOf } from '../approvals/approval-step.js';
import { RequiredApproval, requiredApprovals } from '../approvals/required-approvals.js';
import { Quote } from '../quote.js';
import { QuoteComparison } from '../revisions/comparison.js';
import { compareRevisions, QuoteRevision } from '../revisions/quote-revision.js';
import { QuoteContent, StoredQuote } from '../stored-quote.js';
import { allowedActions } from './obstacles.js';
import type { Acceptance } from './progress.js';
import { QuoteActionEnum, type QuoteAction } from './transitions.js';

const STAFF_ONLY = "Null for a partner, as it shows the tenant's own rules and people.";

/** A partner is not told which other user or key acted on its quote. */
function visibleActor(id: string | null, { caller }: Context): string | null {
  return caller.partnerId && id !== caller.id ? null : id;
}

@Resolver(() => Quote)
export class WorkflowFields {
  @Resolved(() => [QuoteActionEnum], 'What the caller may do to it now. Empty in a preview.')
  actions(@Root() quote: Quote, @Ctx() context: Context): QuoteAction[] {
    return quote.id === undefined ? [] : allowedActions(quote, context);
  }

  @FieldResolver()
  submittedById(@Root() { submittedById = null }: Quote, @Ctx() context: Context): string | null {
    return visibleActor(submittedById, context);
  }

  @FieldResolver()
  acceptance(@Root() { acceptance }: Quote, @Ctx() context: Context): Acceptance | undefined {
    return acceptance && { ...acceptance, recordedById: visibleActor(acceptance.recordedById, context) };
  }

  @ResolvedOrNull(() => [ApprovalStep], `Every approval step that it has had, oldest first. ${STAFF_ONLY}`)
  async approvals(@Root() { id }: Quote, @Ctx() { rows, caller }: Context): Promise<ApprovalStep[] | null> {
    if (caller.partnerId) return null;
    return id === undefined ? [] : stepsOf(rows, id);
  }

  @ResolvedOrNull(
    () => [RequiredApproval],
    `The steps that submitting it would take under today's rules, in order. ${STAFF_ONLY}`,
  )
  async requiredApprovals(@Root() quote: Quote, @Ctx() context: Context): Promise<RequiredApproval[] | null> {
    if (context.caller.partnerId) return null;
    if (quote.previewed) return requiredApprovals(context, quote.previewed);
    const id = quote.id ?? '';
    const [row, content] = await Promise.all([
      context.rows.one(StoredQuote, 'id', id),
      context.rows.one(QuoteContent, 'quoteId', id),
    ]);
    return (
      row &&
      content &&
      requiredApprovals(context, { ...row, lines: content.pricedLines, customer: content.catalog.buyer.customer })
    );
  }

  @ResolvedOrNull(() => [AuditEntry], `Its audit trail, oldest first. ${STAFF_ONLY}`)
  async activity(@Root() { id }: Quote, @Ctx() { rows, caller }: Context): Promise<AuditEntry[] | null> {
    if (caller.partnerId) return null;
    return id === undefined
      ? []
      : (await rows.all(AuditEntry, 'subjectId', id)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  }

  @Resolved(() => [QuoteRevision], 'Its earlier revisions, oldest first.')
  async revisions(@Root() { id }: Quote, @Ctx() { rows }: Context): Promise<QuoteRevision[]> {
    return id === undefined
      ? []
      : (await rows.all(QuoteRevision, 'quoteId', id)).toSorted((a, b) => a.revision - b.revision);
  }

  @ResolvedOrNull(() => QuoteComparison, 'How two of its revisions differ. Null where it lacks either.')
  async comparison(
    @Root() { id, revision = 1 }: Quote,
    @Ctx() context: Context,
    @OptionalArg('from', () => Int, 'The older revision. The one before `to` unless given.') from?: number | null,
    @OptionalArg('to', () => Int, 'The newer revision. The current one unless given.') to?: number | null,
  ): Promise<QuoteComparison | null> {
    return id === undefined ? null : compareRevisions(context, id, from ?? (to ?? revision) - 1, to ?? revision);
  }
}
