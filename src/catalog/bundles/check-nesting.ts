import type { Work } from '../../access/context.js';
import { groupBy } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { LIMITS } from '../../pricing/index.js';
import { partsChanged } from '../products/parts.js';
import type { ProductEdit } from '../products/stage-products.js';
import { Option } from './option.js';

type Link = Pick<Option, 'bundleSku' | 'sku'>;
type Neighbours = (sku: string) => string[];

/** Reports options that would put a bundle inside itself, or nest bundles too deep. */
export async function checkNesting({ store, report }: Work, edits: readonly ProductEdit[]): Promise<void> {
  const bundles = edits.filter(({ options }) => partsChanged(options));
  const staged = bundles.flatMap(({ options }) => options.after.map(({ row }) => row));
  const replaced = new Set(bundles.map(({ key }) => key));
  const below = await reachable(store, staged, replaced, 'sku', 'bundleSku');
  const above = await reachable(store, staged, replaced, 'bundleSku', 'sku');
  const [depthBelow, depthAbove] = [longestWay(below), longestWay(above)];

  // Products are counted, so a bundle with one level of options is 2 deep. A cycle is deeper than any limit.
  const tooDeep = bundles
    .flatMap(({ options }) => options.after)
    .filter(({ row, changed }) => changed && depthAbove(row.bundleSku) + depthBelow(row.sku) > LIMITS.bundleDepth)
    .map(({ row, path }) => ({ row, field: [...path, 'sku'], circle: wayTo(row.bundleSku, row.sku, below) }));

  const cyclic = tooDeep.some(({ circle }) => circle);
  for (const { row, field, circle } of tooDeep) {
    if (circle)
      report.error('BUNDLE_CYCLE', `A bundle cannot contain itself: ${[row.bundleSku, ...circle].join(' → ')}.`, field);
    else if (!cyclic)
      report.error('LIMIT_EXCEEDED', `Bundles may nest at most ${LIMITS.bundleDepth} levels deep.`, field);
  }
}

/** The links that lead on from the staged ones, in one direction, as they will be once those are saved. */
async function reachable(
  store: Store,
  staged: Link[],
  replaced: Set<string>,
  to: keyof Link,
  from: keyof Link,
): Promise<Neighbours> {
  const links = [...staged];
  const asked = new Set<string>();
  for (let found = staged; found.length > 0;) {
    const skus = found.map((link) => link[to]).filter((sku) => !asked.has(sku));
    for (const sku of skus) asked.add(sku);
    found = (await store.findIn(Option, from, skus)).filter((link) => !replaced.has(link.bundleSku));
    for (const link of found) links.push(link);
  }
  const groups = groupBy(links, (link) => link[from]);
  return (sku) => (groups.get(sku) ?? []).map((link) => link[to]);
}

/** Counts the products on the longest way from a SKU, up to the limit. */
function longestWay(next: Neighbours): (sku: string) => number {
  const known = new Map<string, number>();
  function measure(sku: string, room: number): number {
    if (room === 0) return 0;
    const key = `${room} ${sku}`;
    const length = known.get(key) ?? 1 + next(sku).reduce((most, other) => Math.max(most, measure(other, room - 1)), 0);
    known.set(key, length);
    return length;
  }
  return (sku) => measure(sku, LIMITS.bundleDepth);
}

/** The shortest way from one SKU to another, within the limit. */
export function wayTo(goal: string, start: string, next: Neighbours): string[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [sku, way] of ways) {
    if (sku === goal) return way;
    if (way.length > LIMITS.bundleDepth) continue;
    for (const other of next(sku)) if (!ways.has(other)) ways.set(other, [...way, other]);
  }
  return undefined;
}
