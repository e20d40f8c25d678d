import type { Flow, Work } from '../../access/context.js';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { Contract } from '../../contracts/contract.js';
import { pluck } from '../../db/collections.js';
import { addDays, type IsoDate } from '../../pricing/index.js';
import { Ledger } from '../ledger/ledger.js';
import { loadCases } from '../runs/load-cases.js';
import { expireCredit } from './credit-entries.js';
import { Credit } from './credit.js';

/** Lets what is left of each credit lapse, once its last day is past and the usage up to that day is billed. */
export async function expireCredits({
  store,
  today,
  transact,
}: Pick<Flow, 'store' | 'today' | 'transact'>): Promise<void> {
  const past = store.list(Credit, {
    equal: { status: 'AVAILABLE' },
    within: { expiresOn: { through: addDays(today, -1) } },
  });
  for await (const credits of past.batches('id')) {
    for (const { id } of credits) {
      await transact((work) =>
        Ledger.update(work, async (ledger) => {
          const credit = await ledger.credit(id, []);
          const { expiresOn } = credit;
          if (expiresOn !== null && expiresOn < today && !(await awaitsRun(work, credit, expiresOn)))
            expireCredit(ledger, credit, `It was good until ${expiresOn}.`);
        }),
      );
    }
  }
}

/** Whether the holder pays for usage that no run has taken past a day. A late run must not cost it its credit. */
async function awaitsRun(work: Work, { accountId, currency }: Credit, day: IsoDate): Promise<boolean> {
  const groups = await work.store.find(BillGroup, { accountId, currency });
  const behind = (await work.store.findIn(Contract, 'billGroupId', pluck(groups, 'id'))).filter(
    ({ billedThrough }) => (billedThrough ?? '') <= day,
  );
  return (await loadCases(work, behind)).some(({ subscriptions, state }) =>
    subscriptions.some(
      ({ priceModel, startDate, endDate }) =>
        priceModel === 'USAGE' && startDate <= day && (endDate === null || endDate > (state.billedThrough ?? '')),
    ),
  );
}
