import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../access/context.js';
import { readContext } from '../access/transact.js';
import { hashOf } from '../documents/document.js';
import { documentPage } from '../documents/html/document-html.js';
import { isStorableText } from '../graphql/check-input.js';
import { quoteBrand, quoteDocument } from '../quotes/documents/quote-document.js';
import { StoredQuote } from '../quotes/stored-quote.js';
import { HttpError } from './http-errors.js';
import { identify } from './identify.js';
import { sendPage, sendPdf } from './send-document.js';

interface Route {
  Params: { id: string };
}

/** A quote's documents, for anyone who can read the quote. */
export function documentRoutes(app: FastifyInstance, services: Services): void {
  async function open(request: FastifyRequest<Route>, reply: FastifyReply) {
    const context = readContext(services, await identify(services, request, reply, { download: true }));
    if (!context.caller.permissions.has('quotes:read'))
      throw new HttpError(403, 'FORBIDDEN', "A quote's documents need the quotes:read permission, which you lack.");
    const { id } = request.params;
    const row = isStorableText(id) && (await context.store.findOne(StoredQuote, { id }));
    if (!row) throw new HttpError(404, 'NOT_FOUND', 'There is no quote with this ID.');
    const document = await quoteDocument(context, row);
    reply.header('document-hash', hashOf(document));
    return { document, brand: await quoteBrand(context, row) };
  }

  app.get<Route>('/quotes/:id/pdf', async (request, reply) => {
    const { document, brand } = await open(request, reply);
    return sendPdf(reply, document, brand);
  });
  app.get<Route>('/quotes/:id/preview', async (request, reply) => {
    const { document, brand } = await open(request, reply);
    return sendPage(reply, 200, documentPage(document, brand));
  });
}
