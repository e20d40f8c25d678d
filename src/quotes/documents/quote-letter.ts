import { PALETTE, type Brand } from '../../documents/brand.js';
import { nameOf, type BusinessDocument } from '../../documents/document.js';
import { showDate } from '../../documents/format.js';
import { html } from '../../documents/html/html.js';
import type { Mail } from '../../events/mail/mailer.js';

interface Letter {
  document: BusinessDocument;
  brand: Brand;
  url: string;
  validUntil: string;
  linkExpiresAt: string | null;
  greeted: string | null;
  message: string | null;
}

/** The words of the mail that carries a link. Mail programs drop stylesheets and embedded pictures, so it has neither. */
export function quoteLetter(letter: Letter): Pick<Mail, 'subject' | 'text' | 'html'> {
  const { document, brand, url, linkExpiresAt, greeted, message } = letter;
  const { issuer, title, total } = document;
  const subject = `${nameOf(document)} from ${issuer}`;
  const opening = [
    greeted ? `Hello ${greeted},` : 'Hello,',
    message?.trim() ? message : `${issuer} has sent you a quote.`,
  ];
  const facts = [`${total.label}: ${total.value}`, `Valid until: ${showDate(letter.validUntil)}`];
  const ends =
    linkExpiresAt && ` It works until ${showDate(linkExpiresAt.slice(0, 10))}, ${linkExpiresAt.slice(11, 16)} UTC.`;
  const caution = `Anyone who has this link can answer the quote, so share it with care.${ends ?? ''}`;
  const heading = title ? `${nameOf(document)}: ${title}` : nameOf(document);
  const invitation = `Review the quote, and accept it, decline it or ask for changes:\n${url}`;

  const paragraph = (text: string) =>
    html`<p>${text.split(/\r?\n/).map((line, i) => [i > 0 && html`<br />`, line])}</p>`;
  const { markup } = html`<!doctype html>
    <html lang="en">
      <body style="margin: 0; padding: 24px 12px; background: ${PALETTE.wash}">
        <div
          style="max-width: 520px; margin: 0 auto; padding: 16px 28px; background: #ffffff; border-top: 6px solid ${brand.accent}; color: ${PALETTE.text}; font: 16px/1.5 Helvetica, Arial, sans-serif"
        >
          <p style="font-size: 20px; font-weight: bold">${issuer}</p>
          ${opening.map(paragraph)}
          <p style="padding: 14px 18px; background: ${PALETTE.wash}">
            <strong>${heading}</strong>${facts.map((fact) => html`<br />${fact}`)}
          </p>
          <p style="margin: 24px 0">
            <a
              href="${url}"
              rel="noreferrer"
              style="display: inline-block; padding: 12px 24px; border-radius: 6px; background: ${brand.accent}; color: ${brand.onAccent}; font-weight: bold; text-decoration: none"
              >Review and respond</a
            >
          </p>
          <p style="font-size: 13px; color: ${PALETTE.muted}">${caution}</p>
        </div>
      </body>
    </html>`;
  const text = [...opening, [heading, ...facts].join('\n'), invitation, caution, issuer].join('\n\n');
  return { subject, text: `${text}\n`, html: markup };
}
