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
    const failures = await renewNext(context, contractId);
    if (failures) return failures;
  }
}

/** Null once something is renewed. What ends on one day goes together if it can, as one line may require another. */
async function renewNext(context: JobContext, contractId: string): Promise<RenewalFailure[] | null> {
  const failures: RenewalFailure[] = [];
  for (const [renewalDate, renewals] of groupBy(await dueRenewals(context, contractId), ({ date }) => date)) {
    const own = await renewSome(context, contractId, renewalDate, renewals);
    if (!own) return null;
    failures.push(...own);
  }
  return failures;
}

/** Halving finds a line that fails, or a number that one amendment holds, without a contract version for each line. */
async function renewSome(
  context: JobContext,
  contractId: string,
  renewalDate: IsoDate,
  renewals: readonly Renewal[],
): Promise<RenewalFailure[] | null> {
  // SQLite never waits, so without this many renewals would keep every request out.
  await nextTurn();
  const keys = new Set(renewals.map(({ key }) => key));
  const fault = await attempt(context, contractId, renewalDate, ({ key }) => keys.has(key));
  if (!fault) return null;
  if (renewals.length === 1) return renewals.map(({ skus }) => ({ ...fault, renewalDate, skus }));
  const half = Math.ceil(renewals.length / 2);
  const first = await renewSome(context, contractId, renewalDate, renewals.slice(0, half));
  const second = first && (await renewSome(context, contractId, renewalDate, renewals.slice(half)));
  return first && second && [...first, ...second];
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
