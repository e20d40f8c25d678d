import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import { requiredApprovals } from '../../quotes/approvals/required-approvals.js';
import { QuoteContent, type StoredQuote } from '../../quotes/stored-quote.js';
import { advance, takeAction, type Target } from '../../quotes/workflow/advance.js';
import { convertQuote } from '../convert-quote.js';
import type { AmendmentInput } from './amendment-input.js';
import { createAmendment } from './create-amendment.js';
import { lockContracts } from './locks.js';

interface Options {
  /** For what the tenant has agreed to beforehand: self-service and automatic renewals. */
  skipsRules?: boolean;
}

/** Creates an amendment and processes it. */
export async function amendNow(work: Work, input: AmendmentInput, options: Options = {}): Promise<StoredQuote> {
  await lockContracts(work);
  const { id = '' } = await createAmendment(work, input);
  return work.report.within(['id'], ['input', 'changes'], (report) =>
    processAmendment({ ...work, report }, { id }, options),
  );
}

/** Takes an amendment straight to the contract, without sending it to the buyer. */
export async function processAmendment(work: Work, target: Target, { skipsRules }: Options = {}): Promise<StoredQuote> {
  await lockContracts(work);
  await takeAction(work, target, 'PROCESS', async (row) => {
    if (row.amendment?.changes.length === 0)
      throw work.report.refusal('MISSING_PARAMETER', 'Give at least one change.', ['id']);
    const bypassedRoles = row.status === 'APPROVED' || skipsRules ? [] : await rolesToBypass(work, row);
    return advance(work, row, {
      action: 'PROCESS',
      to: 'ACCEPTED',
      event: 'QUOTE_PROCESSED',
      details: { bypassedRoles },
      progress: { acceptedAt: work.now },
    });
  });
  return convertQuote(work, { id: target.id });
}

async function rolesToBypass(work: Work, row: StoredQuote): Promise<string[]> {
  const { pricedLines: lines, catalog } = await work.rows.existing(QuoteContent, 'quoteId', row.id);
  const needed = await requiredApprovals(work, { ...row, lines, customer: catalog.buyer.customer });
  const [first] = needed;
  if (first && !work.caller.permissions.has('approvals:bypass')) {
    const message = `This needs approval by ${first.role}. ${first.reasons[0]?.message} Submit it as an amendment quote.`;
    throw work.report.refusal('APPROVAL_REQUIRED', message, ['id']);
  }
  return pluck(needed, 'role');
}
