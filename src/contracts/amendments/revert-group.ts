import type { Work } from '../../access/context.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import { pluck } from '../../db/collections.js';
import { groupsOf } from '../../pricing/index.js';
import type { StoredChange } from '../../quotes/amendment.js';
import { flattenPriced } from '../../quotes/drafts/line-ids.js';
import { viewOfStored, type Quote } from '../../quotes/quote.js';
import { reviseAmendment, type OpenAmendment } from './edit-amendment.js';
import { linesAddedBy, savedChanges } from './read-changes.js';

const FIELD = ['lineId'];

/** Takes back every change to a line, to what is inside it, and to the rest of its offering. */
export async function revertGroup(work: Work, open: OpenAmendment, lineId: string): Promise<Quote> {
  const { report } = work;
  const after = open.content.amended?.subscriptions ?? [];
  const line = after.find(({ id }) => id === lineId);
  if (!line) throw report.refusal('NOT_FOUND', 'The amendment has no line with this ID.', FIELD);
  if (!open.baseline.version.subscriptions.some(({ id }) => id === lineId))
    throw report.refusal(
      'AMENDMENT_BLOCKED',
      `${line.sku} is new, so there is nothing to go back to. Remove it instead.`,
      FIELD,
    );
  if (line.parentId !== null)
    throw report.refusal('AMENDMENT_BLOCKED', `${line.sku} is part of a bundle, which is reverted as a whole.`, FIELD);

  const groups = groupsOf(after);
  const group = pluck(groups.get(lineId) ?? [], 'id');
  const gone = new Set<unknown>(group);
  const kept = open.terms.changes.flatMap((change): StoredChange[] => {
    if (change.type === 'UPDATE_TERM')
      return [{ ...change, exceptIds: [...new Set([...(change.exceptIds ?? []), ...group])] }];
    if (!('subscriptionId' in change) || !gone.has(change.subscriptionId)) return [change];
    // What a swap brought in goes with it, and so do later changes to that.
    const brought = pluck(flattenLines(linesAddedBy(change)), 'id');
    for (const id of brought) {
      gone.add(id);
      for (const member of groups.get(id ?? '') ?? []) gone.add(member.id);
    }
    return [];
  });
  const lines = flattenPriced(open.content.pricedLines);
  const isChanged = lines.some(({ id, changeState }) => gone.has(id) && changeState !== 'NO_CHANGE');
  if (!isChanged && kept.length === open.terms.changes.length) return viewOfStored(open.row);
  return reviseAmendment(work, open, { changes: savedChanges(kept) });
}
