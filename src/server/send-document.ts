import type { FastifyReply } from 'fastify';
import type { Brand } from '../documents/brand.js';
import { fileNameOf, type BusinessDocument } from '../documents/document.js';
import type { WebPage } from '../documents/html/page.js';
import { renderPdf, TooManyPdfs } from '../documents/pdf/render-pdf.js';
import { HttpError } from './http-errors.js';

const PRIVATE = {
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex, nofollow',
};

export function sendPage(reply: FastifyReply, status: number, { markup, policy }: WebPage): FastifyReply {
  return reply
    .code(status)
    .headers({ ...PRIVATE, 'content-security-policy': policy })
    .type('text/html; charset=utf-8')
    .send(markup);
}

export async function sendPdf(reply: FastifyReply, document: BusinessDocument, brand: Brand): Promise<FastifyReply> {
  const pdf = await renderPdf(document, brand).catch((error: unknown) => {
    throw error instanceof TooManyPdfs ? new HttpError(429, 'LIMIT_EXCEEDED', error.message) : error;
  });
  return reply
    .headers({ ...PRIVATE, 'content-disposition': `attachment; filename="${fileNameOf(document)}"` })
    .type('application/pdf')
    .send(pdf);
}
