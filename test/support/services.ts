import { afterAll, beforeAll } from 'vitest';
import type { Services } from '../../src/access/context.js';
import { Store } from '../../src/db/store.js';
import { openServices } from '../../src/server/services.js';
import { scratchDatabase } from './database.js';

/** A migrated scratch database for the tests of a file, without a server in front. */
export function useDatabase() {
  let scratch: Awaited<ReturnType<typeof scratchDatabase>>;
  let services: Services;
  beforeAll(async () => {
    scratch = await scratchDatabase();
    services = await openServices(scratch.url);
  });
  afterAll(async () => {
    await services.database.close();
    await scratch.drop();
  });
  return {
    get database() {
      return services.database;
    },
    read: (tenantId: string) => new Store(services.database.reader, { tenantId }),
    write: <Result>(tenantId: string, work: (store: Store) => Promise<Result>) =>
      services.database.transaction((manager) => work(new Store(manager, { tenantId }))),
  };
}
