import type { Work } from '../../access/context.js';
import type { JobHandler } from '../../events/jobs/job.js';
import { addDays } from '../../pricing/index.js';
import type { QuoteStatus } from '../quote-status.js';
import { StoredQuote } from '../stored-quote.js';
import { advance, takeAction, type Target } from './advance.js';

/** A quote that approvers hold or have passed is left for a person to extend or expire. */
const RUN_OUT: QuoteStatus[] = ['DRAFT', 'SENT'];

export function expireQuote(work: Work, target: Target): Promise<StoredQuote> {
  return takeAction(work, target, 'EXPIRE', (row) => expire(work, row));
}

function expire(work: Work, row: StoredQuote): Promise<StoredQuote> {
  return advance(work, row, {
    action: 'EXPIRE',
    to: 'EXPIRED',
    event: 'QUOTE_EXPIRED',
    progress: { expiredAt: work.now },
  });
}

export const expiryJob: JobHandler = {
  everySeconds: 300,

  async run({ store, today, transact }) {
    const overdue = store.list(StoredQuote, {
      equal: { status: RUN_OUT },
      within: { validUntil: { through: addDays(today, -1) } },
    });
    for await (const batch of overdue.batches('validUntil')) {
      for (const { id } of batch) {
        await transact(async (work) => {
          // It may have been extended, accepted or deleted since it was listed.
          await work.store.lock(`quote ${id}`);
          const row = await work.store.findOne(StoredQuote, { id });
          if (row && RUN_OUT.includes(row.status) && row.validUntil < today) await expire(work, row);
        });
      }
    }
    return 'done';
  },
};
