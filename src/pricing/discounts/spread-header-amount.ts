import { allocate, allocateCapped } from '../money/allocate.js';
import { formatMoney, sumMoney, type Money } from '../money/money.js';
import { ratio } from '../numbers/exact.js';
import type { Report } from '../report.js';
import type { ResolvedQuote } from '../resolve/resolved.js';
import type { SubtotalledLine } from '../subtotal-line.js';
import { isDiscountable, warnNotDiscountable, type Discount, type Discounts } from './discount.js';

/** Splits the quote's amount by list total over the candidates: the lines with no discount of their own or a bundle's. */
export function spreadHeaderAmount(
  amount: Money,
  candidates: readonly SubtotalledLine[],
  explicit: Discounts,
  { asked, currency }: ResolvedQuote,
  report: Report,
): Discounts {
  const priced = candidates.filter((line) => line.subtotal > 0n);
  for (const line of priced) if (!isDiscountable(line)) warnNotDiscountable(line, report);
  const takers = priced.filter(isDiscountable);

  const counted = asked.discountAmountMode === 'TARGET' ? sumMoney([...explicit.values()].map((d) => d.amount)) : 0n;
  const rest = amount - counted;
  const room = subtotalOf(takers);
  const print = (money: Money) => formatMoney(money, currency);

  if (rest > room) {
    const message = `The lines cannot take this much. Make discountAmount ${print(counted + room)} at most.`;
    report.error('BUSINESS_LOGIC_ERROR', ['discountAmount'], message);
    return new Map();
  }
  if (rest < 0n) {
    const excess = `The lines' own discounts come to ${print(counted)}, more than discountAmount`;
    if (takers.length === 0) {
      report.error(
        'BUSINESS_LOGIC_ERROR',
        ['discountAmount'],
        `${excess}, and no other line can offset them. Raise it.`,
      );
      return new Map();
    }
    const message = `${excess}, so the other lines cost ${print(-rest)} more. Use the mode ADDITIONAL to add it on top.`;
    report.warn('NEGATIVE_DISCOUNT_SHARE', ['discountAmount'], message);
  }
  return share(rest, takers);
}

const subtotalOf = (lines: readonly SubtotalledLine[]): Money => sumMoney(lines.map((line) => line.subtotal));

/** A line that only a tag gives a price has no list total to weigh, so it takes just what the others cannot. */
function share(amount: Money, takers: readonly SubtotalledLine[]): Discounts {
  const listed = takers.filter((line) => line.listTotal > 0n);
  const unlisted = takers.filter((line) => line.listTotal === 0n);
  const room = subtotalOf(listed);
  const overflow = listed.length === 0 || amount > room ? amount - room : 0n;

  const amounts = [...split(amount - overflow, listed, 'listTotal'), ...split(overflow, unlisted, 'subtotal')];
  return new Map(
    [...listed, ...unlisted].map((line, index): [SubtotalledLine, Discount] => {
      const part = amounts[index] ?? 0n;
      return [line, { source: 'QUOTE', rate: ratio(part, line.subtotal), amount: part, isAmount: true }];
    }),
  );
}

/** A share stops at its line's subtotal. A negative one has nothing to stop at. */
function split(amount: Money, lines: readonly SubtotalledLine[], by: 'listTotal' | 'subtotal'): Money[] {
  const parts = lines.map((line) => ({ weight: line[by], cap: line.subtotal }));
  if (amount > 0n) return allocateCapped(amount, parts);
  return allocate(
    amount,
    parts.map((part) => part.weight),
  );
}
