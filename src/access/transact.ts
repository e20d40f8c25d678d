import { setTimeout } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { extended } from '../db/collections.js';
import { Store } from '../db/store.js';
import { isTransient } from '../db/transient.js';
import { Report } from '../graphql/report.js';
import { tenantOf, type Identity } from './caller.js';
import { createContext, type Context, type Flow, type Services, type Work } from './context.js';
import { Detours } from './detours.js';
import { Tenant } from './tenant.js';

/**
 * How far a write reaches. A `record` write runs beside others. A `tenant` write runs alone in its tenant, because it
 * removes or rearranges what others rely on. A `catalog` write does too, and retires the cached catalog.
 */
export type Reach = 'record' | 'tenant' | 'catalog';

export interface Transaction {
  reach: Reach;
  report: Report;
  /** Does all the work, then takes it back. */
  dryRun?: boolean;
}

const MAX_CLASHES = 5;
const CLASH_PAUSE_MS = 20;

class RolledBack extends Error {
  constructor(readonly result: unknown) {
    super('A dry run is never committed.');
  }
}

export function readContext(services: Services, identity: Identity): Context {
  const store = new Store(services.database.reader, {
    tenantId: identity.tenant.id,
    partnerId: identity.caller.partnerId,
  });
  return createContext(services, identity, store, services.catalogCache);
}

/**
 * Runs an action in one transaction, which commits only if the report has no errors. An action starts over after a
 * deadlock or a use of `outside`, so it must change nothing but the database and the report.
 */
export async function transact<Result>(
  services: Services,
  identity: Identity,
  transaction: Transaction,
  action: (work: Work) => Promise<Result>,
): Promise<{ result: Result; tenant: Tenant }> {
  const { report } = transaction;
  const detours = new Detours();
  const rewind = report.checkpoint();
  for (let clashes = 0; ;) {
    try {
      return await attempt(services, identity, transaction, async (work) => {
        const result = await action({ ...work, outside: (key, task) => detours.resultOf(key, task) });
        // The action may have caught the interruption.
        detours.throwIfDue();
        return result;
      });
    } catch (error) {
      if (!detours.areDue && !(isTransient(error) && ++clashes <= MAX_CLASHES)) throw error;
    }
    rewind();
    if (!detours.areDue) {
      // At random, so that the same two do not meet again.
      await setTimeout(Math.random() * CLASH_PAUSE_MS * clashes);
      continue;
    }
    if (!(await detours.take()))
      throw report.refusal('VERSION_CONFLICT', 'Other writes kept changing what this one reads. Try again.', []);
  }
}

async function attempt<Result>(
  services: Services,
  identity: Identity,
  { reach, report, dryRun }: Transaction,
  action: (work: Work) => Promise<Result>,
): Promise<{ result: Result; tenant: Tenant }> {
  const { database, catalogCache } = services;
  const { caller } = identity;
  const id = identity.tenant.id;
  const failure = new AbortController();

  async function run(manager: EntityManager): Promise<{ result: Result; tenant: Tenant }> {
    const store = new Store(manager, { tenantId: id, partnerId: caller.partnerId }, failure.signal);
    await store.lock('tenant', reach === 'record' ? 'shared' : 'exclusive');
    const tenant = await tenantOf(manager, id);
    // Uncommitted rows must stay out of the shared cache.
    const context = createContext(services, { tenant, caller }, store, reach === 'catalog' ? undefined : catalogCache);
    const result = await action(extended(context, { report }));
    report.throwIfRefused();
    if (dryRun) throw new RolledBack(result);
    if (reach === 'catalog') await store.update(Tenant, { id }, { catalogVersion: ++tenant.catalogVersion });
    return { result, tenant };
  }

  try {
    const committed = await database.transaction(
      (manager) =>
        run(manager).catch((error: unknown) => {
          failure.abort(error);
          throw error;
        }),
      { sharesCommit: reach === 'record' },
    );
    if (reach !== 'record') services.recentTenants.forget(committed.tenant);
    return committed;
  } catch (error) {
    if (error instanceof RolledBack) return { result: error.result as Result, tenant: identity.tenant };
    throw error;
  }
}

/** Runs each action in a transaction of its own. The warnings of those that commit go on `report`. */
export function transactAs(services: Services, identity: Identity, report = new Report()): Flow['transact'] {
  return async (action) => {
    const own = new Report();
    const { result } = await transact(services, identity, { reach: 'record', report: own }, action);
    report.warnings.push(...own.warnings);
    return result;
  };
}

export function flowOf(services: Services, identity: Identity, report = new Report()): Flow {
  return {
    ...readContext(services, identity),
    report,
    logError: services.logError,
    transact: transactAs(services, identity, report),
  };
}
