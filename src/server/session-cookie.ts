import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Site } from '../access/context.js';
import { SESSION_SECONDS } from '../users/sessions.js';

const isSecure = (site: Site, request: FastifyRequest): boolean =>
  /^https:/i.test(site.url) || request.protocol === 'https';

/** Browsers let no other subdomain set a cookie that has this prefix. */
const nameOf = (secure: boolean): string => `${secure ? '__Host-' : ''}pricewright_session`;

export function readSessionCookie(site: Site, request: FastifyRequest): string | undefined {
  return parse(request.headers.cookie ?? '')[nameOf(isSecure(site, request))];
}

/** Null removes the cookie. */
export function writeSessionCookie(site: Site, reply: FastifyReply, secret: string | null): void {
  const secure = isSecure(site, reply.request);
  const maxAge = secret === null ? 0 : SESSION_SECONDS;
  const options = { httpOnly: true, sameSite: 'strict', secure, path: '/', maxAge } as const;
  reply.header('set-cookie', serialize(nameOf(secure), secret ?? '', options));
}
