import type { Logger } from 'typeorm';
import { MIGRATIONS } from '../../migrations/index.js';
import type { Services } from '../access/context.js';
import { RecentTenants } from '../access/recent-tenants.js';
import { openDatabase } from '../db/database.js';
import { createRowCache } from '../db/loaders.js';
import { WorkerPool } from '../plugins/sandbox/worker-pool.js';
import { ENTITIES } from './entities.js';

export interface ServiceOptions {
  clock?: () => Date;
  /** Hears of every SQL statement. */
  sqlLogger?: Logger;
}

/** Opens the database and brings it up to date. */
export async function openServices(
  databaseUrl: string,
  { clock = () => new Date(), sqlLogger }: ServiceOptions = {},
): Promise<Services> {
  const database = await openDatabase(databaseUrl, { entities: ENTITIES, migrations: MIGRATIONS, logger: sqlLogger });
  try {
    await database.migrate();
  } catch (error) {
    await database.close();
    throw error;
  }
  // `startServer` completes these two. The command line sends nothing, and only fills the outbox.
  const site = { url: '', sendsMail: false, allowsPrivateWebhooks: false, gateways: new Map() };
  return {
    database,
    catalogCache: createRowCache(),
    recentTenants: new RecentTenants(),
    clock,
    site,
    sandbox: new WorkerPool(),
    logError: (error, message) => console.error(message, error),
  };
}
