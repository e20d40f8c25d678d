import { Mutex } from 'async-mutex';
import type { DataSource, EntityManager } from 'typeorm';

/** How long finished work may wait for more to join it. */
const MAX_WAIT_MS = 50;

type Work<Result> = (manager: EntityManager) => Promise<Result>;

interface Group {
  openedAt: number;
  size: number;
  commit: Promise<void>;
  resolve: () => void;
  reject: (error: unknown) => void;
}

/**
 * Runs transactions on one SQLite connection, one at a time. Those that arrive together can share a commit, and so one
 * sync of the disk. Each is then a savepoint that fails alone, and none is answered until that commit is done.
 */
export class SqliteWriter {
  private readonly turns = new Mutex();
  private group: Group | undefined;

  constructor(private readonly writer: DataSource) {}

  /** Runs a task while no transaction is open. */
  between<Result>(task: () => Promise<Result>): Promise<Result> {
    return this.turns.runExclusive(async () => {
      await this.commit();
      return task();
    });
  }

  alone<Result>(work: Work<Result>): Promise<Result> {
    return this.between(async () => {
      const { result, group } = await this.open(work);
      await this.commit();
      await group.commit;
      return result;
    });
  }

  async together<Result>(work: Work<Result>): Promise<Result> {
    const { answer } = await this.turns.runExclusive(async () => {
      if (this.group && performance.now() - this.group.openedAt > MAX_WAIT_MS) await this.commit();
      if (this.group) return this.join(this.group, work);
      const { result, group } = await this.open(work);
      this.commitWhenQuiet(group);
      return { answer: group.commit.then(() => result) };
    });
    return answer;
  }

  /** Commits after a turn of the event loop in which nothing joined, so that all the requests which have arrived are in. */
  private commitWhenQuiet(group: Group, sizeBefore = 0): void {
    setImmediate(() => {
      void this.turns.runExclusive(async () => {
        if (this.group !== group) return;
        if (group.size === sizeBefore) await this.commit();
        else this.commitWhenQuiet(group, group.size);
      });
    });
  }

  private async open<Result>(work: Work<Result>): Promise<{ result: Result; group: Group }> {
    const openedAt = performance.now();
    // IMMEDIATE waits for another process's write here, instead of failing halfway through.
    await this.writer.query('BEGIN IMMEDIATE');
    try {
      const result = await work(this.writer.manager);
      this.group = newGroup(openedAt);
      return { result, group: this.group };
    } catch (error) {
      await this.abandon(error);
      throw error;
    }
  }

  private async join<Result>(group: Group, work: Work<Result>): Promise<{ answer: Promise<Result> }> {
    group.size++;
    try {
      await this.writer.query('SAVEPOINT work');
      const result = await work(this.writer.manager);
      await this.writer.query('RELEASE work');
      return { answer: group.commit.then(() => result) };
    } catch (error) {
      try {
        await this.writer.query('ROLLBACK TO work');
        await this.writer.query('RELEASE work');
      } catch {
        await this.abandon(error);
        throw error;
      }
      // A refusal waits too, because its reason may be what the others wrote.
      return {
        answer: group.commit.then(() => {
          throw error;
        }),
      };
    }
  }

  private async commit(): Promise<void> {
    if (!this.group) return;
    try {
      await this.writer.query('COMMIT');
      this.group.resolve();
      this.group = undefined;
    } catch (error) {
      await this.abandon(error);
    }
  }

  private async abandon(error: unknown): Promise<void> {
    // After a full disk SQLite has rolled back already, and the first error is the one to report.
    await this.writer.query('ROLLBACK').catch(() => undefined);
    this.group?.reject(error);
    this.group = undefined;
  }
}

function newGroup(openedAt: number): Group {
  let settle!: Pick<Group, 'resolve' | 'reject'>;
  const commit = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));
  // A lone transaction awaits this only once it is settled.
  commit.catch(() => undefined);
  return { openedAt, size: 1, commit, ...settle };
}
