import type { Work } from '../../access/context.js';
import { pick } from '../../graphql/derived-types.js';
import { checkSavable, editHeader } from '../../quotes/drafts/edit-header.js';
import { saveDraft } from '../../quotes/drafts/save-draft.js';
import { inInput, type PricedDraft } from '../../quotes/pricing/draft.js';
import type { Quote } from '../../quotes/quote.js';
import { StoredQuote } from '../../quotes/stored-quote.js';
import type { AmendmentInput } from './amendment-input.js';
import { holdVersions } from './locks.js';
import { baselineOf, priceAmendment } from './price-amendment.js';
import { readChanges } from './read-changes.js';

/** Its header starts as the contract's. */
export async function priceAmendmentInput(
  work: Work,
  { contractId, effectiveDate, changes: inputs, ...given }: AmendmentInput,
): Promise<PricedDraft> {
  const baseline = await baselineOf(work, contractId, ['input', 'contractId']);
  const { contract, version } = baseline;
  const { header: first } = await work.rows.existing(StoredQuote, 'id', contract.quoteId);
  const inherited = {
    ...pick(contract, ['accountId', 'currency', 'billingEntityCode', 'paymentTerms', 'purchaseOrder']),
    ...pick(first, ['contact', 'opportunityId']),
    name: `Amendment to ${contract.number}`,
    customFields: first.customFields,
  };
  const header = await editHeader(work, inherited, given);
  const changes = await readChanges(work, inputs, ['input', 'changes'], { ...version, effectiveDate });
  return priceAmendment(work, baseline, { header, effectiveDate, changes, at: inInput });
}

export async function createAmendment(work: Work, input: AmendmentInput): Promise<Quote> {
  await holdVersions(work);
  const draft = await priceAmendmentInput(work, input);
  checkSavable(work, draft.header, inInput);
  work.report.throwIfRefused();
  return saveDraft(work, undefined, draft);
}
