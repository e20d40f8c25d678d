import type { Flow } from '../../access/context.js';
import { Account } from '../../accounts/account.js';
import { checkHorizon } from '../horizon.js';
import { BillingRun, type RunRequest, type RunResult } from './billing-run.js';

/** A run that someone asked for. */
export async function startRun(flow: Flow, request: RunRequest): Promise<RunResult> {
  const { rows, report } = flow;
  if (request.accountId != null && !(await rows.one(Account, 'id', request.accountId))) {
    report.error('INVALID_INPUT', 'There is no account with this ID.', ['input', 'accountId']);
  }
  checkHorizon(flow, request.targetDate, ['input', 'targetDate']);
  report.throwIfRefused();
  return new BillingRun(flow, request).run();
}
