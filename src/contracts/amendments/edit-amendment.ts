import type { Work } from '../../access/context.js';
import type { ExpectedVersion } from '../../graphql/record.js';
import type { AmendmentTerms } from '../../quotes/amendment.js';
import { checkSavable, editHeader } from '../../quotes/drafts/edit-header.js';
import { openQuote } from '../../quotes/drafts/open-draft.js';
import { saveDraft } from '../../quotes/drafts/save-draft.js';
import { inInput, inSavedQuote } from '../../quotes/pricing/draft.js';
import type { Quote } from '../../quotes/quote.js';
import { QuoteContent, type OpenQuote } from '../../quotes/stored-quote.js';
import { lockQuote } from '../../quotes/workflow/advance.js';
import type { AmendmentUpdateInput } from './amendment-input.js';
import { checkAdditions } from './check-additions.js';
import { holdVersions } from './locks.js';
import { baselineOf, priceAmendment, type AmendmentDraft, type Baseline } from './price-amendment.js';
import { readChanges, savedChanges } from './read-changes.js';

export interface OpenAmendment extends OpenQuote {
  terms: AmendmentTerms;
  baseline: Baseline;
}

export async function openAmendment(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<OpenAmendment> {
  return asAmendment(work, await openQuote(work, id, 'EDIT', expectedVersion));
}

async function asAmendment(work: Work, open: OpenQuote): Promise<OpenAmendment> {
  const terms = open.row.amendment;
  if (!terms) throw work.report.refusal('BUSINESS_LOGIC_ERROR', 'This quote is not an amendment.', ['id']);
  return { ...open, terms, baseline: await baselineOf(work, terms.contractId, ['id'], terms.contractVersion) };
}

/** Prices an edited amendment with its pinned prices, and saves it. */
export async function reviseAmendment(
  work: Work,
  open: OpenAmendment,
  revision: Partial<AmendmentDraft>,
): Promise<Quote> {
  const draft = { ...draftOf(open), pinned: open.content.catalog, ...revision };
  await checkAdditions(work, open, open.terms.changes, draft);
  return saveDraft(work, open, await priceAmendment(work, open.baseline, draft));
}

function draftOf({ row, terms }: OpenAmendment): AmendmentDraft {
  return {
    header: row.header,
    effectiveDate: terms.effectiveDate,
    changes: savedChanges(terms.changes),
    at: inSavedQuote,
  };
}

export async function updateAmendment(work: Work, open: OpenAmendment, input: AmendmentUpdateInput): Promise<Quote> {
  const { effectiveDate: date, removeChangeIds, addChanges, ...given } = input;
  const { row, terms, baseline } = open;
  const header = await editHeader(work, row.header, given);
  checkSavable(work, header, inInput);
  removeChangeIds?.forEach((id, i) => {
    if (!terms.changes.some((change) => change.id === id))
      work.report.error('NOT_FOUND', 'The amendment has no change with this ID.', ['input', 'removeChangeIds', i]);
  });
  const effectiveDate = date ?? terms.effectiveDate;
  const changes = [
    ...savedChanges(terms.changes).filter(({ change }) => !removeChangeIds?.includes(change.id)),
    ...(await readChanges(work, addChanges ?? [], ['input', 'addChanges'], { ...baseline.version, effectiveDate })),
  ];
  return reviseAmendment(work, open, { header, effectiveDate, changes, at: inInput });
}

/**
 * Applies the same changes to the contract's current version, at today's prices. One that is closed, or was accepted
 * too late, stays as it is and gives a new draft.
 */
export async function rebaseAmendment(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<Quote> {
  await holdVersions(work);
  const row = await lockQuote(work, id);
  const isClosed = row.status === 'EXPIRED' || row.status === 'REJECTED' || (row.status === 'ACCEPTED' && row.outdated);
  const open = await asAmendment(
    work,
    isClosed
      ? { row, content: await work.rows.existing(QuoteContent, 'quoteId', id) }
      : await openQuote(work, id, 'EDIT', expectedVersion),
  );
  const header = await editHeader(work, row.header, isClosed ? { validUntil: null } : {});
  const current = await baselineOf(work, open.terms.contractId, ['id']);
  return saveDraft(
    work,
    isClosed ? undefined : open,
    await priceAmendment(work, current, { ...draftOf(open), header }),
  );
}
