import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Context, Services } from '../access/context.js';
import type { Permission } from '../access/roles.js';
import { readContext } from '../access/transact.js';
import { Credit } from '../billing/credits/credit.js';
import { creditDocument } from '../billing/documents/credit-document.js';
import { invoiceDocument } from '../billing/documents/invoice-document.js';
import { billingBrand } from '../billing/documents/letterhead.js';
import { Invoice } from '../billing/invoices/invoice.js';
import type { EntityClass } from '../db/row.js';
import type { Brand } from '../documents/brand.js';
import { hashOf, type BusinessDocument } from '../documents/document.js';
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

interface Printable<Row> {
  noun: string;
  entity: EntityClass<Row>;
  permission: Permission;
  documentOf: (context: Context, row: Row) => Promise<BusinessDocument>;
  brandOf: (context: Context, row: Row) => Promise<Brand>;
}

/** The documents of quotes, invoices and credits, for anyone who can read them. */
export function documentRoutes(app: FastifyInstance, services: Services): void {
  function serve<Row extends { id: string }>({ noun, entity, permission, documentOf, brandOf }: Printable<Row>): void {
    async function open(request: FastifyRequest<Route>, reply: FastifyReply) {
      const context = readContext(services, await identify(services, request, reply, { download: true }));
      if (!context.caller.permissions.has(permission))
        throw new HttpError(403, 'FORBIDDEN', `This document needs the ${permission} permission, which you lack.`);
      const { id } = request.params;
      const row = isStorableText(id) && (await context.rows.one(entity, 'id', id));
      if (!row) throw new HttpError(404, 'NOT_FOUND', `There is no ${noun} with this ID.`);
      const document = await documentOf(context, row);
      reply.header('document-hash', hashOf(document));
      return { document, brand: await brandOf(context, row) };
    }

    app.get<Route>(`/${noun}s/:id/pdf`, async (request, reply) => {
      const { document, brand } = await open(request, reply);
      return sendPdf(reply, document, brand);
    });
    app.get<Route>(`/${noun}s/:id/preview`, async (request, reply) => {
      const { document, brand } = await open(request, reply);
      return sendPage(reply, 200, documentPage(document, brand));
    });
  }

  const billing = { permission: 'billing:read', brandOf: billingBrand } as const;
  serve({
    noun: 'quote',
    entity: StoredQuote,
    permission: 'quotes:read',
    documentOf: quoteDocument,
    brandOf: quoteBrand,
  });
  serve({ noun: 'invoice', entity: Invoice, documentOf: invoiceDocument, ...billing });
  serve({ noun: 'credit', entity: Credit, documentOf: creditDocument, ...billing });
}
