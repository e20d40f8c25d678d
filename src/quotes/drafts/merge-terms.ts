import { plain } from '../../graphql/record.js';

/** Setting a field on the left drops those on the right, which would overrule or contradict it. */
const RIVALS: Record<string, string[]> = {
  discountPercent: ['discountAmount', 'priceOverride'],
  discountAmount: ['discountPercent', 'priceOverride'],
  priceOverride: ['discountPercent', 'discountAmount', 'overriddenSubtotal'],
  evergreen: ['endDate', 'term', 'autoRenew', 'renewalTerm'],
  endDate: ['evergreen'],
  term: ['evergreen'],
  accountId: ['prospect'],
  prospect: ['accountId'],
  priceId: ['uom', 'attributes'],
  uom: ['priceId'],
  attributes: ['priceId'],
};

/** Where all three are set, the first that the edit leaves alone gives way, and is derived from the others. */
const SPAN = ['endDate', 'term', 'startDate'];

/** Lays an edit over a header or a line. A field left out stays, and null clears it. */
export function mergeTerms<Terms extends object>(current: Terms, edit: object): Terms {
  const given = new Map<string, unknown>(Object.entries(edit).filter(([, value]) => value !== undefined));
  const merged = new Map<string, unknown>([...Object.entries(current), ...given]);
  for (const [name, value] of given) {
    if (value === null || value === false) continue;
    for (const rival of RIVALS[name] ?? []) if (!given.has(rival) && merged.get(rival) !== false) merged.delete(rival);
  }
  const untouched = SPAN.find((name) => !given.has(name));
  if (untouched && SPAN.some((name) => given.has(name)) && SPAN.every((name) => merged.get(name) != null))
    merged.delete(untouched);
  return plain(Object.fromEntries(merged)) as Terms;
}
