import { LessThanOrEqual } from 'typeorm';
import type { Services } from '../access/context.js';
import { dialectOf } from '../db/data-source.js';
import { Store } from '../db/store.js';
import { Job, secondsAfter, type JobKind } from '../events/jobs/job.js';

/** How long a claim holds without being renewed. */
export const LEASE_SECONDS = 120;

/** The tenant of a recurring job, which runs for them all. */
const EVERY_TENANT = '';

/** The jobs of all tenants, as the servers on one database share them. */
export class JobQueue {
  constructor(private readonly services: Services) {}

  /** Makes sure that each of these recurring jobs has its row. */
  async schedule(kinds: readonly JobKind[]): Promise<void> {
    await this.services.database.transaction(async (manager) => {
      const store = new Store(manager, { tenantId: EVERY_TENANT });
      await store.lock('recurring jobs');
      const present = await store.findIn(Job, 'id', kinds);
      const missing = kinds.filter((kind) => !present.some(({ id }) => id === kind));
      await store.insert(
        Job,
        missing.map((kind) => ({ id: kind, kind, payload: {}, runAt: this.now(), attempts: 0 })),
      );
    });
  }

  /** Takes due jobs of some kinds for this server alone, until their lease runs out. */
  async claim(kinds: readonly JobKind[], limit: number): Promise<Job[]> {
    const { database } = this.services;
    const now = this.now();
    const due = (manager: typeof database.reader) =>
      manager
        .createQueryBuilder(Job, 'job')
        .where({ runAt: LessThanOrEqual(now) })
        .andWhere('job.kind IN (:...kinds)', { kinds })
        .orderBy('job.runAt')
        .addOrderBy('job.id')
        .limit(limit);
    // Most polls find nothing, and need not wait for their turn to write.
    if ((await due(database.reader).getMany()).length === 0) return [];

    return database.transaction(async (manager) => {
      const query =
        dialectOf(manager) === 'postgres'
          ? due(manager).setLock('pessimistic_write').setOnLocked('skip_locked')
          : due(manager);
      const claimed = (await query.getMany()).map((job) => ({
        ...job,
        attempts: job.attempts + 1,
        runAt: secondsAfter(now, LEASE_SECONDS),
      }));
      for (const { tenantId, id, attempts, runAt } of claimed)
        await manager.update(Job, { tenantId, id }, { attempts, runAt });
      return claimed;
    });
  }

  /** Sets when a claimed job is next due, or with null removes it. It does nothing if another server has claimed it since. */
  async release({ tenantId, id, attempts }: Job, runAt: string | null): Promise<void> {
    const claim = { tenantId, id, attempts };
    await this.services.database.transaction((manager) =>
      (runAt === null ? manager.delete(Job, claim) : manager.update(Job, claim, { runAt })).then(() => undefined),
    );
  }

  now(): string {
    return this.services.clock().toISOString();
  }
}
