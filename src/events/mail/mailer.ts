import type { Transporter } from 'nodemailer';

export interface Mail {
  to: { name: string; address: string };
  /** Shown beside the configured sender's address. */
  fromName: string;
  replyTo?: string | null;
  subject: string;
  text: string;
  html?: string;
  attachments?: { filename: string; content: Buffer }[];
}

export type SendMail = (mail: Mail) => Promise<void>;

const TIMEOUT_MS = 20_000;

/** Names and addresses are passed apart and on one line, so that no text can add a header or a recipient. */
export function createMailer(smtpUrl: string, fromAddress: string): SendMail {
  const options = {
    url: smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
  };
  let transport: Transporter | undefined;
  const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').trim();

  return async ({ to, fromName, replyTo, subject, ...content }) => {
    // Loaded here, so that a server which sends no mail never holds it.
    const { createTransport } = await import('nodemailer');
    transport ??= createTransport(options);
    await transport.sendMail({
      ...content,
      from: { name: oneLine(fromName), address: fromAddress },
      to: { name: oneLine(to.name), address: to.address },
      replyTo: replyTo ? { name: '', address: replyTo } : undefined,
      subject: oneLine(subject),
    });
  };
}
