import type { Work } from '../../access/context.js';
import { recordEvent } from '../../events/record-events.js';
import type { IsoDate } from '../../pricing/index.js';
import { lockContracts } from '../amendments/locks.js';
import { baselineOf } from '../amendments/price-amendment.js';
import { amendNow } from '../amendments/process-amendment.js';
import { unattended } from '../unattended.js';
import { comingRenewals, type Renewal } from './coming-renewals.js';

/** Makes some of the renewals of one date, in one amendment. It reads them under the lock, so none is made twice. */
export async function renewNow(
  work: Work,
  contractId: string,
  date: IsoDate,
  isWanted: (renewal: Renewal) => boolean,
): Promise<void> {
  await lockContracts(work);
  const { contract, version } = await baselineOf(work, contractId, []);
  const renewals = comingRenewals(version.subscriptions).filter((each) => each.date === date && isWanted(each));
  if (renewals.length === 0) return;

  const changes = renewals.flatMap((renewal) => renewal.changes.map((renew) => ({ renew })));
  const input = { contractId, effectiveDate: date, name: `Renewal of ${contract.number}`, changes };
  const quote = await amendNow(unattended(work), input, { skipsRules: true });
  await recordEvent(work, 'CONTRACT_RENEWED', {
    subject: { type: 'Contract', id: contractId, name: contract.number },
    details: {
      accountId: contract.accountId,
      quoteNumber: quote.number,
      renewalDate: date,
      skus: renewals.flatMap(({ skus }) => skus),
      warnings: work.report.warnings.map(({ code, message }) => ({ code, message })),
    },
  });
}
