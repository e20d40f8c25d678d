import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeAll } from 'vitest';
import type { AppOptions } from '../../src/server/app.js';
import { readSettings } from '../../src/server/settings.js';
import { startServer, type RunningServer } from '../../src/server/start-server.js';
import { UNITS } from './catalog.js';
import { Client } from './client.js';
import { scratchDatabase } from './database.js';

export const START_OF_TESTS = '2026-03-10T12:00:00.000Z';

type Options = AppOptions & { demo?: boolean; settings?: object };

/** A logger for TypeORM that hears statements only. */
export function loggerOf(logQuery: (sql: string, parameters?: unknown[]) => void) {
  const ignore = () => undefined;
  return {
    logQuery,
    logQueryError: ignore,
    logQuerySlow: ignore,
    logSchemaBuild: ignore,
    logMigration: ignore,
    log: ignore,
  };
}

/** A real server on a scratch database, with a clock that the test sets. */
export class TestServer {
  readonly operatorKey = randomBytes(24).toString('hex');
  now = START_OF_TESTS;
  running!: RunningServer;
  database!: Awaited<ReturnType<typeof scratchDatabase>>;
  private statements?: string[];

  get url() {
    return this.running.url;
  }

  /** The operator, in the default tenant. */
  get operator() {
    return new Client(this.url, this.operatorKey, 'default');
  }

  async start({ demo = false, settings: more = {}, ...appOptions }: Options = {}) {
    this.database = await scratchDatabase();
    const settings = readSettings({
      PORT: '0',
      DATABASE_URL: this.database.url,
      ADMIN_API_KEY: this.operatorKey,
      ...more,
    });
    this.running = await startServer(settings, {
      demo,
      ...appOptions,
      sqlLogger: loggerOf((sql) => void this.statements?.push(sql)),
      pollJobs: false,
      clock: () => new Date(this.now),
    });
  }

  async stop() {
    await this.running.stop();
    await this.database.drop();
  }

  /** The owner of a new tenant that has the usual units. */
  async newTenant(settings = {}) {
    const slug = `test-${randomBytes(6).toString('hex')}`;
    const { secret } = await this.operator.mutate(
      'tenantCreate',
      { input: { slug, name: slug, ...settings } },
      'secret',
    );
    const owner = new Client(this.url, secret, slug);
    await owner.catalog({ units: UNITS });
    return owner;
  }

  /** Runs the jobs that are due by the test's clock. Nothing else does. */
  runJobs() {
    return this.running.jobs.drain();
  }

  /** The SQL that the server runs during `action`. */
  async statementsOf(action: () => Promise<unknown>) {
    const statements: string[] = (this.statements = []);
    try {
      await action();
    } finally {
      this.statements = undefined;
    }
    return statements;
  }
}

/** One server for the tests of a file. Each test takes a tenant of its own, and starts at the same time of day. */
export function useServer(options?: Options) {
  const server = new TestServer();
  beforeAll(() => server.start(options));
  afterEach(() => void (server.now = START_OF_TESTS));
  afterAll(() => server.stop());
  return server;
}
