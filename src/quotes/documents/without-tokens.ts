import type { SendMail } from '../../events/mail/mailer.js';

/** Whatever follows /quote/, since a mangled link still holds its token, and a token or most of one anywhere else. */
const TOKENS = /(?<=\/quote\/)[^\s"\\]+|[\da-f]{48,}/gi;

/** For text that is kept where others can read it, such as a log. It leaves JSON valid. */
export function withoutTokens(text: string): string {
  return text.replace(TOKENS, '[hidden]');
}

/** A spam filter may quote a link in its refusal, which goes to the log and the audit trail. */
export function discreetly(send: SendMail): SendMail {
  return (mail) =>
    send(mail).catch((error: unknown) => {
      const { message, responseCode } = error as Error & { responseCode?: number };
      throw Object.assign(new Error(withoutTokens(message)), { responseCode });
    });
}
