import { LIMITS } from '../limits.js';
import type { Amendment, AmendmentResult, Cause, ContractChange } from '../model/changes.js';
import type { ContractState } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';
import { Report } from '../report.js';
import { Fields } from '../request/fields.js';
import { Amending } from './amending.js';
import { addLines } from './changes/add-lines.js';
import { adjustPrice } from './changes/adjust-price.js';
import { coterm, updateTerm } from './changes/change-term.js';
import { convertTrial } from './changes/convert-trial.js';
import { endLines, swap } from './changes/end-lines.js';
import { reconfigure } from './changes/reconfigure.js';
import { renew, setAutoRenew } from './changes/renew.js';
import { updateQuantity } from './changes/update-quantity.js';
import { isCancelled, latestEnd } from './contract-end.js';
import { followShares } from './follow-shares.js';
import { blocked, ChangeRefused } from './refusal.js';
import type { Step, Surroundings } from './step.js';

/** Applies changes in order, all or none. It changes none of its input, and nothing that lies before their dates. */
export function amendContract(given: ContractState, amendment: Amendment, surroundings: Surroundings): AmendmentResult {
  const report = new Report();
  const before = settled(given);
  const contract = new Amending(before);
  const causes = new Map<string, Cause[]>();
  const effectiveDate = readEffectiveDate(before, amendment, report);

  for (const [i, change] of amendment.changes.entries()) {
    const fields = Fields.of(change, ['changes', i], report);
    if (fields === null || effectiveDate === null || report.failed) break;
    const previous = contract.all;
    const date = fields.date('effectiveDate') ?? effectiveDate;
    try {
      if (date < effectiveDate)
        throw blocked(`A change cannot lie before its amendment, on ${effectiveDate}.`, ['effectiveDate']);
      make(change, { ...surroundings, contract, date, fields });
      followShares(
        contract,
        previous,
        change.type === 'RENEW' ? renewalDate(contract, change.subscriptionId, date) : date,
      );
    } catch (error) {
      if (!(error instanceof ChangeRefused)) throw error;
      report.error(error.code, [...fields.path, ...error.field], error.message);
    }
    const unchanged = new Set(previous);
    for (const { id } of contract.all.filter((each) => !unchanged.has(each)))
      causes.set(id, [...(causes.get(id) ?? []), { change, date }]);
  }

  if (report.failed || effectiveDate === null) return { amended: null, errors: report.errors, warnings: [] };
  const after = contract.contract;
  const keepsItsEnd = !isCancelled(after) || amendment.changes.at(-1)?.type === 'UPDATE_TERM';
  after.endDate = latestEnd(after, keepsItsEnd ? after.endDate : null);
  return { amended: { before, after, effectiveDate, causes }, errors: [], warnings: report.warnings };
}

function make(change: ContractChange, step: Step): void {
  switch (change.type) {
    case 'ADD':
      return addLines(step, change.lines);
    case 'UPDATE_QUANTITY':
      return updateQuantity(step, change);
    case 'ADJUST_PRICE':
      return adjustPrice(step, change);
    case 'SWAP':
      return swap(step, change);
    case 'RECONFIGURE':
      return reconfigure(step, change);
    case 'CANCEL':
    case 'REMOVE':
      return endLines(step, change);
    case 'UPDATE_TERM':
      return updateTerm(step, change);
    case 'COTERM':
      return coterm(step, change);
    case 'RENEW':
      return renew(step, change);
    case 'SET_AUTO_RENEW':
      return setAutoRenew(step, change);
    case 'CONVERT_TRIAL':
      return convertTrial(step, change);
  }
}

/** A renewal takes effect at the old end, whatever the amendment's date. */
function renewalDate(contract: Amending, id: string, otherwise: IsoDate): IsoDate {
  return (
    contract
      .treeOf(contract.get(id))
      .flatMap(({ renewedOn }) => renewedOn)
      .sort()
      .at(-1) ?? otherwise
  );
}

function readEffectiveDate({ startDate }: ContractState, amendment: Amendment, report: Report): IsoDate | null {
  const fields = Fields.of(amendment, [], report);
  fields?.require('effectiveDate');
  const date = fields?.date('effectiveDate') ?? null;
  if (amendment.changes.length > LIMITS.changes)
    return report.error('LIMIT_EXCEEDED', ['changes'], `Give at most ${LIMITS.changes} changes.`);
  if (date === null || date >= startDate) return date;
  return report.error(
    'AMENDMENT_BLOCKED',
    ['effectiveDate'],
    `The contract starts on ${startDate}. Give that day or a later one.`,
  );
}

/** What an earlier amendment priced is new no longer. */
function settled(contract: ContractState): ContractState {
  const subscriptions = contract.subscriptions.map((subscription) => ({
    ...subscription,
    segments: subscription.segments.map(({ isNew: _isNew, ...stretch }) => stretch),
  }));
  return { ...contract, subscriptions };
}
