import type { Work } from '../../access/context.js';
import { billingEntityOf } from '../../accounts/billing-entities/billing-entity.js';
import { mergeCustomValues } from '../../catalog/custom-fields/custom-values.js';
import { addDays } from '../../pricing/index.js';
import type { Locator, QuoteHeader } from '../pricing/draft.js';
import type { QuoteHeaderInput } from '../pricing/quote-input.js';
import { mergeTerms } from './merge-terms.js';

const DAYS_VALID = 30;

/** A header that may not have its validity yet, as a template's and a clone's do not. */
export type StartingHeader = Omit<QuoteHeader, 'validUntil'> & { validUntil?: string };

export async function editHeader(
  work: Work,
  current: StartingHeader,
  { customFields, ...terms }: QuoteHeaderInput,
): Promise<QuoteHeader> {
  const { report, today } = work;
  if (terms.validUntil != null && terms.validUntil < today)
    report.error('INVALID_INPUT', 'Give today or a later day.', ['input', 'validUntil']);
  if (terms.billingEntityCode != null && !(await billingEntityOf(work, terms.billingEntityCode))) {
    report.error('INVALID_INPUT', `There is no billing entity "${terms.billingEntityCode}".`, [
      'input',
      'billingEntityCode',
    ]);
  }
  const values = await mergeCustomValues(work, 'quote', current.customFields, customFields, ['input', 'customFields']);
  const merged = mergeTerms(current, terms);
  return { ...merged, customFields: values, validUntil: merged.validUntil ?? addDays(today, DAYS_VALID) ?? today };
}

/** Reports what a saved quote needs beyond a preview. */
export function checkSavable({ report, tenant }: Work, header: QuoteHeader, at: Locator): void {
  if (!header.name?.trim()) report.error('QUOTE_NAME_REQUIRED', 'Give the quote a name.', at(['name']));
  if (header.accountId == null && !header.prospect) {
    report.error('MISSING_PARAMETER', 'Give an accountId or a prospect.', at(['accountId']));
  }
  if (tenant.requireOpportunityId && !header.opportunityId?.trim()) {
    report.error(
      'QUOTE_OPPORTUNITYID_REQUIRED',
      'This tenant requires an opportunityId on every quote.',
      at(['opportunityId']),
    );
  }
}
