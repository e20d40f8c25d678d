import type { PriceTag } from '../model/catalog.js';
import { exact, HUNDRED, ONE, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { counted, offOrMore, timesPeriods, titled, type Change } from './change.js';
import type { Slice } from './slice.js';
import { portionsOf, type Portion } from './tag-portions.js';

interface Effect {
  working: string;
  amount: Exact;
  unitPrice?: string;
}

/** What each tier of a tag does. All of them work on the running total as it was before the tag. */
export function tagChanges(tag: PriceTag, slice: Slice, runningTotal: Exact): Change[] {
  const changes: Change[] = [];
  for (const portion of portionsOf(tag, slice)) {
    const current = portion.share === ONE ? runningTotal : runningTotal.mul(portion.share);
    const effect = tag.kind === 'PRICE' ? replacement(portion, slice, current) : reduction(portion, slice, current);
    if (effect === null) continue;
    changes.push({
      stage: tag.kind === 'PRICE' ? 'PRICE_TAG' : 'DISCOUNT_TAG',
      description: `${titled(tag.name, portion.number, tag.tiers)}: ${effect.working}`,
      rule: { id: tag.id, code: tag.code, tier: portion.number },
      quantity: formatDecimal(portion.quantity),
      unitPrice: effect.unitPrice ?? null,
      amount: effect.amount,
    });
  }
  return changes;
}

function replacement(portion: Portion, slice: Slice, current: Exact): Effect | null {
  if (portion.tier.unitPrice == null) return null;
  const rate = exact(portion.tier.unitPrice);
  const unitPrice = formatDecimal(rate);
  const { working, amount } = extend(rate, unitPrice, portion, slice);
  return {
    working: `repriced at ${working}`,
    amount: amount.sub(current),
    unitPrice: portion.tier.chargeModel === 'FLAT' ? undefined : unitPrice,
  };
}

function reduction(portion: Portion, slice: Slice, current: Exact): Effect | null {
  const { tier, extent } = portion;
  if (tier.discountPercent != null) {
    const percent = exact(tier.discountPercent);
    const working = offOrMore(percent, '%') + (extent ? ` for ${counted(extent.size, extent.of)}` : '');
    return { working, amount: current.mul(percent).div(HUNDRED).neg() };
  }
  if (tier.discountAmount != null) {
    const rate = exact(tier.discountAmount);
    return extend(rate.neg(), offOrMore(rate), portion, slice);
  }
  return null;
}

/** A tier's price or amount is for one period, and for each unit unless it is flat. */
function extend(rate: Exact, rateText: string, { tier, quantity, periods }: Portion, slice: Slice): Effect {
  const overTime = timesPeriods({ time: slice.time, periods });
  if (tier.chargeModel === 'FLAT') return { working: `a flat ${rateText}${overTime}`, amount: rate.mul(periods) };
  return { working: `${formatDecimal(quantity)} × ${rateText}${overTime}`, amount: rate.mul(quantity).mul(periods) };
}
