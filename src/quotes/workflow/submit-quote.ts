import type { Work } from '../../access/context.js';
import { newId } from '../../db/row.js';
import { ApprovalStep, voidSteps } from '../approvals/approval-step.js';
import { requiredApprovals } from '../approvals/required-approvals.js';
import { QuoteContent, type StoredQuote } from '../stored-quote.js';
import { advance, recordQuoteEvent, takeAction, type Target } from './advance.js';

/** Fixes the steps that the rules demand now. With none, the quote is approved at once. */
export function submitQuote(work: Work, target: Target): Promise<StoredQuote> {
  const { store, rows, caller, now } = work;
  return takeAction(work, target, 'SUBMIT', async (row) => {
    const { pricedLines: lines, catalog } = await rows.existing(QuoteContent, 'quoteId', row.id);
    const needed = await requiredApprovals(work, { ...row, lines, customer: catalog.buyer.customer });
    const steps = needed.map((step, i) => ({
      ...step,
      id: newId(),
      quoteId: row.id,
      revision: row.revision,
      status: i === 0 ? ('PENDING' as const) : ('WAITING' as const),
      requestedById: caller.id,
      requestedAt: now,
      decidedById: null,
      decidedByName: null,
      decidedAt: null,
      comment: null,
    }));
    await store.insert(ApprovalStep, steps);

    const [first] = steps;
    const submitted = await advance(work, row, {
      action: 'SUBMIT',
      to: first ? 'IN_REVIEW' : 'APPROVED',
      event: 'QUOTE_SUBMITTED',
      details: { roles: steps.map(({ role }) => role) },
      progress: { submittedAt: now, ...(!first && { approvedAt: now }) },
      columns: { submittedById: caller.id, pendingRole: first?.role ?? null },
    });
    if (!first) await recordQuoteEvent(work, 'QUOTE_APPROVED', submitted);
    return submitted;
  });
}

export function recallQuote(work: Work, target: Target): Promise<StoredQuote> {
  return takeAction(work, target, 'RECALL', async (row) => {
    await voidSteps(work.store, row.id);
    return advance(work, row, {
      action: 'RECALL',
      to: 'DRAFT',
      event: 'QUOTE_RECALLED',
      columns: { progress: {}, submittedById: null },
    });
  });
}
