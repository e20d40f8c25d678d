import { buffer } from 'node:stream/consumers';
import { Mutex } from 'async-mutex';
import type { Brand } from '../brand.js';
import { nameOf, type BusinessDocument } from '../document.js';
import { footers, section, totals } from './closing.js';
import { piecesOf, registerFonts, withFont } from './fonts.js';
import { newPdf } from './new-pdf.js';
import { facts, introduction, letterhead, LOGO_BOX, parties } from './opening.js';
import { PAGE, Sheet, type Page } from './sheet.js';
import { table } from './table.js';

/** Long documents take turns, so that many at once cannot use up the memory. Short ones do not wait for them. */
const LONG_ROWS = 1000;
const MAX_IN_LINE = 4;
const turn = new Mutex();
let inLine = 0;

const FIRST_PAGE_ROWS = 8;

export class TooManyPdfs extends Error {}

export async function renderPdf(document: BusinessDocument, brand: Brand): Promise<Buffer> {
  if (document.table.rows.length <= LONG_ROWS) return render(document, brand);
  if (inLine >= MAX_IN_LINE) throw new TooManyPdfs('Several long PDFs are being made. Try again in a minute.');
  inLine++;
  return turn.runExclusive(() => render(document, brand)).finally(() => inLine--);
}

async function render(document: BusinessDocument, brand: Brand): Promise<Buffer> {
  const pdf = newPdf({
    autoFirstPage: false,
    lang: 'en',
    displayTitle: true,
    info: { Title: nameOf(document), Author: document.issuer, Creator: 'Pricewright' },
  });
  registerFonts(pdf);

  const sheet = new Sheet(pdf);
  await letterhead(sheet, document, brand);
  await parties(sheet, document.parties);
  // Nobody should have to leaf through the items to learn what they come to.
  await facts(sheet, [...document.facts, ...(document.table.rows.length > FIRST_PAGE_ROWS ? [document.total] : [])]);
  await introduction(sheet, document);
  await table(sheet, document.table, brand);
  await totals(sheet, document, brand);
  for (const each of document.sections) await section(sheet, each);
  await footers(sheet, document, brand);

  for (const [i, page] of sheet.pages.entries()) {
    paint(pdf, page);
    if (i === 0 && brand.logo) pdf.image(brand.logo.bytes, PAGE.left, PAGE.top, { fit: LOGO_BOX, valign: 'center' });
    await sheet.rest();
  }
  pdf.end();
  return buffer(pdf);
}

function paint(pdf: PDFKit.PDFDocument, { boxes, lines }: Page): void {
  pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
  for (const { x, y, width, height, color } of boxes) pdf.rect(x, y, width, height).fill(color);
  for (const { text, style, x, y } of lines) {
    withFont(pdf, style).fillColor(style.color);
    let left = x;
    for (const piece of piecesOf(text)) {
      pdf.text(piece, left, y, { lineBreak: false });
      left += pdf.widthOfString(piece);
    }
  }
}
