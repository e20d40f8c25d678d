import type { Subscription } from '../model/contract.js';
import type { Relationship } from '../model/relationships.js';
import { matchesFilter } from '../relationships/product-filter.js';

/** The top-level line of each subscription, by its ID. Each bundle must come before its children. */
function rootsOf(subscriptions: readonly Subscription[]): Map<string, Subscription> {
  const roots = new Map<string, Subscription>();
  for (const each of subscriptions) roots.set(each.id, roots.get(each.parentId ?? '') ?? each);
  return roots;
}

/** For each subscription's ID, one shared list: its top-level line with all inside it, and the rest of its offering. */
export function groupsOf(subscriptions: readonly Subscription[]): Map<string, Subscription[]> {
  const roots = rootsOf(subscriptions);
  const byKey = new Map<string, Subscription[]>();
  return new Map(
    subscriptions.map((each) => {
      const { id, offering } = roots.get(each.id) ?? each;
      return [each.id, gather(byKey, offering?.id ?? id, each)];
    }),
  );
}

function gather(groups: Map<string, Subscription[]>, key: string, member: Subscription): Subscription[] {
  const group = groups.get(key) ?? [];
  groups.set(key, group);
  group.push(member);
  return group;
}

/** Finds the targets of relationships among some subscriptions. Each filter goes through each scope once. */
export class Scopes {
  private readonly roots: ReadonlyMap<string, Subscription>;
  private readonly trees = new Map<string, Subscription[]>();
  private readonly found = new Map<string, Subscription[]>();

  /** `whole` holds them, their bundles, and the lines whose targets are asked for. */
  constructor(
    private readonly among: readonly Subscription[],
    whole: readonly Subscription[],
  ) {
    this.roots = rootsOf(whole);
    for (const each of among) gather(this.trees, this.rootOf(each), each);
  }

  targetsOf(base: Subscription, { scope, target }: Relationship): readonly Subscription[] {
    const root = scope === 'QUOTE' ? null : this.rootOf(base);
    const inScope = root === null ? this.among : this.trees.get(root);
    if (!inScope) return [];
    const key = JSON.stringify([root, target]);
    const targets = this.found.get(key) ?? inScope.filter(({ product }) => matchesFilter(target, product));
    this.found.set(key, targets);
    return targets;
  }

  private rootOf({ id }: Subscription): string {
    return this.roots.get(id)?.id ?? id;
  }
}
