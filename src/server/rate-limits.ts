import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from './http-errors.js';

/** Counted by each server for itself. */
export const RATE_LIMITS = { requestsPerKey: 60_000, requestsPerAddress: 12_000 } as const;
export type RateLimits = Record<keyof typeof RATE_LIMITS, number>;

export type RateGuard = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** Refuses whoever `keyOf` names once they have made a minute's requests. Without it, that is the caller's address. */
export async function rateGuard(
  app: FastifyInstance,
  limit: keyof RateLimits,
  maximum: number,
  keyOf?: (request: FastifyRequest) => string,
): Promise<RateGuard> {
  await app.register(rateLimit, {
    global: false,
    max: maximum,
    timeWindow: 60_000,
    ...(keyOf && { keyGenerator: keyOf }),
  });
  const count = app.createRateLimit();
  return async (request, reply) => {
    const state = await count(request);
    if (state.isAllowed || !state.isExceeded) return;
    reply.header('retry-after', state.ttlInSeconds);
    const message = `This is over the limit of ${maximum} requests a minute. Try again in ${state.ttlInSeconds} seconds.`;
    throw new HttpError(429, 'LIMIT_EXCEEDED', message, { limit, maximum });
  };
}
