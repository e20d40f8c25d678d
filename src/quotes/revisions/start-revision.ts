import type { Work } from '../../access/context.js';
import { pick } from '../../graphql/derived-types.js';
import { voidSteps } from '../approvals/approval-step.js';
import type { OpenQuote, StoredQuote } from '../stored-quote.js';
import { QuoteRevision } from './quote-revision.js';

/** Sets an approved or sent quote aside, and gives the row of its next draft. Links are for one revision, so they end. */
export async function startRevision({ store, report, now }: Work, { row, content }: OpenQuote): Promise<StoredQuote> {
  const kept = pick(row, ['revision', 'status', 'currency', 'totalPrice', 'header', 'summary', 'progress']);
  await store.insert(QuoteRevision, [{ ...kept, quoteId: row.id, replacedAt: now, lines: content.pricedLines }]);
  await voidSteps(store, row.id);

  const revision = row.revision + 1;
  report.warn(
    'NEW_REVISION',
    `The quote was ${row.status}. It is now a draft of revision ${revision}, and must be submitted again.`,
    ['id'],
  );
  return { ...row, revision, status: 'DRAFT', submittedById: null, progress: {} };
}
