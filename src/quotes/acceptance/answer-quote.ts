import type { Work } from '../../access/context.js';
import { enqueue } from '../../events/jobs/job.js';
import { queueMail } from '../../events/mail/mail-job.js';
import { stamp } from '../../graphql/record.js';
import { StoredQuote } from '../stored-quote.js';
import { advance, recordQuoteEvent, subjectOf, takeAction, type Target } from '../workflow/advance.js';
import type { Acceptance } from '../workflow/progress.js';
import { partiesOf } from './parties.js';

/** The request that stores an acceptance converts it right after. The job is for when that fails, or the server dies. */
const CONVERSION_GRACE_SECONDS = 60;

export const MAX_CHANGE_REQUESTS = 20;

/** Stores the acceptance, and nothing more: the contract is another transaction, so that its failure cannot lose this. */
export function acceptQuote(
  work: Work,
  target: Target,
  given: Pick<Acceptance, 'method'> & Partial<Acceptance>,
): Promise<StoredQuote> {
  const unknown = { name: null, ip: null, userAgent: null, documentHash: null, linkId: null, reference: null };
  const acceptance = { ...unknown, ...given, at: work.now, recordedById: work.caller.id };
  return takeAction(work, target, 'ACCEPT', async (row) => {
    const progress = { acceptedAt: work.now, acceptance };
    const accepted = await advance(work, row, {
      action: 'ACCEPT',
      to: 'ACCEPTED',
      event: 'QUOTE_ACCEPTED',
      details: { acceptance },
      progress,
    });
    await enqueue(work, 'CONVERT_QUOTE', [{ quoteId: row.id }], CONVERSION_GRACE_SECONDS);
    await tellSeller(work, accepted, 'accepted', null);
    return accepted;
  });
}

export function declineQuote(work: Work, target: Target, reason: string | null): Promise<StoredQuote> {
  return takeAction(work, target, 'DECLINE', async (row) => {
    const progress = { rejectedAt: work.now, rejection: { by: 'BUYER', reason } } as const;
    const declined = await advance(work, row, {
      action: 'DECLINE',
      to: 'REJECTED',
      event: 'QUOTE_DECLINED',
      details: { reason },
      progress,
    });
    await tellSeller(work, declined, 'declined', reason);
    return declined;
  });
}

/** The quote stays open, so the buyer can still accept it as it is. The caller has locked it, and found its link open. */
export async function requestChanges(work: Work, row: StoredQuote, message: string): Promise<void> {
  const earlier = row.progress.changeRequests ?? [];
  if (earlier.at(-1)?.message === message) return;
  if (earlier.length >= MAX_CHANGE_REQUESTS) {
    throw work.report.refusal(
      'LIMIT_EXCEEDED',
      'This quote has had many requests already. Please write to the seller.',
      ['message'],
    );
  }
  const next = {
    ...row,
    ...stamp(row, work),
    progress: { ...row.progress, changeRequests: [...earlier, { at: work.now, message }] },
  };
  await work.store.save(StoredQuote, [next]);
  await recordQuoteEvent(work, 'QUOTE_CHANGES_REQUESTED', next, { message });
  await tellSeller(work, next, 'asked for changes to', message);
}

/** Only an answer from the buyer is news to the seller. */
async function tellSeller(work: Work, row: StoredQuote, did: string, words: string | null): Promise<void> {
  const { seller, buyer } = await partiesOf(work, row);
  const address = row.header.contact?.email ?? seller.email;
  if (work.caller.kind !== 'BUYER' || address === null) return;
  const news = `${buyer.name} ${did} quote ${row.number}`;
  await queueMail(work, subjectOf(row), {
    to: { name: row.header.contact?.name ?? seller.legalName, address },
    fromName: seller.legalName,
    replyTo: buyer.email,
    subject: news,
    text: `${news}, "${row.header.name ?? ''}".\n${words === null ? '' : `\nThey wrote:\n\n${words}\n`}`,
  });
}
