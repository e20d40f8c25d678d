import type { FastifyReply, FastifyRequest } from 'fastify';
import { authenticate, type Identity } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { authenticateSession, isCsrfToken } from '../access/session.js';
import { HttpError } from './http-errors.js';
import { countRequest } from './rate-limits.js';
import { readSessionCookie } from './session-cookie.js';

/** Who is calling: the holder of the request's API key or, without one, the user of its cookie. It counts the request. */
export async function identify(
  services: Services,
  request: FastifyRequest,
  reply: FastifyReply,
  /** A download changes nothing and no other origin can read it, so a plain link may ask for it. */
  { download = false } = {},
): Promise<Identity> {
  const identity = await recognise(services, request, reply, download).catch(async (error: unknown) => {
    if (error instanceof HttpError) await countRequest(request, reply, null);
    throw error;
  });
  await countRequest(request, reply, identity.caller.id);
  return identity;
}

async function recognise(
  services: Services,
  request: FastifyRequest,
  reply: FastifyReply,
  download: boolean,
): Promise<Identity> {
  const { authorization } = request.headers;
  const secret = authorization === undefined && readSessionCookie(services.site, request);
  if (!secret) return identifyKey(services, authorization);

  refuseOtherOrigins(request);
  const identity = await sessionOf(services, secret);
  if (!identity) throw signedOut();
  if (!download) checkCsrfToken(request, secret);
  // A shared cache knows to skip an answer to a key, but not one to a cookie.
  reply.header('cache-control', 'no-store');
  return identity;
}

async function identifyKey(services: Services, authorization = ''): Promise<Identity> {
  const secret = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (!secret)
    throw new HttpError(401, 'UNAUTHENTICATED', 'Send an API key in the header "Authorization: Bearer KEY".');
  const identity = await authenticate(services.database.reader, secret, services.clock().toISOString());
  if (!identity) throw new HttpError(401, 'UNAUTHENTICATED', 'This API key is unknown, expired or revoked.');
  return identity;
}

export function sessionOf({ database, clock }: Services, secret: string): Promise<Identity | null> {
  return authenticateSession(database.reader, secret, clock().toISOString());
}

export function signedOut(): HttpError {
  return new HttpError(401, 'UNAUTHENTICATED', 'You are not signed in, or your session has ended.');
}

export function checkCsrfToken({ headers }: FastifyRequest, secret: string): void {
  if (isCsrfToken(String(headers['x-csrf-token']), secret)) return;
  throw new HttpError(403, 'FORBIDDEN', 'Send the csrfToken of this session in the header "X-CSRF-Token".');
}

/** SameSite lets a sibling subdomain or another port through. Browsers say so in this header. */
export function refuseOtherOrigins({ headers }: FastifyRequest): void {
  if (['cross-site', 'same-site'].includes(String(headers['sec-fetch-site'])))
    throw new HttpError(403, 'FORBIDDEN', "Only this server's own pages can use a session.");
}
