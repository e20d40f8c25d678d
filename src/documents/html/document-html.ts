import type { Brand } from '../brand.js';
import { nameOf, type BusinessDocument, type Labelled, type Party, type Row, type Table } from '../document.js';
import { html, type Html } from './html.js';
import { webPage, type WebPage } from './page.js';
import { MAX_INDENT } from './stylesheet.js';

/** The document as a page of its own. */
export function documentPage(document: BusinessDocument, brand: Brand): WebPage {
  return webPage(nameOf(document), brand, documentHtml(document, brand));
}

export function documentHtml(document: BusinessDocument, brand: Brand): Html {
  const { kind, number, issuer, mark, title, introduction, total } = document;
  return html`<article class="paper">
    <header class="letterhead">
      ${emblem(issuer, brand)}
      <h1>${kind} <small>${number}</small></h1>
    </header>
    ${mark && html`<p class="mark">${mark}</p>`}
    <div class="parties">${document.parties.map(party)}</div>
    <dl class="facts">${document.facts.map(labelled)}</dl>
    ${title && html`<h2 class="title">${title}</h2>`} ${introduction && html`<p class="prose">${introduction}</p>`}
    ${table(document.table)}
    <div class="summary">
      <dl class="totals">${[...document.subtotals, total].map(labelled)}</dl>
      <div class="notes">${document.notes.map((note) => html`<p>${note}</p>`)}</div>
    </div>
    ${document.sections.map(
      ({ heading, text }) =>
        html`<section id="${heading.toLowerCase().replace(/\W+/g, '-')}">
          <h2>${heading}</h2>
          <p class="prose">${text}</p>
        </section>`,
    )}
  </article>`;
}

/** The logo, or else the name. */
export function emblem(issuer: string, { logo }: Brand): Html {
  return logo
    ? html`<img class="logo" src="${logo.dataUrl}" alt="${issuer}" />`
    : html`<p class="issuer">${issuer}</p>`;
}

function party({ role, name, lines }: Party): Html {
  return html`<div>
    <h2>${role}</h2>
    <p><strong>${name}</strong></p>
    ${lines.map((line) => html`<p>${line}</p>`)}
  </div>`;
}

function labelled({ label, value }: Labelled): Html {
  return html`<div>
    <dt>${label}</dt>
    <dd>${value}</dd>
  </div>`;
}

function table({ columns, rows }: Table): Html {
  return html`<table>
    <thead>
      <tr>
        ${columns.map((title) => html`<th scope="col">${title}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map((each) => row(each, columns))}
    </tbody>
  </table>`;
}

/** A phone has no room for the header, so each figure carries the title of its column. */
function row({ kind, depth, label, details, figures }: Row, columns: readonly string[]): Html {
  const span = columns.length - figures.length;
  const small = (text: string | undefined) => text && html`<small>${text}</small>`;
  const cells = figures.map(
    ({ text, note }, i) => html`<td data-title="${text && columns[span + i]}">${text}${small(note)}</td>`,
  );
  return html`<tr class="${kind} depth-${Math.min(depth, MAX_INDENT)}">
    <th scope="row" colspan="${span}">${label}${details.map(small)}</th>
    ${cells}
  </tr>`;
}
