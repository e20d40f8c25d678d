import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { LessThanOrEqual } from 'typeorm';
import type { Services } from '../access/context.js';
import { Job } from '../events/jobs/job.js';
import { HttpError } from './http-errors.js';
import { identify } from './identify.js';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

/** These watch the process for good, so all its servers share them. */
const processMetrics = new Registry();
collectDefaultMetrics({ register: processMetrics });

/** Liveness, readiness and metrics. Call it before adding the routes that it is to time. */
export function operatorRoutes(app: FastifyInstance, services: Services): void {
  const { database, clock } = services;
  const registers = [new Registry()];
  const durations = new Histogram({
    name: 'pricewright_request_duration_seconds',
    help: 'How long requests took.',
    labelNames: ['route', 'status'],
    buckets: SECONDS,
    registers,
  });
  const jobsDue = new Gauge({ name: 'pricewright_jobs_due', help: 'Jobs that wait for a server.', registers });

  // The route's pattern keeps tokens and IDs out, and the number of series bounded.
  app.addHook('onResponse', (request, reply, done) => {
    durations.observe(
      { route: request.routeOptions.url ?? 'none', status: reply.statusCode },
      reply.elapsedTime / 1000,
    );
    done();
  });

  app.get('/health', () => ({ status: 'ok' }));

  app.get('/ready', async (request, reply) => {
    try {
      await database.reader.query('SELECT 1');
      return { status: 'ok' };
    } catch (error) {
      request.log.warn({ err: error }, 'The database does not answer');
      return reply.code(503).send({ status: 'unavailable' });
    }
  });

  app.get('/metrics', async (request, reply) => {
    const { caller } = await identify(services, request, reply);
    if (!caller.permissions.has('tenants:manage'))
      throw new HttpError(403, 'FORBIDDEN', "Metrics cover every tenant, so they need the operator's key.");
    jobsDue.set(await database.reader.countBy(Job, { runAt: LessThanOrEqual(clock().toISOString()) }));
    const all = Registry.merge([processMetrics, ...registers]);
    return reply.type(all.contentType).send(await all.metrics());
  });
}
