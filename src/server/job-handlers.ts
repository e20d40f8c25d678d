import { collectionJob } from '../billing/payments/collect.js';
import { billingJob } from '../billing/runs/billing-job.js';
import { conversionJob } from '../contracts/convert-quote.js';
import { afterRenewals, renewalJob, renewalRetryJob } from '../contracts/renewals/renewal-jobs.js';
import { mailJob } from '../events/mail/mail-job.js';
import { createMailer } from '../events/mail/mailer.js';
import { webhookJob } from '../events/webhooks/webhook-job.js';
import { quoteMailJob } from '../quotes/documents/quote-mail-job.js';
import { expiryJob } from '../quotes/workflow/expire-quote.js';
import { userMailJob } from '../users/user-mail-job.js';
import { cleanUpJob } from './job-clean-up.js';
import type { JobHandlers } from './job-runner.js';
import type { Settings } from './settings.js';

/** A server without SMTP_URL leaves mail in the outbox, for one that has it. */
export function jobHandlers({ SMTP_URL, MAIL_FROM }: Settings): JobHandlers {
  const send = SMTP_URL && createMailer(SMTP_URL, MAIL_FROM);
  return {
    WEBHOOK: webhookJob,
    CONVERT_QUOTE: conversionJob,
    EXPIRE_QUOTES: expiryJob,
    CLEAN_UP: cleanUpJob,
    RENEW: renewalJob,
    RETRY_RENEWAL: renewalRetryJob,
    BILL: afterRenewals(billingJob),
    COLLECT: collectionJob,
    ...(send && { MAIL: mailJob(send), QUOTE_MAIL: quoteMailJob(send), USER_MAIL: userMailJob(send) }),
  };
}
