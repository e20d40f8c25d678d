import type { Tier } from '../model/catalog.js';
import { exact, ZERO, type Exact } from '../numbers/exact.js';

export interface Stair<T extends Tier> {
  tier: T;
  /** Counted from 1. */
  number: number;
  /** The units or months of the climb that lie in this tier. */
  size: Exact;
}

export interface Climb<T extends Tier> {
  /** Every tier passed through, lowest first. */
  stairs: Stair<T>[];
  /** The tier in which the climb ends; null beyond a closed last tier. */
  top: Stair<T> | null;
}

/** Walks up the tiers from one amount to another. A boundary, and zero, belong to the lower tier. */
export function climb<T extends Tier>(tiers: readonly T[], to: Exact, from: Exact = ZERO): Climb<T> {
  const stairs: Stair<T>[] = [];
  let reached = from;
  for (const [index, tier] of tiers.entries()) {
    const bound = tier.upTo == null ? null : exact(tier.upTo);
    if (bound === null || to.lte(bound)) {
      const top = { tier, number: index + 1, size: to.sub(reached) };
      stairs.push(top);
      return { stairs, top };
    }
    if (bound.gt(reached)) {
      stairs.push({ tier, number: index + 1, size: bound.sub(reached) });
      reached = bound;
    }
  }
  return { stairs, top: null };
}
