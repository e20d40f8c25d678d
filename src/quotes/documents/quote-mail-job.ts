import { fileNameOf } from '../../documents/document.js';
import { renderPdf } from '../../documents/pdf/render-pdf.js';
import { BACK_OFF, type JobContext, type JobHandler } from '../../events/jobs/job.js';
import { deliverMail } from '../../events/mail/mail-job.js';
import type { SendMail } from '../../events/mail/mailer.js';
import { recordEvent } from '../../events/record-events.js';
import { mintLink } from '../acceptance/acceptance-link.js';
import { currentParties, partiesOf } from '../acceptance/parties.js';
import { StoredQuote } from '../stored-quote.js';
import { lockQuote, subjectOf } from '../workflow/advance.js';
import type { QuoteMail } from '../workflow/send-quote.js';
import { quoteBrand, quoteDocument } from './quote-document.js';
import { quoteLetter } from './quote-letter.js';
import { discreetly } from './without-tokens.js';

/** Many mail servers refuse more, once it is encoded. The page still has the PDF. */
const MAX_ATTACHMENT_BYTES = 7_000_000;

export function quoteMailJob(send: SendMail): JobHandler<QuoteMail> {
  return { retries: BACK_OFF, run: (context, payload) => mailQuote(context, discreetly(send), payload) };
}

async function mailQuote(context: JobContext, send: SendMail, payload: QuoteMail): Promise<'done'> {
  const { quoteId, revision, linkExpiresAt, message } = payload;
  const isOpen = (quote: StoredQuote): boolean =>
    quote.status === 'SENT' && quote.revision === revision && quote.validUntil >= context.today;
  const row = await context.store.findOne(StoredQuote, { id: quoteId });
  if (!row || !isOpen(row)) return 'done';

  const { buyer } = await currentParties(context, row);
  if (buyer.email === null || (linkExpiresAt !== null && linkExpiresAt <= context.now)) {
    const reason = buyer.email ? 'The link expired before it could be sent.' : 'The account has no email address.';
    const failure = { subject: subjectOf(row), details: { to: buyer.email, reason } };
    await context.transact((work) => recordEvent(work, 'MAIL_FAILED', failure));
    return 'done';
  }

  const document = await quoteDocument(context, row);
  const brand = await quoteBrand(context, row);
  const pdf = await renderPdf(document, brand);
  // The quote may have been edited or answered while its PDF was made.
  const url = await context.transact(async (work) =>
    isOpen(await lockQuote(work, quoteId)) ? mintLink(work, row, linkExpiresAt) : null,
  );
  if (url === null) return 'done';

  const { seller } = await partiesOf(context, row);
  const { validUntil } = row;
  return deliverMail(context, send, subjectOf(row), {
    to: { name: buyer.contactName ?? buyer.name, address: buyer.email },
    fromName: seller.legalName,
    replyTo: row.header.contact?.email ?? seller.email,
    ...quoteLetter({ document, brand, url, validUntil, linkExpiresAt, greeted: buyer.contactName, message }),
    attachments: pdf.length > MAX_ATTACHMENT_BYTES ? [] : [{ filename: fileNameOf(document), content: pdf }],
  });
}
