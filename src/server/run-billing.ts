import { COMMAND_LINE, findTenant } from '../access/caller.js';
import { flowOf } from '../access/transact.js';
import type { RunRequest, RunResult } from '../billing/runs/billing-run.js';
import { startRun } from '../billing/runs/start-run.js';
import { readDate } from '../pricing/index.js';
import { openServices } from './services.js';

interface Request extends Omit<RunRequest, 'targetDate'> {
  /** The slug. */
  tenant: string;
  through?: string;
}

/** A billing run without a server. Its webhooks wait in the outbox for one. */
export async function runBilling(
  databaseUrl: string,
  { tenant: slug, through, ...request }: Request,
): Promise<RunResult> {
  if (through !== undefined && readDate(through) === null)
    throw new Error(`"${through}" is not a date, such as 2026-02-28.`);
  const services = await openServices(databaseUrl);
  try {
    const tenant = await findTenant(services.database.reader, slug);
    if (!tenant) throw new Error(`There is no tenant "${slug}".`);
    const flow = flowOf(services, { tenant, caller: COMMAND_LINE });
    return await startRun(flow, { ...request, targetDate: through ?? flow.today });
  } finally {
    await services.database.close();
  }
}
