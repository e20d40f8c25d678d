import type { FastifyInstance } from 'fastify';
import helmet from 'helmet';

/** Helmet's headers, set up once: its Fastify plugin does that for every request. */
export function addSecurityHeaders(app: FastifyInstance): void {
  const forPages = helmet();
  app.addHook('onRequest', (request, reply, done) => {
    if (!request.url.startsWith('/storefront/')) return forPages(request.raw, reply.raw, () => done());
    // The storefront sends only public JSON, to which the headers for pages would add nothing but bytes.
    reply.header('x-content-type-options', 'nosniff');
    done();
  });
}
