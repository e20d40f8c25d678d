import type { EffectiveWindow, IsoDate } from '../model/values.js';

/** An open end is in order with anything. */
function inOrder(first: IsoDate | null | undefined, second: IsoDate | null | undefined): boolean {
  return first == null || second == null || first <= second;
}

export function isInEffect(window: EffectiveWindow, date: IsoDate): boolean {
  return inOrder(window.effectiveFrom, date) && inOrder(date, window.effectiveThrough);
}

export function windowsOverlap(a: EffectiveWindow, b: EffectiveWindow): boolean {
  return inOrder(a.effectiveFrom, b.effectiveThrough) && inOrder(b.effectiveFrom, a.effectiveThrough);
}
