import type { Context } from '../../access/context.js';
import { BACK_OFF, enqueue, type JobContext, type JobHandler } from '../jobs/job.js';
import { recordEvent, type Subject } from '../record-events.js';
import type { Mail, SendMail } from './mailer.js';

interface QueuedMail {
  about: Subject;
  mail: Omit<Mail, 'attachments'>;
}

/** Does nothing where the server cannot send mail. */
export async function queueMail(context: Context, about: Subject, mail: QueuedMail['mail']): Promise<void> {
  if (context.site.sendsMail) await enqueue(context, 'MAIL', [{ about, mail } satisfies QueuedMail]);
}

export function mailJob(send: SendMail): JobHandler<QueuedMail> {
  return { retries: BACK_OFF, run: (context, { about, mail }) => deliverMail(context, send, about, mail) };
}

/** Sends a message, and notes how that ended in the trail of what it is about. A permanent refusal is not tried again. */
export async function deliverMail(context: JobContext, send: SendMail, about: Subject, mail: Mail): Promise<'done'> {
  const details = { to: mail.to.address, title: mail.subject };
  try {
    await send(mail);
  } catch (error) {
    const { responseCode = 0, message } = error as Error & { responseCode?: number };
    if (responseCode < 500 && context.retryAt !== null) throw error;
    await context.transact((work) =>
      recordEvent(work, 'MAIL_FAILED', { subject: about, details: { ...details, reason: message } }),
    );
    return 'done';
  }
  await context.transact((work) => recordEvent(work, 'MAIL_SENT', { subject: about, details }));
  return 'done';
}
