import { currencyDigits } from '../money/currency.js';
import type { Money } from '../money/money.js';
import { ONE, powerOfTen, ratio, ZERO, type Exact } from '../numbers/exact.js';
import { divideRounded } from '../numbers/rounding.js';
import type { Change } from './change.js';

/** A change, with the difference that it made to the rounded running total. */
export interface Row {
  change: Change;
  amount: Money;
}

/** Stays exact and never goes below zero. Rows are differences of rounded totals, so they add up to the last one. */
export class RunningTotal {
  readonly rows: Row[] = [];
  rounded: Money = 0n;

  // Not kept in lowest terms: compounding tags make these long, and reducing them at every row would dwarf all else.
  private numerator = 0n;
  private denominator = 1n;
  private readonly minorUnits: bigint;

  constructor(currency: string) {
    this.minorUnits = powerOfTen(currencyDigits(currency));
  }

  get exact(): Exact {
    return ratio(this.numerator, this.denominator);
  }

  /** Takes the changes of one rule. Each works on the total before the rule, and they net before the floor bites. */
  apply(changes: readonly Change[]): void {
    const { numerator, denominator } = this;
    let factor = ONE;
    let added = ZERO;
    for (const change of changes) {
      if (change.ofTotal) factor = factor.add(change.ofTotal);
      if (change.amount) added = added === ZERO ? change.amount : added.add(change.amount);

      // total × factor + added, over a common denominator
      const sum = numerator * factor.s * factor.n * added.d + added.s * added.n * denominator * factor.d;
      this.numerator = sum < 0n ? 0n : sum;
      this.denominator = denominator * factor.d * added.d;

      const rounded = divideRounded(this.numerator * this.minorUnits, this.denominator);
      this.rows.push({ change, amount: rounded - this.rounded });
      this.rounded = rounded;
    }
  }
}
