import type { Flow } from '../../access/context.js';
import { addDays } from '../../pricing/index.js';
import { Ledger } from '../ledger/ledger.js';
import { expireCredit } from './credit-entries.js';
import { Credit } from './credit.js';

/** Lets what is left of each credit lapse once its last day is past. */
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
    await transact((work) =>
      Ledger.update(work, async (ledger) => {
        for (const { id } of credits) {
          const credit = await ledger.credit(id, []);
          if (credit.expiresOn !== null && credit.expiresOn < today)
            expireCredit(ledger, credit, `It was good until ${credit.expiresOn}.`);
        }
      }),
    );
  }
}
