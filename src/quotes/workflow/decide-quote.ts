import { forbidden } from '../../access/caller.js';
import type { Work } from '../../access/context.js';
import { ApprovalStep, stepsOf, type StepStatus } from '../approvals/approval-step.js';
import type { StoredQuote } from '../stored-quote.js';
import { advance, lockQuote, recordQuoteEvent, requireAction, takeAction, type Target } from './advance.js';
import { obstacleTo, standingOf } from './obstacles.js';

/** Grants the step that is pending. The last one approves the quote. */
export function approveQuote(work: Work, target: Target, comment: string | null): Promise<StoredQuote> {
  return decide(work, target, 'APPROVE', async (row, step, [next]) => {
    await settle(work, [step], 'APPROVED', comment);
    if (next) await work.store.update(ApprovalStep, { id: next.id }, { status: 'PENDING' });
    const decided = await advance(work, row, {
      action: 'APPROVE',
      to: next ? 'IN_REVIEW' : 'APPROVED',
      event: 'QUOTE_STEP_APPROVED',
      details: { role: step.role, comment, nextRole: next?.role ?? null },
      progress: next ? {} : { approvedAt: work.now },
      columns: { pendingRole: next?.role ?? null },
    });
    if (!next) await recordQuoteEvent(work, 'QUOTE_APPROVED', decided);
    return decided;
  });
}

export function rejectQuote(work: Work, target: Target, reason: string): Promise<StoredQuote> {
  return decide(work, target, 'REJECT', async (row, step, later) => {
    await settle(work, [step], 'REJECTED', reason);
    await work.store.updateIn(
      ApprovalStep,
      'id',
      later.map(({ id }) => id),
      { status: 'VOIDED' },
    );
    const progress = { rejectedAt: work.now, rejection: { by: 'APPROVER', reason } } as const;
    return advance(work, row, {
      action: 'REJECT',
      to: 'REJECTED',
      event: 'QUOTE_REJECTED',
      details: { role: step.role, reason },
      progress,
    });
  });
}

/** The one way past the steps, and past the rule against approving one's own quote. */
export function overrideQuote(work: Work, target: Target, reason: string): Promise<StoredQuote> {
  return takeAction(work, target, 'OVERRIDE', async (row) => {
    const open = (await stepsOf(work.rows, row.id)).filter(isOpen);
    await settle(work, open, 'OVERRIDDEN', reason);
    const details = { roles: open.map(({ role }) => role), reason };
    const approved = await advance(work, row, {
      action: 'OVERRIDE',
      to: 'APPROVED',
      event: 'QUOTE_OVERRIDDEN',
      details,
      progress: { approvedAt: work.now },
    });
    await recordQuoteEvent(work, 'QUOTE_APPROVED', approved);
    return approved;
  });
}

const isOpen = ({ status }: ApprovalStep): boolean => status === 'PENDING' || status === 'WAITING';

async function decide(
  work: Work,
  { id, expectedVersion }: Target,
  action: 'APPROVE' | 'REJECT',
  take: (row: StoredQuote, step: ApprovalStep, later: ApprovalStep[]) => Promise<StoredQuote>,
): Promise<StoredQuote> {
  const { caller, report } = work;
  const row = await lockQuote(work, id);
  const steps = await stepsOf(work.rows, id);

  // Whoever can decide the next step too is taken to mean it. Anyone else is repeating the last decision.
  if (row.lastAction === action && obstacleTo(action, standingOf(row), work)) {
    if (steps.findLast(({ decidedAt }) => decidedAt !== null)?.decidedById === caller.id) return row;
    if (row.status !== 'IN_REVIEW') {
      // The payload shows the quote.
      if (caller.permissions.has('quotes:read')) return row;
      throw forbidden('Someone else has decided on this quote.');
    }
  }
  requireAction(work, row, action, expectedVersion);
  report.throwIfRefused();
  const [step, ...later] = steps.filter(isOpen);
  if (!step) throw new Error(`${row.number} is in review without an open step.`);
  return take(row, step, later);
}

function settle(
  { store, caller, now }: Work,
  steps: ApprovalStep[],
  status: StepStatus,
  comment: string | null,
): Promise<void> {
  const decision = { status, comment, decidedAt: now, decidedById: caller.id, decidedByName: caller.name };
  return store.updateIn(
    ApprovalStep,
    'id',
    steps.map(({ id }) => id),
    decision,
  );
}
