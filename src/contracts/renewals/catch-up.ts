import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupBy } from '../../db/collections.js';
import type { JobContext } from '../../events/jobs/job.js';
import type { ErrorCode } from '../../graphql/message-codes.js';
import { Refusal } from '../../graphql/report.js';
import type { IsoDate } from '../../pricing/index.js';
import { Contract, ContractVersion, versionId } from '../contract.js';
import { comingRenewals, type Renewal } from './coming-renewals.js';
import { renewNow } from './renew-now.js';

interface Fault {
  /** Null for a failure of the server's own. */
  code: ErrorCode | null;
  message: string;
}

export interface RenewalFailure extends Fault {
  renewalDate: IsoDate;
  skus: string[];
}

/** Renews a contract term by term, oldest first, until all that is still due fails. Returns those failures. */
export async function catchUp(context: JobContext, contractId: string): Promise<RenewalFailure[]> {
  for (;;) {
    // SQLite never waits, so without this many renewals would keep every request out.
    await nextTurn();
    const failures = await renewNext(context, contractId);
    if (failures) return failures;
  }
}

/** Null once something is renewed. What ends on one day goes together if it can, as one line may require another. */
async function renewNext(context: JobContext, contractId: string): Promise<RenewalFailure[] | null> {
  const failures: RenewalFailure[] = [];
  for (const [renewalDate, renewals] of groupBy(await dueRenewals(context, contractId), ({ date }) => date)) {
    if (renewals.length > 1 && !(await attempt(context, contractId, renewalDate, () => true))) return null;
    for (const { key, skus } of renewals) {
      const fault = await attempt(context, contractId, renewalDate, (renewal) => renewal.key === key);
      if (!fault) return null;
      failures.push({ ...fault, renewalDate, skus });
    }
  }
  return failures;
}

async function dueRenewals({ store, today }: JobContext, id: string): Promise<Renewal[]> {
  const contract = await store.findOne(Contract, { id });
  const version = contract && (await store.findOne(ContractVersion, { id: versionId(contract) }));
  return comingRenewals(version?.subscriptions ?? []).filter(({ date }) => date <= today);
}

async function attempt(
  { transact, logError }: JobContext,
  contractId: string,
  date: IsoDate,
  isWanted: (renewal: Renewal) => boolean,
): Promise<Fault | null> {
  try {
    await transact((work) => renewNow(work, contractId, date, isWanted));
    return null;
  } catch (error) {
    if (error instanceof Refusal) return { code: error.errors[0]?.code ?? null, message: error.message };
    logError(error, `The contract ${contractId} could not be renewed`);
    return { code: null, message: "The renewal failed. The server's log says why." };
  }
}
