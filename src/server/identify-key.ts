import type { FastifyRequest } from 'fastify';
import { authenticate, type Identity } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { HttpError } from './http-errors.js';

/** Who holds the request's API key. */
export async function identifyKey(services: Services, { headers }: FastifyRequest): Promise<Identity> {
  const secret = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (!secret)
    throw new HttpError(401, 'UNAUTHENTICATED', 'Send an API key in the header "Authorization: Bearer KEY".');
  const identity = await authenticate(services.database.reader, secret, services.clock().toISOString());
  if (!identity) throw new HttpError(401, 'UNAUTHENTICATED', 'This API key is unknown, expired or revoked.');
  return identity;
}
