import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import type { StoredChange } from '../../quotes/amendment.js';
import { checkAddedAgain } from '../../quotes/drafts/check-added-again.js';
import { checkPartnerEdit } from '../../quotes/drafts/check-partner-edit.js';
import type { Locator } from '../../quotes/pricing/draft.js';
import type { OpenQuote } from '../../quotes/stored-quote.js';
import type { AmendmentDraft } from './price-amendment.js';
import { linesAddedBy } from './read-changes.js';

/** As on any quote, an edit may not take from the pinned catalog what the caller could not put on a new one. */
export async function checkAdditions(
  work: Work,
  { row, content: { catalog } }: OpenQuote,
  saved: readonly StoredChange[],
  { header, changes, at: elsewhere }: AmendmentDraft,
): Promise<void> {
  const known = new Set(pluck(saved, 'id'));
  const placed = changes.flatMap(({ change, at }) =>
    linesAddedBy(change).map((line, i) => ({
      line,
      isNew: !known.has(change.id),
      at,
      path: ['lines' in change ? 'lines' : 'addOns', i],
    })),
  );
  const at: Locator = (field) => {
    const [, index, ...rest] = field;
    const origin = typeof index === 'number' ? placed[index] : undefined;
    return origin ? origin.at([...origin.path, ...rest]) : elsewhere(field);
  };
  const draft = { header, lines: pluck(placed, 'line') };
  const added = placed.filter(({ isNew }) => isNew).map(({ line }) => line);
  if (work.caller.partnerId)
    await checkPartnerEdit(work, { header: row.header, lines: saved.flatMap(linesAddedBy), catalog }, draft, added, at);
  await checkAddedAgain(work, catalog, draft, added, at);
}
