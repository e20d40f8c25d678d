import type { Work } from '../../access/context.js';
import { mergeCustomValues } from '../../catalog/custom-fields/custom-values.js';
import type { Locator, QuoteHeader } from '../pricing/draft.js';
import type { QuoteHeaderInput } from '../pricing/quote-input.js';
import { mergeTerms } from './merge-terms.js';

export const EMPTY_HEADER: QuoteHeader = { customFields: {} };

export async function editHeader(
  work: Work,
  current: QuoteHeader,
  { customFields, ...terms }: QuoteHeaderInput,
): Promise<QuoteHeader> {
  const values = await mergeCustomValues(work, 'quote', current.customFields, customFields, ['input', 'customFields']);
  return { ...mergeTerms(current, terms), customFields: values };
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
