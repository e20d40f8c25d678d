import type { Brand } from '../../documents/brand.js';
import { hashOf, nameOf, type BusinessDocument } from '../../documents/document.js';
import { documentHtml } from '../../documents/html/document-html.js';
import { html, type Html } from '../../documents/html/html.js';
import { webPage, type WebPage } from '../../documents/html/page.js';
import { MAX_MESSAGE_LENGTH, MAX_NAME_LENGTH, type Answer, type Faults } from './answer.js';
import { PAGE_STYLES } from './page-styles.js';
import { TERMS_HEADING } from './quote-document.js';

export interface Form {
  token: string;
  /** What the buyer had entered, when the form is shown again. */
  answer: Answer;
  faults: Faults;
}

/** Its links are relative, so that it also works under a proxy's prefix. */
export function acceptancePage(document: BusinessDocument, brand: Brand, form: Form): WebPage {
  const body = html`<nav class="bar">
      <p><small>${document.total.label}</small><strong>${document.total.value}</strong></p>
      <a class="button" href="${form.token}/pdf">Download PDF</a>
      <a class="button primary" href="#answer">Respond</a>
    </nav>
    ${documentHtml(document, brand)}
    <section class="paper answer" id="answer">
      ${form.faults.form && html`<p class="mark" role="alert">${form.faults.form}</p>`} ${acceptForm(document, form)}
      <div class="others">
        ${messageForm(form, 'changes', {
          title: 'Request changes',
          label: 'What would you like changed?',
          hint: 'The quote stays open, so you can still accept it as it is.',
          button: 'Send request',
        })}
        ${messageForm(form, 'decline', {
          title: 'Decline this quote',
          label: 'Your reason (optional)',
          hint: 'Declining closes the quote for good.',
          button: 'Decline quote',
        })}
      </div>
    </section>`;
  return webPage(`${nameOf(document)} from ${document.issuer}`, brand, body, PAGE_STYLES);
}

function acceptForm(document: BusinessDocument, { answer, faults }: Form): Html {
  const hasTerms = document.sections.some(({ heading }) => heading === TERMS_HEADING);
  return html`<form method="post" action="#answer">
    <h2 class="title">Accept this quote</h2>
    <p class="hint">${nameOf(document)} from ${document.issuer}. ${document.total.label}: ${document.total.value}.</p>
    <input type="hidden" name="choice" value="accept" />
    <input type="hidden" name="shown" value="${hashOf(document)}" />
    <label for="name">Your full name</label>
    <input
      id="name"
      name="name"
      type="text"
      autocomplete="name"
      maxlength="${MAX_NAME_LENGTH}"
      value="${answer.name}"
      required
      ${invalid('name', faults.name)}
    />
    ${fault('name', faults.name)}
    <label class="tick">
      <input
        type="checkbox"
        name="agreed"
        value="yes"
        required
        ${answer.agreed && !faults.form && html`checked`}
        ${invalid('agreed', faults.agreed)}
      />
      <span
        >I accept this quote and its ${hasTerms ? html`<a href="#terms">terms</a>` : 'terms'}, and I am authorised to do
        so for the buyer.</span
      >
    </label>
    ${fault('agreed', faults.agreed)}
    <button class="button primary">Accept quote</button>
    <small>Your name, the time, your IP address and your browser are recorded with your acceptance.</small>
  </form>`;
}

function messageForm(
  { answer, faults }: Form,
  choice: 'changes' | 'decline',
  { title, label, hint, button }: Record<'title' | 'label' | 'hint' | 'button', string>,
): Html {
  const wasSent = answer.choice === choice;
  const message = wasSent ? faults.message : undefined;
  const rules = html`maxlength="${MAX_MESSAGE_LENGTH}" ${choice === 'changes' && html`required`}
  ${invalid(choice, message)}`;
  return html`<details ${wasSent && html`open`}>
    <summary>${title}</summary>
    <form method="post" action="#answer">
      <input type="hidden" name="choice" value="${choice}" />
      <label for="${choice}">${label}</label>
      <textarea id="${choice}" name="message" rows="4" ${rules}>${wasSent && answer.message}</textarea>
      ${fault(choice, message)}
      <button class="button">${button}</button>
      <small>${hint}</small>
    </form>
  </details>`;
}

function invalid(field: string, message: string | undefined): Html | null {
  return message ? html`aria-invalid="true" aria-describedby="${field}-fault"` : null;
}

function fault(field: string, message: string | undefined): Html | null {
  return message ? html`<p class="fault" id="${field}-fault" role="alert">${message}</p>` : null;
}
