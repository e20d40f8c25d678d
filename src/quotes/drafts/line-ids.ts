import { v5 } from 'uuid';
import { extended } from '../../db/collections.js';
import { newId } from '../../db/row.js';
import { plain } from '../../graphql/record.js';
import type { LineRequest, PricedLine } from '../../pricing/index.js';
import { namesProduct } from '../pricing/draft.js';

/** Input lines as they are stored, each with a new ID. One that configures a `present` child of a bundle keeps its ID. */
export function withNewIds(
  lines: readonly LineRequest[] | null | undefined,
  present: readonly PricedLine[] = [],
): LineRequest[] {
  return (lines ?? []).map(({ addOns, ...line }) => {
    const same = present.find((child) => namesProduct(line, { ...child, prices: [{ id: child.priceId }] }));
    return extended(plain(line), {
      id: same?.id ?? newId(),
      ...(addOns && { addOns: withNewIds(addOns, same?.children) }),
    });
  });
}

/** Gives each child that was added unasked an ID that follows from its parent's, so that it is the same after every edit. */
export function settleIds(line: PricedLine, requestedIds: ReadonlySet<unknown>, parentId?: string): PricedLine {
  const id = line.id !== null && requestedIds.has(line.id) ? line.id : v5(`${parentId}/${line.sku}`, v5.URL);
  return { ...line, id, children: line.children.map((child) => settleIds(child, requestedIds, id)) };
}

export function flattenPriced(lines: readonly PricedLine[]): PricedLine[] {
  return lines.flatMap((line) => [line, ...flattenPriced(line.children)]);
}
