import { Temporal } from 'temporal-polyfill';
import type { Database } from '../db/database.js';
import { Loaders, type RowCache } from '../db/loaders.js';
import type { Store } from '../db/store.js';
import type { Report } from '../graphql/report.js';
import type { IsoDate } from '../pricing/index.js';
import type { Identity } from './caller.js';

/** What lives as long as the process. */
export interface Services {
  database: Database;
  catalogCache: RowCache;
  clock: () => Date;
}

/** What a resolver works with. */
export interface Context extends Identity {
  store: Store;
  rows: Loaders;
  /** For catalog tables only, whose rows are shared between requests. */
  catalog: Loaders;
  now: string;
  /** In the tenant's time zone. */
  readonly today: IsoDate;
}

/** The context of a root field. In a mutation, its store is the transaction. */
export interface Work extends Context {
  report: Report;
}

export function createContext({ tenant, caller }: Identity, store: Store, now: Date, cache?: RowCache): Context {
  return {
    tenant,
    caller,
    store,
    rows: new Loaders(store),
    catalog: new Loaders(store, cache && { cache, version: tenant.catalogVersion }),
    now: now.toISOString(),
    today: dayIn(tenant.timeZone, now),
  };
}

function dayIn(timeZone: string, now: Date): IsoDate {
  if (timeZone === 'UTC') return now.toISOString().slice(0, 10);
  return Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(timeZone).toPlainDate().toString();
}
