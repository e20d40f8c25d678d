import { createRequire } from 'node:module';
import type PDFDocument from 'pdfkit';

const load = createRequire(import.meta.url);

/** pdfkit is large, so it is loaded for the first document. A server that only quotes never holds it. */
export function newPdf(options?: PDFKit.PDFDocumentOptions): PDFKit.PDFDocument {
  return new (load('pdfkit') as typeof PDFDocument)(options);
}
