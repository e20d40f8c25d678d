import { COMMAND_LINE } from '../../access/caller.js';
import { Tenant } from '../../access/tenant.js';
import { flowOf } from '../../access/transact.js';
import { verifyLedgers, type Verdict } from '../../billing/ledger/verify-ledgers.js';
import { openServices } from '../services.js';
import { existingDatabase } from './sqlite-file.js';

/** Checks the ledgers of every tenant. */
export async function verifyDatabase(databaseUrl: string): Promise<(Verdict & { slug: string })[]> {
  const services = await openServices(existingDatabase(databaseUrl));
  try {
    const verdicts = [];
    for (const tenant of await services.database.reader.find(Tenant, { order: { slug: 'ASC' } }))
      verdicts.push({
        slug: tenant.slug,
        ...(await verifyLedgers(flowOf(services, { tenant, caller: COMMAND_LINE }))),
      });
    return verdicts;
  } finally {
    await services.database.close();
  }
}
