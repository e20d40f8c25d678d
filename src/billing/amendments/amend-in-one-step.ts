import type { Flow, Work } from '../../access/context.js';
import { once } from '../../access/idempotency.js';
import type { AmendmentInput } from '../../contracts/amendments/amendment-input.js';
import { amendNow } from '../../contracts/amendments/process-amendment.js';
import { viewOfStored, type Quote } from '../../quotes/quote.js';
import { gatewayOf, pursue } from '../payments/collect.js';
import { billAmendment, type Billed } from './bill-amendment.js';
import { checkBillingOptions, type AmendBillingInput } from './billing-options.js';

export interface OneStepRequest {
  input: AmendmentInput;
  billing?: AmendBillingInput | null;
  idempotencyKey?: string | null;
}

export interface OneStepResult {
  quote: Quote;
  billed: Billed | null;
}

/** Amends and bills in one transaction. The gateway is asked after the commit, so a decline undoes nothing. */
export async function amendInOneStep(
  flow: Flow,
  { idempotencyKey: key, ...request }: OneStepRequest,
): Promise<OneStepResult> {
  const { input, billing } = request;
  if (billing) checkBillingOptions(flow, billing);
  flow.report.throwIfRefused();

  const begun = new Set<string>();
  const amend = async (work: Work): Promise<OneStepResult> => {
    const quote = viewOfStored(await amendNow(work, input));
    const billed = billing ? await billAmendment(work, input.contractId, billing) : null;
    for (const id of billed?.collectionIds ?? []) begun.add(id);
    return { quote, billed };
  };
  const result = await flow.transact((work) =>
    key == null ? amend(work) : once(work, key, ['contractAmend', request], () => amend(work)),
  );
  for (const id of result.billed?.collectionIds ?? []) await collect(flow, id, !begun.has(id));
  return result;
}

async function collect(flow: Flow, id: string, isRepeat: boolean): Promise<void> {
  const gateway = gatewayOf(flow);
  if (!gateway) return;
  // The amendment is committed, and the collection's job will ask again, so a failure here must not hide the result.
  const { status, message } = await pursue(flow, gateway, id, isRepeat).catch((error: unknown) => {
    flow.logError(error, `The collection ${id} has no answer`);
    return { status: 'PENDING', message: null } as const;
  });
  if (status !== 'SUCCEEDED')
    flow.report.warn(`PAYMENT_${status}`, message ?? 'The gateway has not answered.', ['billing', 'collect']);
}
