import { Temporal } from 'temporal-polyfill';
import type { Database } from '../db/database.js';
import { Loaders, type RowCache } from '../db/loaders.js';
import type { Store } from '../db/store.js';
import type { PaymentGateway } from '../gateways/payment-gateway.js';
import type { Report } from '../graphql/report.js';
import type { IsoDate } from '../pricing/index.js';
import type { Identity } from './caller.js';
import type { RecentTenants } from './recent-tenants.js';
import type { Sandbox } from './sandbox.js';

/** What lives as long as the process. */
export interface Services {
  database: Database;
  catalogCache: RowCache;
  recentTenants: RecentTenants;
  clock: () => Date;
  site: Site;
  sandbox: Sandbox;
  /** Hears of a failure that its caller gets only a short word of. */
  logError: (error: unknown, message: string) => void;
}

/** What features need to know of the settings. */
export interface Site {
  /** Where buyers reach the server, without a final slash. */
  url: string;
  sendsMail: boolean;
  allowsPrivateWebhooks: boolean;
  /** By the slug of the tenant that is paid through it. */
  gateways: ReadonlyMap<string, PaymentGateway>;
}

/** What a resolver works with. */
export interface Context extends Identity {
  store: Store;
  rows: Loaders;
  /** For catalog tables only, whose rows are shared between requests. */
  catalog: Loaders;
  site: Site;
  sandbox: Pick<Sandbox, 'run'>;
  /**
   * Runs a slow task that writes nothing, with no lock held. A transaction is rolled back for it, and then made again
   * with its result. So the key must name all that the result depends on, and be the same on each attempt.
   */
  outside: <Result>(key: string, task: () => Promise<Result>) => Promise<Result>;
  now: string;
  /** In the tenant's time zone. */
  readonly today: IsoDate;
}

/** The context of a root field. In a mutation, its store is the transaction. */
export interface Work extends Context {
  report: Report;
}

/** The context of an action that takes several transactions. Outside them, its store only reads. */
export interface Flow extends Work, Pick<Services, 'logError'> {
  transact: <Result>(action: (work: Work) => Promise<Result>) => Promise<Result>;
}

export function createContext(
  { site, sandbox, clock }: Services,
  { tenant, caller }: Identity,
  store: Store,
  cache?: RowCache,
): Context {
  const now = clock();
  return {
    tenant,
    caller,
    store,
    rows: new Loaders(store),
    catalog: new Loaders(store, cache && { cache, version: tenant.catalogVersion }),
    site,
    sandbox,
    outside: (_key, task) => task(),
    now: now.toISOString(),
    today: dayIn(tenant.timeZone, now),
  };
}

/** Every request asks for the day, which is slow to work out and changes only on a whole second. */
const lastDays = new Map<string, { second: number; day: IsoDate }>();

export function dayIn(timeZone: string, now: Date): IsoDate {
  const second = Math.floor(now.getTime() / 1000);
  const last = lastDays.get(timeZone);
  if (last?.second === second) return last.day;
  const day = Temporal.Instant.fromEpochMilliseconds(now.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDate()
    .toString();
  lastDays.set(timeZone, { second, day });
  return day;
}
