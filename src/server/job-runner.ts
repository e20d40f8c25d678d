import type { FastifyBaseLogger } from 'fastify';
import { SYSTEM } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { Tenant } from '../access/tenant.js';
import { readContext, transactAs } from '../access/transact.js';
import { secondsAfter, type Job, type JobHandler, type JobKind } from '../events/jobs/job.js';
import { JobQueue, LEASE_SECONDS } from './job-queue.js';

export type JobHandlers = Partial<Record<JobKind, JobHandler>>;

const POLL_MS = 1000;
const AT_ONCE = 8;

/** Runs the jobs that this server has handlers for, a few at a time. */
export class JobRunner {
  private readonly queue: JobQueue;
  private readonly running = new Set<Promise<void>>();
  private claiming: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: Services,
    private readonly handlers: JobHandlers,
    private readonly log: FastifyBaseLogger,
  ) {
    this.queue = new JobQueue(services);
  }

  /** Without polling, jobs run only when `drain` is called. */
  async start({ poll }: { poll: boolean }): Promise<void> {
    await this.queue.schedule(this.kinds().filter((kind) => this.handlers[kind]?.everySeconds));
    if (poll) this.timer = setInterval(() => this.poll(), POLL_MS);
  }

  /** Runs jobs until none is due. */
  async drain(): Promise<void> {
    while ((await this.fill()) > 0 || this.running.size > 0) await Promise.all(this.running);
  }

  /** Lets the running jobs finish, and claims no more. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.claiming;
    await Promise.all(this.running);
  }

  private kinds(): JobKind[] {
    return Object.keys(this.handlers) as JobKind[];
  }

  private poll(): void {
    if (this.timer) this.fill().catch((err: unknown) => this.log.error({ err }, 'Jobs could not be claimed'));
  }

  /** Claims as many jobs as there is room for. Claims take turns, so that the room is never counted twice. */
  private fill(): Promise<number> {
    const filled = this.claiming.then(async () => {
      const room = AT_ONCE - this.running.size;
      const jobs = room > 0 ? await this.queue.claim(this.kinds(), room) : [];
      for (const job of jobs) {
        const run = this.run(job).finally(() => {
          this.running.delete(run);
          this.poll();
        });
        this.running.add(run);
      }
      return jobs.length;
    });
    this.claiming = filled.catch(() => undefined);
    return filled;
  }

  private async run(job: Job): Promise<void> {
    const { queue, handlers } = this;
    const complain = (err: unknown): void =>
      this.log.error({ err, job: { kind: job.kind, id: job.id } }, 'A job failed');
    const { retries = [], everySeconds } = handlers[job.kind] ?? {};
    const wait = everySeconds ?? retries[job.attempts - 1];
    const retryAt = wait === undefined ? null : secondsAfter(queue.now(), wait);

    let renewal = Promise.resolve();
    const renewing = setInterval(
      () => {
        renewal = queue.release(job, secondsAfter(queue.now(), LEASE_SECONDS)).catch(complain);
      },
      (LEASE_SECONDS * 1000) / 3,
    );
    const done = await this.attempt(job, retryAt, complain).catch(complain);
    clearInterval(renewing);
    await renewal;
    await queue.release(job, done && !everySeconds ? null : retryAt).catch(complain);
  }

  /** One tenant's failure does not keep a recurring job from the others. */
  private async attempt(job: Job, retryAt: string | null, complain: (error: unknown) => void): Promise<boolean> {
    const { services } = this;
    const handler = this.handlers[job.kind];
    let done = true;
    for (const tenant of await services.database.reader.findBy(
      Tenant,
      handler?.everySeconds ? {} : { id: job.tenantId },
    )) {
      const identity = { tenant, caller: SYSTEM };
      const context = {
        ...readContext(services, identity),
        attempt: job.attempts,
        retryAt,
        logError: services.logError,
        transact: transactAs(services, identity),
      };
      done = (await handler?.run(context, job.payload as never).catch(complain)) === 'done' && done;
    }
    return done;
  }
}
