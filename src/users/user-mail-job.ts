import type { Work } from '../access/context.js';
import { DEFAULT_TENANT_SLUG, type Tenant } from '../access/tenant.js';
import { User } from '../access/user.js';
import { BACK_OFF, enqueue, type JobContext, type JobHandler } from '../events/jobs/job.js';
import { deliverMail } from '../events/mail/mail-job.js';
import type { Mail, SendMail } from '../events/mail/mailer.js';
import { discreetly } from '../quotes/documents/without-tokens.js';
import { lockUsers, subjectOf } from './save-user.js';
import { mintUserLink, UserLink, type IssuedLink } from './user-link.js';

interface LinkMail {
  linkId: string;
}

export async function queueLinkMail(work: Work, linkId: string): Promise<void> {
  if (work.site.sendsMail) await enqueue(work, 'USER_MAIL', [{ linkId } satisfies LinkMail]);
  else work.report.warn('MAIL_NOT_SENT', 'The server has no SMTP_URL, so pass the link on yourself.', []);
}

export function userMailJob(send: SendMail): JobHandler<LinkMail> {
  return { retries: BACK_OFF, run: (context, { linkId }) => mailLink(context, discreetly(send), linkId) };
}

/** The outbox must hold no token, so the mail gets a twin of the link. Using either voids both. */
async function mailLink(context: JobContext, send: SendMail, linkId: string): Promise<'done'> {
  const twin = await context.transact(async (work) => {
    await lockUsers(work);
    const link = await work.store.findOne(UserLink, { id: linkId });
    if (!link?.userId || link.expiresAt <= work.now) return null;
    const user = await work.store.findOne(User, { id: link.userId });
    return user && { user, link: await mintUserLink(work, user, link.expiresAt) };
  });
  return twin ? deliverMail(context, send, subjectOf(twin.user), letter(context.tenant, twin.user, twin.link)) : 'done';
}

function letter(tenant: Tenant, { name, email, status }: User, { url, expiresAt }: IssuedLink): Mail {
  const place = `${tenant.name} on Pricewright`;
  const subject = status === 'INVITED' ? `You are invited to ${place}` : `Choose a new password for ${place}`;
  const where = tenant.slug === DEFAULT_TENANT_SLUG ? '' : `, in the workspace "${tenant.slug}"`;
  const paragraphs = [
    `${subject}.`,
    `This link lets you set your password. It works once, until ${expiresAt.slice(0, 16).replace('T', ' ')} UTC.`,
    url,
    `From then on, sign in as ${email}${where}.`,
  ];
  return { to: { name, address: email }, fromName: tenant.name, subject, text: `${paragraphs.join('\n\n')}\n` };
}
