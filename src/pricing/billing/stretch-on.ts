import type { Stretch, Subscription } from '../model/contract.js';
import type { IsoDate } from '../model/values.js';

/** The stretch in force on a date. The first also stands for the days before it, and the last for those after. */
export function stretchOn({ segments }: Pick<Subscription, 'segments'>, date: IsoDate): Stretch | undefined {
  return segments.findLast(({ startDate }) => startDate <= date) ?? segments[0];
}
