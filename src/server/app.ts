import cors from '@fastify/cors';
import Fastify, { type FastifyInstance } from 'fastify';
import { randomUUID } from 'node:crypto';
import type { Services } from '../access/context.js';
import { withoutTokens } from '../quotes/documents/without-tokens.js';
import { acceptanceRoutes } from './acceptance-routes.js';
import { authRoutes } from './auth-routes.js';
import { consoleRoutes } from './console-routes.js';
import { documentRoutes } from './document-routes.js';
import { fileRoutes } from './file-routes.js';
import { apiRoutes, storefrontRoutes } from './graphql-routes.js';
import { HttpError, sendError } from './http-errors.js';
import { operatorRoutes } from './operator-routes.js';
import { parseJson } from './parse-json.js';
import { limitRates, RATE_LIMITS, type RateLimits } from './rate-limits.js';
import { addSecurityHeaders } from './security-headers.js';
import type { Settings } from './settings.js';

const PREFLIGHT_SECONDS = 7200;

/** An ID from a proxy is kept, unless it could forge a line of the log. */
const REQUEST_ID = /^[\w-]{1,64}$/;

export interface AppOptions {
  consoleFolder?: string;
  rateLimits?: RateLimits;
}

/** Requests wait until `ready` settles. */
export async function createApp(
  services: Services,
  settings: Settings,
  ready: Promise<void>,
  { consoleFolder, rateLimits = RATE_LIMITS }: AppOptions = {},
): Promise<FastifyInstance> {
  const app = Fastify({
    logger: {
      level: settings.LOG_LEVEL,
      // A failed statement carries its parameters, which are customers' data.
      redact: ['err.parameters', 'err.driverError', 'err.detail'],
      // Fastify repeats a URL in several messages, so tokens are taken out of the finished line.
      hooks: { streamWrite: withoutTokens },
    },
    genReqId: ({ headers: { 'x-request-id': given } }) =>
      typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID(),
    trustProxy: settings.TRUSTED_PROXIES,
    frameworkErrors: (error, request, reply) => void sendError(error, request, reply),
  });
  let isReady = false;
  void ready.then(() => (isReady = true));
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    if (isReady) done();
    else void ready.then(() => done());
  });
  closeConnectionsOnStop(app);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(() => {
    throw new HttpError(
      404,
      'NOT_FOUND',
      'There is nothing here. The console is at /console, the API at /graphql, and the storefront at /storefront/graphql.',
    );
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'string' }, (_request: unknown, body: string) =>
    Promise.resolve(body).then(parseJson),
  );
  addSecurityHeaders(app);
  // Any page may call: the storefront is public, and the API takes a key, which a browser never adds by itself.
  // Credentials are never allowed, so no other origin can use a session's cookie.
  await app.register(cors, { origin: '*', methods: ['GET', 'POST'], maxAge: PREFLIGHT_SECONDS });

  await limitRates(app, settings.RATE_LIMIT === 'on' ? rateLimits : null);

  operatorRoutes(app, services);
  await app.register((scope) => Promise.resolve(authRoutes(scope, services)));
  await app.register((scope) => apiRoutes(scope, services));
  await app.register((scope) => storefrontRoutes(scope, services));
  await app.register((scope) => Promise.resolve(fileRoutes(scope, services)));
  await app.register((scope) => acceptanceRoutes(scope, services, settings));
  documentRoutes(app, services);
  await app.register((scope) => consoleRoutes(scope, consoleFolder));
  return app;
}

/** Stopping closes idle connections only. One that is busy then would be kept alive, and hold the stop up for a minute. */
function closeConnectionsOnStop(app: FastifyInstance): void {
  let isStopping = false;
  app.addHook('preClose', (done) => {
    isStopping = true;
    done();
  });
  app.addHook('onSend', (_request, reply, payload, done) => {
    if (isStopping) reply.header('connection', 'close');
    done(null, payload);
  });
}
