import type { Work } from '../../access/context.js';
import { enqueue } from '../../events/jobs/job.js';
import { addReference } from '../../references/record-references.js';
import { mintLink } from '../acceptance/acceptance-link.js';
import { currentParties } from '../acceptance/parties.js';
import type { StoredQuote } from '../stored-quote.js';
import { advance, lockQuote, recordQuoteEvent, requireAction, type Target } from './advance.js';

export interface Sending extends Target {
  /** Ends the link before the quote's validity does. */
  linkExpiresAt?: string | null;
  /** A note for the mail. */
  message?: string | null;
}

export interface Sent {
  row: StoredQuote;
  acceptanceUrl: string;
  mailQueued: boolean;
}

/** What the job that mails a quote is given. It makes its own link, so that no token waits in the outbox. */
export interface QuoteMail {
  quoteId: string;
  revision: number;
  linkExpiresAt: string | null;
  message: string | null;
}

/** Offers an approved quote to its buyer. A repeat mails nothing, and only gives another link. */
export async function sendQuote(work: Work, sending: Sending): Promise<Sent> {
  const row = await lockQuote(work, sending.id);
  if (row.lastAction === 'SEND') return copyLink(work, { ...sending, expectedVersion: null });
  requireAction(work, row, 'SEND', sending.expectedVersion);
  const progress = { sentAt: work.now, parties: await currentParties(work, row) };
  // The contract will name this entity, even if the quote only had it as the default.
  const { billingEntityCode } = progress.parties.seller;
  if (billingEntityCode !== null && row.header.billingEntityCode == null) {
    const source = { sourceKind: 'QUOTE', sourceKey: row.id, sourceName: row.number } as const;
    await addReference(work.store, { ...source, targetKind: 'BILLING_ENTITY', targetKey: billingEntityCode });
  }
  const sent = await advance(work, row, {
    action: 'SEND',
    to: 'SENT',
    event: 'QUOTE_SENT',
    details: { to: progress.parties.buyer.email },
    progress,
  });
  return offer(work, sent, sending);
}

/** Mails a sent quote again, to the address that the buyer has now. Earlier links keep working. */
export async function resendQuote(work: Work, sending: Sending): Promise<Sent> {
  const row = await lockQuote(work, sending.id);
  requireAction(work, row, 'RESEND', sending.expectedVersion);
  await recordQuoteEvent(work, 'QUOTE_SENT', row, { to: (await currentParties(work, row)).buyer.email, again: true });
  return offer(work, row, sending);
}

export async function copyLink(work: Work, sending: Sending): Promise<Sent> {
  const row = await lockQuote(work, sending.id);
  requireAction(work, row, 'COPY_LINK', sending.expectedVersion);
  await recordQuoteEvent(work, 'QUOTE_LINK_CREATED', row);
  return { row, acceptanceUrl: await link(work, row, sending), mailQueued: false };
}

async function offer(work: Work, row: StoredQuote, sending: Sending): Promise<Sent> {
  const acceptanceUrl = await link(work, row, sending);
  const { buyer } = await currentParties(work, row);
  const mailQueued = work.site.sendsMail && buyer.email !== null;
  if (mailQueued) {
    const mail: QuoteMail = {
      quoteId: row.id,
      revision: row.revision,
      linkExpiresAt: sending.linkExpiresAt ?? null,
      message: sending.message ?? null,
    };
    await enqueue(work, 'QUOTE_MAIL', [mail]);
  } else {
    const reason = work.site.sendsMail ? 'The account has no email address' : 'The server has no SMTP_URL';
    work.report.warn('MAIL_NOT_SENT', `${reason}, so no mail is sent. Give the acceptanceUrl to the buyer.`, ['id']);
  }
  return { row, acceptanceUrl, mailQueued };
}

function link(work: Work, row: StoredQuote, { linkExpiresAt = null }: Sending): Promise<string> {
  if (linkExpiresAt !== null && linkExpiresAt <= work.now)
    throw work.report.refusal('INVALID_INPUT', 'Give a time in the future.', ['linkExpiresAt']);
  return mintLink(work, row, linkExpiresAt);
}
