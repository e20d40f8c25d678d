import type { Work } from '../../access/context.js';
import { Job, secondsAfter, type JobContext, type JobHandler } from '../../events/jobs/job.js';
import { recordEvent } from '../../events/record-events.js';
import { Contract } from '../contract.js';
import { catchUp, type RenewalFailure } from './catch-up.js';

const [MINUTE, HOUR] = [60, 3600];

/** While this job exists, the contract's failure has been told, and the search leaves the contract to it. */
const retryIdOf = ({ id }: Contract): string => `renewal ${id}`;

export const renewalJob: JobHandler = {
  everySeconds: 5 * MINUTE,
  async run(context) {
    await renewAllDue(context);
    return 'done';
  },
};

/** When its tries run out, after a day, the search finds the contract again and repeats the event. */
export const renewalRetryJob: JobHandler<{ contractId: string }> = {
  retries: Array<number>(24).fill(HOUR),
  run: async (context, { contractId }) => ((await catchUp(context, contractId)).length === 0 ? 'done' : 'failed'),
};

/** For a job that must see the terms that begin today. */
export function afterRenewals(job: JobHandler): JobHandler {
  return {
    ...job,
    async run(context, payload) {
      await renewAllDue(context);
      return job.run(context, payload);
    },
  };
}

async function renewAllDue(context: JobContext): Promise<void> {
  const { store, today, transact } = context;
  for await (const due of store.list(Contract, { within: { renewsOn: { through: today } } }).batches('id')) {
    const retried = new Set((await store.findIn(Job, 'id', due.map(retryIdOf))).map(({ id }) => id));
    for (const contract of due.filter((each) => !retried.has(retryIdOf(each)))) {
      const failures = await catchUp(context, contract.id);
      if (failures.length > 0) await transact((work) => putOff(work, contract, failures));
    }
  }
}

async function putOff(work: Work, contract: Contract, failures: readonly RenewalFailure[]): Promise<void> {
  const { store, now } = work;
  const id = retryIdOf(contract);
  await store.lock(id);
  if (await store.findOne(Job, { id })) return;
  const runAt = secondsAfter(now, 5 * MINUTE);
  await store.insert(Job, [{ id, kind: 'RETRY_RENEWAL', payload: { contractId: contract.id }, runAt, attempts: 0 }]);
  await recordEvent(work, 'CONTRACT_RENEWAL_FAILED', {
    subject: { type: 'Contract', id: contract.id, name: contract.number },
    details: { accountId: contract.accountId, failures },
  });
}
