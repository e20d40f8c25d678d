import { LIMITS } from '../limits.js';
import type { Path } from '../model/notices.js';

/** Stops all work on a quote at once. It never leaves `priceQuote`, which reports it as `LIMIT_EXCEEDED`. */
export class LimitExceeded extends Error {
  constructor(
    readonly field: Path,
    message: string,
  ) {
    super(message);
  }
}

/** Counts work before it is done, so that no request or catalog, however cyclic or wide, can hang the engine. */
export class Budget {
  private lines = 0;
  private rows = 0;

  addLine(path: Path, depth: number): void {
    if (depth > LIMITS.bundleDepth) {
      const message = `Bundles may nest ${LIMITS.bundleDepth} deep at most. Check that none contains itself.`;
      throw new LimitExceeded(path, message);
    }
    if (++this.lines > LIMITS.lines) {
      throw new LimitExceeded(['lines'], `A quote may have ${LIMITS.lines} lines at most, children counted. Split it.`);
    }
  }

  addRows(count: number): void {
    this.rows += count;
    if (this.rows > LIMITS.waterfallRows) {
      const message = `The segments, tiers and tags of this quote come to more than ${LIMITS.waterfallRows} waterfall rows. Split it.`;
      throw new LimitExceeded(['lines'], message);
    }
  }
}
