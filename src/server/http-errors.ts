import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { FILE_LIMITS } from '../catalog-files/limits.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';
import { INTERNAL_ERROR } from './apollo.js';

/** The names that the table of limits has for the largest bodies of routes. */
const BODY_LIMITS = new Map<number, string>([
  [REQUEST_LIMITS.bodyBytes, 'bodyBytes'],
  [REQUEST_LIMITS.storefrontBodyBytes, 'storefrontBodyBytes'],
  [FILE_LIMITS.fileBytes, 'fileBytes'],
]);

/** A refusal that comes before GraphQL does. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    readonly code: 'BAD_REQUEST' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LIMIT_EXCEEDED',
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }
}

/** Answers every failure in the shape of a GraphQL error, so that clients read one format. */
export function sendError(error: FastifyError | HttpError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const status = error.statusCode ?? 500;
  const send = (body: object): FastifyReply => reply.code(status).send({ errors: [body] });
  if (status >= 500) {
    request.log.error({ err: error }, 'A request failed');
    return send(INTERNAL_ERROR);
  }
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const maximum = request.routeOptions.bodyLimit;
    return send({
      message: `The request body is over the limit of ${maximum} bytes.`,
      extensions: { code: 'LIMIT_EXCEEDED', limit: BODY_LIMITS.get(maximum) ?? 'body', maximum },
    });
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE') {
    return send({
      message: 'Send the request as JSON, with the header "Content-Type: application/json".',
      extensions: { code: 'BAD_REQUEST' },
    });
  }
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  return send({
    message: error.message,
    extensions: error instanceof HttpError ? { code: error.code, ...error.details } : { code: 'BAD_REQUEST' },
  });
}
