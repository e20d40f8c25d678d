import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { VISITOR, type Identity } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { DEFAULT_TENANT_SLUG } from '../access/tenant.js';
import { readContext } from '../access/transact.js';
import { extended } from '../db/collections.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';
import { SLUG } from '../tenants/tenant-input.js';
import { startApollo } from './apollo.js';
import { HttpError } from './http-errors.js';
import { identify } from './identify.js';
import { withExactVariables } from './parse-json.js';
import { countRequest } from './rate-limits.js';
import { cacheResponses } from './response-cache.js';
import { apiSchema, storefrontSchema } from './schemas.js';

interface Endpoint {
  urls: string[];
  schema: GraphQLSchema;
  bodyLimit: number;
  identityOf: (request: FastifyRequest, reply: FastifyReply) => Promise<Identity>;
}

export function apiRoutes(app: FastifyInstance, services: Services): Promise<void> {
  const identityOf: Endpoint['identityOf'] = (request, reply) => identify(services, request, reply);
  return serve(app, services, {
    urls: ['/graphql'],
    schema: apiSchema,
    bodyLimit: REQUEST_LIMITS.bodyBytes,
    identityOf,
  });
}

export function storefrontRoutes(app: FastifyInstance, services: Services): Promise<void> {
  async function identityOf(request: FastifyRequest, reply: FastifyReply): Promise<Identity> {
    await countRequest(request, reply, null);
    const { slug = DEFAULT_TENANT_SLUG } = request.params as { slug?: string };
    const tenant = SLUG.test(slug) ? await services.recentTenants.find(services.database.reader, slug) : null;
    if (!tenant) throw new HttpError(404, 'NOT_FOUND', 'There is no storefront at this address.');
    return { tenant, caller: VISITOR };
  }
  cacheResponses(app, services);
  const urls = ['/storefront/graphql', '/storefront/:slug/graphql'];
  return serve(app, services, {
    urls,
    schema: storefrontSchema,
    bodyLimit: REQUEST_LIMITS.storefrontBodyBytes,
    identityOf,
  });
}

async function serve(
  app: FastifyInstance,
  services: Services,
  { urls, schema, bodyLimit, identityOf }: Endpoint,
): Promise<void> {
  const apollo = await startApollo(schema, app.log);
  app.addHook('onClose', () => apollo.stop());
  app.decorateRequest('identity');
  const handler = fastifyApolloHandler(apollo, {
    context: (request) =>
      Promise.resolve(
        extended(readContext(services, request.getDecorator<Identity>('identity')), { services, log: request.log }),
      ),
  });
  // This runs before the body is read, so a stranger cannot make the server parse a large one.
  const onRequest = async (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    request.setDecorator('identity', await identityOf(request, reply));
    request.raw.url = withExactVariables(request.url);
  };
  for (const url of urls) app.route({ method: ['GET', 'POST'], url, bodyLimit, onRequest, handler });
}
