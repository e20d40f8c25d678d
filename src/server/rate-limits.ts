import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from './http-errors.js';

/** Counted by each server for itself. */
export const RATE_LIMITS = { requestsPerKey: 60_000, requestsPerAddress: 12_000 } as const;
export type RateLimits = Record<keyof typeof RATE_LIMITS, number>;

type RateGuard = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;
type RateGuards = Partial<Record<keyof RateLimits, RateGuard>>;

/** Sets up the counts that all routes share. With null, nothing is counted. */
export async function limitRates(app: FastifyInstance, limits: RateLimits | null): Promise<void> {
  const guards: RateGuards = {};
  app.decorate('rateGuards', guards).decorateRequest('callerId', '');
  if (!limits) return;
  // In a scope of its own, because the acceptance page registers the plugin too.
  await app.register(async (scope) => {
    await scope.register(rateLimit, { global: false });
    guards.requestsPerAddress = rateGuard(scope, limits, 'requestsPerAddress');
    guards.requestsPerKey = rateGuard(scope, limits, 'requestsPerKey', (request) => request.getDecorator('callerId'));
  });
}

/** Counts a request against its key or user or, without one, against its address. Throws past the limit. */
export function countRequest(
  request: FastifyRequest,
  reply: FastifyReply,
  callerId: string | null,
): Promise<void> | undefined {
  const guards = request.server.getDecorator<RateGuards>('rateGuards');
  if (callerId === null) return guards.requestsPerAddress?.(request, reply);
  request.setDecorator('callerId', callerId);
  return guards.requestsPerKey?.(request, reply);
}

function rateGuard(
  app: FastifyInstance,
  limits: RateLimits,
  limit: keyof RateLimits,
  keyGenerator?: (request: FastifyRequest) => string,
): RateGuard {
  const maximum = limits[limit];
  const count = app.createRateLimit({ max: maximum, timeWindow: 60_000, ...(keyGenerator && { keyGenerator }) });
  return async (request, reply) => {
    const state = await count(request);
    if (state.isAllowed || !state.isExceeded) return;
    reply.header('retry-after', state.ttlInSeconds);
    const message = `This is over the limit of ${maximum} requests a minute. Try again in ${state.ttlInSeconds} seconds.`;
    throw new HttpError(429, 'LIMIT_EXCEEDED', message, { limit, maximum });
  };
}
