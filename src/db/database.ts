import { Mutex } from 'async-mutex';
import type { DataSource, EntityManager } from 'typeorm';
import { connectPostgres, connectSqlite, type SharedOptions } from './data-source.js';
import { SqliteWriter } from './sqlite-writer.js';

export interface TransactionOptions {
  /** Lets SQLite commit it with its neighbours. They see its writes before that, so it must write nothing that is cached. */
  sharesCommit?: boolean;
}

export interface Database {
  /** Sees committed rows only. */
  readonly reader: EntityManager;
  /** Commits all that `work` writes, or none of it if `work` throws. */
  transaction<Result>(work: (manager: EntityManager) => Promise<Result>, options?: TransactionOptions): Promise<Result>;
  migrate(): Promise<void>;
  close(): Promise<void>;
}

const SQLITE_SCHEME = 'sqlite:';

/** Null for a PostgreSQL URL. */
export function sqlitePathOf(url: string): string | null {
  return url.startsWith(SQLITE_SCHEME) ? url.slice(SQLITE_SCHEME.length) : null;
}

export function openDatabase(url: string, options: SharedOptions): Promise<Database> {
  const path = sqlitePathOf(url);
  return path === null ? openPostgres(url, options) : openSqlite(path, options);
}

/**
 * TypeORM gives every caller the same SQLite connection, so overlapping transactions would merge and readers would see
 * uncommitted rows. Writes therefore take turns on one connection, and reads use another.
 */
async function openSqlite(path: string, options: SharedOptions): Promise<Database> {
  const writer = await connectSqlite(path, 'writer', options);
  const reader = await connectSqlite(path, 'reader', options);
  const turns = new SqliteWriter(writer);
  return {
    reader: reader.manager,
    transaction: (work, { sharesCommit } = {}) => (sharesCommit ? turns.together(work) : turns.alone(work)),
    migrate: () => turns.between(() => runMigrations(writer)),
    close: () =>
      turns.between(async () => {
        await reader.destroy();
        await writer.destroy();
      }),
  };
}

async function openPostgres(url: string, options: SharedOptions): Promise<Database> {
  const pool = await connectPostgres(url, options);
  const underWay = new Set<Promise<unknown>>();
  return {
    reader: pool.manager,
    transaction(work) {
      const transaction = pool.transaction('READ COMMITTED', (manager) => work(takingTurns(manager)));
      underWay.add(transaction);
      return transaction.finally(() => underWay.delete(transaction));
    },
    // Servers that start together take turns.
    migrate: () =>
      pool.transaction(async (manager) => {
        await manager.query(`SELECT pg_advisory_xact_lock(hashtextextended('pricewright migrations', 0))`);
        await runMigrations(pool);
      }),
    // The server does not wait for a request whose caller has hung up, so its transaction may still be open.
    async close() {
      while (underWay.size > 0) await Promise.allSettled(underWay);
      await pool.destroy();
    },
  };
}

/** A transaction has one connection, and `pg` is ending its support for statements that overlap on one. */
function takingTurns(manager: EntityManager): EntityManager {
  const runner = manager.queryRunner;
  if (!runner) throw new Error('This manager is not in a transaction.');
  const turns = new Mutex();
  const query = runner.query.bind(runner) as (...args: unknown[]) => Promise<never>;
  runner.query = (...args: unknown[]) => turns.runExclusive(() => query(...args));
  return manager;
}

async function runMigrations(source: DataSource): Promise<void> {
  await source.runMigrations({ transaction: 'all' });
}
