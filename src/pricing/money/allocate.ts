import { sumMoney, type Money } from './money.js';

const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/**
 * Splits an amount by weight so that the parts add up exactly: by largest remainder, ties to the earlier part.
 * No weight may be negative, and unless the amount is zero one must be positive.
 */
export function allocate(amount: Money, weights: readonly bigint[]): Money[] {
  if (amount === 0n) return weights.map(() => 0n);
  if (amount < 0n) return allocate(-amount, weights).map((part) => -part);
  const whole = sumMoney(weights);
  if (whole <= 0n || weights.some((weight) => weight < 0n)) {
    throw new RangeError('An amount can only be split by weights that are not negative and not all zero.');
  }

  if (weights.length === 1) return [amount];

  const parts = weights.map((weight) => ({ share: (amount * weight) / whole, remainder: (amount * weight) % whole }));
  const leftOver = Number(amount - sumMoney(parts.map((part) => part.share)));
  if (leftOver > 0) {
    const byRemainder = parts.toSorted((a, b) => ascending(b.remainder, a.remainder));
    for (const part of byRemainder.slice(0, leftOver)) part.share += 1n;
  }
  return parts.map((part) => part.share);
}

export interface CappedPart {
  /** Positive. */
  weight: bigint;
  cap: Money;
}

/** Like `allocate`, but a part stops at its cap and the excess goes to the others. The caps must cover the amount. */
export function allocateCapped(amount: Money, parts: readonly CappedPart[]): Money[] {
  const slots = parts.map(({ weight, cap }) => ({ weight, cap, full: false }));
  let rest = amount;
  let restWeight = sumMoney(slots.map((slot) => slot.weight));

  // Parts fill up in the order of cap per weight, so one pass finds all that do.
  for (const slot of slots.toSorted((a, b) => ascending(a.cap * b.weight, b.cap * a.weight))) {
    if (rest * slot.weight < slot.cap * restWeight) break;
    slot.full = true;
    rest -= slot.cap;
    restWeight -= slot.weight;
  }

  const openWeights = slots.map((slot) => (slot.full ? 0n : slot.weight));
  const shares = allocate(rest, openWeights);
  return slots.map((slot, index) => (slot.full ? slot.cap : (shares[index] ?? 0n)));
}
